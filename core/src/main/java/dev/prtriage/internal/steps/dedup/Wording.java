package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.model.Finding;
import dev.prtriage.parser.Block;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one finding says, cut into terms for its {@link IndexedFinding}. It does not depend on the
 * other findings.
 */
final class Wording {
  /** A reviewer makes its point early; the rest is detail, and may be a megabyte long. */
  private static final int READ_CHARACTERS = 4000;

  private static final int SHORTEST_QUOTE = 3;
  private static final int SHORTEST_LINE = 12;
  private static final int MOST_QUOTES = 30;

  final Finding finding;
  final List<Vocabulary.Term> point;
  final List<Vocabulary.Term> title;
  final List<Vocabulary.Term> addition;
  final Set<String> quotes;
  final boolean reassures;

  /** The start of the commented code. */
  final String code;

  /** The code before and after its proposed edit. */
  final List<Vocabulary.Term> oldCode;

  final List<Vocabulary.Term> newCode;
  final Set<String> replaced;

  Wording(Finding finding, Documents documents) {
    this.finding = finding;
    Sentence heading = documents.line(finding.title());
    Document body = documents.of(finding.body());
    reassures = Reassurance.isAllOf(finding, body) || Reassurance.isAllOf(List.of(heading));

    String prose = ownWords(heading) + "\n" + ownWords(body.sentences().stream());
    quotes =
        CodeSpans.in(prose).stream()
            .filter(code -> code.length() >= SHORTEST_QUOTE)
            .limit(MOST_QUOTES)
            .collect(Collectors.toSet());

    point = Vocabulary.cut(prose);
    title = Vocabulary.cut(ownWords(heading));
    code = start(Objects.toString(finding.reviewedCode(), ""));
    String suggestion = finding.reviewedCode() == null ? null : finding.suggestion();
    String before = suggestion == null ? diffLines("-", body) : code;
    String after = suggestion == null ? diffLines("+", body) : start(suggestion);

    oldCode = Vocabulary.cut(after.isEmpty() ? "" : before);
    newCode = Vocabulary.cut(after);
    replaced = tellingLines(before);
    replaced.removeAll(tellingLines(after));

    Stream<Sentence> further =
        body.sentences().stream().skip(1).dropWhile(one -> !one.opensWith(Cue.FURTHER_POINT));
    addition = Vocabulary.cut(finding.byPerson() ? ownWords(further) : "");
  }

  private static String ownWords(Stream<Sentence> sentences) {
    StringBuilder text = new StringBuilder();
    sentences
        .takeWhile(sentence -> text.length() < READ_CHARACTERS)
        .forEachOrdered(sentence -> text.append(ownWords(sentence)).append('\n'));
    return start(text.toString());
  }

  /** Two comments to one person, or with one link, do not say the same for that. */
  private static String ownWords(Sentence sentence) {
    if (!sentence.text().contains("@") && !sentence.text().contains("://")) {
      return sentence.text();
    }
    StringBuilder text = new StringBuilder(sentence.text());
    for (Token token : sentence.tokens()) {
      if (token.kind() == Token.Kind.MENTION || token.kind() == Token.Kind.LINK) {
        text.replace(token.start(), token.end(), " ".repeat(token.end() - token.start()));
      }
    }
    return text.toString();
  }

  private static Set<String> tellingLines(String code) {
    return code.lines()
        .map(line -> line.replace(" ", "").replace("\t", ""))
        .filter(line -> line.length() >= SHORTEST_LINE)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static String diffLines(String sign, Document body) {
    return start(
        Block.find(body.blocks(), Block.Kind.CODE).stream()
            .flatMap(block -> start(block.text()).lines())
            .filter(line -> line.startsWith(sign))
            .map(line -> line.substring(1))
            .collect(Collectors.joining("\n")));
  }

  private static String start(String text) {
    return text.substring(0, Math.min(text.length(), READ_CHARACTERS));
  }
}
