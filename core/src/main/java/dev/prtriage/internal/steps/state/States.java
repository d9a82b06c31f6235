package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.RecordedAnswers;
import dev.prtriage.internal.marker.RecordedAnswers.Recorded;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.parse.ParsedFeedback;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Sets each finding's state, recorded answer and fingerprint from what was said after it. */
public final class States {
  private final Reviewers reviewers;
  private final Trust trust;
  private final boolean wordsClose;

  /** Takes whether an acceptance closes a thread that the forge does not show as resolved. */
  public States(Reviewers reviewers, Trust trust, boolean wordsClose) {
    this.wordsClose = wordsClose;
    this.reviewers = reviewers;
    this.trust = trust;
  }

  /** Parses all but our own comments, and gives each finding its state. */
  public ParsedFeedback read(Snapshot snapshot, Function<Snapshot, ParsedFeedback> parser) {
    OwnComments own = new OwnComments(snapshot, trust);
    ParsedFeedback parsed = parser.apply(own.rest());
    List<Finding> findings = withStates(parsed, snapshot);
    List<SetAside> setAside = new ArrayList<>(parsed.setAside());
    setAside.addAll(own.setAside());
    Set<SkippedSource> skipped = new LinkedHashSet<>(parsed.skippedSources());
    Set<String> warnings = new LinkedHashSet<>(parsed.warnings());
    warnings.addAll(unreadReplies(snapshot, parsed.documents()));

    Snapshot raised =
        new LatePoints(snapshot, reviewers, trust, parsed.documents()).outside(threadsOf(findings));
    if (!raised.threads().isEmpty()) {
      ParsedFeedback late = parser.apply(raised);
      skipped.addAll(late.skippedSources());
      warnings.addAll(late.warnings());
      List<Finding> more = withStates(late, raised);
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
        List.copyOf(skipped),
        List.copyOf(warnings),
        parsed.documents());
  }

  private static List<String> unreadReplies(Snapshot snapshot, Documents documents) {
    return snapshot.threads().stream()
        .flatMap(thread -> thread.replies().stream())
        .filter(
            reply -> reply.body().length() > Document.LONGEST && documents.of(reply.body()).isCut())
        .map(
            reply ->
                "Reply "
                    + reply.id()
                    + " is too long to read to its end, so it counts as an objection.")
        .toList();
  }

  private static Set<String> threadsOf(List<Finding> findings) {
    return findings.stream()
        .map(Finding::source)
        .filter(source -> source.kind() == Source.Kind.THREAD)
        .map(Source::commentId)
        .collect(Collectors.toSet());
  }

  private List<Finding> withStates(ParsedFeedback parsed, Snapshot snapshot) {
    List<Finding> findings = parsed.findings();
    RecordedAnswers answers = new RecordedAnswers(findings, snapshot, trust);
    Map<String, ReviewThread> threads = new HashMap<>();
    snapshot.threads().forEach(thread -> threads.put(thread.root().id(), thread));
    LaterApprovals approvals = new LaterApprovals(snapshot, parsed.documents());
    List<Finding> stated = new ArrayList<>();
    for (Finding finding : findings) {
      Source source = finding.source();
      ReviewThread thread =
          source.kind() == Source.Kind.THREAD ? threads.get(source.commentId()) : null;
      if (thread != null) {
        stated.add(withReplies(finding, thread, snapshot, answers, parsed.documents()));
      } else if (approvals.settle(finding)) {
        stated.add(withRecord(finding, answers).toBuilder().state(State.RESOLVED).build());
      } else {
        stated.add(withRecord(finding, answers));
      }
    }
    stated.replaceAll(answers::withMistake);
    return stated;
  }

  private Finding withReplies(
      Finding finding,
      ReviewThread thread,
      Snapshot snapshot,
      RecordedAnswers answers,
      Documents documents) {
    ReplyChain exchange =
        new ReplyChain(finding, thread, snapshot.pullRequest().author(), reviewers, documents);
    for (Comment reply : thread.replies()) {
      if (trust.markersIn(reply, snapshot).isEmpty()) {
        exchange.add(reply);
      } else {
        exchange.addOurs(
            reply,
            answers.to(finding).stream()
                .filter(one -> one.comment().equals(reply))
                .map(Recorded::marker)
                .toList());
      }
    }
    return exchange.outcome(wordsClose).toBuilder()
        .replies(thread.replies().stream().map(this::shown).toList())
        .build();
  }

  private Reply shown(Comment reply) {
    return new Reply(
        reply.author().login(), ReplyText.visible(reply.body(), reviewers.of(reply).isBot()));
  }

  /**
   * With no thread to resolve, a recorded decision closes the finding, until its point is edited.
   */
  private static Finding withRecord(Finding finding, RecordedAnswers recorded) {
    List<Recorded> answers = recorded.to(finding);
    if (answers.isEmpty()) {
      return finding;
    }
    // A later remark does not take back a decision on the same point.
    Optional<Marker> standing =
        recorded.standing(finding).stream()
            .map(Recorded::marker)
            .reduce((earlier, later) -> later.answer() == Answer.REPLIED ? earlier : later);
    Answer answer = standing.orElse(answers.get(answers.size() - 1).marker()).answer();
    Finding.Builder answered = finding.toBuilder().answer(answer);
    if (standing.isPresent() && finding.state() != State.RESOLVED) {
      answered.state(answer == Answer.REPLIED ? State.PENDING : State.RESOLVED);
    }
    return answered.build();
  }
}
