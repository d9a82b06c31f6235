package dev.prtriage.result;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.model.Finding;
import java.util.List;

/** The open findings as a compiler would print them, for an editor to jump through. */
final class LinesView {
  private LinesView() {}

  static String render(TriageResult result, FindingOrder order) {
    StringBuilder out = new StringBuilder(StatusBanner.text(result));
    if (!result.hasFailed()) {
      List<Finding> listed = result.select(FindingQuery.ALL);
      for (Finding finding : order == FindingOrder.FILE ? FindingIndex.byPlace(listed) : listed) {
        out.append(line(finding));
      }
    }
    return out.append(StatusBanner.notes(result)).toString();
  }

  private static String line(Finding finding) {
    FileLocation at = FileLocation.of(finding);
    String place =
        at.equals(FileLocation.ROOT)
            ? ViewPhrases.NO_FILE
            : PlainText.oneLine(at.path()) + ":" + Math.max(1, at.startLine());
    String standing =
        switch (Section.Part.of(finding)) {
          case LIKELY_FIXED -> "likely fixed";
          case REMARKS -> "remark";
          default -> finding.action().toString();
        };
    String text =
        "%s: %s [%s, %s, %s]"
            .formatted(
                finding.severity(),
                ViewPhrases.title(finding),
                finding.id(),
                ViewPhrases.reviewers(finding),
                standing);
    return Triggers.defuseLogCommands(place + ": " + ViewPhrases.plain(text)) + "\n";
  }
}
