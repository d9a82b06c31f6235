package dev.prtriage.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.prtriage.TriageClient;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.forge.CheckRun;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.InMemoryForge;
import dev.prtriage.testing.InMemoryPullRequest;
import dev.prtriage.testing.InMemoryThread;
import dev.prtriage.testing.RecordedWrite;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shows how to test with the kit. The first test stands in docs/embedding.md. */
class TestKitTest {
  private final InMemoryForge forge = new InMemoryForge();
  private final InMemoryPullRequest pull =
      forge.pullRequest("acme/shop#12").file("Cart.java", "int total;\n");
  private final TriageClient client = forge.triage().build();

  @Test
  void dismissesAFinding() {
    InMemoryThread thread = pull.thread("alice", "Cart.java", 1, "This overflows. Use a long.");

    TriageResult result = client.run(pull.ref());
    String id = result.openFindings().get(0).id();
    client.apply(Plan.empty(result).decide(id, Decision.dismiss("Totals are capped.")).approve());

    assertTrue(thread.isResolved());
    assertEquals(
        "[REPLY, RESOLVE]", forge.writes().stream().map(RecordedWrite::kind).toList().toString());
  }

  @Test
  void pushesAFix(@TempDir Path folder) {
    Path clone = pull.cloneInto(folder);
    pull.thread("alice", "Cart.java", 1, "This overflows.\n" + suggestion("long total;"));

    TriageResult result = client.run(pull.ref());
    Plan plan = Plan.empty(result).decide(result.openFindings().get(0).id(), Decision.fix());
    FixOptions options = FixOptions.builder().addTestCommand("git", "diff", "--check").build();
    client.fix(plan.approve(), GitCheckout.open(clone), options);

    assertEquals("long total;\n", pull.files().get("Cart.java"));
  }

  @Test
  void waitsForTheBuild() {
    pull.check("build", CheckRun.Result.PENDING);
    forge.clock().after(Duration.ofMinutes(5), () -> pull.check("build", CheckRun.Result.PASSED));

    assertTrue(client.awaitReadiness(pull.ref(), ReadinessOptions.defaults()).isReady());
  }

  private static String suggestion(String line) {
    return "```suggestion\n" + line + "\n```";
  }
}
