package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.model.Category;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Point;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Derives a point's category and severity from its text, for where the reviewer gives none. */
final class Classifier {
  private static final Set<Cue> LEAVES_THE_CHOICE = EnumSet.of(Cue.OPTIONAL, Cue.TURN, Cue.FILLER);

  private final Categories categories;
  private final Document text;

  Classifier(Point point, String title, @Nullable String path, Documents documents) {
    categories = new Categories(point, title, path, documents);
    text = documents.of(title, point.body());
  }

  Category category() {
    return categories.category();
  }

  /**
   * Adjusts the severity that is assumed for a point without a label. Only a whole clause such as
   * "not blocking" lowers it, and nothing lowers a request for changes.
   */
  Severity severity(Severity assumed, boolean requestsChanges) {
    // A parser assumes a nitpick where the bot files the point under its approvals.
    if (categories.isSecurityDefect() && assumed != Severity.NITPICK) {
      return assumed.isAtLeast(Severity.MAJOR) ? assumed : Severity.MAJOR;
    }
    boolean optional =
        !requestsChanges
            && !assumed.isAtLeast(Severity.MAJOR)
            && text.has(Cue.OPTIONAL)
            && !text.has(Cue.BLOCKING)
            && !text.isCut()
            && text.clauses().stream()
                .anyMatch(
                    clause -> clause.has(Cue.OPTIONAL) && clause.isCoveredBy(LEAVES_THE_CHOICE));
    return optional && assumed.isAtLeast(Severity.MINOR) ? Severity.MINOR : assumed;
  }
}
