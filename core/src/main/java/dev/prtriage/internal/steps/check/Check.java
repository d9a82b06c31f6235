package dev.prtriage.internal.steps.check;

import dev.prtriage.model.Evidence;
import java.util.Optional;

/** Looks for one kind of evidence. Where it cannot tell, it says nothing. */
@FunctionalInterface
interface Check {
  Optional<Evidence> examine(CodeTrace trace);

  static Optional<Evidence> found(Evidence.Kind kind, String detail) {
    return Optional.of(new Evidence(kind, detail));
  }
}
