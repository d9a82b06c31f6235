package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.util.Lazy;
import dev.prtriage.model.Finding;
import dev.prtriage.parser.Block;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finding, prepared for comparing. */
final class IndexedFinding {
  /** A reviewer makes its point early; the rest is detail, and may be a megabyte long. */
  private static final int READ_CHARACTERS = 4000;

  private static final int SHORTEST_QUOTE = 3;
  private static final int SHORTEST_LINE = 12;
  private static final int MOST_QUOTES = 30;

  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparing((Finding finding) -> Objects.requireNonNullElse(finding.path(), ""))
          .thenComparing(finding -> Objects.requireNonNullElse(finding.endLine(), 0))
          .thenComparing(Finding::id);

  /** Its position among the findings, which are sorted by place. */
  final int index;

  final Finding finding;
  final FindingLocation place;
  private final Documents documents;

  /** The terms of its title and prose. */
  final SparseVector point;

  final SparseVector title;

  /** The terms that its proposed edit adds. */
  final SparseVector change;

  /** The identifiers in its title. */
  final SparseVector subjects;

  /** The terms of what a person adds as a second point. A bot posts each point by itself. */
  final SparseVector addition;

  /** The code that its prose quotes. */
  final Set<String> quotes;

  /** The telling lines that its proposed edit takes away, without spaces. */
  final Set<String> replaced;

  /** Whether it, or its title, only says that code is correct. */
  final boolean reassures;

  /** The terms of its point that are not from code: what it says of that code. */
  final Supplier<SparseVector> claim;

  final Supplier<SparseVector> titleClaim;

  static List<IndexedFinding> of(
      List<Finding> findings, Snapshot snapshot, Documents documents, Vocabulary vocabulary) {
    SnapshotIndex comments = new SnapshotIndex(snapshot);
    List<IndexedFinding> indexed = new ArrayList<>();
    for (Finding finding : findings.stream().sorted(BY_PLACE).toList()) {
      Comment root = comments.thread(finding.source()).map(ReviewThread::root).orElse(null);
      indexed.add(new IndexedFinding(indexed.size(), finding, root, documents, vocabulary));
    }
    float[] rarities = vocabulary.rarities();
    for (IndexedFinding one : indexed) {
      List.of(one.point, one.title, one.change).forEach(terms -> terms.scale(rarities));
    }
    return indexed;
  }

  private IndexedFinding(
      int index,
      Finding finding,
      @Nullable Comment root,
      Documents documents,
      Vocabulary vocabulary) {
    this.index = index;
    this.finding = finding;
    place = FindingLocation.of(finding, root);
    this.documents = documents;
    Sentence heading = heading();
    Document body = body();
    reassures = Reassurance.isAllOf(finding, body) || Reassurance.isAllOf(List.of(heading));

    String prose = ownWords(heading) + "\n" + ownWords(body.sentences().stream());
    quotes =
        CodeSpans.in(prose).stream()
            .filter(code -> code.length() >= SHORTEST_QUOTE)
            .limit(MOST_QUOTES)
            .collect(Collectors.toSet());
    point = vocabulary.count(prose);
    vocabulary.learn(point);
    title = vocabulary.count(ownWords(heading));
    subjects = title.only(vocabulary::isIdentifier);
    String code = start(Objects.toString(finding.reviewedCode(), ""));
    claim = Lazy.of(() -> vocabulary.withoutNames(point, String.join(" ", quotes) + " " + code));
    titleClaim = Lazy.of(() -> vocabulary.withoutNames(title, String.join(" ", quotes)));

    String suggestion = finding.reviewedCode() == null ? null : finding.suggestion();
    String before = suggestion == null ? diffLines("-", body) : code;
    String after = suggestion == null ? diffLines("+", body) : start(suggestion);
    SparseVector old = vocabulary.count(after.isEmpty() ? "" : before);
    change = vocabulary.count(after).only(id -> !old.contains(id));
    replaced = tellingLines(before);
    replaced.removeAll(tellingLines(after));

    Stream<Sentence> further =
        body.sentences().stream().skip(1).dropWhile(one -> !one.opensWith(Cue.FURTHER_POINT));
    addition = vocabulary.count(finding.byPerson() ? ownWords(further) : "");
  }

  Sentence heading() {
    return documents.line(finding.title());
  }

  Document body() {
    return documents.of(finding.body());
  }

  /** Returns how many of the terms its point lacks. */
  int lacks(SparseVector terms) {
    return terms.only(id -> !point.contains(id)).size();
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
