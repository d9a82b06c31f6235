package dev.prtriage.it.fix;

import static dev.prtriage.it.fix.Project.steps;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fix.FixOptions;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Task;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TestsAndHooksTest extends ProjectTestBase {
  @Test
  void aFixThatBreaksATestIsUndoneAndAnOldFailureIsListedAndLeft() {
    Project project = project();
    FakeThread good = project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    FakeThread bad = project.suggest(CART, 6, 6, "Drop the guard.", "broken();\n");
    String script =
        "grep -q broken "
            + CART
            + " && f='<failure/>'; echo \"<testsuite><testcase classname='Cart' name='old'><error/></testcase>"
            + "<testcase classname='Cart' name='adds'>$f</testcase></testsuite>\" > report.xml; exit 1";

    Receipt receipt = project.fix(project.plan(), testedBy(script).build());

    assertThat(receipt.status()).isEqualTo(Status.PARTIAL);
    assertThat(steps(receipt, "test"))
        .anyMatch(step -> step.contains("Failing already, and left: Cart.old."));
    assertThat(receipt.failures())
        .singleElement()
        .satisfies(
            failure -> assertThat(failure.detail()).contains("new failure: Cart.adds.", "undone"));
    assertThat(project.pushed(CART)).isEqualTo(LINES.replace("two()", "two(total)"));
    assertThat(project.status()).isEmpty();
    assertThat(good.resolved).isTrue();
    assertThat(bad.replies()).isEmpty();
  }

  @Test
  void aLintCommandIsComparedByItsExitCode() {
    Project project = project();
    project.suggest(CART, 6, 6, "Drop the guard.", "broken();\n");

    Receipt receipt =
        project.fix(
            project.plan(),
            FixOptions.builder()
                .addCheckCommands(List.of("sh", "-c", "! grep broken " + CART))
                .build());

    assertThat(steps(receipt, "fix"))
        .singleElement()
        .asString()
        .contains("exit code 1", "broken();");
    assertThat(project.pushedFixes()).isEmpty();
  }

  @Test
  void aMissingTestProgramOrGitIsToolMissing() {
    Project project = project();
    project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    Plan plan = project.plan();

    assertThat(
            project
                .fix(plan, FixOptions.builder().addTestCommand("no-such-runner").build())
                .status())
        .isEqualTo(Status.TOOL_MISSING);
    assertThat(
            project
                .client()
                .fix(
                    plan.approve(),
                    GitCheckout.open(project.clone, Map.of("PATH", folder.toString())))
                .status())
        .isEqualTo(Status.TOOL_MISSING);
    assertThat(forge.writes()).isEmpty();
  }

  @Test
  void theUsersCommitHookCanRefuseOneFix() {
    Project project = project();
    project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    project.suggest(CART, 6, 6, "Drop the guard.", "broken();\n");
    Project.hook(project.clone.resolve(".git"), "pre-commit", "! grep broken " + CART);

    Receipt receipt = project.fix();

    assertThat(receipt.failures()).extracting(Outcome::step).containsExactly("commit");
    assertThat(project.pushed(CART)).isEqualTo(LINES.replace("two()", "two(total)"));
    assertThat(project.status()).isEmpty();
  }

  @Test
  void aBaselineThatFailsWithNoReportShowsWhatItPrinted() {
    Project project = project();
    Plan plan = project.plan().withTask(Task.of("Tidy up"));

    assertThat(
            steps(
                project.fix(plan, testedBy("echo no such plugin | tr a-z A-Z; exit 1").build()),
                "test"))
        .singleElement()
        .asString()
        .contains("cannot be seen", "NO SUCH PLUGIN");
  }
}
