package dev.prtriage.it.github;

import dev.prtriage.fake.Dialect;
import dev.prtriage.forge.Forge;
import dev.prtriage.github.GitHub;
import dev.prtriage.it.contract.ForgeContract;

class GitHubContractTest extends ForgeContract {
  @Override
  protected Dialect dialect() {
    return Dialect.GITHUB;
  }

  @Override
  protected Forge adapter() {
    return new GitHub();
  }
}
