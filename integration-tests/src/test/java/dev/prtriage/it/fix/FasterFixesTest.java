package dev.prtriage.it.fix;

import static dev.prtriage.it.fix.Project.steps;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.FixTask;
import dev.prtriage.fix.Fixer;
import dev.prtriage.git.CommandFixer;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Receipt;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FasterFixesTest extends ProjectTestBase {
  private static final String GIFT = "src/gift/Gift.java";
  private static final String COUNTED = "echo >> ../runs; ! grep -r broken src";

  @ParameterizedTest
  @EnumSource(names = {"PER_FINDING", "PER_ROUND"})
  void aSearchTakesOutTheEditsThatBreakATestAndKeepsTheirNeighbours(FixOptions.Commits commits) {
    Project project = project();
    project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    FakeThread bad = project.suggest(CART, 3, 3, "Drop the guard.", "broken();\n");
    project.suggest(CART, 4, 4, "Close the stream.", "four(stream);\n");
    project.suggest(CART, 8, 8, "Skip the lock.", "brokenToo();\n");

    Receipt receipt = project.fix(project.plan(), testedBy(COUNTED).commits(commits).build());

    assertThat(project.pushed(CART))
        .isEqualTo(LINES.replace("two()", "two(total)").replace("four()", "four(stream)"));
    assertThat(project.pushedFixes()).hasSize(commits == FixOptions.Commits.PER_ROUND ? 1 : 2);
    assertThat(receipt.failures()).hasSize(2).allMatch(one -> one.detail().contains("new failure"));
    assertThat(steps(receipt, "commit"))
        .hasSize(2)
        .allMatch(
            step -> project.git("rev-list", "HEAD").contains(step.substring("done: ".length())));
    assertThat(bad.replies()).isEmpty();
    assertThat(project.git("status")).contains("On branch feature", "working tree clean");
  }

  @ParameterizedTest
  @CsvSource({"ONCE, 2", "AFTER_EACH, 4", "NONE, 0"})
  void theTestsRunAsOftenAsAsked(FixOptions.Testing testing, int runs) {
    Project project = project();
    Project.write(folder, "runs", "");
    project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    project.suggest(CART, 5, 5, "Close the stream.", "five(stream);\n");
    project.suggest(CART, 8, 8, "Rename for clarity.", "last();\n");

    Receipt receipt = project.fix(project.plan(), testedBy(COUNTED).testing(testing).build());

    assertThat(folder.resolve("runs")).hasSize(runs);
    assertThat(project.pushedFixes()).hasSize(3);
    assertThat(steps(receipt, "test"))
        .hasSize(runs == 0 ? 1 : 2)
        .last()
        .asString()
        .contains(
            runs == 0
                ? "skipped: No tests ran, because testing is switched off"
                : "no new failure");
  }

  @Test
  void uncommittedEditsAreSearchedToo() {
    Project project = project();
    project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    project.suggest(CART, 6, 6, "Drop the guard.", "broken();\n");

    project.fix(project.plan(), testedBy(COUNTED).commits(FixOptions.Commits.NONE).build());

    assertThat(project.clone.resolve(CART)).hasContent(LINES.replace("two()", "two(total)"));
    assertThat(project.git("rev-parse", "HEAD")).isEqualTo(forge.pullRequest().headSha());
  }

  @ParameterizedTest
  @EnumSource(names = {"ONCE", "AFTER_EACH"})
  void anEditThatBrokeATestGetsOneMoreTryWithTheOutput(FixOptions.Testing testing) {
    Project project = twoFiles();
    List<FixTask> tasks = new ArrayList<>();
    Fixer agent =
        (task, checkout) -> {
          tasks.add(task);
          boolean learns = task.previousFailure() != null && pathOf(task).equals(CART);
          return write(
              checkout, pathOf(task), learns ? "mended();" : "broken" + tasks.size() + "();");
        };

    Receipt receipt =
        project.fix(project.plan(), testedBy(COUNTED).testing(testing).fixer(agent).build());

    assertThat(tasks).hasSize(4);
    assertThat(tasks)
        .filteredOn(task -> task.previousFailure() != null)
        .hasSize(2)
        .allSatisfy(
            task ->
                assertThat(task.brief()).contains("second and last try", pathOf(task) + ":broken"));
    assertThat(project.pushed(CART)).startsWith("mended();");
    assertThat(project.pushed(GIFT)).isEqualTo(LINES);
    assertThat(receipt.failures()).singleElement().asString().contains("second try");
  }

  @Test
  void agentsWorkSideBySideInTreesOfTheirOwn() {
    Project project = twoFiles();
    CountDownLatch both = new CountDownLatch(2);
    Set<Path> roots = ConcurrentHashMap.newKeySet();
    Fixer agent =
        (task, checkout) -> {
          roots.add(checkout.root());
          meet(both);
          return write(checkout, pathOf(task), "mended();");
        };

    Receipt receipt =
        project.fix(project.plan(), testedBy(COUNTED).fixer(agent).concurrency(4).build());

    assertThat(receipt.status()).as(receipt.toJson()).isEqualTo(Status.OK);
    assertThat(roots).hasSize(2).allSatisfy(root -> assertThat(root).doesNotExist());
    assertThat(project.pushedFixes()).hasSize(2);
    assertThat(project.pushed(GIFT)).startsWith("mended();");
    assertThat(project.git("worktree", "list").lines()).hasSize(1);
  }

  @Test
  void anEditThatCollidesWithAnotherAgentsIsMadeAgainOnTopOfIt() {
    Project project = twoFiles();
    Fixer agent =
        (task, checkout) -> write(checkout, CART, Path.of(pathOf(task)).getFileName().toString());

    project.fix(project.plan(), FixOptions.builder().fixer(agent).concurrency(2).build());

    assertThat(project.pushed(CART)).isEqualTo("Gift.java\nCart.java\n" + LINES);
  }

  @Test
  void aSettingThatOneOfSeveralAgentsChangesIsPutBackAndFailsOnlyItsFix() {
    Project project = twoFiles();
    Fixer agent =
        (task, checkout) -> {
          if (pathOf(task).equals(GIFT)) {
            project.run(checkout.root(), "config", "core.pager", "cat");
          }
          return write(checkout, pathOf(task), "mended();");
        };

    Receipt receipt =
        project.fix(project.plan(), FixOptions.builder().fixer(agent).concurrency(2).build());

    assertThat(project.clone.resolve(".git/config")).content().doesNotContain("pager");
    assertThat(receipt.failures()).singleElement().asString().contains(".git/config");
    assertThat(project.pushed(CART)).startsWith("mended();");
    assertThat(project.pushed(GIFT)).isEqualTo(LINES);
  }

  @Test
  void aMissingAgentStopsAllWorkersAndLeavesNoTree() {
    Project project = twoFiles();

    Receipt receipt =
        project.fix(
            project.plan(),
            FixOptions.builder().fixer(CommandFixer.of("no-such-agent")).concurrency(2).build());

    assertThat(receipt.status()).isEqualTo(Status.TOOL_MISSING);
    assertThat(project.git("worktree", "list").lines()).hasSize(1);
  }

  private Project twoFiles() {
    Project project = project(Map.of(), Map.of(CART, LINES, GIFT, LINES));
    forge.pullRequest().thread("alice", CART, 2, "This ignores the total.");
    forge.pullRequest().thread("alice", GIFT, 5, "The connection leaks.");
    return project;
  }

  private static String pathOf(FixTask task) {
    return task.finding().path();
  }

  private static FixAttempt write(Checkout checkout, String path, String firstLine) {
    String text = new String(checkout.read(path).orElseThrow(), StandardCharsets.UTF_8);
    checkout.write(path, (firstLine + "\n" + text).getBytes(StandardCharsets.UTF_8));
    return FixAttempt.edited("");
  }

  private static void meet(CountDownLatch all) {
    all.countDown();
    try {
      assertThat(all.await(2, TimeUnit.MINUTES)).as("another agent is at work").isTrue();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
