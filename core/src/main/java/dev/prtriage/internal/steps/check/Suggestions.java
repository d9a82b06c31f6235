package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.model.Finding;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds suggestions that would change nothing. These dismiss a finding, so any doubt keeps them
 * silent.
 */
final class Suggestions {
  private Suggestions() {}

  static Optional<String> noop(CodeTrace trace) {
    List<String> lines = suggested(trace.finding());
    Passage reviewed = trace.reviewed();
    return reviewed != null
            && reviewed.lines().equals(lines)
            && !String.join("", reviewed.lines()).isBlank()
            && isAllThatIsAsked(trace, reviewed.lines(), Cue.INVISIBLE_EDIT)
        ? Optional.of("The suggestion is identical to the code that it was made on.")
        : Optional.empty();
  }

  static Optional<String> applied(CodeTrace trace) {
    List<String> lines = suggested(trace.finding());
    Passage reviewed = trace.reviewed();
    CodeLocator head = trace.head();
    Location old = trace.location();
    if (lines == null
        || reviewed == null
        || head == null
        || old == null
        || lines.equals(reviewed.lines())) {
      return Optional.empty();
    }
    Passage suggestion = reviewed.replacedBy(lines);
    return (suggestion.isBlank()
            ? deletion(suggestion, head, old)
            : replacement(reviewed, suggestion, head, old))
        .filter(detail -> !isRaisedAgain(trace) && isAllThatIsAsked(trace, lines, Cue.MORE_PLACES));
  }

  /** A duplicate on another commit shows that an edit between the two may not have helped. */
  private static boolean isRaisedAgain(CodeTrace trace) {
    return trace.reports().map(report -> report.finding().reviewedCommit()).distinct().count() > 1;
  }

  private static Optional<String> replacement(
      Passage reviewed, Passage suggestion, CodeLocator head, Location old) {
    PassageSearch search = head.search(suggestion);

    // Indentation and spaces in strings can be the whole point, so the text must be the very same.
    return search
        .find()
        .filter(
            now ->
                now.match() == Location.Match.IDENTICAL
                    && isInPlace(reviewed, suggestion, search, now)
                    && supersedes(now, old, reviewed, suggestion.lines()))
        .map(now -> "The suggested change is in the file, at " + now.lines() + ".");
  }

  /** A suggestion that only deletes lines at one end must touch the old context at that end. */
  private static boolean isInPlace(
      Passage reviewed, Passage suggestion, PassageSearch search, Location now) {
    String was = NormalizedCode.normalize(reviewed.lines());
    String is = NormalizedCode.normalize(suggestion.lines());
    boolean cuts =
        is.length() < was.length()
            || (is.equals(was) && suggestion.lines().size() < reviewed.lines().size());
    boolean above = search.followsBefore(now);
    boolean below = search.precedesAfter(now);
    return (above || below)
        && (below || !cuts || !was.startsWith(is))
        && (above || !cuts || !was.endsWith(is));
  }

  /**
   * Whether the suggested lines took the old ones' place, and are no copy that stood near them
   * before.
   */
  private static boolean supersedes(
      Location now, Location old, Passage reviewed, List<String> lines) {
    if (!old.isFound()) {
      int slack = Math.abs(lines.size() - reviewed.lines().size());
      return now.lines().overlaps(new LineRange(old.startLine() - slack, old.endLine() + slack));
    }
    boolean nothingChanged =
        old.match() == Location.Match.IDENTICAL
            && Collections.indexOfSubList(reviewed.all(), lines) >= 0;
    return !nothingChanged && now.startLine() <= old.startLine() && old.endLine() <= now.endLine();
  }

  /** The lines were deleted only if the code above and below them is now adjacent. */
  private static Optional<String> deletion(Passage suggestion, CodeLocator head, Location old) {
    Passage closed = new Passage(List.of(), suggestion.all(), List.of(), suggestion.startLine());
    return old.match() == Location.Match.GONE
            && !NormalizedCode.normalize(suggestion.after()).isEmpty()
            && head.locate(closed).match() == Location.Match.IDENTICAL
        ? Optional.of("The lines were deleted, as suggested.")
        : Optional.empty();
  }

  private static @Nullable List<String> suggested(Finding finding) {
    String text = finding.suggestion();
    return text == null ? null : SavedText.lines(text.isEmpty() ? "" : text + "\n");
  }

  /**
   * The body or a duplicate may ask for more than the suggested lines: other code, an import in a
   * diff, or what the cue stands for.
   */
  private static boolean isAllThatIsAsked(CodeTrace trace, List<String> lines, Cue more) {
    Set<String> known = lines.stream().map(String::strip).collect(Collectors.toSet());
    List<Snippet> snippets =
        trace.reports().flatMap(one -> Snippet.in(one.text()).stream()).toList();
    return trace.reports().noneMatch(one -> one.text().has(more))
        && trace
            .reports()
            .map(one -> suggested(one.finding()))
            .allMatch(other -> other == null || other.equals(lines))
        && snippets.stream().noneMatch(snippet -> snippet.language().startsWith("suggestion"))
        && snippets.stream()
            .filter(Snippet::isDiff)
            .flatMap(snippet -> snippet.signed("+").stream())
            .allMatch(line -> line.isBlank() || known.contains(line.strip()));
  }
}
