package dev.prtriage.cli;

import dev.prtriage.TriageClient;
import dev.prtriage.fix.CommandRun;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Risk;
import dev.prtriage.fix.Vetting;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.model.PrRef;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Run it in a clean checkout, which ends where it began. The screen looks for known signs of harmful code, and is no sandbox. Exits with 1 if the screen holds the code back or a test newly fails.",
    footer = {
      "  pr-triage vet 12",
      "  pr-triage vet 12 --screen-only",
      "  pr-triage vet 12 --test \"mvn -q verify\""
    })
final class VetCommand extends ForgeCommand {
  @Parameters(arity = "0..1", paramLabel = "REF", description = REF_HELP)
  @Nullable String reference;

  @Option(names = "--screen-only", description = "Read the diff, and run nothing.")
  boolean screenOnly;

  @Mixin final TestOptions tests = new TestOptions();
  @Mixin final Output output = new Output();

  @Override
  int run(Session session) {
    GitCheckout checkout = session.invocation().checkout();
    PrRef ref = session.pullRequest(reference);
    FixOptions options = tests.builder(session).build();
    TriageClient client = session.client();
    Vetting vetting =
        session
            .terminal()
            .during(
                "Vetting " + ref.shortForm(),
                () ->
                    screenOnly ? client.screen(ref, checkout) : client.vet(ref, checkout, options));
    output.print(session, vetting, style -> text(vetting, style));
    return session.exitCode(vetting, vetting.passed());
  }

  private static String text(Vetting vetting, Style style) {
    Risk risk = vetting.risk();
    if (risk == null) {
      return "";
    }
    StringBuilder out = new StringBuilder(PullRequestText.heading(vetting.pullRequest(), style));
    out.append(vetting.passed() ? style.green("Passed") : style.red("Not passed"));
    out.append(". The screen says: " + Style.words(risk) + ".\n");
    vetting.reasons().forEach(reason -> out.append(style.wrap("- ", Remedies.withFlags(reason))));
    for (CommandRun run : vetting.runs()) {
      out.append(
          style.wrap(run.passed() ? "passed: " : "failed: ", String.join(" ", run.command())));
      out.append(run.passed() || run.output().isBlank() ? "" : style.quote(run.output().strip()));
    }
    vetting.newFailures().forEach(test -> out.append(style.wrap("Newly fails: ", test)));
    vetting.oldFailures().forEach(test -> out.append(style.wrap("Fails on the base too: ", test)));
    if (risk == Risk.REVIEW_NEEDED && vetting.runs().isEmpty()) {
      String head = vetting.pullRequest().headSha();
      out.append(
          style.wrap("", "Read those changes. To run the tests then, add --trust-commit " + head));
    }
    return out.toString();
  }
}
