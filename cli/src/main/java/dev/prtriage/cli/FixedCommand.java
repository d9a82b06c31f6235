package dev.prtriage.cli;

import dev.prtriage.model.Finding;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanOptions;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Nothing is posted unless the commit is in the pull request, so push first.",
    footer = {
      "  pr-triage fixed a1b2c3d4 4f2a9c1 \"The total is a long.\"",
      "  pr-triage fixed a1b2c3d4",
      "  pr-triage fixed --likely"
    })
final class FixedCommand extends AnswerCommand {
  private static final Pattern COMMIT = Pattern.compile("\\p{XDigit}{4,64}|HEAD\\S*");

  @Parameters(index = "0", arity = "0..1", paramLabel = "ID", description = ID_HELP)
  @Nullable String ids;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "COMMIT",
      description =
          "The commit's id. Without one, the reply says \"Already fixed as of\" the head.")
  @Nullable String commit;

  @Parameters(index = "2", arity = "0..1", paramLabel = "NOTE", description = "What was changed.")
  @Nullable String note;

  @Option(names = "--likely", description = "Close every finding that is listed as likely fixed.")
  boolean likely;

  @Override
  int run(Session session) {
    if (likely == (ids != null)) {
      throw new IllegalArgumentException(
          "Give either a finding's id or --likely. See pr-triage fixed --help.");
    }
    TriageResult result = session.findings(reference);
    if (ids == null) {
      return apply(session, Plan.empty(result).closeLikelyFixed(), result.likelyFixed());
    }
    boolean onlyANote = commit != null && note == null && !COMMIT.matcher(commit).matches();
    String sha = onlyANote ? null : commit;
    String text =
        session.invocation().text(Objects.requireNonNullElse(onlyANote ? commit : note, ""));
    List<Finding> findings = select(result, ids);
    // The head has the fix, but need not be the commit that made it.
    PlanOptions usual = PlanOptions.defaults();
    Plan plan =
        Plan.empty(
            result,
            sha != null
                ? usual
                : usual.toBuilder().fixedWording(usual.alreadyFixedWording()).build());
    for (Finding one : findings) {
      plan =
          plan.decide(one.id(), Decision.fixed(sha != null ? sha : headSince(one, result), text));
    }
    return apply(session, plan, findings);
  }

  private static String headSince(Finding finding, TriageResult result) {
    String head = result.pullRequest().headSha();
    if (head.equals(finding.reviewedCommit())) {
      throw new IllegalStateException(
          "Nothing was pushed since "
              + finding.id()
              + " was raised. Push the fix first, or name its commit.");
    }
    return head;
  }
}
