package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.util.Cores;
import dev.prtriage.model.Finding;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Anchor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what the comments yield, and accounts for each. */
final class FindingCollector {
  private final FindingFactory factory;
  private final Restatements restatements;
  private final Documents documents;
  private final FindingIds ids = new FindingIds();
  private final List<Finding> findings = new ArrayList<>();
  private final List<SetAside> setAside = new ArrayList<>();
  private final List<Reassurance> reassurances = new ArrayList<>();
  private final List<SkippedSource> skipped = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  FindingCollector(FindingFactory factory, Restatements restatements, Documents documents) {
    this.documents = documents;
    this.factory = factory;
    this.restatements = restatements;
  }

  /** A point that is to become a finding. */
  private record Draft(String id, CommentReading reading, Point point) {}

  /** A finding, and whether all that it says is that its lines are correct. */
  private record Made(Finding finding, boolean reassures) {}

  /** Takes the comments oldest first. Only the ids depend on that, so they are given first. */
  void addAll(List<CommentReading> readings) {
    List<Draft> drafts = new ArrayList<>();
    for (CommentReading reading : readings) {
      int before = drafts.size();
      for (Point point : reading.parsed.points()) {
        if (isFinding(point)) {
          drafts.add(new Draft(ids.next(reading, point, drafts.size() == before), reading, point));
        }
      }
    }
    Iterator<Made> made = Cores.map(drafts, this::make).iterator();
    readings.forEach(reading -> add(reading, made));
  }

  private boolean isFinding(Point point) {
    return point.role() != Point.Role.REASSURANCE && !restatements.isOnlyRepeat(point);
  }

  private Made make(Draft draft) {
    Finding finding =
        factory.create(draft.id(), draft.reading(), draft.point(), restatements.of(draft.point()));
    return new Made(finding, Reassurance.isAllOf(finding, documents.of(finding)));
  }

  private void add(CommentReading reading, Iterator<Made> made) {
    List<Made> given = new ArrayList<>();
    List<Point> points = reading.parsed.points();
    for (Point point : points) {
      if (point.role() == Point.Role.REASSURANCE) {
        String text = (point.title() + "\n\n" + point.body()).strip();
        reassure(reading, point.path(), point.startLine(), point.endLine(), text);
      } else if (isFinding(point)) {
        given.add(made.next());
      }
    }
    given.forEach(one -> findings.add(one.finding()));
    addReassurances(reading, given);
    if (given.isEmpty() && !reading.isEmptyReview()) {
      String reason = reading.parsed.reason();
      setAside.add(
          new SetAside(
              reading.source,
              reason != null && !reason.isBlank()
                  ? reason
                  : reading.hasFindings() ? SetAside.SUMMARY : SetAside.PRAISE));
    }
    if (!given.isEmpty() && !reading.parsed.setAsideParts().isEmpty()) {
      String parts = String.join("; ", reading.parsed.setAsideParts());
      setAside.add(new SetAside(reading.source, SetAside.PARTS + ": " + parts));
    }
    int stated = reading.parsed.statedCount();
    if (stated > points.size()) {
      String where = reading.source.url().isEmpty() ? "." : ": " + reading.source.url();
      String why = "It states " + stated + " points, and " + points.size() + " could be read.";
      skipped.add(new SkippedSource(reading.label, why + " Read the comment itself" + where));
    }
    if (points.stream().anyMatch(point -> documents.isCut(point.body()))) {
      warnings.add(
          "The words of "
              + reading.label
              + " were read only up to "
              + Document.LONGEST
              + " characters, so it stays open. Read the comment itself.");
    }
    if (reading.failure != null) {
      // The text is kept, but its severity and its number of points are unknown.
      warnings.add(reading.failure);
      skipped.add(new SkippedSource(reading.label, reading.failure));
    }
  }

  /** Any reviewer may call lines correct: in a finding, or in a thread that gave none. */
  private void addReassurances(CommentReading reading, List<Made> given) {
    for (Made one : given) {
      if (one.reassures()) {
        Finding finding = one.finding();
        String text = Reassurance.textOf(finding);
        reassure(reading, finding.path(), finding.startLine(), finding.endLine(), text);
      }
    }
    Anchor anchor = reading.comment.anchor();
    String body = reading.comment.body();
    if (given.isEmpty() && anchor != null && Reassurance.isAllOf(documents.of(body))) {
      boolean tracked = anchor.startLine() != null;
      Integer start = tracked ? anchor.startLine() : anchor.originalStartLine();
      Integer end = tracked ? anchor.endLine() : anchor.originalEndLine();
      reassure(reading, anchor.path(), start, end, body);
    }
  }

  private void reassure(
      CommentReading by,
      @Nullable String path,
      @Nullable Integer start,
      @Nullable Integer end,
      String text) {
    reassurances.add(new Reassurance(by.name, by.source, path, start, end, text));
  }

  ParsedFeedback finish(List<ReviewerStatus> reviewers, List<String> moreWarnings) {
    warnings.addAll(moreWarnings);
    return new ParsedFeedback(
        findings, setAside, reassurances, reviewers, skipped, warnings, documents);
  }
}
