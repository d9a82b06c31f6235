package dev.prtriage.cli;

import dev.prtriage.model.PrRef;
import dev.prtriage.pulls.PullRequestView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(footer = {"  pr-triage view", "  pr-triage view acme/shop#12 --format json"})
final class ViewCommand extends ForgeCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Mixin final Output output = new Output();

  @Override
  int run(Session session) {
    PrRef ref = session.pullRequest(reference);
    PullRequestView view =
        session.terminal().during("Reading " + ref.shortForm(), () -> session.client().view(ref));
    output.print(session, view, style -> PullRequestText.of(view, style));
    return session.exitCode(view);
  }
}
