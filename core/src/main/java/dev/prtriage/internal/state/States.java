package dev.prtriage.internal.state;

import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.parse.ParsedFeedback;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets each finding's state, recorded answer and fingerprint from what was said after it. */
public final class States {
  private static final String OWN_COMMENT = "posted by pr-triage";

  private final Reviewers reviewers;
  private final Trust trust;

  public States(Reviewers reviewers, Trust trust) {
    this.reviewers = reviewers;
    this.trust = trust;
  }

  /**
   * Asks the forge about those authors of markers whose write access decides whether they count.
   */
  public Snapshot withWriters(Snapshot snapshot, FeedbackReader forge) {
    Snapshot.Builder known = snapshot.toBuilder();
    for (Author author : trust.authorsToLookUp(snapshot)) {
      try {
        if (forge.hasWriteAccess(author)) {
          known.addWriters(author.login());
        }
      } catch (ForgeException e) {
        known.addSkippedSources(
            new SkippedSource("write access of " + author.login(), e.failure().message()));
      }
    }
    return known.build();
  }

  /** Returns what the parsers should see: our own comments are no feedback. */
  public Snapshot withoutOwnComments(Snapshot snapshot) {
    return snapshot.toBuilder()
        .conversation(
            snapshot.conversation().stream()
                .filter(comment -> trust.markersIn(comment, snapshot).isEmpty())
                .toList())
        .build();
  }

  /** Takes what the parsers found and the whole snapshot, and also sets our own comments aside. */
  public ParsedFeedback apply(ParsedFeedback parsed, Snapshot snapshot) {
    Map<String, ReviewThread> threads = new HashMap<>();
    snapshot.threads().forEach(thread -> threads.put(thread.root().id(), thread));
    Map<String, Marker> recorded = recordedAnswers(snapshot);
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : parsed.findings()) {
      Source source = finding.source();
      ReviewThread thread =
          source.kind() == Source.Kind.THREAD ? threads.get(source.commentId()) : null;
      findings.add(
          thread == null
              ? withRecord(finding, recorded.get(finding.id()))
              : withReplies(finding, thread, snapshot));
    }
    List<SetAside> setAside = new ArrayList<>(parsed.setAside());
    for (Comment comment : snapshot.conversation()) {
      if (!trust.markersIn(comment, snapshot).isEmpty()) {
        setAside.add(
            new SetAside(
                Source.builder()
                    .kind(comment.kind())
                    .commentId(comment.id())
                    .url(comment.url())
                    .build(),
                OWN_COMMENT));
      }
    }
    return new ParsedFeedback(
        findings,
        setAside,
        parsed.reassurances(),
        parsed.reviewers(),
        parsed.skippedSources(),
        parsed.warnings());
  }

  private Finding withReplies(Finding finding, ReviewThread thread, Snapshot snapshot) {
    Exchange exchange = new Exchange(finding, thread, snapshot.pullRequest().author(), reviewers);
    thread.replies().forEach(reply -> exchange.add(reply, trust.markersIn(reply, snapshot)));
    return exchange.outcome();
  }

  /**
   * Thread roots count too, because a forge may turn a comment into a thread when someone replies
   * to it.
   */
  private Map<String, Marker> recordedAnswers(Snapshot snapshot) {
    Map<String, Marker> latest = new HashMap<>();
    Stream.concat(
            snapshot.conversation().stream(), snapshot.threads().stream().map(ReviewThread::root))
        .sorted(Comparator.comparing(Comment::createdAt))
        .flatMap(comment -> trust.markersIn(comment, snapshot).stream())
        .filter(marker -> marker.answer() != null)
        .forEach(marker -> latest.merge(marker.finding(), marker, States::standing));
    return latest;
  }

  /** A later remark does not take back a decision on the same point. */
  private static Marker standing(Marker earlier, Marker later) {
    return later.answer() == Answer.REPLIED && later.seen().equals(earlier.seen())
        ? earlier
        : later;
  }

  /**
   * With no thread to resolve, a recorded decision closes the finding, until its point is edited.
   */
  private static Finding withRecord(Finding finding, @Nullable Marker marker) {
    if (marker == null) {
      return finding;
    }
    Finding.Builder answered = finding.toBuilder().answer(marker.answer());
    if (finding.state() != State.RESOLVED && marker.seen().equals(Marker.digestOf(finding))) {
      answered.state(marker.answer() == Answer.REPLIED ? State.PENDING : State.RESOLVED);
    }
    return answered.build();
  }
}
