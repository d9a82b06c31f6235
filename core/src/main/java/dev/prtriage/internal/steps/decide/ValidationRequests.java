package dev.prtriage.internal.steps.decide;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.steps.dedup.DuplicateGroups;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.Verdict;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.ValidationRequest;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Cuts findings into the groups that a validator gets, each with all that bears on it. */
final class ValidationRequests {
  private static final int GROUP_SIZE = 8;
  private static final int MOST_OPPOSING = 3;
  private static final Comparator<Finding> BY_PLACE =
      Comparator.comparing((Finding finding) -> Objects.toString(finding.path(), ""))
          .thenComparing(finding -> Objects.requireNonNullElse(finding.startLine(), 0))
          .thenComparing(Finding::id);

  private final Snapshot snapshot;
  private final List<Reassurance> reassurances;
  private final List<Excerpt> conventions;
  private final CodeContext code;
  private final SnapshotIndex threads;
  private final DuplicateGroups groups;

  ValidationRequests(
      DuplicateGroups groups,
      List<Reassurance> reassurances,
      Snapshot snapshot,
      List<Excerpt> conventions) {
    this.snapshot = snapshot;
    this.reassurances = reassurances;
    this.conventions = conventions;
    code = new CodeContext(snapshot);
    threads = new SnapshotIndex(snapshot);
    this.groups = groups;
  }

  /** Groups by file, and within a file by line, so that neighbours are judged together. */
  List<ValidationRequest> of(List<Finding> findings) {
    List<Finding> sorted = findings.stream().sorted(BY_PLACE).toList();
    return Lists.groupBy(sorted, finding -> Objects.toString(finding.path(), "")).values().stream()
        .flatMap(file -> Lists.partition(file, GROUP_SIZE).stream())
        .map(group -> request(group).build())
        .toList();
  }

  /** Returns the requests for a second look, one for each finding that needs it. */
  List<ValidationRequest> forUnsure(List<Finding> findings, Judgements judgements) {
    List<ValidationRequest> requests = new ArrayList<>();
    for (Finding finding : findings) {
      Judgement first = judgements.find(finding).orElse(null);
      if (first != null && (!first.isSure() || first.verdict() == Verdict.UNCLEAR)) {
        requests.add(
            request(List.of(code.widened(finding))).firstLook(Map.of(finding.id(), first)).build());
      }
    }
    return requests;
  }

  private ValidationRequest.Builder request(List<Finding> group) {
    Map<String, String> changes = new LinkedHashMap<>();
    group.forEach(
        one -> code.changesSinceReview(one).ifPresent(hunks -> changes.put(one.id(), hunks)));
    Diff diff = snapshot.code().diff();
    return ValidationRequest.builder()
        .changedFiles(diff == null ? List.of() : diff.files())
        .pullRequest(snapshot.pullRequest())
        .findings(group)
        .replies(byId(group, this::repliesTo))
        .duplicates(byId(group, groups::duplicatesOf))
        .opposingComments(byId(group, this::opposing))
        .changesSinceReview(changes)
        .conventions(conventions);
  }

  private static <T> Map<String, List<T>> byId(
      List<Finding> group, Function<Finding, List<T>> lookUp) {
    Map<String, List<T>> found = new LinkedHashMap<>();
    group.forEach(finding -> found.put(finding.id(), lookUp.apply(finding)));
    found.values().removeIf(List::isEmpty);
    return found;
  }

  /** The objection that keeps a finding open may stand in a duplicate's thread. */
  private List<Comment> repliesTo(Finding finding) {
    return Stream.concat(Stream.of(finding.source()), finding.duplicateSources().stream())
        .distinct()
        .flatMap(source -> threads.thread(source).stream())
        .flatMap(thread -> thread.replies().stream())
        .sorted(Comparator.comparing(Comment::createdAt))
        .toList();
  }

  /**
   * Lines move between commits, so a finding that the checks call contradicted gets the nearest.
   */
  private List<Reply> opposing(Finding finding) {
    LineRange lines = LineRange.of(finding.startLine(), finding.endLine()).orElse(null);
    if (lines == null) {
      return List.of();
    }
    LineRange sought =
        finding.has(Evidence.Kind.CONTRADICTED) ? new LineRange(1, Integer.MAX_VALUE) : lines;
    return reassurances.stream()
        .filter(other -> Objects.equals(other.path(), finding.path()))
        .filter(other -> !finding.reviewers().contains(other.reviewer()))
        .filter(other -> sought.overlaps(other.startLine(), other.endLine()))
        .sorted(
            Comparator.comparingInt(
                other -> Math.abs(Objects.requireNonNull(other.startLine()) - lines.start())))
        .limit(MOST_OPPOSING)
        .map(other -> new Reply(other.reviewer(), other.text()))
        .toList();
  }
}
