package dev.prtriage.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.prtriage.git.AgentPreset;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.StopReason;
import dev.prtriage.testing.InMemoryForge;
import dev.prtriage.testing.InMemoryPullRequest;
import dev.prtriage.testing.InMemoryThread;
import dev.prtriage.testing.RecordedWrite;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example with real git, and a script for its agent. */
class DriveWithAgentTest {
  /** It judges in an empty folder, and fixes in the checkout. */
  private static final String AGENT =
      """
      cat > /dev/null
      if [ -d .git ]; then echo 'long total;' > Cart.java; echo 'FIXED: The total is a long.'
      else echo '[{"id": "%s", "verdict": "valid", "confidence": 95, "reason": "It wraps."}]'; fi
      """;

  @TempDir Path folder;

  private final InMemoryForge forge = new InMemoryForge();
  private final InMemoryPullRequest pull =
      forge.pullRequest("acme/shop#12").file("Cart.java", "int total;\n");

  @Test
  void threeYesesLeadToAFixItsAnswerAndTheMerge() {
    InMemoryThread thread = pull.thread("alice", "Cart.java", 1, "This overflows. Use a long.");

    DriveReport report = drive("y\ny\ny\n");

    assertEquals(StopReason.MERGED, report.stop(), report.detail());
    assertEquals("long total;\n", pull.files().get("Cart.java"));
    assertTrue(thread.isResolved());
    assertEquals(
        "[PUSH, REPLY, RESOLVE, REQUEST_REVIEW, MERGE]",
        forge.writes().stream().map(RecordedWrite::kind).toList().toString());
  }

  @Test
  void aNoAtThePushWritesNothing() {
    InMemoryThread thread = pull.thread("alice", "Cart.java", 1, "This overflows. Use a long.");

    DriveReport report = drive("y\nn\n");

    assertNotEquals(StopReason.MERGED, report.stop());
    assertTrue(report.toJson().contains("The push was not approved"), report.toJson());
    assertFalse(thread.isResolved());
    assertEquals(List.of(), forge.writes());
  }

  private DriveReport drive(String answers) {
    Path clone = pull.cloneInto(folder);
    String id = forge.triage().build().run(pull.ref()).openFindings().get(0).id();
    AgentPreset agent = AgentPreset.of("sh", "-c", AGENT.formatted(id));
    InputStream terminal = System.in;
    System.setIn(new ByteArrayInputStream(answers.getBytes(StandardCharsets.UTF_8)));
    try {
      return agent
          .triage()
          .environment(Map.of())
          .clock(forge.clock(), forge.clock())
          .forge(forge.adapter("github"))
          .build()
          .driver(DriveWithAgent.options(agent, clone))
          .drive(pull.ref());
    } finally {
      System.setIn(terminal);
    }
  }
}
