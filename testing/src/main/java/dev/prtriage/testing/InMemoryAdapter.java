package dev.prtriage.testing;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.fake.FakeSite;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The adapter to an in-memory forge. */
record InMemoryAdapter(String name, InMemoryForge forge, FakeSite site)
    implements Forge, FakeSite.Front {
  @Override
  public boolean serves(RepoRef repo, Map<String, String> environment) {
    return true;
  }

  @Override
  public ForgeSession open(RepoRef repo, CallContext context) {
    return new InMemorySession(forge, repo);
  }

  @Override
  public Optional<List<PullRequest>> myPullRequests(CallContext context) {
    PullRequestQuery mine =
        PullRequestQuery.builder().author(InMemoryForge.VIEWER).limit(Integer.MAX_VALUE).build();
    return Optional.of(
        forge.read(site::repositories).stream()
            .filter(repo -> repo.forge().equals(name))
            .flatMap(repo -> new InMemorySession(forge, repo).list(mine).stream())
            .toList());
  }
}
