package dev.prtriage.it.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.pulls.BranchView;
import dev.prtriage.pulls.OpeningPlan;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;

class OpeningFromCommitsTest {
  @TempDir Path folder;

  private Project onANewBranch(FakeForge forge) {
    FakeMerging.install(forge);
    Project project = new Project(forge, folder, Map.of(), Map.of("a.txt", "a\n"));
    project.git("switch", "--create", "gifts", "main");
    return project;
  }

  private static void commit(Project project, String message) {
    project.git("commit", "--allow-empty", "--message=" + message);
  }

  private static BranchView view(Project project, @Nullable String base) {
    return project
        .client()
        .checkout(project.open(project.clone))
        .viewBranch(project.forge.repoRef(), base);
  }

  @OnEachForge
  void oneCommitGivesItsSubjectAndBodyAndSeveralAreListed(FakeForge forge) {
    Project project = onANewBranch(forge);
    commit(
        project,
        "Add gift cards\n\nThey never expire.\n\nFixes: #7\nSigned-off-by: Mia <m@example.com>");
    project.git("push", "origin", "gifts");

    NewPullRequest one = OpeningPlan.propose(view(project, null)).pullRequest();

    assertThat(one.title()).isEqualTo("Add gift cards");
    assertThat(one.description()).isEqualTo("They never expire.\n\nFixes: #7");

    commit(project, "fixup! Add gift cards");
    commit(project, "Show the balance");
    project.git("push", "origin", "gifts");
    OpeningPlan plan = OpeningPlan.propose(view(project, null));

    PullRequest opened = project.client().apply(plan.approve()).pullRequest();

    assertThat(opened.title()).isEqualTo("Add gift cards");
    assertThat(opened.baseBranch()).isEqualTo("main");
    assertThat(opened.description())
        .isEqualTo("- Add gift cards\n\n  They never expire.\n\n  Fixes: #7\n\n- Show the balance");
  }

  @OnEachForge
  void saysWhyABranchCannotBeProposed(FakeForge forge) {
    Project project = onANewBranch(forge);
    project.git("push", "origin", "gifts");

    assertThatThrownBy(() -> OpeningPlan.propose(view(project, null)))
        .hasMessageContaining("no commit that main lacks");
    assertThat(view(project, "gifts").error().message()).contains("on the base branch");
    assertThat(view(project, "mian").error().message()).contains("no branch mian");

    commit(project, "Add gift cards");

    assertThatThrownBy(() -> OpeningPlan.propose(view(project, null)))
        .hasMessageContaining("Push it");
    assertThat(view(project, null).toJson()).contains("\"commits\": null");
  }

  @OnEachForge
  void aBranchThatIsPushedToAForkIsRefusedAsSuch(FakeForge forge) {
    Project project = onANewBranch(forge);
    commit(project, "Add gift cards");
    project.git("remote", "add", "mine", forge.origin() + "/mia/shop.git");
    project.git("config", "branch.gifts.remote", "mine");

    assertThat(view(project, null).error().message()).contains("mia/shop", "from a fork");
  }
}
