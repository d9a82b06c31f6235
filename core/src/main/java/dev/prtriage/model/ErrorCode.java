package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/** Why a call is not {@link Status#OK}. The names are stable; later releases may add more. */
public enum ErrorCode {
  /** Some sources were not read; {@link Envelope#skippedSources()} names them. */
  INCOMPLETE,
  /** No adapter for the forge is installed. */
  ADAPTER_MISSING,
  /** A program, such as git or an agent, is not installed. */
  PROGRAM_MISSING,
  /** The token is missing, wrong or expired. */
  UNAUTHORIZED,
  /** The token lacks a permission. */
  FORBIDDEN,
  /** It does not exist, or the token cannot see it. */
  NOT_FOUND,
  /** A rate limit lifts only after the deadline. */
  RATE_LIMITED,
  /** The host could not be reached, or the connection broke. */
  UNREACHABLE,
  /** The forge kept answering with a server error. */
  SERVER_ERROR,
  /** The answer was not what the forge's API sends. */
  BAD_RESPONSE,
  /** A stated size or count limit was passed. */
  TOO_LARGE,
  /** The deadline passed. */
  TIMEOUT,
  /** The calling thread was interrupted. */
  INTERRUPTED,
  /** A setting is unusable or unsafe, such as plain HTTP to a remote host. */
  MISCONFIGURED,
  /** The forge or its adapter does not offer this. */
  UNSUPPORTED,
  /** The forge understood a write and refused it. */
  REFUSED,
  /** The account has an unsent review, which would swallow replies. */
  PENDING_REVIEW,
  /** The pull request is closed or merged. */
  CLOSED,
  /** The head is no longer the commit that was checked. */
  HEAD_MOVED,
  /** Changes conflict. */
  CONFLICT,
  /** The pull request may not merge yet. */
  NOT_READY,
  /** The checkout has uncommitted changes, is at another commit, or git failed in it. */
  CHECKOUT_UNUSABLE,
  /** The screen of the pull request's diff forbids running its code. */
  SCREEN_BLOCKED,
  /** Several pull requests fit; the document lists them. */
  AMBIGUOUS,
  /** At least one step failed; the receipt's outcomes name it. */
  STEP_FAILED,
  /** One run of a batch threw an exception, which the message names. */
  UNEXPECTED,
  /** A code from a later release. */
  UNKNOWN;

  /** Returns the name used in JSON and in views. */
  @Override
  public String toString() {
    return WireNames.of(this);
  }
}
