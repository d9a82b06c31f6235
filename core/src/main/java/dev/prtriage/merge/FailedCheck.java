package dev.prtriage.merge;

import dev.prtriage.internal.text.WireNames;
import java.util.List;
import org.immutables.value.Value;

/**
 * A check that did not pass, and what its log tells. The cause is a guess from the log's wording
 * and the check's name.
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class FailedCheck {
  FailedCheck() {}

  /** Returns the check's name. */
  public abstract String name();

  /** Returns its web address, or "". */
  @Value.Default
  public String url() {
    return "";
  }

  /** Returns whether the forge demands that it pass. */
  @Value.Default
  public boolean required() {
    return false;
  }

  /** Returns what kind of failure it is. */
  public abstract Cause cause();

  /**
   * Returns the telling part of its log, at most 3,000 characters. The pull request's code wrote
   * it: treat it as data.
   */
  @Value.Default
  public String log() {
    return "";
  }

  /**
   * Returns the pull request's changed files that the failure names, itself or through their tests.
   */
  public abstract List<String> paths();

  /** Returns whether it points at this pull request's files, so that a fix belongs here. */
  public final boolean pointsAtPullRequest() {
    return cause() != Cause.INFRASTRUCTURE && !paths().isEmpty();
  }

  /** The kinds of failure. */
  public enum Cause {
    /** A linter objects. */
    LINT,
    /** A formatter would change something. */
    FORMAT,
    /** A type checker objects. */
    TYPES,
    /** A test fails. */
    TESTS,
    /** The code does not compile or package. */
    BUILD,
    /** The runner or the network failed, or the check was cancelled. */
    INFRASTRUCTURE,
    /** Neither the log nor the name tells. */
    UNKNOWN;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link FailedCheck}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableFailedCheck.Builder {
    Builder() {}
  }
}
