package dev.prtriage.internal.steps.state;

/** What a reply says about the point. */
enum Stance {
  /** It is fixed, or taken back. */
  SETTLES,
  /** The answer is fine. */
  AGREES,
  /** It is not, or there is a further question. */
  OBJECTS,
  /** Something that a person should read. */
  UNCLEAR,
  /** A bot's notice, which is not about the point. */
  NONE
}
