package dev.prtriage.fake.merge;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.internal.fake.FakeGate;
import dev.prtriage.internal.fake.FakeIssue;
import dev.prtriage.internal.fake.FakePullRequest;
import java.util.List;

/** A short way to a fake forge's merge gates, and to the issues that were opened on it. */
public final class FakeMerging {
  public final List<FakeIssue> issues;

  private final FakeForge forge;

  private FakeMerging(FakeForge forge) {
    this.forge = forge;
    this.issues = forge.repository().issues;
  }

  public static FakeMerging install(FakeForge forge) {
    return new FakeMerging(forge);
  }

  /** Returns the gate of the pull request that is there from the start. */
  public FakeGate gate() {
    return gate(forge.pullRequest());
  }

  public FakeGate gate(FakePullRequest pull) {
    return pull.gate;
  }
}
