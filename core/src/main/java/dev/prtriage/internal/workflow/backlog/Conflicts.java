package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.Dimension;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.internal.workflow.backlog.classifier.ItemType;
import dev.prtriage.internal.workflow.backlog.classifier.LabelName;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the label that a new one would contradict or displace. */
record Conflicts(Taxonomy taxonomy) {
  Optional<String> find(String label, List<String> present) {
    return present.stream()
        .filter(other -> !other.equalsIgnoreCase(label) && contradicts(label, other))
        .findFirst();
  }

  private boolean contradicts(String label, String other) {
    String scope = LabelName.of(label).scope();
    if (!scope.isEmpty() && scope.equals(LabelName.of(other).scope())) {
      return true;
    }
    if (label.equalsIgnoreCase(taxonomy.unsureLabel())) {
      return isOf(Dimension.TYPE, other);
    }
    if (Flag.NEEDS_REPRODUCTION.isNamedBy(label) || Flag.NOT_A_DEFECT.isNamedBy(label)) {
      return Flag.REPRODUCED.isNamedBy(other)
          || (Flag.NOT_A_DEFECT.isNamedBy(label) && ItemType.BUG.isNamedBy(other));
    }
    if ((Flag.REPRODUCED.isNamedBy(label) || ItemType.BUG.isNamedBy(label))
        && Flag.NOT_A_DEFECT.isNamedBy(other)) {
      return true;
    }
    return Stream.of(Dimension.TYPE, Dimension.PRIORITY)
        .anyMatch(single -> isOf(single, label) && isOf(single, other));
  }

  /** A label that was made after the taxonomy was read is known by its name. */
  private boolean isOf(Dimension dimension, String label) {
    return taxonomy
        .dimensionOf(label)
        .or(() -> Dimensions.of(label))
        .equals(Optional.of(dimension));
  }
}
