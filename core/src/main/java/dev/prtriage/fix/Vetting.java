package dev.prtriage.fix;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.PullRequestJson;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** What the screen and the tests say about a pull request. Gate on {@link #passed()}. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Vetting implements Document {
  Vetting() {}

  @Override
  public abstract Envelope envelope();

  /**
   * Returns the pull request, whose head is the commit that was vetted. After a failed read, only
   * its reference is known.
   */
  public abstract PullRequest pullRequest();

  /** Returns what the screen says, or null if the call failed before it. */
  public abstract @Nullable Risk risk();

  /** Returns the screen's reasons, worst first, each as {@code path:line: what was found}. */
  public abstract List<String> reasons();

  /**
   * Returns the runs at the head: the checks, then the tests. There are none for a screen alone.
   */
  public abstract List<CommandRun> runs();

  /**
   * Returns what fails at the head and is not known to fail on the base branch: tests by name, or
   * else commands.
   */
  public abstract List<String> newFailures();

  /** Returns what fails on the base branch too. */
  public abstract List<String> oldFailures();

  /**
   * Returns whether all that was asked for ran, the screen let the code run, and nothing newly
   * fails.
   */
  public final boolean passed() {
    return status() == Status.OK
        && newFailures().isEmpty()
        && (risk() == Risk.SAFE || !runs().isEmpty());
  }

  @Override
  public final String toJson() {
    return EnvelopeJson.write(envelope())
        .put("pull_request", PullRequestJson.write(pullRequest()))
        .put("passed", passed())
        .put("risk", risk())
        .put("reasons", reasons())
        .put(
            "runs",
            runs(),
            run ->
                new JsonObject()
                    .put("command", run.command())
                    .put("exit_code", run.exitCode())
                    .put("test_count", run.testCount())
                    .put("failed_tests", run.failedTests())
                    .put("output", run.output()))
        .put("new_failures", newFailures())
        .put("old_failures", oldFailures())
        .toDocument();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Vetting}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableVetting.Builder {
    Builder() {}
  }
}
