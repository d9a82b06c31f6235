package dev.prtriage.internal.workflow.reply;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.index.CommentKey;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.RecordedAnswers;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.Writes;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One read of a pull request, indexed for applying a plan to it. */
final class FreshRead {
  private final TriageResult result;
  private final Snapshot snapshot;
  private final Set<String> keys;
  private final RecordedAnswers answers;
  private final Map<String, Finding> findings = new HashMap<>();
  private final SnapshotIndex index;
  private final Map<CommentKey, List<Finding>> bySource;

  private FreshRead(TriageResult result, Snapshot snapshot, Trust trust) {
    this.result = result;
    this.snapshot = snapshot;
    this.keys = trust.keysIn(snapshot);
    this.answers = new RecordedAnswers(result.findings(), snapshot, trust);
    this.index = new SnapshotIndex(snapshot);
    result.findings().forEach(finding -> findings.put(finding.id(), finding));
    this.bySource = Lists.groupBy(result.findings(), finding -> CommentKey.of(finding.source()));
  }

  /** Throws {@link ForgeException} unless the read shows all that was written before. */
  static FreshRead of(Call call, PrRef ref) {
    TriageResult result = call.pipeline().readFindings(ref);
    Snapshot snapshot = result.snapshot();
    if (snapshot == null) {
      Failure failure = Objects.requireNonNull(result.error());
      throw new ForgeException(failure.code(), failure.message());
    }
    Writes.requireOwnWritesVisible(snapshot);
    return new FreshRead(result, snapshot, call.trust());
  }

  TriageResult result() {
    return result;
  }

  Snapshot snapshot() {
    return snapshot;
  }

  PullRequest pullRequest() {
    return snapshot.pullRequest();
  }

  @Nullable Finding finding(String id) {
    return findings.get(id);
  }

  @Nullable ReviewThread threadOf(Source source) {
    return index.thread(source).orElse(null);
  }

  List<Finding> findingsIn(ReviewThread thread) {
    return bySource.getOrDefault(new CommentKey(Source.Kind.THREAD, thread.root().id()), List.of());
  }

  /** Returns the marker of this answer: the one on the forge, if any release has posted it. */
  Marker markerFor(Finding finding, Answer answer, String variant) {
    return answers.standing(finding).stream()
        .map(RecordedAnswers.Recorded::marker)
        .filter(marker -> finding.state() != State.REJECTED && finding.answer() != Answer.REOPENED)
        .filter(marker -> marker.records(answer, variant))
        .findFirst()
        .orElseGet(() -> Marker.answering(finding, answer, variant));
  }

  /**
   * Returns whether the comment that holds the marker has these words, however they were defused.
   */
  boolean says(Finding finding, Marker marker, String words) {
    return answers.to(finding).stream()
        .filter(one -> one.marker().key().equals(marker.key()))
        .anyMatch(one -> letters(one.comment().body()).contains(letters(words)));
  }

  private static String letters(String text) {
    return text.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }

  boolean has(Marker marker) {
    return keys.contains(marker.key());
  }

  /** Takes a thread of this or an earlier read. */
  boolean isResolved(ReviewThread thread) {
    return index
        .thread(thread.root())
        .filter(now -> now.resolution() == ReviewThread.Resolution.RESOLVED)
        .isPresent();
  }

  /** Whether only project members may see the finding's comment. */
  boolean isInternal(Finding finding) {
    return index.comment(finding.source()).filter(Comment::internal).isPresent();
  }
}
