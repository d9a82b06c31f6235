package dev.prtriage.plan;

import dev.prtriage.internal.marker.Marker;
import java.util.List;
import java.util.Objects;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A maintainer's own change to the code. {@code client.fix} treats it like a finding; {@code
 * client.apply} skips it.
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Task {
  Task() {}

  /** Returns what to do, such as "Write the missing tests for Cart". */
  public abstract String instruction();

  /** Returns files that it may edit or create, besides those that the pull request changes. */
  public abstract List<String> paths();

  /** Returns a name that changes to be committed together share, or "". */
  @Value.Default
  public String commitGroup() {
    return "";
  }

  /**
   * Returns the side branch of an alternative design; null, the default, for the pull request's own
   * branch.
   */
  public abstract @Nullable String sideBranch();

  /**
   * Returns "task-" and eight hex digits, which follow from the instruction's words and the side
   * branch.
   */
  public final String id() {
    return "task-" + Marker.digestOfWords(instruction() + " " + Objects.toString(sideBranch(), ""));
  }

  /** Returns a task for the pull request's own branch. */
  public static Task of(String instruction, String... paths) {
    return builder().instruction(instruction).addPaths(paths).build();
  }

  /** Refuses a blank instruction or side branch. */
  @Value.Check
  void check() {
    String branch = sideBranch();
    if (instruction().isBlank() || (branch != null && branch.isBlank())) {
      throw new IllegalArgumentException(
          "A task needs an instruction, and its side branch, if it has one, a name.");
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

  /** Builds a {@link Task}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableTask.Builder {
    Builder() {}
  }
}
