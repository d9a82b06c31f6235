package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.Readiness;
import java.util.Collection;
import java.util.stream.Collectors;

/** Words blockers for a person. */
final class BlockerText {
  private static final int MOST = 20;
  private static final int LONGEST = 160;

  private BlockerText() {}

  static String details(Readiness readiness) {
    return readiness.blockers().stream().map(Blocker::detail).collect(Collectors.joining(" "));
  }

  static String list(Collection<String> names) {
    String shown =
        names.stream()
            .limit(MOST)
            .map(name -> PlainText.oneLine(name, LONGEST))
            .collect(Collectors.joining(", "));
    return names.size() > MOST ? shown + " and " + (names.size() - MOST) + " more" : shown;
  }
}
