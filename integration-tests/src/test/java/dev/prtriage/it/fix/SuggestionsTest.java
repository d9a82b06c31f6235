package dev.prtriage.it.fix;

import static dev.prtriage.it.fix.Project.steps;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Fixer;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Task;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SuggestionsTest extends ProjectTestBase {
  @OnEachForge
  void severalSuggestionsEndPushedAnsweredAndResolvedExactlyOnce(FakeForge each) {
    String spaced = "docs/my notes.md";
    Project project = new Project(each, folder, Map.of(), Map.of(CART, LINES, spaced, "teh end\n"));
    project.suggest(CART, 1, 1, "Open the connection first.", "open();\none();\n");
    project.suggest(CART, 4, 5, "These calls are dead code.", "");
    project.suggest(CART, 8, 8, "Rename for clarity.", "last();\n");
    project.suggest(spaced, 1, 1, "Typo in the heading.", "the end\n");
    Project.hook(project.remote, "post-receive", "echo push >> pushes");
    Plan plan = project.plan();

    Receipt receipt = project.fix(plan, FixOptions.defaults());

    assertThat(receipt.status()).as(receipt.toJson()).isEqualTo(Status.OK);
    assertThat(project.pushed(CART))
        .isEqualTo("open();\none();\ntwo();\nthree();\nsix();\nseven();\nlast();\n");
    assertThat(project.pushed(spaced)).isEqualTo("the end\n");
    assertThat(project.pushedFixes())
        .hasSize(4)
        .first()
        .isEqualTo("docs(my-notes): typo in the heading");
    assertThat(steps(receipt, "test"))
        .singleElement()
        .asString()
        .startsWith("skipped: No test command");
    assertThat(each.pullRequest().threads)
        .allSatisfy(
            thread -> {
              assertThat(thread.resolved).isTrue();
              assertThat(thread.replies())
                  .singleElement()
                  .satisfies(reply -> assertThat(reply.body).startsWith("Fixed in "));
            });
    assertThat(each.pullRequest().threads.get(0).replies().get(0).body)
        .contains(project.git("rev-parse", "--short=7", "HEAD"));

    each.writes().clear();
    Receipt again = project.fix(plan, FixOptions.defaults());

    assertThat(again.outcomes())
        .as(again.toJson())
        .allMatch(outcome -> outcome.result() == Outcome.Result.ALREADY_DONE);
    assertThat(each.writes()).isEmpty();
    assertThat(project.remote.resolve("pushes")).hasContent("push");
  }

  @Test
  void aMovedSuggestionFollowsItsCodeAndAStaleOneIsLeftOpen() {
    Project project = project();
    FakeThread moved = project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    FakeThread stale = project.suggest(CART, 7, 7, "Check for null here.", "seven(checked);\n");
    String later = "a();\nb();\n" + LINES.replace("seven()", "seventh()");
    project.commit(project.clone, Map.of(CART, later));
    project.git("push");
    project.tellForge();
    moved.outdated = true;

    Receipt receipt = project.fix();

    assertThat(project.pushed(CART)).isEqualTo(later.replace("two()", "two(total)"));
    assertThat(steps(receipt, "fix"))
        .anyMatch(step -> step.startsWith("skipped") && step.contains("no longer"));
    assertThat(moved.resolved).isTrue();
    assertThat(stale.resolved).isFalse();
    assertThat(stale.replies()).isEmpty();
  }

  @Test
  void ofTwoThatOverlapOneIsAppliedAlsoOnASecondRun() {
    Project project = project();
    project.suggest(CART, 2, 3, "Merge both calls into a batch.", "batch();\n");
    project.suggest(CART, 3, 3, "Log the outcome afterwards.", "three();\nlog();\n");
    Plan plan = project.plan();

    Receipt receipt = project.fix(plan, FixOptions.defaults());
    project.fix(plan, FixOptions.defaults());

    assertThat(steps(receipt, "fix").get(1)).startsWith("skipped").contains("overlap");
    assertThat(project.pushed(CART)).isEqualTo(LINES.replace("three();\n", "three();\nlog();\n"));
  }

  @Test
  void anEarlierEditDoesNotSendASuggestionToAnIdenticalLine() {
    Project project =
        project(Map.of(), Map.of(CART, "start();\nstop();\nstop();\nstop();\nend();\n"));
    project.suggest(CART, 4, 4, "The last one must flush.", "flush();\n");
    Fixer prepend =
        (task, checkout) -> {
          Project.write(
              checkout.root(), CART, "first();\nstart();\nstop();\nstop();\nstop();\nend();\n");
          return FixAttempt.edited("");
        };
    project.fix(
        Plan.propose(project.client().run(forge.ref()))
            .decide(project.plan().entries().get(0).id(), Decision.leave())
            .withTask(Task.of("Begin with first()")),
        FixOptions.builder().fixer(prepend).push(false).build());

    project.fix();

    assertThat(project.pushed(CART))
        .isEqualTo("first();\nstart();\nstop();\nstop();\nflush();\nend();\n");
  }

  @Test
  void aFindingThatGotAnObjectionSinceThePlanIsNotTouched() {
    Project project = project();
    FakeThread thread = project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    Plan plan = project.plan();
    thread.reply("alice", "Wait, that is wrong: it needs the subtotal.");

    assertThat(steps(project.fix(plan, FixOptions.defaults()), "fix"))
        .singleElement()
        .asString()
        .contains("new objection");
    assertThat(project.pushedFixes()).isEmpty();
  }

  @Test
  void commitsFollowTheOptionAndThePlansGroupsAndCannotActOnTheForge() {
    Project project = project(Map.of(), Map.of(CART, LINES, "a.py", "a\n", "b.py", "b\n"));
    project.suggest(CART, 1, 1, "Closes #7, ask @bob [skip ci]", "uno();\n");
    project.suggest(CART, 8, 8, "Rename for clarity.", "last();\n");
    project.suggest("a.py", 1, 1, "Use the constant.", "A\n");
    project.suggest("b.py", 1, 1, "Handle the empty list.", "B\n");
    Plan plan = project.plan();
    for (PlanEntry entry : plan.entries()) {
      plan = entry.place().contains(".py") ? plan.withCommitGroup(entry.id(), "python") : plan;
    }

    project.fix(plan, FixOptions.builder().commits(FixOptions.Commits.PER_FILE).build());

    assertThat(project.pushedFixes())
        .hasSize(2)
        .allMatch(subject -> subject.endsWith("address 2 review points"));
    assertThat(project.git("log", "--format=%B", "-2"))
        .contains("Closes 7")
        .doesNotContain("#", "@", "[");
  }

  @Test
  void editsCanStayUncommitted() {
    Project project = project();
    project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");

    Receipt receipt =
        project.fix(project.plan(), FixOptions.builder().commits(FixOptions.Commits.NONE).build());

    assertThat(receipt.status()).isEqualTo(Status.OK);
    assertThat(project.clone.resolve(CART)).content().contains("two(total)");
    assertThat(project.git("rev-parse", "HEAD")).isEqualTo(forge.pullRequest().headSha());
    assertThat(forge.writes()).isEmpty();
  }

  @Test
  void aSuggestionThatOnlyADuplicateHasIsApplied() {
    Project project = project();
    String point = "The call to two() must pass the total, or the cart shows zero.";
    FakeThread primary = forge.pullRequest().thread("bob", CART, 2, point);
    FakeThread duplicate =
        forge
            .pullRequest()
            .thread(
                "gemini-code-assist[bot]",
                CART,
                2,
                3,
                point + "\n\n```suggestion\ntwo(total);\nthree();\n```");
    assertThat(project.client().run(forge.ref()).openFindings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.suggestion()).isNull());

    project.fix();

    assertThat(project.pushed(CART)).isEqualTo(LINES.replace("two()", "two(total)"));
    assertThat(List.of(primary, duplicate)).allMatch(thread -> thread.resolved);
  }
}
