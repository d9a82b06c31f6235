package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.backlog.BacklogOptions;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.backlog.BacklogReport;
import dev.prtriage.backlog.Reproducer;
import dev.prtriage.git.CommandReproducer;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Receipt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes a backlog's proposed labels and verdicts to a table, and applies it once it is edited. */
public final class LabelBacklog {
  private static final Path FILE = Path.of("backlog.md");

  private LabelBacklog() {}

  /**
   * Takes "propose REPOSITORY", with an agent's command line after it to get verdicts, or "apply".
   */
  public static void main(String[] args) throws IOException {
    TriageClient client = Triage.builder().build();
    if (args.length >= 2 && args[0].equals("propose")) {
      String[] agent = Arrays.copyOfRange(args, 2, args.length);
      propose(
          client,
          RepoRef.parse(args[1]),
          agent.length == 0 ? BacklogOptions.defaults() : withVerdicts(agent));
    } else if (args.length == 1 && args[0].equals("apply")) {
      System.exit(apply(client).status() == Status.OK ? 0 : 1);
    } else {
      System.err.println("Usage: LabelBacklog propose REPOSITORY [AGENT ARGUMENT...] | apply");
      System.exit(2);
    }
  }

  private static void propose(TriageClient client, RepoRef repo, BacklogOptions options)
      throws IOException {
    BacklogReport report = client.backlog(repo, options);
    Files.writeString(FILE, BacklogPlan.propose(report).toMarkdown());
    System.out.println(report.summary() + " Edit " + FILE + ", then run apply.");
    report
        .envelope()
        .skippedSources()
        .forEach(gap -> System.err.println(gap.source() + ": " + gap.reason()));
  }

  private static Receipt apply(TriageClient client) throws IOException {
    BacklogPlan edited = BacklogPlan.fromMarkdown(Files.readAllBytes(FILE));
    Receipt receipt = client.apply(edited.approve());
    System.out.print(receipt.toJson());
    return receipt;
  }

  private static BacklogOptions withVerdicts(String[] agent) {
    Reproducer reproducer = CommandReproducer.of(agent).withFolder(Path.of("."));
    return BacklogOptions.builder().reproducer(reproducer).maxReproductions(20).build();
  }
}
