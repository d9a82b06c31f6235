package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "It needs a terminal. One key decides each finding, and ? lists the keys. Nothing is written until you approve all decisions at the end. Quitting saves them as a plan. Fixes need a clean checkout of the pull request's branch.",
    footer = {
      "  pr-triage walk",
      "  pr-triage walk acme/shop#12 --where is:my-turn --agent claude",
      "  pr-triage walk --plan .git/walk-12.md"
    })
final class WalkCommand extends TriageCommand {
  private static final int MOST_PREVIEWED = 12;

  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "Go on with a saved plan, at the findings that it leaves.")
  @Nullable String planFile;

  @Mixin final WhereOption where = new WhereOption();
  @Mixin final SavedFiles saved = new SavedFiles();
  @Mixin final FixingOptions fixing = new FixingOptions();
  @Mixin final Approval approval = new Approval();

  private final Decisions decisions = new Decisions();

  @Override
  void configure(TriageBuilder builder, Invocation invocation) {
    if (!invocation.terminal().canAsk()) {
      throw new IllegalStateException(
          "walk needs a terminal. In a script, use pr-triage plan, or an answer with --where.");
    }
    super.configure(builder, invocation);
    fixing.configure(builder, invocation, true);
  }

  @Override
  int run(Session session) {
    Invocation invocation = session.invocation();
    Plan earlier = planFile == null ? null : Plan.fromMarkdown(invocation.readBytes(planFile));
    if (earlier != null && reference != null) {
      throw new IllegalArgumentException("A plan names its pull request. With --plan, give none.");
    }
    TriageResult result =
        earlier == null || !saved.files.isEmpty()
            ? saved.triage(session, reference)
            : session.triage(earlier.ref());
    if (result.hasFailed()) {
      return session.exitCode(result);
    }
    session.warn(result.warnings());
    List<Finding> findings = stillToDecide(session, result, earlier);
    if (findings.isEmpty() && earlier == null) {
      session.terminal().hint("There is no open finding to decide.");
      return session.exitCode(result);
    }

    Plan whole =
        earlier != null ? earlier : Answers.plan(result, findings, one -> Decision.leave());
    try (UnsavedWalk unsaved =
        new UnsavedWalk(invocation, whole, decisions, planFile, this::isVerbatim)) {
      boolean finished =
          findings.isEmpty()
              || new Walk(invocation, result, findings, fixing.agent.command != null, decisions)
                  .run();
      int code = ExitCode.OK;
      if (finished && saved.files.isEmpty()) {
        Plan start = Objects.requireNonNullElseGet(earlier, () -> Plan.empty(result));
        code = write(session, decisions.addTo(start));
        if (code == ExitCode.OK && !approval.dryRun) {
          unsaved.markWritten();
        }
      }
      return Math.max(code, session.exitCode(result));
    }
  }

  private List<Finding> stillToDecide(
      Session session, TriageResult result, @Nullable Plan earlier) {
    List<Finding> open =
        session.narrow(result, where.query()).groups().stream().flatMap(List::stream).toList();
    if (earlier == null) {
      return open;
    }
    // A decision on a finding that has changed since the plan was made could never be written.
    List<Finding> left = new ArrayList<>();
    int unknown = 0;
    for (Finding finding : open) {
      Optional<PlanEntry> entry =
          earlier.entries().stream()
              .filter(one -> one.id().equals(finding.id()) && one.isCurrent(finding))
              .findFirst();
      if (entry.isEmpty()) {
        unknown++;
      } else if (entry.get().decision().kind() == Decision.Kind.LEAVE) {
        left.add(finding);
      }
    }
    if (unknown > 0) {
      session
          .terminal()
          .hint("New or changed since this plan, and left for another walk: " + unknown + ".");
    }
    return left;
  }

  private int write(Session session, Plan plan) {
    FixOptions.Builder builder =
        fixing
            .builder(session)
            .pushApprover(push -> fixing.approvePush(push, session.terminal(), approval));
    ApplyOptions usual = builder.build().applyOptions();
    ApplyOptions replies = usual.toBuilder().verbatim(isVerbatim()).build();
    FixOptions options = builder.applyOptions(replies).build();
    approval.brief = plan.entries().size() > MOST_PREVIEWED && !approval.dryRun;
    if (!ApplyCommand.changesCode(plan)) {
      return approval.write(
          session,
          () -> session.client().dryRun(plan, replies),
          () -> session.client().apply(plan.approve(), replies),
          WalkCommand::shortfall);
    }
    GitCheckout checkout = session.invocation().checkout();
    return approval.write(
        session,
        () -> session.client().checkout(checkout).previewFix(plan, options),
        () -> session.client().fix(plan.approve(), checkout, options),
        WalkCommand::shortfall);
  }

  /** Words from a file may be a script's. */
  private boolean isVerbatim() {
    return decisions.isAllTyped() && (planFile == null || fixing.verbatim.given);
  }

  private static Optional<String> shortfall(Receipt receipt) {
    Set<String> steps = Set.of(Step.FIX, Step.PUSH, Step.REPLY);
    boolean skipped =
        receipt.outcomes().stream()
            .anyMatch(one -> one.result() == Outcome.Result.SKIPPED && steps.contains(one.step()));
    return skipped ? Optional.of("Some decisions were skipped, as said above.") : Optional.empty();
  }
}
