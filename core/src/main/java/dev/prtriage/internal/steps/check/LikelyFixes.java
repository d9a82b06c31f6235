package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.util.RecentlyUsed;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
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

/** Finds the open findings that a later push seems to have fixed. Not thread-safe. */
final class LikelyFixes {
  private static final int MAX_NEIGHBOURS = 40;
  private static final Comparator<Finding> BY_LINE = Comparator.comparingInt(LikelyFixes::startOf);

  /** How far from a further place that the finding lists an edit may be. */
  private static final int OTHER_PLACE_LINES = 5;

  /** The relevance of an edit that shares more than a word or so with the finding. */
  private static final double RELATED = 0.25;

  private final SnapshotCode code;
  private final CodeTracer tracer;
  private final Documents documents;
  private final Set<String> upheldThreads;
  private final Map<String, List<Finding>> findingsByPath;
  // Findings come file by file and line by line, so a little of what is recent serves.
  private final Map<String, RequestedChange> requests = new RecentlyUsed<>(4 * MAX_NEIGHBOURS);
  private final Map<RepoPath, FileEdits> files = new RecentlyUsed<>(16);

  /** One comment that makes the point, and how well the edits since its commit answer it. */
  private record Scored(CodeTrace trace, FixComparison comparison, double score) {}

  LikelyFixes(
      List<Finding> findings,
      Snapshot snapshot,
      SnapshotCode code,
      CodeTracer tracer,
      Documents documents) {
    this.documents = documents;
    this.code = code;
    this.tracer = tracer;
    String author = snapshot.pullRequest().author();
    upheldThreads =
        snapshot.threads().stream()
            .filter(thread -> isUpheld(thread, author))
            .map(thread -> thread.root().id())
            .collect(Collectors.toSet());
    findingsByPath =
        findings.stream()
            .filter(finding -> finding.path() != null)
            .sorted(BY_LINE)
            .collect(Collectors.groupingBy(Finding::path));
  }

  /**
   * The forge does not say when a commit was pushed, so any reviewer's reply that leaves the thread
   * open may have come after the change.
   */
  private static boolean isUpheld(ReviewThread thread, String pullRequestAuthor) {
    String reviewer = thread.root().author().login();
    return thread.replies().stream()
        .map(reply -> reply.author().login())
        .anyMatch(login -> login.equals(reviewer) || !login.equalsIgnoreCase(pullRequestAuthor));
  }

  /**
   * A point that was made on several commits or files must be answered after each of them. So one
   * that was raised again at head is never called fixed.
   */
  Optional<LikelyFix> find(CodeTrace trace) {
    if (trace.finding().state() != State.NEW) {
      return Optional.empty();
    }
    List<CodeTrace> reports = new ArrayList<>(List.of(trace));
    trace.target().duplicates().forEach(duplicate -> reports.add(tracer.trace(duplicate)));
    List<Scored> scored = new ArrayList<>();
    for (CodeTrace report : reports) {
      Optional<Scored> one = score(report);
      if (one.isEmpty()) {
        return Optional.empty();
      }
      scored.add(one.get());
    }
    boolean fixed =
        scored.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.trace.target().revision(),
                    Collectors.averagingDouble(Scored::score)))
            .values()
            .stream()
            .allMatch(score -> score >= FixScore.THRESHOLD);
    scored.removeIf(each -> !each.trace.path().equals(trace.path()));
    return fixed
        ? Optional.of(
            LikelyFix.of(
                Collections.max(scored, Comparator.comparingDouble(Scored::score)).comparison))
        : Optional.empty();
  }

  /**
   * Lines that were inserted into the commented code, and bear on the point, leave as much doubt as
   * an edit of that code does. A second fix on top of them would be a guess.
   */
  Optional<Evidence> insertionWithin(CodeTrace trace) {
    Location location = trace.location();
    if (location == null
        || location.match() != Location.Match.INTERLEAVED
        || Suggestions.applied(trace).isPresent()) {
      return Optional.empty();
    }
    return compare(trace).stream()
        .flatMap(
            comparison ->
                comparison.edits().stream()
                    .filter(edit -> comparison.gapTo(edit) == 0)
                    .filter(edit -> comparison.relevanceOf(edit) >= RELATED))
        .findFirst()
        .map(
            edit ->
                new Evidence(
                    Evidence.Kind.CODE_GONE,
                    "The commented code has changed at "
                        + edit.change().newLines()
                        + ", which does not prove it fixed."));
  }

  private Optional<Scored> score(CodeTrace trace) {
    Finding finding = trace.finding();
    if (upheldThreads.contains(finding.source().commentId())) {
      return Optional.empty();
    }
    return compare(trace)
        .filter(comparison -> !comparison.edits().isEmpty())
        .filter(comparison -> !leavesAPlace(comparison) && !movedToAnotherFile(trace, comparison))
        .map(
            comparison ->
                new Scored(trace, comparison, FixScore.of(comparison, () -> neighbours(finding))));
  }

  Optional<FixComparison> compare(CodeTrace trace) {
    FindingTarget target = trace.target();
    CodeLocator head = trace.head();
    RepoPath revision = target.revision().orElse(null);
    CodeLocator reviewed = revision == null ? null : code.open(revision).orElse(null);
    if (head == null || reviewed == null || reviewed.lines().equals(head.lines())) {
      return Optional.empty();
    }
    FileEdits file =
        files.computeIfAbsent(
            revision, unused -> new FileEdits(trace.path(), reviewed.lines(), head.lines()));
    LineRange lines =
        Optional.ofNullable(trace.reviewed())
            .map(Passage::range)
            .or(target::reviewedLines)
            .filter(range -> range.end() <= reviewed.lines().size())
            .orElse(null);
    return Optional.of(new FixComparison(request(trace.finding()), file, lines));
  }

  static boolean leavesAPlace(FixComparison comparison) {
    return comparison.request().otherPlaces().stream()
        .anyMatch(
            place ->
                comparison.edits().stream()
                    .allMatch(edit -> edit.gapTo(place) > OTHER_PLACE_LINES));
  }

  /**
   * Code that was cut from this file and stands whole in another has the same fault there. One line
   * proves no move: other files may always have had it.
   */
  boolean movedToAnotherFile(CodeTrace trace, FixComparison comparison) {
    if (comparison.editedLines().isEmpty()
        || comparison.request().kinds().contains(Edit.Kind.ORDER)) {
      return false;
    }
    Edit edit = comparison.edits().get(0);
    List<String> cut = PullRequestDiff.distinctive(edit.lost().stream()).toList();
    List<String> commented =
        PullRequestDiff.distinctive(comparison.editedLines().stream()).toList();
    if (cut.size() < 2 || commented.isEmpty() || 2 * edit.gained().size() > edit.lost().size()) {
      return false;
    }
    Set<String> paths = new HashSet<>(code.diff().filesAdding(commented.get(0)));
    paths.remove(trace.path());
    commented.forEach(line -> paths.retainAll(code.diff().filesAdding(line)));
    long alsoThere =
        cut.stream()
            .filter(line -> !Collections.disjoint(paths, code.diff().filesAdding(line)))
            .count();
    return 2 * alsoThere > cut.size();
  }

  List<RequestedChange> neighbours(Finding finding) {
    int line = startOf(finding);
    List<Finding> inFile = findingsByPath.getOrDefault(finding.path(), List.of());
    int found = Collections.binarySearch(inFile, finding, BY_LINE);
    int at = found < 0 ? -found - 1 : found;
    return inFile
        .subList(Math.max(0, at - MAX_NEIGHBOURS), Math.min(inFile.size(), at + MAX_NEIGHBOURS + 1))
        .stream()
        .filter(other -> !primaryId(other).equals(primaryId(finding)))
        .sorted(Comparator.comparingInt(other -> Math.abs(startOf(other) - line)))
        .limit(MAX_NEIGHBOURS)
        .map(this::request)
        .toList();
  }

  private static String primaryId(Finding finding) {
    return Objects.requireNonNullElse(finding.duplicateOf(), finding.id());
  }

  private static int startOf(Finding finding) {
    Integer line = finding.startLine();
    return line == null ? 0 : line;
  }

  private RequestedChange request(Finding finding) {
    return requests.computeIfAbsent(
        finding.id(), unused -> RequestedChange.of(finding, documents.of(finding)));
  }
}
