package dev.prtriage.contract;

import dev.prtriage.fake.Dialect;
import dev.prtriage.forge.Forge;
import org.junit.jupiter.api.Nested;

/** The tests that every adapter passes. A subclass names the adapter and its forge's fake. */
public abstract class ForgeContract {
  /** Returns how the fake speaks this forge's API. */
  protected abstract Dialect dialect();

  /** Returns a new adapter that takes its address and token from the environment. */
  protected abstract Forge adapter();

  @Nested
  final class Reading extends ReadingContract {
    Reading() {
      super(ForgeContract.this);
    }
  }

  @Nested
  final class ReadingCode extends CodeContract {
    ReadingCode() {
      super(ForgeContract.this);
    }
  }

  @Nested
  final class Forks extends ForkContract {
    Forks() {
      super(ForgeContract.this);
    }
  }

  @Nested
  final class Writing extends WritingContract {
    Writing() {
      super(ForgeContract.this);
    }
  }

  @Nested
  final class OnABadDay extends FaultContract {
    OnABadDay() {
      super(ForgeContract.this);
    }
  }
}
