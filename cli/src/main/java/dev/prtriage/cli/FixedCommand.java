package dev.prtriage.cli;

import dev.prtriage.model.Finding;
import dev.prtriage.plan.Plan;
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
      "  pr-triage fixed --where path:src/Cart.java 4f2a9c1",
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
    if (where.isGiven() && note == null) { // The ids are left out, so the rest moves up.
      note = commit;
      commit = ids;
      ids = null;
    }
    if (likely == (ids != null || where.isGiven())) {
      throw new IllegalArgumentException(
          "Give one of a finding's id, --where and --likely. See pr-triage fixed --help.");
    }
    TriageResult result = read(session, commit);
    if (likely) {
      return apply(session, Plan.empty(result).closeLikelyFixed(), result.likelyFixed());
    }
    boolean onlyANote = commit != null && note == null && !COMMIT.matcher(commit).matches();
    String sha = onlyANote ? null : commit;
    String text =
        session.invocation().text(Objects.requireNonNullElse(onlyANote ? commit : note, ""));
    List<Finding> findings = select(result, ids);
    return apply(session, Answers.fixed(result, findings, sha, text), findings);
  }
}
