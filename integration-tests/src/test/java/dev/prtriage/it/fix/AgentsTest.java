package dev.prtriage.it.fix;

import static dev.prtriage.it.fix.Project.steps;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.FixTask;
import dev.prtriage.fix.Fixer;
import dev.prtriage.git.CommandFixer;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AgentsTest extends ProjectTestBase {
  @Test
  void anAgentGetsTheBriefAndNoTokenAndItsOwnCommitBecomesOurs() {
    Project project = project();
    project.environment.put("GITLAB_TOKEN", FakeForge.TOKEN);
    FakeThread thread =
        forge
            .pullRequest()
            .thread("alice", CART, 2, "This ignores the total; $(touch ran) `touch ran`.");
    Plan plan = project.plan();
    FixOptions options =
        agent(
                project,
                "cat > ../brief; env > ../env; echo 'total();' >> "
                    + CART
                    + "; git commit -qam mine; echo 'FIXED: Added the total.'")
            .build();

    project.fix(plan.withHint(plan.entries().get(0).id(), "Keep the signature."), options);

    assertThat(folder.resolve("brief"))
        .content()
        .contains("This ignores the total", "two();", "Keep the signature.");
    assertThat(folder.resolve("env")).content().contains("HOME=").doesNotContain(FakeForge.TOKEN);
    assertThat(project.pushedFixes())
        .singleElement()
        .asString()
        .contains("(cart): this ignores the total");
    assertThat(project.clone.resolve("ran")).doesNotExist();
    assertThat(thread.replies().get(0).body).contains("Added the total.");
  }

  @Test
  void editsThatAreOffLimitsAreUndoneAndTheUsersIgnoredFilesSurvive() throws IOException {
    Project project =
        project(Map.of("Other.java", "x\n", ".gitignore", ".env\n"), Map.of(CART, LINES));
    Path outside = Project.write(folder, "outside/secret", "before");
    project.git("switch", "main");
    Files.createSymbolicLink(project.clone.resolve("link"), outside.getParent());
    forge.pullRequest().baseSha = project.commit(project.clone, Map.of());
    forge.repository().commits.put(forge.pullRequest().baseSha, Map.of());
    project.git("switch", "feature");
    project.git("merge", "--no-edit", "main");
    project.git("push", "origin", "main", "feature");
    forge.pullRequest().push(project.git("rev-parse", "HEAD"), Map.of());
    Project.write(project.clone, ".env", "mine");
    Map<String, String> refusals = new LinkedHashMap<>();
    refusals.put("echo y >> Oth\"er\".java; mkdir new; cd new; touch x", "Other.java; new/x");
    refusals.put("echo after > link/secret; touch link/more", "secret");
    refusals.put(
        "mkdir -p .git/hooks; echo exit > .git/hooks/pre-push; git config core.pager x",
        ".git/config; .git/hooks/pre-push");
    refusals.put("rm .gitig*; git add -A", ".env");
    refusals.put("git switch -qc elsewhere; echo x >> " + CART, ".git/HEAD");
    refusals.put("echo 'password = \"k8Hq2mZx91\"' >> " + CART, "adds a credential");
    refusals.put("seq 51 >> " + CART, "skipped: A person should decide");
    refusals.put("echo half >> " + CART + "; echo gave up >&2; exit 3", "code 3. gave up");
    Plan plan = project.plan();
    for (String script : refusals.keySet()) {
      plan = plan.withTask(Task.of("RUN " + script));
    }

    Receipt receipt = project.fix(plan, agent(project, "eval \"$(sed -n 's/^RUN //p')\"").build());

    assertThat(steps(receipt, "fix"))
        .zipSatisfy(
            refusals.values(),
            (step, reason) -> assertThat(step).contains(reason).doesNotStartWith("done"));
    assertThat(project.git("status")).contains("On branch feature", "working tree clean");
    assertThat(project.clone.resolve(".env")).hasContent("mine");
    assertThat(project.clone.resolve("new")).doesNotExist();
    assertThat(outside).hasContent("before");
    assertThat(outside.resolveSibling("more")).doesNotExist();
    assertThat(project.clone.resolve(".git/hooks/pre-push")).doesNotExist();
    assertThat(project.clone.resolve(".git/config")).content().doesNotContain("pager");
    assertThat(project.git("show", "refs/pr-triage/undone:" + CART)).endsWith("half");
    assertThat(project.pushedFixes()).isEmpty();
  }

  @Test
  void anInterruptUndoesTheEditUnderWayAndKeepsEarlierCommits() {
    Project project = project();
    project.suggest(CART, 8, 8, "Rename for clarity.", "last();\n");
    forge.pullRequest().thread("alice", CART, 2, "This ignores the total.");
    Fixer interrupted =
        (task, checkout) -> {
          Project.write(checkout.root(), CART, "half");
          Thread.currentThread().interrupt();
          return FixAttempt.edited("");
        };

    Receipt receipt =
        project.fix(
            project.plan(),
            FixOptions.builder().fixer(Fixer.suggestions().orElse(interrupted)).build());

    assertThat(Thread.interrupted()).isTrue();
    assertThat(receipt.error().code()).isEqualTo(ErrorCode.INTERRUPTED);
    assertThat(project.status()).isEmpty();
    assertThat(project.clone.resolve(CART)).hasContent(LINES.replace("eight", "last"));
    assertThat(forge.writes()).isEmpty();
  }

  @Test
  void aMissingAgentIsToolMissingAndASecondCallIsKeptOut() {
    Project project = project();
    Plan plan = project.plan().withTask(Task.of("Tidy up"));
    Fixer nested =
        (task, checkout) ->
            FixAttempt.declined(project.fix(plan, FixOptions.defaults()).error().message());

    assertThat(
            project
                .fix(plan, FixOptions.builder().fixer(CommandFixer.of("no-such-agent")).build())
                .status())
        .isEqualTo(Status.TOOL_MISSING);
    assertThat(steps(project.fix(plan, FixOptions.builder().fixer(nested).build()), "fix"))
        .singleElement()
        .asString()
        .contains("Another call");
  }

  @Test
  void aTaskMayAddTestsAndIsDoneOnce() {
    Project project = project();
    Plan plan = project.plan().withTask(Task.of("Write the missing tests"));
    FixOptions options =
        agent(project, "mkdir -p tests; echo 'def test_cart(): pass' >> tests/test_cart.py")
            .build();

    project.fix(plan, options);
    project.fix(plan, options);

    assertThat(project.pushedFixes()).containsExactly("chore(test_cart): write the missing tests");
  }

  @OnEachForge
  void anAlternativeGoesToASideBranchWithOneCommentAndOnlyIfItsTestsPass(FakeForge each) {
    Project project = new Project(each, folder, Map.of(), Map.of(CART, LINES));
    Plan plan =
        project
            .plan()
            .withTask(Task.builder().instruction("RUN streams").sideBranch("alt/streams").build())
            .withTask(Task.builder().instruction("RUN broken").sideBranch("alt/broken").build());
    FixOptions options =
        agent(project, "sed -n 's/^RUN //p' > " + CART)
            .addTestCommand("sh", "-c", "! grep broken " + CART)
            .build();

    Receipt receipt = project.fix(plan, options);
    project.fix(plan, options);

    assertThat(receipt.status()).as(receipt.toJson()).isEqualTo(Status.OK);
    assertThat(project.run(project.remote, "branch", "--list", "alt/*")).isEqualTo("alt/streams");
    assertThat(project.run(project.remote, "show", "alt/streams:" + CART)).isEqualTo("streams");
    assertThat(project.pushedFixes()).isEmpty();
    assertThat(project.git("status")).contains("On branch feature", "working tree clean");
    assertThat(each.writes())
        .singleElement()
        .satisfies(write -> assertThat(write.text()).contains("/tree/alt/streams)"));
    assertThat(project.client().run(each.ref()).isClean()).isTrue();
  }

  @Test
  void aDryRunShowsASideBranchWhosePushWasRefusedBefore() {
    Project project = project();
    Plan plan =
        project
            .plan()
            .withTask(Task.builder().instruction("RUN streams").sideBranch("alt").build());
    FixOptions.Builder options =
        agent(project, "sed -n 's/^RUN //p' > " + CART).addTestCommand("true");
    project.fix(plan, options.pushApprover(push -> false).build());

    Receipt receipt =
        project
            .client()
            .checkout(project.open(project.clone))
            .previewFix(plan, FixOptions.defaults());

    assertThat(receipt.outcomes())
        .filteredOn(outcome -> outcome.step().equals("side_branch"))
        .singleElement()
        .satisfies(push -> assertThat(push.text()).contains("+streams"));
  }

  @Test
  void aBriefShowsTheRestOfItsClusterAndAsksForOneFix() {
    Project project = project();
    project.suggest(CART, 8, 8, "This crashes on an empty cart.", "last();\n");
    forge.pullRequest().thread("alice", CART, 5, "This leaks the connection.");
    forge.pullRequest().thread("alice", CART, 2, "This ignores the total.");
    Plan plan = project.plan();
    List<FixTask> tasks = new ArrayList<>();
    Fixer agent =
        (task, checkout) -> {
          tasks.add(task);
          return FixAttempt.declined("No.");
        };

    project.fix(
        plan, FixOptions.builder().fixer(Fixer.suggestions().orElse(agent)).push(false).build());

    assertThat(tasks.get(0).brief())
        .contains(
            "This leaks",
            "This crashes",
            "just been fixed",
            "This ignores",
            "handled on its own",
            "Fix only finding " + tasks.get(0).id())
        .containsOnlyOnce("Action: fix");
  }

  @Test
  void anUndoSparesTheChangesThatTheUserHidFromGit() {
    Project project =
        project(Map.of("local.ini", "shared", "db.ini", "shared"), Map.of(CART, LINES));
    project.git("update-index", "--assume-unchanged", "local.ini");
    project.git("update-index", "--skip-worktree", "db.ini");
    List<Path> hidden =
        List.of(
            Project.write(project.clone, "local.ini", "mine"),
            Project.write(project.clone, "db.ini", "mine"));

    project.fix(
        project.plan().withTask(Task.of("Tidy up")),
        agent(project, "rm -r src; echo x > src; exit 1").build());

    assertThat(project.clone.resolve(CART)).hasContent(LINES);
    assertThat(hidden).allSatisfy(file -> assertThat(file).hasContent("mine"));
  }

  private static FixOptions.Builder agent(Project project, String script) {
    return FixOptions.builder()
        .fixer(CommandFixer.of("sh", "-c", script).withEnvironment(project.environment));
  }
}
