package dev.prtriage.it.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.fix.PullRequestLookup;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.model.ErrorCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FindingThePullRequestTest {
  @TempDir Path folder;

  @OnEachForge
  void theBranchsPullRequestIsFoundOnTheUpstreamOfAFork(FakeForge forge) {
    FakeMerging.install(forge);
    Project project = new Project(forge, folder, Map.of(), Map.of());
    GitCheckout checkout = project.open(project.clone);
    assertThat(project.client().findPullRequest(checkout).error().code())
        .isEqualTo(ErrorCode.MISCONFIGURED);
    project.git("remote", "set-url", "origin", forge.origin() + "/mia/shop.git");
    project.git(
        "remote", "add", "upstream", "git@" + forge.dialect().name() + ".com:acme/shop.git");

    assertThat(project.client().findPullRequest(checkout).ref().shortForm())
        .isEqualTo(forge.ref().shortForm());
    assertThat(project.client().findRepository(checkout).path()).isEqualTo("acme/shop");
    assertThat(project.client().findPullRequest(checkout, 12).ref().number()).isEqualTo(12);
    assertThat(project.client().findPullRequest(checkout, 99).error().code())
        .isEqualTo(ErrorCode.NOT_FOUND);

    forge.repository().open(13).baseBranch = "release";
    PullRequestLookup two = project.client().findPullRequest(checkout);

    assertThat(two.candidates()).hasSize(2);
    assertThatThrownBy(two::ref)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("/12", "/13");
  }

  @OnEachForge
  void aBranchOfAnotherNameIsFoundByWhatItTracks(FakeForge forge) {
    Project project = cloneOf(forge);
    project.git("branch", "-m", "pr-12");
    project.git("config", "branch.pr-12.remote", "origin");
    String pullRef =
        forge.dialect() == Dialect.GITHUB ? "refs/pull/12/head" : "refs/merge-requests/12/head";

    for (String tracked : List.of("refs/heads/feature", pullRef)) {
      project.git("config", "branch.pr-12.merge", tracked);
      assertThat(find(project).ref().number()).as(tracked).isEqualTo(12);
    }
  }

  @OnEachForge
  void theBranchThatWorkStartedFromIsNotTakenForItsPullRequest(FakeForge forge) {
    Project project = cloneOf(forge);
    forge.repository().open(13).headBranch = "develop";
    project.git("branch", "-m", "next-step");
    project.git("config", "branch.next-step.remote", "origin");
    project.git("config", "branch.next-step.merge", "refs/heads/develop");
    assertThat(find(project).candidates()).as("a long-lived branch").isEmpty();

    project.git("config", "branch.next-step.merge", "refs/heads/feature");
    project.git("update-ref", "refs/remotes/origin/next-step", "HEAD");
    assertThat(find(project).candidates()).as("pushed under its own name").isEmpty();
  }

  @OnEachForge
  void theUsersDefaultRepositoryComesBeforeTheUpstream(FakeForge forge) {
    Project project = cloneOf(forge);
    project.git("remote", "add", "upstream", forge.origin() + "/other/shop.git");
    String setting =
        "remote.origin." + (forge.dialect() == Dialect.GITHUB ? "gh" : "glab") + "-resolved";

    project.git("config", setting, "base");
    assertThat(project.client().checkout(project.open(project.clone)).findRepository().path())
        .isEqualTo("acme/shop");
    project.git("config", setting, "third/shop");
    assertThat(project.client().checkout(project.open(project.clone)).findRepository().path())
        .isEqualTo("third/shop");
  }

  @OnEachForge
  @DisabledOnOs(OS.WINDOWS)
  void anSshAliasIsLookedUp(FakeForge forge) throws IOException {
    Project project = cloneOf(forge);
    project.git("remote", "set-url", "origin", "git@work:acme/shop.git");
    Path ssh =
        Files.writeString(
            Files.createDirectory(folder.resolve("bin")).resolve("ssh"),
            "#!/bin/sh\n[ \"$*\" = '-G -- work' ] && echo hostname " + forge + ".com\n");
    assertThat(ssh.toFile().setExecutable(true)).isTrue();
    GitCheckout checkout =
        GitCheckout.open(
            project.clone, Map.of("PATH", ssh.getParent() + ":" + System.getenv("PATH")));

    assertThat(project.client().checkout(checkout).findPullRequest().ref().number()).isEqualTo(12);
  }

  private Project cloneOf(FakeForge forge) {
    Project project = new Project(forge, folder, Map.of(), Map.of());
    project.git("remote", "set-url", "origin", "git@" + forge + ".com:acme/shop.git");
    return project;
  }

  private static PullRequestLookup find(Project project) {
    return project.client().checkout(project.open(project.clone)).findPullRequest();
  }
}
