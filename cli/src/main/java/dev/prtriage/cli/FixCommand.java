package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.PendingPush;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.model.Action;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.plan.Task;
import dev.prtriage.result.TriageResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Run it in a clean checkout of the pull request's branch. It fixes the findings whose action is fix, from the reviewers' own suggestions or with --agent, and answers only those. An agent also judges the findings first.",
    footer = {
      "  pr-triage fix",
      "  pr-triage fix --id a1b2c3d4 --test \"npm test\"",
      "  pr-triage fix --agent claude",
      "  pr-triage fix --agent claude --prototype try-events --task \"Use events\"",
      "  pr-triage fix --plan ../plan.md --no-push"
    })
final class FixCommand extends TriageCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(
      names = "--id",
      paramLabel = "ID",
      split = ",",
      hideParamSyntax = true,
      description = "Fix only these findings, whatever their action.")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "Make this plan's fixes, and post all its replies.")
  @Nullable String planFile;

  @Option(
      names = "--task",
      paramLabel = "TEXT",
      description = "A change of your own for the agent.")
  List<String> tasks = new ArrayList<>();

  @Option(
      names = "--prototype",
      paramLabel = "BRANCH",
      description =
          "Build the one --task on this new branch, and link to it with the agent's trade-offs. No finding is fixed unless you choose some.")
  @Nullable String prototype;

  @Option(
      names = "--note",
      paramLabel = "ID",
      description = "Put a NOTE in the code for a finding that the plan dismisses.")
  List<String> notes = new ArrayList<>();

  @Option(
      names = "--report-old-failures",
      description = "Open an issue for the tests that failed already.")
  boolean reportOldFailures;

  @Option(
      names = "--resolve-conflicts",
      description = "Merge the base branch in, and hand conflicts to the agent.")
  boolean resolveConflicts;

  @Option(names = "--no-push", description = "Keep the commits local, and answer no fix.")
  boolean noPush;

  @Option(names = "--no-commit", description = "Leave the edits uncommitted.")
  boolean noCommit;

  @Option(
      names = "--checklists",
      paramLabel = "FOLDER",
      description = "Afterwards write each reviewer's checklist there, with the test results.")
  @Nullable String checklists;

  @Mixin final WhereOption where = new WhereOption();
  @Mixin final FixingOptions fixing = new FixingOptions();
  @Mixin final Approval approval = new Approval();

  private boolean pushDeclined;

  @Override
  void configure(TriageBuilder builder, Invocation invocation) {
    super.configure(builder, invocation);
    fixing.configure(builder, invocation, ids.isEmpty() && planFile == null && !isOnlyAPrototype());
  }

  private boolean isOnlyAPrototype() {
    return prototype != null && ids.isEmpty() && !where.isGiven();
  }

  @Override
  int run(Session session) {
    if (where.isGiven() && (!ids.isEmpty() || planFile != null)) {
      throw new IllegalArgumentException("Give only one of --where, --id and --plan.");
    }
    if (prototype != null && tasks.size() != 1) {
      throw new IllegalArgumentException("--prototype needs one --task, which says what to build.");
    }
    GitCheckout checkout = session.invocation().checkout();
    FixOptions.Builder builder =
        fixing
            .builder(session)
            .push(!noPush && !noCommit)
            .pushApprover(push -> approvePush(push, session.terminal()));
    FixOptions options = (noCommit ? builder.commits(FixOptions.Commits.NONE) : builder).build();
    Plan plan = withTasks(planFile == null ? propose(session) : read(session, planFile));
    if (planFile == null
        && !ApplyCommand.changesCode(plan)
        && plan.entries().stream().noneMatch(one -> one.decision().kind() == Decision.Kind.FIXED)) {
      session.terminal().hint("No finding has the action fix. Choose some with --id.");
    }
    return approval.write(
        session,
        () -> session.client().checkout(checkout).previewFix(plan, options),
        () ->
            withChecklists(session, plan, session.client().fix(plan.approve(), checkout, options)),
        this::shortfall);
  }

  private boolean approvePush(PendingPush push, Terminal terminal) {
    pushDeclined = !fixing.approvePush(push, terminal, approval);
    return !pushDeclined;
  }

  /** A whole review may have fixes that are skipped, but one that was asked for by id may not. */
  private Optional<String> shortfall(Receipt receipt) {
    if (pushDeclined) {
      return Optional.of("Nothing was pushed. The commits are still in the checkout.");
    }
    return receipt.outcomes().stream()
        .filter(
            one ->
                (!ids.isEmpty() || isOnlyAPrototype())
                    && one.step().equals(Step.FIX)
                    && one.result() == Outcome.Result.SKIPPED)
        .findFirst()
        .map(one -> one.finding() + " is not fixed. " + Remedies.withFlags(one.detail()));
  }

  private Plan propose(Session session) {
    TriageResult result = session.findings(reference);
    if (isOnlyAPrototype()) {
      return Plan.empty(result);
    }
    Failure gap = result.error();
    if (gap != null && ids.isEmpty()) {
      throw new IllegalStateException(
          gap.message() + " To go on regardless, name findings with --id.");
    }
    List<Finding> chosen =
        ids.isEmpty()
            ? toFix(session, result)
            : ids.stream().map(id -> Session.finding(result, id)).toList();
    Plan plan = Answers.plan(result, chosen, finding -> Decision.fix());
    return ids.isEmpty() ? withLeftovers(session, plan, result) : plan;
  }

  /** Answers what an earlier run pushed, and lists the debated suggestions for the preview. */
  private Plan withLeftovers(Session session, Plan fixes, TriageResult result) {
    Map<String, String> pushed =
        session.client().checkout(session.invocation().checkout()).findUnansweredFixes(result);
    Set<String> decided = fixes.entries().stream().map(PlanEntry::id).collect(Collectors.toSet());
    // A pushed fix no longer has the action that a query may have chosen it by.
    TriageResult scope =
        where.query().keys().contains("action") ? result : result.where(where.query());
    Plan plan = fixes;
    for (Finding finding : scope.openFindings()) {
      String commit = pushed.get(finding.id());
      if (commit != null && !noPush && !noCommit) {
        plan = plan.decide(finding.id(), Decision.fixed(commit, ""));
      } else if (!decided.contains(finding.id()) && !finding.replies().isEmpty()) {
        plan = plan.decide(finding.id(), Decision.leave());
      }
    }
    return plan;
  }

  /** A query narrows what would be fixed. Only one that names actions can widen it. */
  private List<Finding> toFix(Session session, TriageResult result) {
    List<Finding> matching = session.narrow(result, where.query()).openFindings();
    if (where.query().keys().contains("action")) {
      return matching;
    }
    List<Finding> chosen = matching.stream().filter(one -> one.action() == Action.FIX).toList();
    if (where.isGiven() && chosen.size() < matching.size()) {
      session
          .terminal()
          .hint(
              "Left, as their action is not fix: "
                  + (matching.size() - chosen.size())
                  + ". To fix those that need your decision too, add action:fix,ask to the query.");
    }
    return chosen;
  }

  private Receipt withChecklists(Session session, Plan plan, Receipt receipt) {
    if (checklists != null) {
      List<String> tests =
          receipt.outcomes().stream()
              .filter(
                  one ->
                      one.step().equals(Step.TEST)
                          || (one.step().equals(Step.FIX) && one.result() == Outcome.Result.FAILED))
              .map(
                  one ->
                      one.step()
                          + " "
                          + one.finding()
                          + ", "
                          + one.result()
                          + ": "
                          + Remedies.withFlags(one.detail()))
              .toList();
      Map<String, String> files =
          session
              .client()
              .run(plan.ref())
              .toChecklists(tests.isEmpty() ? List.of("No tests ran.") : tests);
      for (Map.Entry<String, String> file : files.entrySet()) {
        session.invocation().write(Path.of(checklists, file.getKey()).toString(), file.getValue());
      }
    }
    return receipt;
  }

  private Plan read(Session session, String file) {
    if (reference != null || !ids.isEmpty()) {
      throw new IllegalArgumentException(
          "A plan names its pull request and its findings. With --plan, give neither.");
    }
    return Plan.fromMarkdown(session.invocation().readBytes(file));
  }

  private Plan withTasks(Plan plan) {
    List<Task> all = new ArrayList<>();
    if (resolveConflicts) {
      all.add(Task.resolveConflicts());
    }
    tasks.forEach(
        instruction ->
            all.add(Task.builder().instruction(instruction).sideBranch(prototype).build()));
    notes.forEach(id -> all.add(Task.noteDismissal(id)));
    if (reportOldFailures) {
      all.add(Task.reportOldFailures());
    }
    Plan whole = plan;
    for (Task task : all) {
      whole = whole.withTask(task);
    }
    return whole;
  }
}
