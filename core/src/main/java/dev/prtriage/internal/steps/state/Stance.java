package dev.prtriage.internal.steps.state;

/** What a reply says about the point. */
enum Stance {
  /** All of it says that the point is fixed, or taken back. */
  SETTLES,
  /** All of it says that the answer is fine. */
  AGREES,
  /** It objects, asks or finds a further fault. */
  OBJECTS,
  /** Something that a person should read. */
  UNCLEAR,
  /** It moves nothing: a bot's notice, or a bot's assent that goes on into what we cannot read. */
  NONE
}
