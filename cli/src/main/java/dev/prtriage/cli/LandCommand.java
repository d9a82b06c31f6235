package dev.prtriage.cli;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.merge.LandingPlan;
import dev.prtriage.merge.Readiness;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Run it where pr-triage fix left the commits that the fork refused. It pushes the pull request and those commits to the base branch as one commit, which credits the author, and closes it with a link. It must be as ready as for a merge, but for the findings that those commits fix.",
    footer = {"  pr-triage land 12", "  pr-triage land 12 --test \"npm test\" --dry-run"})
final class LandCommand extends TriageCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(names = "--signoff", description = "Sign off the commit, as git commit --signoff does.")
  boolean signoff;

  @Mixin final MergeRules rules = new MergeRules();
  @Mixin final TestOptions tests = new TestOptions();
  @Mixin final SignatureOption signature = new SignatureOption();
  @Mixin final Approval approval = new Approval();

  @Override
  int run(Session session) {
    Checkout checkout = session.invocation().checkout();
    Readiness readiness = rules.read(session, session.pullRequest(reference), false);
    FixOptions options = tests.builder(session).signoff(signoff).build();
    LandingPlan plan = session.client().checkout(checkout).proposeLanding(readiness, options);
    session.warn(readiness.warnings());
    return approval.apply(session, plan, signature.options());
  }
}
