package dev.prtriage.it.fix;

import static dev.prtriage.it.fix.Project.steps;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Fixer;
import dev.prtriage.fix.Vetting;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Task;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class FixingInCiTest extends ProjectTestBase {
  @Test
  void aShallowCheckoutOfTheTestMergeNeedsOnlyAnIdentity() {
    Project project = project();
    FakeThread thread = project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    Path job = atTestMerge(project);
    Plan plan = project.plan();
    Project.write(
        folder,
        "gitconfig",
        "[user] useConfigOnly = true\n[protocol] allow = never\n[protocol \"file\"] allow = always\n");
    project.environment.put("GITHUB_ACTIONS", "true");

    assertThat(project.fix(plan, FixOptions.defaults(), job).error().message())
        .contains("git config user.name \"github-actions[bot]\"", "git config user.email");

    project.run(job, "config", "user.name", "Mia");
    project.run(job, "config", "user.email", "mia@example.com");
    Receipt receipt = project.fix(plan, FixOptions.defaults(), job);

    assertThat(receipt.status()).as(receipt.toJson()).isEqualTo(Status.OK);
    assertThat(steps(receipt, "checkout")).singleElement().asString().contains("test merge");
    assertThat(project.run(project.remote, "rev-list", "--count", "main..feature")).isEqualTo("2");
    assertThat(thread.resolved).isTrue();
  }

  @Test
  void theTestMergeOfARewrittenBranchIsNeverAdvisedToBePushed() {
    Project project = project();
    Path job = atTestMerge(project);
    project.git("commit", "--amend", "--message=Reworded");
    project.git("push", "--force");
    forge.pullRequest().push(project.git("rev-parse", "HEAD"), Map.of());
    project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");

    assertThat(project.fix(project.plan(), FixOptions.defaults(), job).error().message())
        .contains("ref: ${{ github.head_ref }}")
        .doesNotContain("push");
  }

  @Test
  void aShallowCloneKnowsTheFixesOfEarlierRuns() {
    Project project = project();
    Plan plan = project.plan().withTask(Task.of("Tidy up"));
    AtomicInteger runs = new AtomicInteger();
    Fixer fixer =
        (task, checkout) -> {
          Project.write(checkout.root(), CART, "run" + runs.incrementAndGet());
          return FixAttempt.edited("");
        };
    project.fix(plan, FixOptions.builder().fixer(fixer).build());
    project.pushFromElsewhere(Map.of("other.py", "x\n"));
    project.tellForge();

    project.fix(plan, FixOptions.builder().fixer(fixer).build(), shallow(project));

    assertThat(runs).hasValue(1);
  }

  @Test
  void vettingInAShallowCloneDoesNotBlameThePullRequestForTheBase() {
    Project project = project();
    FixOptions options =
        testedBy("echo \"<testsuite><testcase name='old'><error/></testcase></testsuite>\" > r.xml")
            .build();
    Path offline = shallow(project);
    project.run(offline, "remote", "remove", "origin");

    Vetting unknown = project.client().vet(forge.ref(), project.open(offline), options);
    project.run(offline, "remote", "add", "origin", project.remote.toUri().toString());
    Vetting deepened = project.client().vet(forge.ref(), project.open(offline), options);

    assertThat(unknown.newFailures()).isEmpty();
    assertThat(unknown.passed()).isFalse();
    assertThat(unknown.error().message()).contains("fetch-depth: 0");
    assertThat(deepened.oldFailures()).containsExactly("old");
    assertThat(deepened.passed()).isTrue();
  }

  private Path shallow(Project project) {
    project.run(
        folder, "clone", "--depth=1", "--branch=feature", project.remote.toUri().toString(), "job");
    return folder.resolve("job");
  }

  /** Checks out as actions/checkout does by default. */
  private Path atTestMerge(Project project) {
    String merge =
        project.git("commit-tree", "-p", "main", "-p", "feature", "-m", "Merge", "feature^{tree}");
    project.git("push", "origin", merge + ":refs/pull/12/merge");
    Path job = folder.resolve("job");
    project.run(folder, "init", "job");
    project.run(job, "remote", "add", "origin", project.remote.toUri().toString());
    project.run(job, "fetch", "--depth=1", "origin", "refs/pull/12/merge");
    project.run(job, "checkout", "--detach", "FETCH_HEAD");
    return job;
  }
}
