package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.marker.FixClaim;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Commit;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A reply that says in which commit a finding was fixed.
 *
 * @param commits the ids that it names, perhaps abbreviated
 */
record CitedFix(Finding finding, Comment root, List<String> commits) {
  /** Returns the last claim of each resolved finding's thread. */
  static List<CitedFix> in(TriageResult feedback, Severity lowest) {
    SnapshotIndex index = new SnapshotIndex(Objects.requireNonNull(feedback.snapshot()));
    List<CitedFix> claims = new ArrayList<>();
    for (Finding finding : feedback.findings()) {
      ReviewThread thread = index.thread(finding.source()).orElse(null);
      boolean declinedSince =
          finding.answer() == Answer.DISMISSED || finding.answer() == Answer.DEFERRED;
      boolean counts = finding.state() == State.RESOLVED && finding.severity().isAtLeast(lowest);
      if (thread != null && counts && !declinedSince && thread.root().anchor() != null) {
        // A bot may add its claim to the end of its own comment.
        String footer =
            finding.byPerson()
                ? ""
                : thread.root().body().strip().lines().reduce("", (earlier, later) -> later);
        Stream.concat(Stream.of(footer), thread.replies().stream().map(Comment::body))
            .map(FixClaim::commitsIn)
            .filter(commits -> !commits.isEmpty())
            .reduce((earlier, later) -> later)
            .ifPresent(commits -> claims.add(new CitedFix(finding, thread.root(), commits)));
      }
    }
    return claims;
  }

  Anchor anchor() {
    return Objects.requireNonNull(root.anchor());
  }

  boolean namesOneOf(List<Commit> listed) {
    return listed.stream().anyMatch(commit -> commits.stream().anyMatch(commit.sha()::startsWith));
  }

  String describe() {
    return finding.id() + " (" + commits.get(0).substring(0, 7) + ")";
  }
}
