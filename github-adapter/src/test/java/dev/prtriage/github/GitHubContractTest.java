package dev.prtriage.github;

import dev.prtriage.contract.HttpForgeContract;
import dev.prtriage.fake.Dialect;
import dev.prtriage.forge.Forge;

class GitHubContractTest extends HttpForgeContract {
  @Override
  protected Dialect dialect() {
    return Dialect.GITHUB;
  }

  @Override
  protected Forge adapter() {
    return new GitHub();
  }
}
