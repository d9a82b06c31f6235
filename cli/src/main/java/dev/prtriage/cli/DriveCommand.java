package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.merge.Disposition;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.PrRef;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Run it in a clean checkout of the pull request's branch. It asks before each round, before pushing an agent's edits, and before the merge. With --yes it does the routine part of each round and merges, and stops at what needs a person. Exits with 1 if it stops short.",
    footer = {
      "  pr-triage drive",
      "  pr-triage drive --agent claude --squash",
      "  pr-triage drive 12 --yes --no-merge --rounds 3"
    })
final class DriveCommand extends TriageCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(names = "--no-merge", description = "Stop once it is ready.")
  boolean noMerge;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "The most rounds. Default: ${DEFAULT-VALUE}.")
  int rounds = DriveOptions.defaults().maxRounds();

  @Option(
      names = "--mark-ready",
      description = "Take a draft out of that state once its checks pass.")
  boolean markReady;

  @Option(names = "--update-branch", description = "Update a branch that is behind its base.")
  boolean updateBranch;

  @Option(names = "--no-review-request", description = "Do not ask reviewers to look again.")
  boolean noReviewRequest;

  @Option(
      names = "--silence-limit",
      paramLabel = "TIME",
      description = "Stop when nothing changes for this long. Default: 4h.")
  Duration silenceLimit = DriveOptions.defaults().silenceLimit();

  @Mixin final WhereOption where = new WhereOption();
  @Mixin final MergeMethodOptions how = new MergeMethodOptions();
  @Mixin final FixingOptions fixing = new FixingOptions();
  @Mixin final MergeRules rules = new MergeRules();
  @Mixin final Approval approval = new Approval();

  @Override
  void configure(TriageBuilder builder, Invocation invocation) {
    super.configure(builder, invocation);
    fixing.configure(builder, invocation, true);
  }

  @Override
  int run(Session session) {
    Terminal terminal = session.terminal();
    GitCheckout checkout = session.invocation().checkout();
    FixOptions fix =
        fixing
            .builder(session)
            .pushApprover(push -> fixing.approvePush(push, terminal, approval))
            .build();
    TerminalApprover approver =
        new TerminalApprover(
            session, checkout, fix, approval, fixing.agent.command != null, !noMerge);
    if (!approval.canApprove(terminal)) {
      return showFirstRound(session, approver);
    }
    DriveOptions.Builder options =
        DriveOptions.builder()
            .approver(approver)
            .automatic(approval.yes)
            .checkouts(pull -> checkout)
            .fix(fix)
            .readiness(rules.options())
            .askForReview(!noReviewRequest)
            .markReady(markReady)
            .updateBranch(updateBranch)
            .deleteBranch(how.deleteBranch)
            .where(where.query())
            .maxRounds(rounds)
            .silenceLimit(silenceLimit)
            .listener(soFar -> terminal.progress(soFar.stop() == null ? soFar.detail() : ""));
    how.method().ifPresent(options::mergeMethod);
    PrRef ref = session.pullRequest(reference);
    DriveReport report =
        terminal.during(
            "Reading " + ref.shortForm(),
            () -> session.client().driver(options.build()).drive(ref));
    approval.print(session, report, style -> text(report, style));
    StopReason stop = report.stop();
    return session.exitCode(
        report,
        stop == StopReason.MERGED
            || stop == StopReason.QUEUED
            || (noMerge && stop == StopReason.READY));
  }

  private int showFirstRound(Session session, TerminalApprover approver) {
    Plan plan = Plan.propose(session.narrow(session.findings(reference), where.query()));
    Receipt round = approver.preview(plan);
    approval.print(session, round, style -> ReceiptText.of(round, style));
    if (approval.dryRun) {
      return session.exitCode(round);
    }
    session
        .terminal()
        .error(
            "That is the first round. Nothing was written, as there is no terminal to ask on. Add --yes to drive.");
    return ExitCode.FAILED;
  }

  private static String text(DriveReport report, Style style) {
    StringBuilder out = new StringBuilder(PullRequestText.heading(report.pullRequest(), style));
    for (Disposition one : report.dispositions()) {
      out.append(
          style.wrap(
              "%-10s".formatted(one.kind()),
              one.id() + " " + one.title() + " (" + one.reason() + ")"));
    }
    String rounds = report.rounds() == 0 ? "" : " after " + Style.count(report.rounds(), "round");
    String outcome = report.stop() == StopReason.MERGED ? "Done" : "Stopped";
    return out + style.wrap("", outcome + rounds + ". " + Remedies.withFlags(report.detail()));
  }
}
