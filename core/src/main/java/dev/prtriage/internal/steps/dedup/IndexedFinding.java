package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.util.Cores;
import dev.prtriage.internal.util.Lazy;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A finding, prepared for comparing. */
final class IndexedFinding {
  /** So many findings are cut into terms at once. All of a huge review would fill the heap. */
  private static final int BATCH = 200;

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
    for (List<Finding> batch :
        Lists.partition(findings.stream().sorted(BY_PLACE).toList(), BATCH)) {
      for (Wording wording : Cores.map(batch, finding -> new Wording(finding, documents))) {
        Comment root =
            comments.thread(wording.finding.source()).map(ReviewThread::root).orElse(null);
        indexed.add(new IndexedFinding(indexed.size(), wording, root, documents, vocabulary));
      }
    }
    float[] rarities = vocabulary.rarities();
    for (IndexedFinding one : indexed) {
      List.of(one.point, one.title, one.change).forEach(terms -> terms.scale(rarities));
    }
    return indexed;
  }

  private IndexedFinding(
      int index,
      Wording wording,
      @Nullable Comment root,
      Documents documents,
      Vocabulary vocabulary) {
    this.index = index;
    finding = wording.finding;
    place = FindingLocation.of(finding, root);
    this.documents = documents;
    reassures = wording.reassures;
    quotes = wording.quotes;
    replaced = wording.replaced;
    point = vocabulary.count(wording.point);
    vocabulary.learn(point);
    title = vocabulary.count(wording.title);
    subjects = title.only(vocabulary::isIdentifier);
    String code = wording.code;
    claim = Lazy.of(() -> vocabulary.withoutNames(point, String.join(" ", quotes) + " " + code));
    titleClaim = Lazy.of(() -> vocabulary.withoutNames(title, String.join(" ", quotes)));
    SparseVector old = vocabulary.count(wording.oldCode);
    change = vocabulary.count(wording.newCode).only(id -> !old.contains(id));
    addition = vocabulary.count(wording.addition);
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
}
