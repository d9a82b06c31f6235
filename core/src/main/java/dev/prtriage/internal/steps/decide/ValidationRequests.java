package dev.prtriage.internal.steps.decide;

import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import dev.prtriage.policy.ValidationRequest;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cuts findings into the groups that a validator gets. */
final class ValidationRequests {
  private static final int GROUP_SIZE = 8;

  private ValidationRequests() {}

  /** Groups by file, and within a file by line, so that neighbours are judged together. */
  static List<ValidationRequest> of(
      List<Finding> findings, Snapshot snapshot, List<Excerpt> conventions) {
    Map<String, List<Comment>> replies = new HashMap<>();
    snapshot.threads().forEach(thread -> replies.put(thread.root().id(), thread.replies()));
    Map<String, List<Finding>> byFile =
        findings.stream()
            .sorted(
                Comparator.comparing(
                        (Finding finding) -> Objects.requireNonNullElse(finding.startLine(), 0))
                    .thenComparing(Finding::id))
            .collect(
                Collectors.groupingBy(
                    finding -> Objects.requireNonNullElse(finding.path(), ""),
                    TreeMap::new,
                    Collectors.toList()));

    List<ValidationRequest> requests = new ArrayList<>();
    for (List<Finding> file : byFile.values()) {
      for (int from = 0; from < file.size(); from += GROUP_SIZE) {
        List<Finding> group = file.subList(from, Math.min(file.size(), from + GROUP_SIZE));
        requests.add(
            ValidationRequest.builder()
                .pullRequest(snapshot.pullRequest())
                .findings(group)
                .replies(repliesTo(group, replies))
                .conventions(conventions)
                .build());
      }
    }
    return requests;
  }

  /** The objection that keeps a finding open may stand in a duplicate's thread. */
  private static Map<String, List<Comment>> repliesTo(
      List<Finding> group, Map<String, List<Comment>> byRoot) {
    Map<String, List<Comment>> byFinding = new LinkedHashMap<>();
    for (Finding finding : group) {
      List<Comment> replies =
          Stream.concat(Stream.of(finding.source()), finding.duplicateSources().stream())
              .filter(source -> source.kind() == Source.Kind.THREAD)
              .distinct()
              .flatMap(source -> byRoot.getOrDefault(source.commentId(), List.of()).stream())
              .sorted(Comparator.comparing(Comment::createdAt))
              .toList();
      if (!replies.isEmpty()) {
        byFinding.put(finding.id(), replies);
      }
    }
    return byFinding;
  }
}
