package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Comment;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries a finding's two fingerprints through its replies, and remembers the earlier ones. */
final class ReplyDigests {
  private static final Duration LONGEST_APPLY = Duration.ofHours(1);

  private final List<String> rawDigests = new ArrayList<>();
  private final Set<String> supersededDigests = new HashSet<>();
  private int supersededRawDigests;
  private Instant lastNoted = Instant.EPOCH;
  private Finding finding;

  ReplyDigests(Finding finding) {
    this.finding = finding;
    rawDigests.add(Marker.rawDigestOf(finding));
  }

  /** Returns the finding with the fingerprints that it has now. */
  Finding finding() {
    return finding;
  }

  /** As above, at the end. A reopening is no answer to what has been closed since. */
  Finding finding(State state, @Nullable Answer answer) {
    boolean closedSince = state == State.RESOLVED && answer == Answer.REOPENED;
    return finding.toBuilder().state(state).answer(closedSince ? null : answer).build();
  }

  /** Takes every reply that is not ours, whatever it says. */
  void add(Comment reply) {
    String raw = Hashes.hex(16, finding.rawFingerprint(), reply.id(), reply.body());
    finding = finding.toBuilder().rawFingerprint(raw).build();
    rawDigests.add(Marker.rawDigestOf(finding));
  }

  /** Makes every plan stale that has not seen the last reply. */
  void note(Comment reply) {
    lastNoted = reply.createdAt();
    supersededDigests.add(Marker.digestOf(finding));
    supersededRawDigests = rawDigests.size() - 1;
    String fingerprint = Hashes.hex(16, finding.fingerprint(), reply.id(), reply.body());
    finding = finding.toBuilder().fingerprint(fingerprint).build();
  }

  /**
   * Takes a comment after which no earlier plan or answer fits the finding, such as a reopening.
   */
  void restart(Comment comment) {
    add(comment);
    note(comment);
  }

  /**
   * Returns whether our answer was planned before a noted reply that slipped in ahead of it. The
   * raw digest tells. The other may lack a reply only because a release read that otherwise.
   */
  boolean wasOvertaken(Marker marker, Instant postedAt) {
    int seen = marker.raw().isEmpty() ? -1 : rawDigests.indexOf(marker.raw());
    if (seen >= 0) {
      return seen < supersededRawDigests;
    }
    return supersededDigests.contains(marker.seen())
        && postedAt.isBefore(lastNoted.plus(LONGEST_APPLY));
  }
}
