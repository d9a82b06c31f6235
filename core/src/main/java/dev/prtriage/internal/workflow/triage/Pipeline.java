package dev.prtriage.internal.workflow.triage;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.steps.check.Checker;
import dev.prtriage.internal.steps.decide.Decider;
import dev.prtriage.internal.steps.dedup.Duplicates;
import dev.prtriage.internal.steps.dedup.Themes;
import dev.prtriage.internal.steps.parse.FeedbackParser;
import dev.prtriage.internal.steps.parse.ParsedFeedback;
import dev.prtriage.internal.steps.rank.Filter;
import dev.prtriage.internal.steps.rank.Ranking;
import dev.prtriage.internal.steps.state.States;
import dev.prtriage.internal.util.Deadline;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** From a reference or a snapshot to a result. A forge's failure comes back as a failed result. */
public record Pipeline(
    Host host,
    Trust trust,
    FeedbackParser parser,
    States states,
    Checker checker,
    Decider decider,
    Filter filter) {

  /** Reads and triages, as the client is set up to. */
  public TriageResult run(PrRef ref) {
    return filter.apply(read(ref, checker.options().readCode(), decider));
  }

  /** Triages what was read before. */
  public TriageResult replay(Snapshot snapshot) {
    return orFailed(
        snapshot.pullRequest().ref(),
        () -> {
          StepBounds bounds = new StepBounds(host);
          return filter.apply(triage(understand(snapshot, bounds), snapshot, decider, bounds));
        });
  }

  /** Reads where all findings stand now: with no code, validator or filter. For workflows. */
  public TriageResult readFindings(PrRef ref) {
    return read(ref, false, decider.withoutValidator());
  }

  /** As {@link #readFindings}, and checked against the code even if the client turned that off. */
  public TriageResult readWithCode(PrRef ref) {
    return read(ref, true, decider.withoutValidator());
  }

  /** Returns the findings of a snapshot with their states, and no more. */
  public List<Finding> findingsIn(Snapshot snapshot) {
    return understand(snapshot, new StepBounds(host)).parsed().findings();
  }

  /** Reads the feedback, the diff and the conventions, for {@link #resume}. */
  public Snapshot readChange(PrRef ref) {
    ForgeSession session = host.open(ref.repo());
    return CodeReading.read(session, readFeedback(session, ref), checker::wantedForReview);
  }

  public List<Excerpt> conventions(Snapshot snapshot) {
    return checker.conventions(snapshot);
  }

  /**
   * Reads the code that the feedback needs, and triages with no filter. A forge's failure throws.
   */
  public TriageResult resume(Snapshot feedback) {
    return readCodeAndTriage(
        host.open(feedback.pullRequest().ref().repo()),
        feedback,
        true,
        decider,
        new StepBounds(host));
  }

  private TriageResult read(PrRef ref, boolean readCode, Decider decider) {
    WarmUp.startOnce();
    return orFailed(
        ref,
        () -> {
          StepBounds bounds = new StepBounds(host);
          ForgeSession session = host.open(ref.repo());
          return readCodeAndTriage(session, readFeedback(session, ref), readCode, decider, bounds);
        });
  }

  /**
   * Also looks up the write access of each author whose markers count only with it, and then each
   * commit that a trusted "/triage fixed" names.
   */
  private Snapshot readFeedback(ForgeSession session, PrRef ref) {
    Snapshot read = session.feedback().read(ref.number());
    Snapshot.Builder known = read.toBuilder();
    for (Author author : trust.authorsToLookUp(read)) {
      if (confirms(
          "write access of " + author.login(),
          () -> session.feedback().hasWriteAccess(author),
          known)) {
        known.addWriters(author.login());
      }
    }
    for (String commit : states.commitsToLookUp(known.build())) {
      if (confirms(
          "commit " + commit,
          () -> session.writer().containsCommit(read.pullRequest(), commit),
          known)) {
        known.addCitedCommits(commit);
      }
    }
    return known.build();
  }

  /** A look-up that fails confirms nothing, and is noted as a skipped source. */
  private static boolean confirms(String what, BooleanSupplier lookUp, Snapshot.Builder snapshot) {
    try {
      return lookUp.getAsBoolean();
    } catch (ForgeException e) {
      snapshot.addSkippedSources(new SkippedSource(what, e.failure().message()));
      return false;
    }
  }

  private TriageResult readCodeAndTriage(
      ForgeSession session,
      Snapshot feedback,
      boolean readCode,
      Decider decider,
      StepBounds bounds) {
    Understood understood = understand(feedback, bounds);
    List<Finding> findings = understood.merged().findings();
    Documents documents = understood.parsed().documents();
    Snapshot snapshot =
        readCode
            ? CodeReading.read(session, feedback, read -> checker.wanted(findings, read, documents))
            : feedback;
    // A replay parses with the diff at hand, and must give the same result.
    return triage(
        FeedbackParser.usesDiff(snapshot) ? understand(snapshot, bounds) : understood,
        snapshot,
        decider,
        bounds);
  }

  /** Returns a reader of texts with the client's phrases, for one pull request. */
  public Documents newDocuments() {
    return parser.newDocuments();
  }

  /** Returns the result of a run that read nothing. */
  public TriageResult failed(PrRef ref, Failure failure) {
    return TriageResult.builder()
        .envelope(host.failed(failure))
        .pullRequest(PullRequest.builder().ref(ref).build())
        .build();
  }

  private TriageResult orFailed(PrRef ref, Supplier<TriageResult> run) {
    try {
      return run.get();
    } catch (ForgeException e) {
      return failed(ref, e.failure());
    }
  }

  /** What the steps that need no code give. */
  private record Understood(ParsedFeedback parsed, Duplicates.Merged merged) {}

  private Understood understand(Snapshot snapshot, StepBounds bounds) {
    StepBounds.refuseIfTooLarge(snapshot);
    Deadline deadline = bounds.deadline();
    Documents documents = parser.newDocuments();
    ParsedFeedback parsed =
        states.read(
            snapshot,
            part -> parser.parse(part, documents, deadline),
            findings -> Duplicates.merge(findings, snapshot, documents, deadline).findings());
    return new Understood(
        parsed, Duplicates.merge(parsed.findings(), snapshot, documents, deadline));
  }

  private TriageResult triage(
      Understood understood, Snapshot snapshot, Decider decider, StepBounds bounds) {
    ParsedFeedback parsed = understood.parsed();
    Themes themes = understood.merged().themes();
    List<Excerpt> conventions = checker.conventions(snapshot);
    List<Finding> checked =
        checker.check(
            understood.merged().findings(),
            parsed.reassurances(),
            snapshot,
            parsed.documents(),
            bounds.deadline());
    Decider.Decided decided = decider.decide(checked, themes, parsed, snapshot, conventions);
    List<SkippedSource> skipped = new ArrayList<>(snapshot.skippedSources());
    skipped.addAll(parsed.skippedSources());
    skipped.addAll(snapshot.code().skippedSources());
    decided.missingVerdicts().forEach(why -> skipped.add(new SkippedSource("verdicts", why)));
    Envelope envelope = Envelope.of(host.agent(), snapshot.readAt(), skipped);
    if (!decided.missingVerdicts().isEmpty()) {
      Failure unjudged = new Failure(ErrorCode.STEP_FAILED, decided.missingVerdicts().get(0));
      envelope = envelope.toBuilder().error(unjudged).build();
    }
    return TriageResult.builder()
        .envelope(envelope)
        .pullRequest(snapshot.pullRequest())
        .rankedFindings(Ranking.rank(decided.findings(), themes))
        .setAside(parsed.setAside())
        .reviewers(parsed.reviewers())
        .addAllWarnings(parsed.warnings())
        .addAllWarnings(decided.warnings())
        .conventions(conventions)
        .snapshot(snapshot)
        .build();
  }
}
