package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds suggestions that would change nothing. These dismiss a finding, so any doubt keeps them
 * silent.
 */
final class Suggestions {
  private Suggestions() {}

  static Optional<Evidence> noop(CodeTrace trace) {
    Passage reviewed = trace.reviewed();
    return suggested(trace.finding())
        .filter(
            lines ->
                reviewed != null
                    && lines.equals(reviewed.lines())
                    && !String.join("", lines).isBlank())
        .filter(
            lines ->
                !trace.text().has(Cue.INVISIBLE_EDIT) && isWholeProposal(trace.target(), lines))
        .map(
            lines ->
                new Evidence(
                    Evidence.Kind.NOOP_SUGGESTION,
                    "The suggestion is identical to the code that it was made on."));
  }

  static Optional<Evidence> applied(CodeTrace trace) {
    Passage reviewed = trace.reviewed();
    CodeLocator head = trace.head();
    Location old = trace.location();
    if (reviewed == null || head == null || old == null || trace.target().isRaisedAgain()) {
      return Optional.empty();
    }
    return suggested(trace.finding())
        .filter(lines -> !lines.equals(reviewed.lines()))
        .flatMap(
            lines ->
                NormalizedCode.normalize(lines).isEmpty()
                    ? deletion(reviewed, lines, head, old)
                    : replacement(reviewed, lines, head, old))
        .filter(
            detail ->
                !trace.text().has(Cue.MORE_PLACES)
                    && isWholeProposal(trace.target(), suggested(trace.finding()).orElseThrow()))
        .map(detail -> new Evidence(Evidence.Kind.ALREADY_APPLIED, detail));
  }

  private static Optional<String> replacement(
      Passage reviewed, List<String> lines, CodeLocator head, Location old) {
    Passage suggestion = reviewed.replacedBy(lines);

    // Indentation and spaces in strings can be the whole point, so the text must be the very same.
    return head.find(suggestion)
        .filter(
            now ->
                now.match() == Location.Match.IDENTICAL
                    && isInPlace(reviewed, suggestion, head, now)
                    && supersedes(now, old, reviewed, lines))
        .map(now -> "The suggested change is in the file, at " + now.lines() + ".");
  }

  /** A suggestion that only deletes lines at one end must touch the old context at that end. */
  private static boolean isInPlace(
      Passage reviewed, Passage suggestion, CodeLocator head, Location now) {
    String was = NormalizedCode.normalize(reviewed.lines());
    String is = NormalizedCode.normalize(suggestion.lines());
    boolean cuts =
        is.length() < was.length()
            || (is.equals(was) && suggestion.lines().size() < reviewed.lines().size());
    boolean above = head.followsBefore(suggestion, now);
    boolean below = head.precedesAfter(suggestion, now);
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
  private static Optional<String> deletion(
      Passage reviewed, List<String> lines, CodeLocator head, Location old) {
    if (old.match() != Location.Match.GONE
        || NormalizedCode.normalize(reviewed.after()).isEmpty()) {
      return Optional.empty();
    }
    List<String> closed = reviewed.replacedBy(lines).all();
    return head.locate(new Passage(List.of(), closed, List.of(), reviewed.startLine())).match()
            == Location.Match.IDENTICAL
        ? Optional.of("The lines were deleted, as suggested.")
        : Optional.empty();
  }

  private static Optional<List<String>> suggested(Finding finding) {
    return Optional.ofNullable(finding.suggestion())
        .map(text -> text.isEmpty() ? List.of() : SavedText.lines(text + "\n"));
  }

  /** A duplicate, or a diff in the body, may hold more than the suggestion, such as an import. */
  private static boolean isWholeProposal(FindingTarget target, List<String> suggested) {
    Set<String> known = suggested.stream().map(String::strip).collect(Collectors.toSet());
    List<Snippet> snippets = Snippet.in(target.text());
    return !target.hasRivalSuggestion()
        && snippets.stream().noneMatch(snippet -> snippet.language().startsWith("suggestion"))
        && snippets.stream()
            .filter(Snippet::isDiff)
            .flatMap(snippet -> snippet.signed("+").stream())
            .allMatch(line -> line.isBlank() || known.contains(line.strip()));
  }
}
