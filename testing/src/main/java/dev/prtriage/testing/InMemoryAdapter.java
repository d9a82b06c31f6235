package dev.prtriage.testing;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.fake.FakeSite;
import dev.prtriage.model.RepoRef;
import java.util.Map;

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
}
