package dev.prtriage.internal.steps.parse.prose;

/** In which part a comment's writer speaks. */
public enum Speaker {
  /** Anyone but the author, and the author in a thread that someone has taken up. */
  REVIEWER,
  /** The author, before any other person has spoken. This may be an agent's owner, who reviews. */
  AUTHOR,
  /** The author, who may be answering another person. */
  AUTHOR_IN_DISCUSSION
}
