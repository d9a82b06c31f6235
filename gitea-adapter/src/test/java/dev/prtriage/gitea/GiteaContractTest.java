package dev.prtriage.gitea;

import dev.prtriage.real.NeedsGitea;
import dev.prtriage.testing.ForgeContract;

@NeedsGitea
class GiteaContractTest extends ForgeContract {
  @Override
  protected Fixture openPullRequest() {
    return new RealPullRequest();
  }
}
