package dev.prtriage.it.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.forge.HeadRepository;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding the repository that holds a pull request's branch. */
abstract class ForkContract extends ContractPart {
  ForkContract(ForgeContract contract) {
    super(contract);
  }

  @Test
  void aBranchThatIsNotFromAForkIsInThePullRequestsOwnRepository() {
    assertThat(head().map(head -> head.repo().path())).contains("acme/shop");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aForkIsNamedWithWhetherMaintainersMayPushToIt(boolean mayPush) {
    pr.fromFork = true;
    pr.maintainersMayPush = mayPush;

    HeadRepository head = head().orElseThrow();

    assertThat(head.repo().path()).isEqualTo(pr.forkPath);
    assertThat(head.repo().origin()).isEqualTo(forge.origin());
    assertThat(head.maintainersMayPush()).isEqualTo(mayPush);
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

  private Optional<HeadRepository> head() {
    return session().pullRequests().headRepository(read().pullRequest());
  }
}
