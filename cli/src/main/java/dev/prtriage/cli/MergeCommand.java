package dev.prtriage.cli;

import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "It merges only the head that it showed, and only if that is still ready.",
    footer = {
      "  pr-triage merge",
      "  pr-triage merge 12 --squash --delete-branch",
      "  pr-triage merge --wait --yes"
    })
final class MergeCommand extends TriageCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(
      names = {"-w", "--wait"},
      description = "First wait for checks and review bots.")
  boolean wait;

  @Option(
      names = "--match-head",
      paramLabel = "SHA",
      description = "Merge only if the head is this commit.")
  @Nullable String expectedHead;

  @Option(names = "--thank", description = "Afterwards, thank the author in a comment.")
  boolean thank;

  @Option(
      names = {"-c", "--comment"},
      paramLabel = "TEXT",
      description = "Afterwards, post these words of thanks.")
  @Nullable String comment;

  @Mixin final MergeMethodOptions how = new MergeMethodOptions();
  @Mixin final MergeRules rules = new MergeRules();
  @Mixin final SignatureOption signature = new SignatureOption();
  @Mixin final VerbatimOption verbatim = new VerbatimOption();
  @Mixin final Approval approval = new Approval();

  @Override
  int run(Session session) {
    Optional<MergeMethod> method = how.method();
    Readiness readiness = rules.read(session, session.pullRequest(reference), wait);
    if (!readiness.isReady() && readiness.pullRequest().state() != PullRequest.Lifecycle.MERGED) {
      approval.print(session, readiness, style -> ReadinessText.of(readiness, style));
      if (session.exitCode(readiness) == ExitCode.OK) {
        session.terminal().error("Nothing was merged, because the pull request is not ready.");
      }
      return ExitCode.FAILED;
    }
    requireExpectedHead(readiness.pullRequest().headSha());
    MergePlan proposed = MergePlan.propose(readiness);
    MergePlan chosen = method.map(proposed::withMethod).orElse(proposed);
    MergePlan plan = how.deleteBranch ? chosen.withBranchDeletion() : chosen;
    if (comment != null) {
      plan = plan.withThanks(comment);
    } else if (thank) {
      plan = plan.withThanks("Thank you, @" + readiness.pullRequest().author() + "!");
    }
    session.warn(readiness.warnings());
    int code =
        approval.apply(session, plan, verbatim.addTo(signature.options(), session.invocation()));
    remindOfDeferred(readiness, session.terminal());
    return code;
  }

  /** The reference is spelled out, since the branch may be gone by then. */
  private static void remindOfDeferred(Readiness readiness, Terminal terminal) {
    List<String> ids = readiness.deferredFindings();
    if (!ids.isEmpty()) {
      terminal.hint(
          "Deferred: "
              + String.join(", ", ids)
              + ". To open an issue for each, also after the merge:");
      terminal.note(
          "  pr-triage follow-up --pr '" + readiness.pullRequest().ref().shortForm() + "'\n");
    }
  }

  private void requireExpectedHead(String head) {
    if (expectedHead == null) {
      return;
    }
    if (expectedHead.length() < 7) {
      throw new IllegalArgumentException(
          "--match-head needs at least 7 digits of the commit's id.");
    }
    if (!head.startsWith(expectedHead.toLowerCase(Locale.ROOT))) {
      throw new IllegalStateException(
          "Nothing was merged: the head is "
              + head
              + ", not "
              + expectedHead
              + ". Check the new commits.");
    }
  }
}
