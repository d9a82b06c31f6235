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
public interface Vetting extends Document {
  @Override
  Envelope envelope();

  /**
   * Returns the pull request, whose head is the commit that was vetted. After a failed read, only
   * its reference is known.
   */
  PullRequest pullRequest();

  /** Returns what the screen says, or null if the call failed before it. */
  @Nullable Risk risk();

  /** Returns the screen's reasons, worst first, each as {@code path:line: what was found}. */
  List<String> reasons();

  /**
   * Returns the runs at the head: the checks, then the tests. There are none for a screen alone.
   */
  List<CommandRun> runs();

  /**
   * Returns what fails at the head and is not known to fail on the base branch: tests by name, or
   * else commands.
   */
  List<String> newFailures();

  /** Returns what fails on the base branch too. */
  List<String> oldFailures();

  /**
   * Returns whether all that was asked for ran, the screen let the code run, and nothing newly
   * fails.
   */
  default boolean passed() {
    return status() == Status.OK
        && newFailures().isEmpty()
        && (risk() == Risk.SAFE || !runs().isEmpty());
  }

  @Override
  default String toJson() {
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
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Vetting}; each setter is named after its accessor. */
  final class Builder extends ImmutableVetting.Builder {
    Builder() {}
  }
}
