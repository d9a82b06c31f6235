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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sets each finding's state, recorded answer and fingerprint from what was said after it. */
public final class States {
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

  /** Parses all but our own comments, and gives each finding its state. */
  public ParsedFeedback read(Snapshot snapshot, Function<Snapshot, ParsedFeedback> parser) {
    OwnComments own = new OwnComments(snapshot, trust);
    ParsedFeedback parsed = parser.apply(own.rest());
    List<Finding> findings = withStates(parsed.findings(), snapshot, own.answers());
    List<SetAside> setAside = new ArrayList<>(parsed.setAside());
    setAside.addAll(own.setAside());

    Snapshot raised = raisedInReplies(snapshot, threadsOf(findings));
    if (!raised.threads().isEmpty()) {
      List<Finding> more = withStates(parser.apply(raised).findings(), raised, Map.of());
      Set<String> threads = threadsOf(more);
      setAside.removeIf(
          aside ->
              aside.source().kind() == Source.Kind.THREAD
                  && threads.contains(aside.source().commentId()));
      findings.addAll(more);
    }
    return new ParsedFeedback(
        findings,
        setAside,
        parsed.reassurances(),
        parsed.reviewers(),
        parsed.skippedSources(),
        parsed.warnings());
  }

  /**
   * A thread may open with praise or with our own comment, and get its point from a reply. Returns
   * those threads alone, each opened by that reply.
   */
  private Snapshot raisedInReplies(Snapshot snapshot, Set<String> withFindings) {
    List<ReviewThread> threads =
        snapshot.threads().stream()
            .filter(thread -> !withFindings.contains(thread.root().id()))
            .flatMap(thread -> fromFirstPoint(thread, snapshot).stream())
            .toList();
    return snapshot.toBuilder()
        .pullRequest(snapshot.pullRequest().toBuilder().description("").build())
        .threads(threads)
        .reviews(List.of())
        .conversation(List.of())
        .build();
  }

  private Optional<ReviewThread> fromFirstPoint(ReviewThread thread, Snapshot snapshot) {
    List<Comment> rest =
        thread.replies().stream().dropWhile(reply -> !raisesPoint(reply, snapshot)).toList();
    if (rest.isEmpty()) {
      return Optional.empty();
    }
    Comment root = thread.root();
    Comment point =
        rest.get(0).toBuilder().id(root.id()).anchor(root.anchor()).commit(root.commit()).build();
    return Optional.of(
        thread.toBuilder().root(point).replies(rest.subList(1, rest.size())).build());
  }

  private boolean raisesPoint(Comment reply, Snapshot snapshot) {
    return !reply.author().login().equalsIgnoreCase(snapshot.pullRequest().author())
        && trust.markersIn(reply, snapshot).isEmpty()
        && new Remark(reply.body(), reviewers.of(reply)).makesPoint();
  }

  private static Set<String> threadsOf(List<Finding> findings) {
    return findings.stream()
        .map(Finding::source)
        .filter(source -> source.kind() == Source.Kind.THREAD)
        .map(Source::commentId)
        .collect(Collectors.toSet());
  }

  private List<Finding> withStates(
      List<Finding> findings, Snapshot snapshot, Map<String, Marker> recorded) {
    Map<String, ReviewThread> threads = new HashMap<>();
    snapshot.threads().forEach(thread -> threads.put(thread.root().id(), thread));
    List<Finding> stated = new ArrayList<>();
    for (Finding finding : findings) {
      Source source = finding.source();
      ReviewThread thread =
          source.kind() == Source.Kind.THREAD ? threads.get(source.commentId()) : null;
      stated.add(
          thread == null
              ? withRecord(finding, recorded.get(finding.id()))
              : withReplies(finding, thread, snapshot));
    }
    return stated;
  }

  private Finding withReplies(Finding finding, ReviewThread thread, Snapshot snapshot) {
    Exchange exchange = new Exchange(finding, thread, snapshot.pullRequest().author(), reviewers);
    thread.replies().forEach(reply -> exchange.add(reply, trust.markersIn(reply, snapshot)));
    return exchange.outcome();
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
