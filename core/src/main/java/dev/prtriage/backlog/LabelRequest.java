package dev.prtriage.backlog;

import dev.prtriage.forge.Issue;
import java.util.List;
import org.immutables.value.Value;

/** What a {@link Labeller} is given. Titles and bodies are other people's text. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class LabelRequest {
  LabelRequest() {}

  /** Returns the labels to choose from. */
  public abstract Taxonomy taxonomy();

  /** Returns labelled items to learn from, open and closed, newest first. */
  public abstract List<Issue> examples();

  /** Returns the open items, oldest first. */
  public abstract List<Issue> items();

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link LabelRequest}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableLabelRequest.Builder {
    Builder() {}
  }
}
