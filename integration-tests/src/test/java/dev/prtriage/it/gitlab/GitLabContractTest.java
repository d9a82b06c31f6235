package dev.prtriage.it.gitlab;

import dev.prtriage.fake.Dialect;
import dev.prtriage.forge.Forge;
import dev.prtriage.gitlab.GitLab;
import dev.prtriage.it.contract.ForgeContract;

final class GitLabContractTest extends ForgeContract {
  @Override
  protected Dialect dialect() {
    return Dialect.GITLAB;
  }

  @Override
  protected Forge adapter() {
    return new GitLab();
  }
}
