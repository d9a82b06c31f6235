/** An in-memory forge and a fake clock for tests, and the contract that every adapter passes. */
module dev.prtriage.testing {
  requires transitive dev.prtriage.core;
  requires static org.junit.jupiter.api;

  exports dev.prtriage.testing;

  // JUnit calls the contract's tests by reflection.
  opens dev.prtriage.testing;
}
