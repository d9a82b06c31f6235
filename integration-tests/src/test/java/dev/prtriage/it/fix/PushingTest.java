package dev.prtriage.it.fix;

import static dev.prtriage.it.fix.Project.steps;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PushingTest extends ProjectTestBase {
  private static final FixOptions NO_PUSH = FixOptions.builder().push(false).build();
  private static final String FIXED = LINES.replace("two()", "two(total)");

  private Project project;
  private FakeThread thread;
  private Plan plan;

  @BeforeEach
  void suggest() {
    project = project();
    thread = project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    plan = project.plan();
  }

  @Test
  void aDirtyTreeOrAnotherCommitStopsEverything() {
    Project.write(project.clone, "notes.txt", "mine");
    assertStopped(project.fix(), ErrorCode.CHECKOUT_UNUSABLE, "notes.txt");
    assertThat(project.clone.resolve("notes.txt")).hasContent("mine");

    String own = project.commit(project.clone, Map.of());
    assertStopped(
        project.fix(), ErrorCode.CHECKOUT_UNUSABLE, "commits that the pull request lacks");

    project.git("switch", "main");
    assertStopped(project.fix(), ErrorCode.CHECKOUT_UNUSABLE, "Check out feature");
    assertThat(project.git("rev-parse", "feature")).isEqualTo(own);
  }

  @Test
  void aRejectedPushIsRebasedAndTheReplyNamesTheNewCommit() {
    String theirs = project.pushFromElsewhere(Map.of("other.py", "x\n"));

    Receipt receipt = project.fix(plan, FixOptions.defaults());

    assertThat(receipt.status()).as(receipt.toJson()).isEqualTo(Status.OK);
    assertThat(project.git("rev-parse", "HEAD^")).isEqualTo(theirs);
    assertThat(steps(receipt, "commit"))
        .containsExactly("done: " + project.git("rev-parse", "HEAD"));
    assertThat(project.git("branch", "--show-current")).isEqualTo("feature");
    assertFixedOnce();
  }

  @Test
  void aConflictStopsAndLeavesTheTreeUsable() {
    String theirs = project.pushFromElsewhere(Map.of(CART, LINES.replace("two()", "deux()")));

    assertStopped(project.fix(plan, FixOptions.defaults()), ErrorCode.CONFLICT, "conflict");

    assertThat(project.run(project.remote, "rev-parse", "feature")).isEqualTo(theirs);
    assertThat(project.git("status"))
        .contains("On branch feature", "working tree clean")
        .doesNotContain("cherry-pick");
    assertThat(project.clone.resolve(CART)).hasContent(FIXED);
  }

  @Test
  void commitsThatArriveMeanwhileAreScreenedBeforeTheyAreCheckedOut() {
    project.pushFromElsewhere(Map.of("install.sh", "echo hello\n"));

    assertStopped(project.fix(plan, FixOptions.defaults()), ErrorCode.SCREEN_BLOCKED, "install.sh");
    assertThat(project.clone.resolve("install.sh")).doesNotExist();
  }

  @Test
  void aFixThatFailsOnlyWithTheNewCommitsIsNeverPushed() {
    project.pushFromElsewhere(Map.of("other.py", "x\n"));
    FixOptions options = testedBy("! { test -f other.py && grep total " + CART + "; }").build();

    assertStopped(project.fix(plan, options), ErrorCode.CONFLICT, "new failure");
    assertStopped(project.fix(plan, options), ErrorCode.CONFLICT, "new failure");
  }

  @Test
  void afterARefusedPushTheNextRunPushesTheSameCommit() throws IOException {
    Project.hook(project.remote, "pre-receive", "echo protected; exit 1");
    assertStopped(project.fix(plan, FixOptions.defaults()), ErrorCode.REFUSED, "protected");
    String commit = project.git("rev-parse", "HEAD");
    Files.delete(project.remote.resolve("hooks/pre-receive"));

    project.fix(plan, FixOptions.defaults());

    assertThat(forge.pullRequest().headSha()).isEqualTo(commit);
    assertFixedOnce();
  }

  @Test
  void whatWasPushedButNotAnsweredIsFinishedFromAnOlderClone() {
    Path older = project.anotherClone("older");
    Receipt unseen = project.client().fix(plan.approve(), project.open(project.clone));
    assertThat(unseen.status()).isEqualTo(Status.PARTIAL);
    assertThat(forge.writes()).isEmpty();

    assertThat(project.fix(plan, FixOptions.defaults(), older).status()).isEqualTo(Status.OK);

    assertFixedOnce();
  }

  @Test
  void anUnpushedCommitIsDroppedOnceAnotherClonePushedTheSameFix() {
    project.fix(plan, NO_PUSH);
    assertThat(forge.writes()).isEmpty();
    project.environment.put("GIT_COMMITTER_NAME", "Another machine");
    project.fix(plan, FixOptions.defaults(), project.anotherClone("second"));
    project.suggest(CART, 8, 8, "Rename for clarity.", "last();\n");

    Receipt receipt = project.fix();

    assertThat(receipt.status()).as(receipt.toJson()).isEqualTo(Status.OK);
    assertThat(project.pushedFixes()).hasSize(2);
    assertThat(thread.replies()).hasSize(1);
  }

  @Test
  void aRevertedFixIsNotReportedAsMade() {
    project.fix(plan, NO_PUSH);
    project.git("revert", "--no-edit", "HEAD");
    project.git("push");
    project.tellForge();

    Receipt receipt =
        project.fix(
            plan,
            FixOptions.builder().fixer((task, checkout) -> FixAttempt.declined("No.")).build());

    assertThat(steps(receipt, "fix")).containsExactly("skipped: No.");
    assertThat(forge.writes()).isEmpty();
  }

  @Test
  void aForkThatCannotBePushedToGetsALocalBranchAndASquashThatCreditsTheAuthor() {
    forge.pullRequest().fromFork = true;
    Project.hook(project.remote, "pre-receive", "exit 1");

    Receipt receipt = project.fix(plan, FixOptions.defaults());
    project.fix(plan, FixOptions.defaults());

    String kept = "pr-triage/12-" + project.git("rev-parse", "--short=7", "HEAD");
    assertThat(steps(receipt, "push"))
        .singleElement()
        .asString()
        .startsWith("failed")
        .contains(kept);
    assertThat(project.git("branch", "--list", "pr-triage/*").lines()).hasSize(2);
    assertThat(project.git("log", "--format=%B", "main.." + kept + "-squashed"))
        .startsWith("Add a cart")
        .endsWith("Co-authored-by: Dana <dana@example.com>");
    assertThat(project.git("diff", kept, kept + "-squashed")).isEmpty();
    assertThat(project.git("status")).contains("On branch feature", "working tree clean");
    assertThat(forge.writes()).isEmpty();
  }

  @Test
  void aForksFixGoesToTheForkAndNotToTheSameBranchOfTheOriginal() {
    FakeMerging.install(forge);
    forge.pullRequest().fromFork = true;
    Path original = folder.resolve("acme/shop.git");
    project.run(folder, "clone", "--bare", project.remote.toString(), original.toString());
    String before = forge.pullRequest().headSha();
    project.git("config", "url." + original + ".insteadOf", "git@forge.test:acme/shop.git");
    project.git("config", "url." + project.remote + ".insteadOf", "git@forge.test:fork/shop.git");
    project.git("remote", "set-url", "origin", "git@forge.test:acme/shop.git");

    Receipt receipt = project.fix(plan, FixOptions.defaults());

    assertThat(receipt.status()).as(receipt.toJson()).isEqualTo(Status.OK);
    assertFixedOnce();
    assertThat(project.run(original, "rev-parse", "feature")).isEqualTo(before);
  }

  @Test
  void anUnpushedFixThatIsDismissedSinceIsNotPushedWithAnother() {
    project.fix(plan, NO_PUSH);
    project.suggest(CART, 8, 8, "Rename for clarity.", "last();\n");
    Plan later = project.plan().decide(plan.entries().get(0).id(), Decision.dismiss("Not needed."));

    assertStopped(
        project.fix(later, FixOptions.defaults()), ErrorCode.CHECKOUT_UNUSABLE, "dismisses");
  }

  @Test
  void aFixThatSharedACommitWithOneThatAnotherClonePushedIsReportedAsNotMade() {
    project.suggest(CART, 8, 8, "Rename for clarity.", "last();\n");
    Plan both = project.plan();
    Path second = project.anotherClone("second");
    project.fix(plan, NO_PUSH, second);
    FixOptions racing =
        testedBy("git -C ../second push --quiet").commits(FixOptions.Commits.PER_ROUND).build();

    Receipt receipt = project.fix(both, racing);

    assertThat(receipt.failures()).singleElement().asString().contains("dropped");
    assertFixedOnce();
  }

  private void assertFixedOnce() {
    assertThat(project.pushed(CART)).isEqualTo(FIXED);
    assertThat(project.pushedFixes()).hasSize(1);
    assertThat(thread.replies())
        .singleElement()
        .satisfies(
            reply ->
                assertThat(reply.body).contains(forge.pullRequest().headSha().substring(0, 7)));
    assertThat(thread.resolved).isTrue();
  }

  private void assertStopped(Receipt receipt, ErrorCode code, String why) {
    assertThat(receipt.status()).as(receipt.toJson()).isEqualTo(Status.ERROR);
    assertThat(receipt.error().code()).as(receipt.toJson()).isEqualTo(code);
    assertThat(receipt.error().message()).contains(why);
    assertThat(project.pushedFixes()).isEmpty();
    assertThat(forge.writes()).isEmpty();
  }
}
