package dev.prtriage.contract;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.model.PrRef;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import org.junit.jupiter.api.AfterEach;

/** Gives each test of the contract a new forge, with one file in its pull request. */
abstract class ContractPart {
  static final String CART = "src/Cart.java";
  static final String CART_TEXT = "class Cart {\n  int total;\n  int count;\n  void add() {}\n}\n";

  final FakeForge forge;
  final FakePullRequest pr;
  private final HttpForgeContract contract;

  ContractPart(HttpForgeContract contract) {
    this.contract = contract;
    forge = FakeForge.start(contract.dialect());
    pr = forge.pullRequest().file(CART, CART_TEXT);
  }

  @AfterEach
  void stopForge() {
    forge.close();
  }

  /** Opens a session of a new adapter, which knows of no rate limit. */
  ForgeSession session() {
    return contract.adapter().open(forge.repoRef(), forge.callContext());
  }

  Snapshot read() {
    return session().feedback().read(pr.number);
  }

  TriageResult run(PrRef ref) {
    return forge.triage().forge(contract.adapter()).build().run(ref);
  }
}
