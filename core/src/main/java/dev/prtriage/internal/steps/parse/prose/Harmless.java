package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Passage;
import java.util.EnumSet;
import java.util.Set;

/** The proof by words: harmless phrases cover every one of them. */
public final class Harmless {
  private static final Set<Cue> FRIENDLY =
      EnumSet.of(Cue.PRAISE, Cue.THANKS, Cue.ALL_CLEAR, Cue.TRIAL, Cue.FILLER);

  private Harmless() {}

  /** Returns whether it only approves, thanks, greets or says what its writer tried. */
  public static boolean isAllOf(Passage text) {
    return text.isCoveredBy(FRIENDLY);
  }
}
