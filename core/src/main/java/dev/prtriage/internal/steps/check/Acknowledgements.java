package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.PlainText;
import java.util.List;
import java.util.Optional;

/** Finds a comment in the code that accepts what the finding objects to. */
final class Acknowledgements {
  private static final int LINES_ABOVE = 3;
  private static final int MAX_COMMENT_LINES = 12;

  private Acknowledgements() {}

  static Optional<String> examine(CodeTrace trace, Documents documents) {
    CodeLocator head = trace.head();
    LineRange range = trace.linesAtHead().orElse(null);
    if (head == null || range == null || PathKind.DOCUMENT.matches(trace.path())) {
      return Optional.empty();
    }
    List<String> file = head.lines();
    int line = Math.max(0, range.start() - 1 - LINES_ABOVE);
    for (int up = 0;
        up < MAX_COMMENT_LINES
            && line > 0
            && !CodeTokens.commentIn(file.get(line)).isEmpty()
            && !CodeTokens.commentIn(file.get(line - 1)).isEmpty();
        up++) {
      line--;
    }
    int last = Math.min(file.size(), Math.min(range.end(), range.start() + 40) + 1);
    while (line < last) {
      List<String> parts =
          file.subList(line, Math.min(file.size(), line + MAX_COMMENT_LINES)).stream()
              .map(CodeTokens::commentIn)
              .takeWhile(part -> !part.isEmpty())
              .toList();
      String comment = String.join(" ", parts);
      if (!parts.isEmpty() && accepts(documents.line(comment), trace, documents)) {
        return Optional.of(
            "The comment at line " + (line + 1) + " may accept this: " + PlainText.quote(comment));
      }
      line += Math.max(1, parts.size());
    }
    return Optional.empty();
  }

  /** A reviewer who speaks of the comment has read it, and objects all the same. */
  private static boolean accepts(Sentence comment, CodeTrace trace, Documents documents) {
    boolean deliberate = comment.has(Cue.DELIBERATE);
    if (!deliberate && !comment.has(Cue.CODE_NOTE)) {
      return false;
    }
    List<Sentence> opening = trace.text().sentences().stream().limit(4).toList();
    if (opening.stream().anyMatch(Acknowledgements::speaksOfAComment)) {
      return false;
    }
    ContentWords matter = ContentWords.of(List.of(comment));
    ContentWords point = ContentWords.of(opening);
    ContentWords title = ContentWords.of(List.of(documents.line(trace.finding().title())));
    // An outright acceptance beside the lines needs fewer words in common than a mere note.
    return matter.isTopicOf(point)
        || matter.sharedWith(point) >= (deliberate ? 2 : 3)
        || (deliberate && matter.sharedWith(title) > 0);
  }

  private static boolean speaksOfAComment(Sentence sentence) {
    return sentence.hasAny(Cue.DOCS_TOPIC, Cue.DOCS_HINT, Cue.DELIBERATE)
        || sentence.text().contains("NOTE");
  }
}
