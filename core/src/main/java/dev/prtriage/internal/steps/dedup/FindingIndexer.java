package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.model.Finding;
import dev.prtriage.parser.Block;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prepares findings for comparing. */
final class FindingIndexer {
  /** A reviewer makes its point early; the rest is detail, and may be a megabyte long. */
  private static final int READ_CHARACTERS = 4000;

  private static final int SHORTEST_QUOTE = 3;
  private static final int SHORTEST_LINE = 12;
  private static final int MOST_QUOTES = 30;

  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparing((Finding finding) -> Objects.requireNonNullElse(finding.path(), ""))
          .thenComparing(finding -> Objects.requireNonNullElse(finding.endLine(), 0))
          .thenComparing(Finding::id);

  private FindingIndexer() {}

  static List<IndexedFinding> of(
      List<Finding> findings, Snapshot snapshot, Documents documents, Vocabulary vocabulary) {
    SnapshotIndex comments = new SnapshotIndex(snapshot);
    List<IndexedFinding> indexed = new ArrayList<>();
    for (Finding finding : findings.stream().sorted(BY_PLACE).toList()) {
      Comment root = comments.thread(finding.source()).map(ReviewThread::root).orElse(null);
      indexed.add(
          count(indexed.size(), finding, FindingLocation.of(finding, root), documents, vocabulary));
    }
    float[] rarities = vocabulary.rarities();
    indexed.replaceAll(entry -> entry.weighted(rarities));
    return indexed;
  }

  private static IndexedFinding count(
      int index,
      Finding finding,
      FindingLocation place,
      Documents documents,
      Vocabulary vocabulary) {
    Sentence title = documents.line(finding.title());
    Document body = documents.of(finding.body());
    String prose = ownWords(title) + "\n" + ownWords(body.sentences().stream());
    SparseVector point = vocabulary.count(prose);
    vocabulary.learn(point);
    SparseVector titleTerms = vocabulary.count(ownWords(title));
    String before = finding.reviewedCode();
    String after = finding.suggestion();
    if (before == null || after == null) {
      List<Block> code = Block.find(body.blocks(), Block.Kind.CODE);
      before = linesWith("-", code);
      after = linesWith("+", code);
    }
    return new IndexedFinding(
        index,
        finding,
        place,
        title,
        body,
        point,
        titleTerms,
        change(start(before), start(after), vocabulary),
        titleTerms.only(vocabulary::isIdentifier),
        vocabulary.count(finding.byPerson() ? additions(body) : ""),
        quotes(prose),
        replaced(start(before).lines(), start(after).lines()),
        Reassurance.isAllOf(finding, body) || Reassurance.isAllOf(List.of(title)));
  }

  /** A bot posts each point by itself. A person may put two in one comment. */
  private static String additions(Document body) {
    return ownWords(
        body.sentences().stream().skip(1).dropWhile(one -> !one.opensWith(Cue.FURTHER_POINT)));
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

  private static Set<String> quotes(String prose) {
    return CodeSpans.in(prose).stream()
        .filter(code -> code.length() >= SHORTEST_QUOTE)
        .limit(MOST_QUOTES)
        .collect(Collectors.toSet());
  }

  private static Set<String> replaced(Stream<String> before, Stream<String> after) {
    Set<String> kept = after.map(FindingIndexer::withoutSpaces).collect(Collectors.toSet());
    return before
        .map(FindingIndexer::withoutSpaces)
        .filter(line -> line.length() >= SHORTEST_LINE && !kept.contains(line))
        .collect(Collectors.toSet());
  }

  private static String withoutSpaces(String line) {
    return line.replace(" ", "").replace("\t", "");
  }

  private static SparseVector change(String before, String after, Vocabulary vocabulary) {
    if (after.isEmpty()) {
      return vocabulary.count("");
    }
    SparseVector old = vocabulary.count(before);
    return vocabulary.count(after).only(id -> !old.contains(id));
  }

  private static String linesWith(String sign, List<Block> code) {
    return code.stream()
        .flatMap(block -> start(block.text()).lines())
        .filter(line -> line.startsWith(sign))
        .map(line -> line.substring(1))
        .collect(Collectors.joining("\n"));
  }

  static String start(String text) {
    return text.substring(0, Math.min(text.length(), READ_CHARACTERS));
  }
}
