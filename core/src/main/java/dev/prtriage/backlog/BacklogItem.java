package dev.prtriage.backlog;

import dev.prtriage.forge.Issue;
import java.util.List;
import java.util.Map;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** An open issue or pull request, and what is proposed for it. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class BacklogItem {
  BacklogItem() {}

  /** Returns the item as it was read. */
  public abstract Issue issue();

  /** Returns what is sure enough to propose. It holds no label that the item has. */
  public abstract BacklogChange proposal();

  /**
   * Returns the likeliest label in each dimension, sure or not. Where the item has one, it is that
   * one.
   */
  public abstract Map<Dimension, String> bestGuess();

  /** Returns the reasons for each proposal, and for holding back. */
  public abstract List<String> reasons();

  /** Returns the reproducer's verdict, or null if it gave none. */
  public abstract @Nullable Reproduction reproduction();

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link BacklogItem}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableBacklogItem.Builder {
    Builder() {}
  }
}
