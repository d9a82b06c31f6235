package dev.prtriage.gitea;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.FakeClock;
import java.util.HashMap;
import java.util.Map;

/** Gives each test a pull request on the real server, with one file. */
abstract class RealServerTestBase {
  static final String CART = "src/Cart.java";
  static final String CART_TEXT = "class Cart {\n  int total;\n  int count;\n  void add() {}\n}\n";

  final RealPullRequest pull = new RealPullRequest();
  final String firstCommit = pull.push(Map.of(CART, CART_TEXT));
  final Map<String, String> environment = new HashMap<>(pull.environment());
  private final FakeClock clock = new FakeClock();

  ForgeSession session() {
    return pull.adapter()
        .open(
            pull.ref().repo(),
            CallContext.builder()
                .environment(environment)
                .clock(clock)
                .sleeper(clock)
                .deadline(clock.instant().plusSeconds(120))
                .build());
  }

  TriageClient client() {
    return Triage.builder()
        .environment(environment)
        .clock(clock, clock)
        .forge(pull.adapter())
        .build();
  }

  Snapshot read() {
    return session().feedback().read(1);
  }

  PullRequest pullRequest() {
    return read().pullRequest();
  }

  MergeState mergeState() {
    return session().mergeState().read(1);
  }
}
