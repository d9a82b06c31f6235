package dev.prtriage.fix;

import java.util.List;
import java.util.Objects;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** One run of a test, lint or build command. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class CommandRun {
  CommandRun() {}

  /** Returns the program and its arguments. */
  public abstract List<String> command();

  /** Returns its exit code, or null if it was stopped at the time limit. */
  public abstract @Nullable Integer exitCode();

  /** Returns how many tests ran, by the JUnit XML reports that it wrote; 0 with no report. */
  @Value.Default
  public int testCount() {
    return 0;
  }

  /** Returns the tests that failed by those reports, each as {@code class.name}, sorted. */
  public abstract List<String> failedTests();

  /** Returns the end of what it printed. */
  @Value.Default
  public String output() {
    return "";
  }

  /** Returns whether it ended with code 0 and no failed test. */
  public final boolean passed() {
    return Objects.equals(exitCode(), 0) && failedTests().isEmpty();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link CommandRun}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableCommandRun.Builder {
    Builder() {}
  }
}
