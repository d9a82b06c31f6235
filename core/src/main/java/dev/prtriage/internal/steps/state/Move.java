package dev.prtriage.internal.steps.state;

/** What a reply does to the exchange, given who wrote it. */
enum Move {
  /** The answerer takes on work: "Will do." */
  PROMISE,
  /** The answerer asks back, nods or puts it off, which leaves nothing to accept. */
  STALL,
  /** The answerer gives a reason. */
  EXPLAIN,
  /** The answerer reports work: "Done." */
  REPORT_WORK,

  /** The reviewer is polite and no more: "Thanks." */
  THANK,
  /** The reviewer is content with the answer: "Makes sense." */
  AGREE,
  /** The reviewer has seen the fix: "This is fixed." */
  CONFIRM,
  /** The reviewer takes the point back: "Never mind." */
  WITHDRAW,

  /** The reviewer says something that a person should read. */
  COMMENT,
  /** The reviewer asks, or finds a further fault. */
  OBJECT,
  /** The reviewer says that the point stands: "Still wrong." */
  INSIST,
  /** The reviewer objects and gives in: "I prefer mine, but fine by me." */
  GIVE_IN,

  /** Someone else makes a point. */
  JOIN,
  /** Someone else sides with the reviewer, or asks for more. */
  OPPOSE
}
