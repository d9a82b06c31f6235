package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.internal.text.Sentences;
import dev.prtriage.internal.text.Words;
import dev.prtriage.model.Finding;
import dev.prtriage.parser.Block;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comment's Markdown as sentences and blocks of code. */
final class CommentText {
  private static final int MAX_SENTENCE_LENGTH = 600;
  private static final int LONG_REMARK_WORDS = 15;
  private static final Pattern IDENTIFIER =
      Pattern.compile("`[^`]{0,200}`|\\b\\w{0,60}(?:[a-z][A-Z]|_)\\w{0,60}");

  private final List<String> paragraphs = new ArrayList<>();
  private final List<Snippet> snippets = new ArrayList<>();

  /** A block of code, with the last line of text before it. */
  record Snippet(String lead, String language, List<String> lines) {
    /** Returns the lines that a diff marks with the sign, without it. */
    List<String> signed(String sign) {
      return lines.stream()
          .map(String::stripLeading)
          .filter(line -> line.startsWith(sign) && !line.startsWith(sign.repeat(3) + " "))
          .map(line -> line.substring(1))
          .toList();
    }
  }

  CommentText(String markdown) {
    read(Block.parse(markdown));
  }

  private void read(List<Block> blocks) {
    for (Block block : blocks) {
      switch (block.kind()) {
        case PARAGRAPH, HEADING -> block.text().lines().forEach(paragraphs::add);
        case CODE ->
            snippets.add(
                new Snippet(
                    paragraphs.isEmpty() ? "" : paragraphs.get(paragraphs.size() - 1),
                    block.label(),
                    SavedText.lines(block.text())));
        default -> read(block.children());
      }
    }
  }

  /** The title may be the body's first sentence, or stand apart from it. */
  static String textOf(Finding finding) {
    return finding.body().contains(finding.title())
        ? finding.body()
        : finding.title() + "\n\n" + finding.body();
  }

  static CommentText of(Finding finding) {
    return new CommentText(textOf(finding));
  }

  Stream<String> sentences() {
    return paragraphs.stream()
        .flatMap(paragraph -> Sentences.of(paragraph).stream())
        .map(sentence -> PlainText.shorten(sentence, MAX_SENTENCE_LENGTH));
  }

  List<Snippet> snippets() {
    return snippets;
  }

  /** Whether there is a further suggestion, or a diff adds a line that is not among these. */
  boolean proposesMoreThan(List<String> lines) {
    Set<String> known = lines.stream().map(String::strip).collect(Collectors.toSet());
    return snippets.stream().anyMatch(snippet -> snippet.language().startsWith("suggestion"))
        || snippets.stream()
            .filter(snippet -> snippet.language().equals("diff"))
            .flatMap(snippet -> snippet.signed("+").stream())
            .map(String::strip)
            .anyMatch(line -> !line.isEmpty() && !known.contains(line));
  }

  /** Whether a finding's text has a third of a remark's content words, and at least two. */
  static boolean isSameTopic(String remark, String finding) {
    long shared = sharedWords(remark, finding);
    return shared >= 2 && 3 * shared >= Math.min(contentWords(remark).size(), LONG_REMARK_WORDS);
  }

  static long sharedWords(String one, String other) {
    return contentWords(one).stream().filter(contentWords(other)::contains).count();
  }

  /** Identifiers do not count: any remark on this code has them. */
  private static Set<String> contentWords(String text) {
    Set<String> words = new HashSet<>();
    Words.cut(
        IDENTIFIER.matcher(PlainText.shorten(text, 2000)).replaceAll(" "),
        (word, count) -> words.add(word));
    return words;
  }

  /** Returns other people's text on one short line, in quotes. */
  static String quote(String text) {
    return "\"" + PlainText.oneLine(text, 140) + "\"";
  }
}
