package dev.prtriage.fix;

import dev.prtriage.model.Finding;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** One thing for a {@link Fixer} to do: a finding, or a task that the caller added to the plan. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class FixTask {
  FixTask() {}

  /** Returns the id that it has in the plan and the receipt. */
  public abstract String id();

  /**
   * Returns the finding, with its lines where they now stand in the checkout; null for the caller's
   * own task.
   */
  public abstract @Nullable Finding finding();

  /**
   * Returns instructions for a coding agent, with the reviewer's fix prompt and the plan's hint.
   * Other people's text is quoted as data.
   */
  public abstract String brief();

  /**
   * Returns what failed after the first edit for this task, with the end of the tests' output; null
   * on a first try. That edit is undone. The brief holds this text too.
   *
   * @since 0.2.0
   */
  @Value.Default
  public @Nullable String previousFailure() {
    return null;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link FixTask}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableFixTask.Builder {
    Builder() {}
  }
}
