package dev.prtriage.internal.workflow.triage;

import dev.prtriage.forge.FeedbackReader;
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
import dev.prtriage.internal.steps.rank.ReviewerNameCheck;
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
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** From a reference or a snapshot to a result. A forge's failure comes back as a failed result. */
public final class Pipeline {
  private final Host host;
  private final Trust trust;
  private final FeedbackParser parser;
  private final States states;
  private final Checker checker;
  private final Decider decider;
  private final Filter filter;
  private final ReviewerNameCheck names;

  public Pipeline(
      Host host,
      Trust trust,
      FeedbackParser parser,
      States states,
      Checker checker,
      Decider decider,
      Filter filter,
      ReviewerNameCheck names) {
    this.host = host;
    this.trust = trust;
    this.parser = parser;
    this.states = states;
    this.checker = checker;
    this.decider = decider;
    this.filter = filter;
    this.names = names;
  }

  /** Reads and triages, as the client is set up to. */
  public TriageResult run(PrRef ref) {
    return filter.apply(names.apply(read(ref, checker.options().readCode(), decider)));
  }

  /** Triages what was read before. */
  public TriageResult replay(Snapshot snapshot) {
    return orFailed(
        snapshot.pullRequest().ref(),
        () -> {
          StepBounds bounds = new StepBounds(host);
          return filter.apply(
              names.apply(triage(understand(snapshot, bounds), snapshot, decider, bounds)));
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

  private Snapshot readFeedback(ForgeSession session, PrRef ref) {
    return withCitedCommits(
        withWriters(session.feedback().read(ref.number()), session.feedback()), session);
  }

  private TriageResult readCodeAndTriage(
      ForgeSession session,
      Snapshot feedback,
      boolean readCode,
      Decider decider,
      StepBounds bounds) {
    Understood understood = understand(feedback, bounds);
    Snapshot snapshot =
        readCode
            ? CodeReading.read(
                session,
                feedback,
                read ->
                    checker.wanted(
                        understood.merged().findings(), read, understood.parsed().documents()))
            : feedback;
    // A replay parses with the diff at hand, and must give the same result.
    return triage(
        FeedbackParser.usesDiff(snapshot) ? understand(snapshot, bounds) : understood,
        snapshot,
        decider,
        bounds);
  }

  /** Looks up the write access of each author whose markers count only with it. */
  private Snapshot withWriters(Snapshot snapshot, FeedbackReader forge) {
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

  /** Returns a reader of texts with the client's phrases, for one pull request. */
  public Documents newDocuments() {
    return parser.newDocuments();
  }

  /** Looks up each commit that a trusted "/triage fixed" names. */
  private Snapshot withCitedCommits(Snapshot snapshot, ForgeSession session) {
    Snapshot.Builder known = snapshot.toBuilder();
    for (String commit : states.commitsToLookUp(snapshot)) {
      try {
        if (session.writer().containsCommit(snapshot.pullRequest(), commit)) {
          known.addCitedCommits(commit);
        }
      } catch (ForgeException e) {
        known.addSkippedSources(new SkippedSource("commit " + commit, e.failure().message()));
      }
    }
    return known.build();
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
    List<SkippedSource> skipped =
        Stream.of(
                snapshot.skippedSources(),
                parsed.skippedSources(),
                snapshot.code().skippedSources(),
                decided.missingVerdicts().stream()
                    .map(why -> new SkippedSource("verdicts", why))
                    .toList())
            .flatMap(List::stream)
            .toList();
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
