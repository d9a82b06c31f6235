package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.merge.Disposition;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Driver;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.PrRef;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Run it in a clean checkout of the pull request's branch. It asks about each finding that needs a person, as walk does, and before each round, an agent's push and the merge. With --yes it does the routine part of each round and merges, and stops at what needs a person. With --agent it resolves conflicts. With --no-resolve it ends when all is answered. Several pull requests are taken in turn, each updated first, from a clean checkout of any branch. Exits with 1 if it stops short.",
    footer = {
      "  pr-triage drive",
      "  pr-triage drive --agent claude --squash",
      "  pr-triage drive 12 13 14",
      "  pr-triage drive 12 --yes --no-merge --rounds 3"
    })
final class DriveCommand extends TriageCommand {
  @Parameters(arity = "0..*", paramLabel = "REF", description = REF_HELP)
  List<String> references = new ArrayList<>();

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

  @Option(names = "--leave-conflicts", description = "Stop at a conflict, even with --agent.")
  boolean leaveConflicts;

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
    List<PrRef> refs =
        references.isEmpty()
            ? List.of(session.pullRequest(null))
            : references.stream().map(session::pullRequest).distinct().toList();
    FixOptions fix =
        fixing
            .builder(session)
            .detached(refs.size() > 1)
            .pushApprover(push -> fixing.approvePush(push, terminal, approval))
            .build();
    boolean hasAgent = fixing.agent.command != null;
    try (TerminalApprover approver =
        new TerminalApprover(session, fix, approval, hasAgent, !noMerge)) {
      if (!approval.canApprove(terminal)) {
        return showFirstRound(session, refs.get(0), plan -> approver.preview(plan, fix));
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
              .updateBranch(updateBranch || refs.size() > 1)
              .resolveConflicts(hasAgent && !leaveConflicts)
              .deleteBranch(how.deleteBranch)
              .where(where.query())
              .maxRounds(rounds)
              .silenceLimit(silenceLimit)
              .listener(approver::follow);
      how.method().ifPresent(options::mergeMethod);
      Driver driver = session.client().driver(options.build());
      if (refs.size() > 1) {
        return driveInTurn(session, driver, refs);
      }
      DriveReport report =
          terminal.during("Reading " + refs.get(0).shortForm(), () -> driver.drive(refs.get(0)));
      approval.print(session, report, style -> text(report, style));
      return session.exitCode(report, isDone(report) || report.stop() == StopReason.QUEUED);
    }
  }

  private int driveInTurn(Session session, Driver driver, List<PrRef> refs) {
    Terminal terminal = session.terminal();
    List<String> names = refs.stream().map(PrRef::shortForm).toList();
    if (!approval.confirm(
        terminal,
        "Bring each of "
            + String.join(", ", names)
            + " up to date with its base when its turn comes?")) {
      terminal.hint("Nothing was written.");
      return ExitCode.FAILED;
    }
    List<DriveReport> reports = new ArrayList<>();
    DriveReport last;
    do {
      PrRef ref = refs.get(reports.size());
      last =
          terminal.during(
              "Reading " + ref.shortForm(), () -> driver.driveInTurn(List.of(ref)).get(0));
      reports.add(last);
    } while (isDone(last) && reports.size() < refs.size());
    terminal.print(
        approval.format == Output.Format.JSON
            ? reports.stream()
                .map(report -> Remedies.withFlagsInJson(report.toJson()).strip())
                .collect(Collectors.joining(",\n", "[\n", "\n]\n"))
            : reports.stream()
                .map(report -> text(report, terminal.style()))
                .collect(Collectors.joining("\n")));
    List<String> left = names.subList(reports.size(), names.size());
    if (!left.isEmpty()) {
      terminal.hint("Not begun: " + String.join(", ", left) + ".");
    }
    return session.exitCode(
        last, left.isEmpty() && (isDone(last) || last.stop() == StopReason.QUEUED));
  }

  /** Returns whether it went as far as the options ask. */
  private boolean isDone(DriveReport report) {
    StopReason stop = report.stop();
    return report.error() == null
        && (stop == StopReason.MERGED
            || stop == StopReason.ANSWERED
            || (noMerge && stop == StopReason.READY));
  }

  private int showFirstRound(Session session, PrRef ref, Function<Plan, Receipt> preview) {
    Receipt round =
        preview.apply(Plan.propose(session.narrow(session.findings(ref), where.query())));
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

  private String text(DriveReport report, Style style) {
    StringBuilder out = new StringBuilder(PullRequestText.heading(report.pullRequest(), style));
    for (Disposition one : report.dispositions()) {
      out.append(
          style.wrap(
              "%-10s".formatted(one.kind()),
              one.id() + " " + one.title() + " (" + one.reason() + ")"));
    }
    String rounds = report.rounds() == 0 ? "" : " after " + Style.count(report.rounds(), "round");
    String outcome = isDone(report) ? "Done" : "Stopped";
    return out + style.wrap("", outcome + rounds + ". " + Remedies.withFlags(report.detail()));
  }
}
