package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.steps.lexicon.Intentions;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds a comment in the code that accepts what the finding objects to. */
final class Acknowledgements {
  private static final int LINES_ABOVE = 3;
  private static final int MAX_COMMENT_LINES = 12;

  private static final Pattern ABOUT_THE_COMMENT =
      Pattern.compile(
          "\\b(?:NOTE|TODO|FIXME|HACK|XXX)s?\\b|(?i:\\b(?:comments?|docstring|javadoc|typo|todo)\\b)");

  private Acknowledgements() {}

  static Optional<Evidence> examine(CodeTrace trace) {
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
      if (accepts(comment, trace.finding())) {
        return Optional.of(
            new Evidence(
                Evidence.Kind.ACKNOWLEDGED_IN_CODE,
                "The comment at line "
                    + (line + 1)
                    + " may accept this: "
                    + CommentText.quote(comment)));
      }
      line += Math.max(1, parts.size());
    }
    return Optional.empty();
  }

  /** A reviewer who speaks of the comment has read it, and objects all the same. */
  private static boolean accepts(String comment, Finding finding) {
    boolean deliberate = QuickFind.in(comment, Intentions.DELIBERATE);
    if (!deliberate && !QuickFind.in(comment, Intentions.MARKER)) {
      return false;
    }
    String point = CommentText.of(finding).sentences().limit(4).collect(Collectors.joining(" "));
    if (ABOUT_THE_COMMENT.matcher(point).find()) {
      return false;
    }
    String matter =
        Intentions.MARKER
            .matcher(Intentions.DELIBERATE.matcher(comment).replaceAll(""))
            .replaceAll("");
    // An outright acceptance beside the lines needs fewer words in common than a mere note.
    return CommentText.isSameTopic(matter, point)
        || CommentText.sharedWords(matter, point) >= (deliberate ? 2 : 3)
        || (deliberate && CommentText.sharedWords(matter, finding.title()) > 0);
  }
}
