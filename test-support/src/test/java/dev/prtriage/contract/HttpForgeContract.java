package dev.prtriage.contract;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.forge.Forge;
import dev.prtriage.testing.ForgeContract;
import org.junit.jupiter.api.Nested;

/**
 * The published contract, and the further tests that need the loopback server. A subclass names the
 * adapter and its dialect.
 */
public abstract class HttpForgeContract extends ForgeContract {
  /** Returns how the fake speaks this forge's API. */
  protected abstract Dialect dialect();

  /** Returns a new adapter that takes its address and token from the environment. */
  protected abstract Forge adapter();

  @Override
  protected Fixture openPullRequest() {
    return new FakeForgeFixture(FakeForge.start(dialect()), this::adapter);
  }

  @Nested
  final class ReadingDetails extends ReadingContract {
    ReadingDetails() {
      super(HttpForgeContract.this);
    }
  }

  @Nested
  final class CodeDetails extends CodeContract {
    CodeDetails() {
      super(HttpForgeContract.this);
    }
  }

  @Nested
  final class Forks extends ForkContract {
    Forks() {
      super(HttpForgeContract.this);
    }
  }

  @Nested
  final class WritingDetails extends WritingContract {
    WritingDetails() {
      super(HttpForgeContract.this);
    }
  }

  @Nested
  final class OnABadDay extends FaultContract {
    OnABadDay() {
      super(HttpForgeContract.this);
    }
  }
}
