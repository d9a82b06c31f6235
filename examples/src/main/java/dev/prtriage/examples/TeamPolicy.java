package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.Verdict;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.Policy;
import dev.prtriage.policy.Rule;
import dev.prtriage.policy.Rules;
import java.io.Console;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Triages the pull request that the first argument names with a team's rules, validator and policy.
 */
public final class TeamPolicy {
  private TeamPolicy() {}

  /** The second argument is a rules file. */
  public static void main(String[] args) {
    Rule vendored =
        Rule.builder()
            .addPaths("vendor/**")
            .action(Action.DISMISS)
            .reason("We do not edit vendored code.")
            .build();
    TriageClient client =
        Triage.builder()
            .rules(Rules.of(vendored))
            .rules(Path.of(args[1]))
            .validator(request -> request.findings().stream().map(TeamPolicy::askMe).toList())
            .codeCheck(
                CodeCheckOptions.builder().validatorConcurrency(1).searchSiblings(true).build())
            .policy(Policy.automatic().acknowledgingNitpicks())
            .build();

    System.out.print(client.run(PrRef.parse(args[0])).toReport());
  }

  /** Here the judge is whoever sits at the terminal. A model would get the same finding. */
  private static Judgement askMe(Finding finding) {
    Console console = Objects.requireNonNull(System.console(), "Run this in a terminal.");
    String answer =
        console.readLine(
            "%s: %s%nIs that so? [y/n] ",
            finding.reviewer(), finding.title().replaceAll("\\p{C}", ""));
    Verdict verdict =
        switch (String.valueOf(answer).strip()) {
          case "y" -> Verdict.VALID;
          case "n" -> Verdict.FALSE_POSITIVE;
          default -> Verdict.UNCLEAR;
        };
    return Judgement.of(finding.id(), verdict, 100, "Checked at the terminal.");
  }
}
