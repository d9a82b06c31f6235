package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.fix.PendingPush;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.merge.Approver;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Round;
import dev.prtriage.merge.StopReason;
import dev.prtriage.model.PrRef;
import dev.prtriage.plan.Plan;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Drives the pull request that the first argument names, in the checkout that is the working
 * folder. It asks on the terminal before each round, each push and the merge.
 */
public final class DriveToMerge implements Approver {
  private final BufferedReader terminal =
      new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));

  DriveToMerge() {}

  public static void main(String[] args) {
    TriageClient client = Triage.builder().build();
    DriveOptions options =
        DriveOptions.builder()
            .approver(new DriveToMerge())
            .checkouts(pull -> GitCheckout.open(Path.of(".")))
            .markReady(true)
            .updateBranch(true)
            .listener(progress -> System.out.println(progress.detail()))
            .build();
    DriveReport report = client.driver(options).drive(PrRef.parse(args[0]));
    System.out.print(report.toJson());
    System.exit(report.stop() == StopReason.MERGED ? 0 : 1);
  }

  @Override
  public Plan.@Nullable Approved approve(Round round) {
    System.out.print(round.plan().toMarkdown());
    round
        .failedChecks()
        .forEach(
            check -> System.out.println("Also failing: " + check.cause() + ", " + check.url()));
    return confirm("Carry out round " + round.number()) ? round.plan().approve() : null;
  }

  @Override
  public boolean approvePush(PendingPush push) {
    System.out.print(push.diff());
    return confirm("Push this to " + push.branch());
  }

  @Override
  public MergePlan.@Nullable Approved approveMerge(MergePlan plan) {
    return confirm(plan.toString()) ? plan.approve() : null;
  }

  private boolean confirm(String question) {
    System.out.print(question + "? [y/N] ");
    try {
      return "y".equalsIgnoreCase(terminal.readLine());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
