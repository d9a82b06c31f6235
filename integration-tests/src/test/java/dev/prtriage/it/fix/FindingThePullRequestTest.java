package dev.prtriage.it.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.fix.PullRequestLookup;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.model.ErrorCode;
import java.nio.file.Path;
import java.util.Map;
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
}
