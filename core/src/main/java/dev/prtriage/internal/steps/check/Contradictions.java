package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds a reviewer who calls the lines correct that another objects to. */
final class Contradictions {
  /**
   * Praise for more lines than this is about the whole, unless it speaks of the finding's matter.
   */
  private static final int NARROW_LINES = 20;

  private static final int MAX_CANDIDATES = 50;

  private final String head;
  private final Documents documents;
  private final SnapshotIndex comments;
  private final Map<String, TreeMap<Integer, List<Reassurance>>> byPathAndStart = new HashMap<>();

  Contradictions(
      List<Reassurance> reassurances, String head, SnapshotIndex comments, Documents documents) {
    this.head = head;
    this.comments = comments;
    this.documents = documents;
    for (Reassurance reassurance : reassurances) {
      if (reassurance.path() != null && reassurance.startLine() != null) {
        byPathAndStart
            .computeIfAbsent(reassurance.path(), path -> new TreeMap<>())
            .computeIfAbsent(reassurance.startLine(), line -> new ArrayList<>())
            .add(reassurance);
      }
    }
  }

  static String describe(Reassurance other) {
    return other.reviewer()
        + " says that these lines are correct, so try it out: "
        + PlainText.quote(other.text());
  }

  /** "Correct" does not answer a remark on taste, on missing tests, or a question. */
  Optional<Reassurance> find(CodeTrace trace) {
    Finding finding = trace.finding();
    TreeMap<Integer, List<Reassurance>> inFile = byPathAndStart.get(trace.path());
    if (inFile == null
        || finding.severity() == Severity.NITPICK
        || EnumSet.of(Category.STYLE, Category.TESTS, Category.QUESTION)
            .contains(finding.category())
        || Reassurance.isAllOf(finding, trace.text())) {
      return Optional.empty();
    }
    return Stream.of(linesNow(trace), trace.target().reviewedLines())
        .flatMap(Optional::stream)
        .distinct()
        .flatMap(
            range ->
                inFile.headMap(range.end(), true).descendingMap().values().stream()
                    .limit(MAX_CANDIDATES))
        .flatMap(sameStart -> sameStart.stream().limit(MAX_CANDIDATES))
        .filter(other -> !finding.reviewers().contains(other.reviewer()) && covers(other, trace))
        .findFirst();
  }

  /**
   * Overlapping lines are enough for a short range in a known commit; else the topic must match.
   */
  private boolean covers(Reassurance other, CodeTrace trace) {
    LineRange praised = LineRange.of(other.startLine(), other.endLine()).orElse(null);
    String commit = commitOf(other);
    if (praised == null || linesIn(commit, trace).filter(praised::overlaps).isEmpty()) {
      return false;
    }
    boolean placeIsSure =
        !commit.isEmpty()
            && (!trace.target().commit().isEmpty() || trace.target().trackedLines().isPresent());
    return (placeIsSure && praised.size() <= NARROW_LINES)
        || ContentWords.of(documents.of(other.text()).sentences())
            .isTopicOf(ContentWords.of(trace.text().sentences()));
  }

  /** Returns the commit that the reassurance's lines count in, or "". */
  private String commitOf(Reassurance other) {
    Comment comment = comments.comment(other.source()).orElse(null);
    if (comment == null) {
      return "";
    }
    Anchor anchor = comment.anchor();
    return (anchor != null && anchor.startLine() != null)
        ? head
        : Objects.requireNonNullElse(comment.commit(), "");
  }

  private Optional<LineRange> linesIn(String commit, CodeTrace trace) {
    String reviewed = trace.target().commit();
    if (commit.isEmpty() || reviewed.isEmpty() || commit.equals(reviewed)) {
      return trace.target().reviewedLines().or(() -> linesNow(trace));
    }
    return commit.equals(head) ? linesNow(trace) : Optional.empty();
  }

  private static Optional<LineRange> linesNow(CodeTrace trace) {
    return trace.location() == null ? trace.target().trackedLines() : trace.linesAtHead();
  }
}
