package dev.prtriage.backlog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.immutables.value.Value;

/** A repository's labels, by the question that they answer. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Taxonomy {
  Taxonomy() {}

  /**
   * Returns the labels of each dimension that has any, new ones included. Labels that fit no
   * dimension are left out.
   */
  public abstract Map<Dimension, List<String>> dimensions();

  /** Returns the labels that the repository does not have yet. */
  public abstract List<String> newLabels();

  /** Returns the label for an item whose type is unsure; "needs-categorization" by default. */
  @Value.Default
  public String unsureLabel() {
    return "needs-categorization";
  }

  /** Returns the labels of one dimension. */
  public final List<String> labels(Dimension dimension) {
    return dimensions().getOrDefault(dimension, List.of());
  }

  /** Finds a label's dimension, whatever its letter case. */
  public final Optional<Dimension> dimensionOf(String label) {
    return Stream.of(Dimension.values())
        .filter(dimension -> labels(dimension).stream().anyMatch(label::equalsIgnoreCase))
        .findFirst();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Taxonomy}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableTaxonomy.Builder {
    Builder() {}
  }
}
