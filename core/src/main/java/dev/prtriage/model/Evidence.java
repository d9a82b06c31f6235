package dev.prtriage.model;

import dev.prtriage.internal.text.WireNames;

/**
 * A fact that a check found.
 *
 * @param kind which check
 * @param detail one sentence that a person can verify
 */
public record Evidence(Kind kind, String detail) {
  /** The checks. Later releases may add more. */
  public enum Kind {
    /** The forge lost the anchor. It says nothing about correctness. */
    OUTDATED,
    /** The commented code is at other lines, and the finding now points there. */
    CODE_MOVED,
    /** The commented code is no longer at head. That does not prove it fixed. */
    CODE_GONE,
    /** The commented file is no longer at head. */
    FILE_REMOVED,
    /** The suggestion equals the code that it was made on. */
    NOOP_SUGGESTION,
    /** The suggested change is now in the file. */
    ALREADY_APPLIED,
    /** A comment in the code accepts this very trade-off. */
    ACKNOWLEDGED_IN_CODE,
    /** The reviewer quotes as code a text that is only in the description. */
    QUOTE_FROM_DESCRIPTION,
    /** The pull request did not change this file or these lines. */
    OUTSIDE_DIFF,
    /** Another reviewer found the same. */
    CORROBORATED,
    /** Another reviewer says that these lines are correct. */
    CONTRADICTED,
    /** The claim rests on a library's internals or on another file. */
    NEEDS_VERIFICATION,
    /** The same kind of defect was flagged at another place. */
    TWIN,
    /** The flagged code also stands, unflagged, in another file. */
    SIBLINGS,
    /** A team's rule matched. */
    RULE,
    /** A kind from a later release. */
    UNKNOWN,
    /**
     * The code has changed since the review in a way that probably answers the point.
     *
     * @since 0.2.0
     */
    LIKELY_FIXED,
    /**
     * The text probably asks for nothing, which cannot be proved. See {@link Finding#isRemark()}.
     *
     * @since 0.3.0
     */
    LIKELY_REMARK;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }
}
