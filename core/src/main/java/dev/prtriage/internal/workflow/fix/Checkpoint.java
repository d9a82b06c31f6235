package dev.prtriage.internal.workflow.fix;

/** A state of the files, and how the tests went on it. */
record Checkpoint(String state, TestRuns tests) {}
