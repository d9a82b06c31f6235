package dev.prtriage.internal.workflow.fix;

import dev.prtriage.fix.Risk;
import dev.prtriage.internal.text.PlainText;
import java.util.Comparator;
import java.util.List;

/** One reason for not running a diff's code. A line of 0 stands for the whole file. */
record ScreenHit(Risk risk, String path, int line, String what) {
  static Risk worst(List<ScreenHit> signs) {
    return signs.stream().map(ScreenHit::risk).max(Comparator.naturalOrder()).orElse(Risk.SAFE);
  }

  @Override
  public String toString() {
    return PlainText.oneLine(path, 200) + (line > 0 ? ":" + line : "") + ": " + what;
  }
}
