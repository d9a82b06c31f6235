package dev.prtriage.internal.reasons;

import dev.prtriage.model.Evidence.Kind;
import java.util.Set;

/** The kinds of evidence that speak against a finding. */
public final class EvidenceKinds {
  /** These prove that there is nothing to do. */
  public static final Set<Kind> DISPROOFS =
      Set.of(Kind.NOOP_SUGGESTION, Kind.ALREADY_APPLIED, Kind.QUOTE_FROM_DESCRIPTION);

  /** These leave it in doubt that the finding holds. */
  public static final Set<Kind> DOUBTS =
      Set.of(Kind.CONTRADICTED, Kind.CODE_GONE, Kind.FILE_REMOVED, Kind.ACKNOWLEDGED_IN_CODE);

  private EvidenceKinds() {}
}
