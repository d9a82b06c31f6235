package dev.prtriage.it.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.git.AgentPreset;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.plan.Plan;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AgentPresetTest extends ProjectTestBase {
  @Test
  void oneCommandJudgesAndFixesAndGetsTheApproachThatWasApproved() {
    Project project = project();
    FakeThread thread = forge.pullRequest().thread("alice", CART, 2, "This ignores the total.");
    String id = project.plan().entries().get(0).id();
    Path brief = folder.resolve("brief");
    // It judges in an empty folder, and fixes in the checkout.
    String script =
        """
        if [ -d .git ]; then cat > "$0"; echo 'total();' >> %s; echo 'FIXED: Added the total.'
        else cat > /dev/null; echo '[{"id": "%s", "verdict": "valid", "confidence": 95,
          "reason": "It does.", "approach": "Call sum() last."}]'; fi
        """
            .formatted(CART, id);
    AgentPreset agent =
        AgentPreset.of("sh", "-c", script, brief.toString()).withEnvironment(project.environment);
    String file =
        Plan.propose(forge.triage().validator(agent.validator()).build().run(forge.ref()))
            .toMarkdown();

    project.fix(Plan.fromMarkdown(file.replace("sum()", "total()")), agent.fixOptions().build());

    assertThat(file).contains("**Approach:** Call sum() last.");
    assertThat(brief).content().contains("Call total() last.").doesNotContain("sum()");
    assertThat(project.pushed(CART)).endsWith("total();\n");
    assertThat(thread.replies().get(0).body).contains("Added the total.");
  }
}
