package dev.prtriage.it.fix;

import static dev.prtriage.it.fix.Project.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Fixer;
import dev.prtriage.fix.PendingPush;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInTasksTest extends ProjectTestBase {
  private static final String OURS = LINES.replace("two()", "two(total)");
  private static final String RESOLVED = LINES.replace("two()", "two(total, tax)");

  @OnEachForge
  void aConflictGoesToTheFixerAndIsMergedOnce(FakeForge each) {
    Project project = conflicted(each);
    project.suggest(CART, 7, 7, "Rename for clarity.", "last();\n");
    Plan plan = Plan.fromMarkdown(project.plan().withTask(Task.resolveConflicts()).toMarkdown());
    List<PendingPush> pushes = new ArrayList<>();
    Fixer agent =
        (task, checkout) -> {
          assertThat(task.brief()).contains("conflict markers", CART);
          assertThat(checkout.root().resolve(CART)).content().contains("<<<<<<<", "two(tax)");
          Project.write(checkout.root(), CART, RESOLVED.replace("seven", "last"));
          return FixAttempt.edited("");
        };
    FixOptions options =
        testedBy("true").fixer(Fixer.suggestions().orElse(agent)).pushApprover(pushes::add).build();

    Receipt receipt = project.fix(plan, options);
    Receipt again = project.fix(plan, options);

    assertThat(receipt.status()).as(receipt.toJson()).isEqualTo(Status.OK);
    assertThat(project.pushed(CART)).contains("two(total, tax)", "last()");
    assertThat(project.git("rev-parse", "HEAD^2")).isEqualTo(project.git("rev-parse", "main"));
    assertThat(project.git("status")).contains("On branch feature", "up to date", "tree clean");
    assertThat(pushes).hasSize(2);
    assertThat(pushes.get(1).diff())
        .contains("-<<<<<<<", "+two(total, tax)")
        .doesNotContain("NEWS");
    assertThat(steps(again, "fix")).allMatch(step -> step.startsWith("already_done"));
  }

  @ParameterizedTest
  @CsvSource({
    "! grep -q 'total. tax' src/cart/Cart.java, '', new failure",
    "true, =======, marker is left",
    "'', '', must pass its tests"
  })
  void aMergeThatIsNotProvenStaysOut(String test, String leftover, String reason) {
    Project project = conflicted(forge);
    Fixer agent =
        (task, checkout) -> {
          Project.write(checkout.root(), CART, RESOLVED + leftover);
          return FixAttempt.edited("");
        };
    FixOptions.Builder options = test.isEmpty() ? FixOptions.builder() : testedBy(test);

    Receipt receipt =
        project.fix(project.plan().withTask(Task.resolveConflicts()), options.fixer(agent).build());

    assertThat(steps(receipt, "fix")).singleElement().asString().contains(reason);
    assertThat(project.pushed(CART)).isEqualTo(OURS);
    assertThat(project.git("status")).contains("On branch feature", "up to date", "tree clean");
  }

  @OnEachForge
  void aDismissalGetsOneNoteInTheCode(FakeForge each) {
    Project project =
        new Project(each, folder, Map.of(), Map.of(CART, "class Cart {\n  int total;\n}\n"));
    FakeThread thread = each.pullRequest().thread("alice", CART, 2, "The total can overflow.");
    Plan proposed = project.plan();
    String id = proposed.entries().get(0).id();
    Plan plan =
        proposed
            .decide(
                id,
                Decision.dismiss(
                    "A cart holds 99 items at most, */ and\\u000a no item costs more than 1,000 euros."))
            .withTask(Task.noteDismissal(id));

    project.fix(plan, FixOptions.defaults());
    project.fix(plan, FixOptions.defaults());

    assertThat(project.pushed(CART))
        .isEqualTo(
            """
            class Cart {
              // NOTE: A cart holds 99 items at most, and u000a no item costs more than 1,000
              // euros.
              int total;
            }
            """);
    assertThat(thread.replies())
        .singleElement()
        .satisfies(reply -> assertThat(reply.body).doesNotContain("Fixed"));
    assertThat(thread.resolved).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "a.py, 'x = \"\"\"'",
    "a.sh, cat <<END",
    "a.yml, 'text: |'",
    "a.json, '{'",
    "a.c, '#define A \\'"
  })
  void aNoteWithNoSafePlaceGoesToTheFixerWithoutTheFinding(String path, String opening) {
    Project project = project(Map.of(), Map.of(path, opening + "\n  total\n"));
    forge.pullRequest().thread("alice", path, 2, "The total can overflow.");
    Plan plan = project.plan();
    String id = plan.entries().get(0).id();
    Fixer agent = (task, checkout) -> FixAttempt.declined(task.finding() + " " + task.brief());

    Receipt receipt =
        project.fix(
            plan.decide(id, Decision.dismiss("It is capped.")).withTask(Task.noteDismissal(id)),
            FixOptions.builder().fixer(agent).trustedCommit(forge.pullRequest().headSha()).build());

    assertThat(steps(receipt, "fix"))
        .singleElement()
        .asString()
        .contains("null # A task", "It is capped.");
  }

  @Test
  void aNoteNeedsADismissal() {
    Project project = project();
    forge.pullRequest().thread("alice", CART, 2, "The total can overflow.");
    String id = project.plan().entries().get(0).id();
    Plan plan = project.plan().decide(id, Decision.leave()).withTask(Task.noteDismissal(id));

    assertThat(steps(project.fix(plan, FixOptions.defaults()), "fix"))
        .singleElement()
        .asString()
        .contains("does not dismiss");
    assertThatThrownBy(() -> Task.noteDismissal("Cart.java"))
        .hasMessageContaining("no finding's id");
  }

  @OnEachForge
  void testsThatFailedAlreadyGetOneIssueAlsoWhenTheAnswerIsLost(FakeForge each) {
    FakeMerging merging = FakeMerging.install(each);
    Project project = new Project(each, folder, Map.of(), Map.of(CART, LINES));
    Plan plan = project.plan().withTask(Task.reportOldFailures());
    FixOptions failing =
        testedBy(
                "echo \"<testsuite><testcase classname='Cart' name='old'><error/></testcase></testsuite>\" > r.xml")
            .build();
    assertThat(steps(project.fix(plan, testedBy("true").build()), "open_issue"))
        .containsExactly("skipped: No test fails.");
    each.faults().atWrite(1, Fault.HTML_502_AFTER);

    project.fix(plan, failing);
    Receipt again = project.fix(plan, failing);

    assertThat(merging.issues)
        .singleElement()
        .satisfies(issue -> assertThat(issue.body).contains("`Cart.old`"));
    assertThat(steps(again, "open_issue"))
        .singleElement()
        .asString()
        .startsWith("already_done: " + each.origin())
        .endsWith("/issues/" + merging.issues.get(0).key.number());
  }

  private Project conflicted(FakeForge on) {
    Project project = new Project(on, folder, Map.of(CART, LINES), Map.of(CART, OURS));
    project.git("switch", "main");
    project.commit(
        project.clone, Map.of(CART, LINES.replace("two()", "two(tax)"), "NEWS", "Tax.\n"));
    project.git("push");
    project.git("switch", "feature");
    return project;
  }
}
