package dev.prtriage.internal.check;

import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comment's Markdown as sentences and blocks of code. */
final class Prose {
  private static final int LONGEST_SENTENCE = 600;
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<=[.!?。])(?<!e\\.g\\.|i\\.e\\.)[*_]{0,2}\\s");

  private final List<String> paragraphs = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();

  /** A fenced block, with the last line of text before it. */
  record Block(String lead, String info, List<String> lines) {}

  Prose(String markdown) {
    String fence = "";
    for (String line : Passage.split(markdown)) {
      String bare = line.strip();
      if (!fence.isEmpty() && bare.startsWith(fence) && leadingFence(bare).equals(bare)) {
        fence = "";
      } else if (!fence.isEmpty()) {
        blocks.get(blocks.size() - 1).lines().add(line);
      } else if (leadingFence(bare).length() >= 3) {
        fence = leadingFence(bare);
        String lead = paragraphs.isEmpty() ? "" : paragraphs.get(paragraphs.size() - 1);
        blocks.add(new Block(lead, bare.substring(fence.length()).strip(), new ArrayList<>()));
      } else if (!bare.isEmpty()) {
        paragraphs.add(bare);
      }
    }
  }

  /** The title may be the body's first sentence, or stand apart from it. */
  static String textOf(Finding finding) {
    return finding.body().contains(finding.title())
        ? finding.body()
        : finding.title() + "\n\n" + finding.body();
  }

  static Prose of(Finding finding) {
    return new Prose(textOf(finding));
  }

  private static String leadingFence(String line) {
    int end = 0;
    while (end < line.length()
        && line.charAt(end) == line.charAt(0)
        && "`~".indexOf(line.charAt(0)) >= 0) {
      end++;
    }
    return line.substring(0, end);
  }

  Stream<String> sentences() {
    return paragraphs.stream()
        .flatMap(SENTENCE_END::splitAsStream)
        .map(sentence -> PlainText.shorten(sentence, LONGEST_SENTENCE));
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Whether a block of code shows a new line that is not among these. */
  boolean proposesMoreThan(List<String> lines) {
    Set<String> known = lines.stream().map(String::strip).collect(Collectors.toSet());
    return blocks.stream()
        .flatMap(
            block ->
                block.info().equals("diff")
                    ? block.lines().stream()
                        .map(String::strip)
                        .filter(line -> line.startsWith("+") && !line.startsWith("+++"))
                        .map(line -> line.substring(1))
                    : block.lines().stream().filter(line -> block.info().startsWith("suggestion")))
        .anyMatch(line -> !line.isBlank() && !known.contains(line.strip()));
  }

  static List<String> codeSpans(String sentence) {
    List<String> spans = new ArrayList<>();
    CodeSpans.map(
        sentence,
        prose -> "",
        code -> {
          spans.add(code);
          return "";
        });
    return spans;
  }

  /** Returns other people's text on one short line, in quotes. */
  static String quote(String text) {
    return "\"" + PlainText.oneLine(text, 140) + "\"";
  }
}
