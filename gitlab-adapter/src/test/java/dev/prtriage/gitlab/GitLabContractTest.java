package dev.prtriage.gitlab;

import dev.prtriage.contract.HttpForgeContract;
import dev.prtriage.fake.Dialect;
import dev.prtriage.forge.Forge;

final class GitLabContractTest extends HttpForgeContract {
  @Override
  protected Dialect dialect() {
    return Dialect.GITLAB;
  }

  @Override
  protected Forge adapter() {
    return new GitLab();
  }
}
