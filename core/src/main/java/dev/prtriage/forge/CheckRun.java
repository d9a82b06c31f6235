package dev.prtriage.forge;

import dev.prtriage.internal.text.WireNames;
import java.time.Instant;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** One attempt of a CI job, or a status that an outside service reported. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class CheckRun {
  CheckRun() {}

  /** Returns its name. */
  public abstract String name();

  /** Returns what tells it from other checks of that name, such as its workflow, or "". */
  @Value.Default
  public String workflow() {
    return "";
  }

  /**
   * Returns the name that people know its workflow by, or "". On GitLab, that is the trigger job of
   * a downstream pipeline.
   *
   * @since 0.2.0
   */
  @Value.Default
  public String workflowName() {
    return "";
  }

  /**
   * Returns the number of the workflow run or pipeline that it belongs to, or 0 if unknown. A later
   * run has a higher number. Checks of one run are separate jobs, even if they share a name.
   *
   * @since 0.2.0
   */
  @Value.Default
  public long run() {
    return 0;
  }

  /**
   * Returns whether it stands for a whole run, whose state none of its jobs shows.
   *
   * @since 0.2.0
   */
  @Value.Default
  public boolean wholeRun() {
    return false;
  }

  /**
   * Returns whether it passed only because it was skipped. It then replaces no earlier attempt.
   *
   * @since 0.2.0
   */
  @Value.Default
  public boolean skipped() {
    return false;
  }

  /**
   * Returns whether it starts only once a maintainer approves it, as a fork's workflow does.
   *
   * @since 0.3.0
   */
  @Value.Default
  public boolean awaitsApproval() {
    return false;
  }

  /**
   * Returns the login of the bot whose review it runs, or "". Such a run tests no code.
   *
   * @since 0.3.0
   */
  @Value.Default
  public String reviewer() {
    return "";
  }

  /** Returns how it went. */
  public abstract Result result();

  /** Returns whether the forge demands that it pass. */
  @Value.Default
  public boolean required() {
    return false;
  }

  /** Returns when it started, or null if it has not or that is unknown. */
  public abstract @Nullable Instant startedAt();

  /** Returns what it says about itself, or "". */
  @Value.Default
  public String summary() {
    return "";
  }

  /** Returns its web address, or "". */
  @Value.Default
  public String url() {
    return "";
  }

  /** Returns what its adapter needs to address it again. Opaque to everyone else. */
  @Value.Default
  public String handle() {
    return "";
  }

  /** How a check went. */
  public enum Result {
    /** It succeeded, was neutral, or was skipped on purpose. */
    PASSED,
    /** It ran and failed. */
    FAILED,
    /**
     * It never reached a verdict: cancelled, timed out, could not start, or waits for someone to
     * start it.
     */
    ABORTED,
    /** It is queued or running. */
    PENDING;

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

  /** Builds a {@link CheckRun}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableCheckRun.Builder {
    Builder() {}
  }
}
