package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.util.RecentlyUsed;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the open findings of one file that a later push seems to have fixed. Not thread-safe. */
final class LikelyFixes {
  private static final int MAX_NEIGHBOURS = 40;
  private static final Comparator<Finding> BY_LINE = Comparator.comparingInt(LikelyFixes::startOf);

  /** How far from a further place that the finding lists an edit may be. */
  private static final int OTHER_PLACE_LINES = 5;

  /** The relevance of an edit that shares more than a word or so with the finding. */
  private static final double RELATED = 0.25;

  private final CheckContext context;
  private final CodeTracer tracer;
  private final List<Finding> inFile;

  // Findings come line by line, so a little of what is recent serves.
  private final Map<String, RequestedChange> requests = new RecentlyUsed<>(4 * MAX_NEIGHBOURS);
  private final Map<RepoPath, FileEdits> files = new RecentlyUsed<>(16);

  /** How well the edits since a comment's commit answer it. */
  private record Scored(String commit, FixComparison comparison, double score) {}

  LikelyFixes(CheckContext context, CodeTracer tracer, List<Finding> inFile) {
    this.context = context;
    this.tracer = tracer;
    this.inFile = inFile.stream().sorted(BY_LINE).toList();
  }

  /**
   * A point that was made on several commits must be answered after each of them. So one that was
   * raised again at head is never called fixed.
   */
  Optional<LikelyFix> find(CodeTrace trace) {
    if (trace.finding().state() != State.NEW) {
      return Optional.empty();
    }
    List<Scored> scored = new ArrayList<>();
    for (CodeTrace report : trace.reports().toList()) {
      FixComparison comparison = isUpheld(report.finding()) ? null : compare(report);
      if (comparison == null
          || comparison.edits.isEmpty()
          || leavesAPlace(comparison)
          || movedToAnotherFile(report, comparison)) {
        return Optional.empty();
      }
      double score = comparison.score(neighbours(report.finding()));
      scored.add(new Scored(report.target().commit(), comparison, score));
    }
    Map<String, Double> means =
        scored.stream()
            .collect(
                Collectors.groupingBy(Scored::commit, Collectors.averagingDouble(Scored::score)));
    return Collections.min(means.values()) >= FixComparison.THRESHOLD
        ? scored.stream()
            .max(Comparator.comparingDouble(Scored::score))
            .map(best -> LikelyFix.of(best.comparison))
        : Optional.empty();
  }

  /**
   * Lines that were inserted into the commented code, and bear on the point, leave as much doubt as
   * an edit of that code does. A second fix on top of them would be a guess.
   */
  Optional<String> insertionWithin(CodeTrace trace) {
    Location location = trace.location();
    FixComparison comparison =
        location != null && location.match() == Location.Match.INTERLEAVED ? compare(trace) : null;
    if (comparison == null) {
      return Optional.empty();
    }
    return comparison.edits.stream()
        .filter(edit -> comparison.gapTo(edit) == 0 && comparison.relevanceOf(edit) >= RELATED)
        .findFirst()
        .map(edit -> edit.change.newLines())
        .map(
            lines ->
                "The commented code has changed at " + lines + ", which does not prove it fixed.");
  }

  /**
   * The forge does not say when a commit was pushed, so any reviewer's reply that leaves the thread
   * open may have come after the change.
   */
  private boolean isUpheld(Finding finding) {
    ReviewThread thread = context.comments.thread(finding.source()).orElse(null);
    return thread != null
        && thread.replies().stream()
            .map(reply -> reply.author().login())
            .anyMatch(
                login ->
                    login.equals(thread.root().author().login())
                        || !login.equalsIgnoreCase(context.author));
  }

  private @Nullable FixComparison compare(CodeTrace trace) {
    CodeLocator head = trace.head();
    CodeLocator origin = tracer.origin(trace.target()).orElse(null);
    if (head == null || origin == null || origin.lines().equals(head.lines())) {
      return null;
    }
    return new FixComparison(
        request(trace.finding()),
        files.computeIfAbsent(
            trace.target().revision().orElseThrow(),
            unused -> new FileEdits(trace.path(), origin, head)),
        trace.linesAsReviewed().filter(range -> range.end() <= origin.lines().size()).orElse(null));
  }

  private static boolean leavesAPlace(FixComparison comparison) {
    return comparison.request.otherPlaces().stream()
        .anyMatch(
            place ->
                comparison.edits.stream().allMatch(edit -> edit.gapTo(place) > OTHER_PLACE_LINES));
  }

  /**
   * Code that was cut from this file and stands whole in another has the same fault there. One line
   * proves no move: other files may always have had it.
   */
  private boolean movedToAnotherFile(CodeTrace trace, FixComparison comparison) {
    Edit edit = comparison.edits.get(0);
    if (2 * edit.gained.size() > edit.lost.size()
        || comparison.request.kinds().contains(Edit.Kind.ORDER)) {
      return false;
    }
    List<String> cut = PullRequestDiff.distinctive(edit.lost);
    List<String> commented = PullRequestDiff.distinctive(comparison.editedLines());
    if (cut.size() < 2 || commented.isEmpty()) {
      return false;
    }
    PullRequestDiff diff = context.code.diff();
    Set<String> paths = new HashSet<>(diff.filesAdding(commented.get(0)));
    paths.remove(trace.path());
    commented.forEach(line -> paths.retainAll(diff.filesAdding(line)));
    return 2
            * cut.stream()
                .filter(line -> !Collections.disjoint(paths, diff.filesAdding(line)))
                .count()
        > cut.size();
  }

  private Stream<RequestedChange> neighbours(Finding finding) {
    int found = Collections.binarySearch(inFile, finding, BY_LINE);
    int at = found < 0 ? -found - 1 : found;
    return inFile
        .subList(Math.max(0, at - MAX_NEIGHBOURS), Math.min(inFile.size(), at + MAX_NEIGHBOURS + 1))
        .stream()
        .filter(other -> !other.primaryId().equals(finding.primaryId()))
        .sorted(Comparator.comparingInt(other -> Math.abs(startOf(other) - startOf(finding))))
        .limit(MAX_NEIGHBOURS)
        .map(this::request);
  }

  private static int startOf(Finding finding) {
    return Objects.requireNonNullElse(finding.startLine(), 0);
  }

  private RequestedChange request(Finding finding) {
    return requests.computeIfAbsent(
        finding.id(), id -> RequestedChange.of(finding, context.documents.of(finding)));
  }
}
