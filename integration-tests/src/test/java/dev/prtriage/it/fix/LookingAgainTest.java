package dev.prtriage.it.fix;

import static dev.prtriage.it.fix.Project.steps;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Fixer;
import dev.prtriage.fix.PendingPush;
import dev.prtriage.git.AgentPreset;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Receipt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is checked just before a push, and what "Fixed in" needs. */
class LookingAgainTest extends ProjectTestBase {
  private static final String GUIDE = "# Setup\nRun this:\n```\nshop start\n```\nThen open it.\n";

  @OnEachForge
  void aPullRequestThatWasMergedMeanwhileGetsNoPush(FakeForge each) {
    Project project = suggested(new Project(each, folder, Map.of(), Map.of(CART, LINES)));

    Receipt receipt =
        fixWhile(project, () -> each.pullRequest().state = PullRequest.Lifecycle.MERGED);

    assertThat(receipt.error().code()).isEqualTo(ErrorCode.CLOSED);
    assertThat(project.pushedFixes()).isEmpty();
    assertThat(each.writes()).isEmpty();
  }

  @Test
  void aDeletedBranchIsNotBroughtBack() {
    Project project = suggested(project());

    Receipt receipt =
        fixWhile(project, () -> project.run(project.remote, "branch", "-D", "feature"));

    assertThat(receipt.error().message()).contains("feature was deleted");
    assertThat(project.run(project.remote, "branch", "--list", "feature")).isEmpty();
  }

  @Test
  void aCommitThatWasTakenOffTheBranchIsNotBroughtBack() {
    Project project = suggested(project());

    Receipt receipt =
        fixWhile(project, () -> project.run(project.remote, "branch", "-f", "feature", "main"));

    assertThat(receipt.error().code()).isEqualTo(ErrorCode.HEAD_MOVED);
    assertThat(project.run(project.remote, "rev-list", "main..feature")).isEmpty();
  }

  @Test
  void theApproverSeesTheDiffAndCanKeepItLocal() {
    Project project = suggested(project());
    List<PendingPush> asked = new ArrayList<>();

    Receipt receipt =
        project.fix(
            project.plan(), FixOptions.builder().pushApprover(push -> !asked.add(push)).build());

    assertThat(asked).hasSize(1);
    assertThat(asked.get(0).diff()).contains(" one();\n-two();\n+two(total);\n");
    assertThat(asked.get(0).subjects()).singleElement().asString().endsWith("pass the total");
    assertThat(steps(receipt, "push")).singleElement().asString().contains("not approved");
    assertThat(project.pushedFixes()).isEmpty();
    assertThat(forge.writes()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"PER_FINDING", "PER_ROUND"})
  void anEditThatAHookUndoesIsNotFixedAndOneThatItFormatsIs(FixOptions.Commits commits) {
    Project project = project(Map.of(), Map.of(CART, "name(\"shop\");\n" + LINES));
    FakeThread undone = project.suggest(CART, 1, 1, "Use single quotes.", "name('shop');\n");
    FakeThread formatted = project.suggest(CART, 7, 7, "Name the currency.", "six('EUR');\n");
    Project.hook(
        project.clone.resolve(".git"),
        "pre-commit",
        "tr \"'\" '\"' < " + CART + " > ../tidy; cp ../tidy " + CART + "; git add -u");

    Receipt receipt = project.fix(project.plan(), FixOptions.builder().commits(commits).build());

    assertThat(receipt.failures()).singleElement().asString().contains("hook undid");
    assertThat(undone.replies()).isEmpty();
    assertThat(formatted.resolved).isTrue();
    assertThat(project.pushed(CART)).contains("six(\"EUR\")");
    assertThat(project.git("log", "--format=%B")).containsOnlyOnce("Triage-Fix");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Run this:\n```sh\nshop start -p 80\n```\nThen open the shop.\n",
        "Run this:\n\n```\nshop start -p 80\n```\n\nThen open the shop.\n",
        "Run this:\n```sh\nshop start -p 80\n```\n",
        "```\nshop start -p 80\n```\n"
      })
  void aSuggestionThatItsOwnFenceCutsShortGoesWholeToTheNextFixer(String text) {
    Project project = project(Map.of(), Map.of("guide.md", GUIDE));
    project.suggest("guide.md", 2, 6, "The port is missing.", text);
    Fixer agent =
        (task, checkout) -> FixAttempt.declined("Saw it: " + task.brief().contains("-p 80"));

    Receipt receipt =
        project.fix(
            project.plan(), FixOptions.builder().fixer(Fixer.suggestions().orElse(agent)).build());

    assertThat(steps(receipt, "fix"))
        .singleElement()
        .asString()
        .contains("cut short", "Saw it: true");
    assertThat(project.pushed("guide.md")).isEqualTo(GUIDE);
  }

  @Test
  void aLongerFenceOrALaterExampleCutsNothingShort() {
    Project project = project(Map.of(), Map.of("guide.md", GUIDE, CART, LINES));
    forge
        .pullRequest()
        .thread(
            "alice",
            "guide.md",
            3,
            5,
            "Name the language.\n\n````suggestion\n```sh\nshop start\n```\n````");
    forge
        .pullRequest()
        .thread(
            "alice",
            CART,
            2,
            "Pass the total.\n\n```suggestion\ntwo(total);\n```\n\nIt prints:\n\n```\nnull\n```");

    project.fix();

    assertThat(project.pushed("guide.md")).isEqualTo(GUIDE.replace("```\nshop", "```sh\nshop"));
    assertThat(project.pushed(CART)).contains("two(total)");
  }

  @OnEachForge
  void aDryRunShowsTheDiffsAndRunsAndChangesNothing(FakeForge each) {
    Project project = new Project(each, folder, Map.of(), Map.of(CART, LINES));
    each.pullRequest()
        .thread("alice", CART, 2, "Pass the total.\n\n```diff\n-two();\n+two(total);\n```");
    each.pullRequest().thread("alice", CART, 7, "The connection leaks.");
    String mark = "touch '" + folder.resolve("ran") + "'";
    Project.hook(project.clone.resolve(".git"), "post-checkout", mark);
    FixOptions options = testedBy(mark).fixer(AgentPreset.of("sh", "-c", mark).fixer()).build();

    Receipt receipt =
        project.client().checkout(project.open(project.clone)).previewFix(project.plan(), options);

    assertThat(receipt.status()).as(receipt.toJson()).isEqualTo(Status.OK);
    assertThat(steps(receipt, "fix"))
        .containsExactly(
            "planned: The fixer would be asked. Its edit cannot be shown in advance.",
            "planned: Applied the proposed diff.");
    assertThat(receipt.toJson()).contains("+two(total);");
    assertThat(steps(receipt, "reply")).hasSize(2);
    assertThat(folder.resolve("ran")).doesNotExist();
    assertThat(project.git("status")).contains("up to date", "working tree clean");
    assertThat(each.writes()).isEmpty();

    Project.write(project.clone, "notes.txt", "mine");
    assertThat(
            project
                .client()
                .checkout(project.open(project.clone))
                .previewFix(project.plan(), FixOptions.defaults())
                .error()
                .code())
        .isEqualTo(ErrorCode.CHECKOUT_UNUSABLE);
  }

  @Test
  void aDryRunShowsTheCommitsThatWaitFromAnEarlierCall() {
    Project project = suggested(project());
    project.fix(project.plan(), FixOptions.builder().pushApprover(push -> false).build());

    Receipt receipt =
        project
            .client()
            .checkout(project.open(project.clone))
            .previewFix(project.plan(), FixOptions.defaults());

    assertThat(receipt.outcomes())
        .filteredOn(outcome -> outcome.step().equals("push"))
        .singleElement()
        .satisfies(push -> assertThat(push.text()).contains("+two(total);"));
  }

  private static Project suggested(Project project) {
    project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    return project;
  }

  /** The change comes at the last moment that a caller can see: while the push is approved. */
  private static Receipt fixWhile(Project project, Runnable change) {
    Predicate<PendingPush> approver =
        push -> {
          change.run();
          return true;
        };
    return project
        .client()
        .fix(
            project.plan().approve(),
            project.open(project.clone),
            FixOptions.builder().pushApprover(approver).build());
  }
}
