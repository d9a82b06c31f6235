package dev.prtriage.internal.workflow.fix;

/** The steps that fixing adds to a receipt. */
enum Stage {
  SCREEN,
  TEST,
  FIX,
  COMMIT,
  PUSH,
  SQUASH,
  SIDE_BRANCH,
  COMMENT
}
