package dev.prtriage.examples;

import dev.prtriage.git.AgentPreset;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.PrRef;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Takes a pull request to its merge with a coding agent, in the checkout that is the working
 * folder. The agent judges the findings and makes the fixes. You are asked on the terminal before
 * each round, each push and the merge.
 */
public final class DriveWithAgent {
  private DriveWithAgent() {}

  public static void main(String[] args) {
    if (args.length < 2) {
      System.err.println("Usage: DriveWithAgent PULL_REQUEST AGENT [ARGUMENT...]");
      System.exit(2);
    }
    DriveReport report = drive(PrRef.parse(args[0]), Arrays.copyOfRange(args, 1, args.length));
    report
        .dispositions()
        .forEach(one -> System.out.println(one.id() + " " + one.kind() + ": " + one.reason()));
    System.exit(report.stop() == StopReason.MERGED ? 0 : 1);
  }

  static DriveReport drive(PrRef ref, String... command) {
    AgentPreset agent = AgentPreset.of(command);
    return agent.triage().build().driver(options(agent, Path.of("."))).drive(ref);
  }

  static DriveOptions options(AgentPreset agent, Path checkout) {
    return agent
        .driveOptions(GitCheckout.open(checkout), new DriveToMerge())
        .fix(agent.fixOptions().trustOwnCommits(true).build())
        .listener(progress -> System.out.println(progress.detail()))
        .build();
  }
}
