package dev.prtriage.backlog;

import java.util.List;
import org.immutables.value.Value;

/** What to write on one issue or pull request. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class BacklogChange {
  BacklogChange() {}

  /** Returns the labels to add. */
  public abstract List<String> labels();

  /**
   * Returns the comment to post, in Markdown; "", the default, for none. Mentions and commands in
   * it do not act.
   */
  @Value.Default
  public String comment() {
    return "";
  }

  /** Returns whether to close the issue, after the comment; false by default. */
  @Value.Default
  public boolean close() {
    return false;
  }

  /** Returns a change that only adds labels; with none, it leaves the item alone. */
  public static BacklogChange label(String... labels) {
    return builder().addLabels(labels).build();
  }

  /** Refuses a blank label, and closing without a word. */
  @Value.Check
  void check() {
    if (labels().stream().anyMatch(String::isBlank)) {
      throw new IllegalArgumentException("A label cannot be blank.");
    }
    if (close() && comment().isBlank()) {
      throw new IllegalArgumentException("Closing an issue needs a comment that says why.");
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

  /** Builds a {@link BacklogChange}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableBacklogChange.Builder {
    Builder() {}
  }
}
