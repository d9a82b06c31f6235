package dev.prtriage.github;

import dev.prtriage.contract.ForgeContract;
import dev.prtriage.fake.Dialect;
import dev.prtriage.forge.Forge;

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
