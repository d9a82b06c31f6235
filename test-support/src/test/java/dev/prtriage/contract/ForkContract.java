package dev.prtriage.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.RepoRef;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Finding the repository that holds a pull request's branch. */
abstract class ForkContract extends ContractPart {
  ForkContract(HttpForgeContract contract) {
    super(contract);
  }

  @Test
  void aBranchThatIsNotFromAForkIsInThePullRequestsOwnRepository() {
    assertThat(head().map(RepoRef::path)).contains("acme/shop");
  }

  @Test
  void aForkIsNamedWithItsSite() {
    pr.fromFork = true;

    RepoRef head = head().orElseThrow();

    assertThat(head.path()).isEqualTo(pr.forkPath);
    assertThat(head.origin()).isEqualTo(forge.origin());
  }

  @Test
  void aDeletedForkIsNeverTakenForTheTargetAndItsFeedbackIsStillRead() {
    pr.fromFork = true;
    pr.forkPath = null;
    pr.thread("alice", CART, 2, "This can overflow.");

    assertThat(head()).isEmpty();
    assertThat(read().pullRequest().fromFork()).isTrue();
    assertThat(read().threads()).hasSize(1);
  }

  private Optional<RepoRef> head() {
    return session().pullRequests().headRepository(read().pullRequest());
  }
}
