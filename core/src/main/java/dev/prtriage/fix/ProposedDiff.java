package dev.prtriage.fix;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.diff.CodeBlock;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.SourceFile;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Applies a diff that a reviewer wrote in a comment. Such a diff has no line numbers that can be
 * trusted, so it is placed by its old lines alone, and applied whole or not at all.
 */
final class ProposedDiff {
  /** How many lines may lie between the finding and a hunk that counts as near it. */
  private static final int NEAR = 20;

  private static final Pattern FILE_HEADER =
      Pattern.compile("(?:--- |\\+\\+\\+ |\\*\\*\\* Update File: )(?:[ab]/)?(\\S++).*+");
  private static final Pattern OTHER_HEADER =
      Pattern.compile("diff --git .*+|index \\p{XDigit}++\\.\\..*+|\\*\\*\\* (?:Begin|End) Patch");

  private static final Pattern ALSO_AT = Pattern.compile("(?i)also applies to:[\\d ,-]++");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7}))?");

  private ProposedDiff() {}

  static boolean isIn(Finding finding) {
    return CodeBlock.in(finding.body()).stream().anyMatch(CodeBlock::isDiff);
  }

  /** Edits the file in memory, or declines and leaves it as it is. */
  static FixAttempt apply(Finding finding, String path, SourceFile file) {
    List<CodeBlock> blocks = CodeBlock.in(finding.body());
    List<CodeBlock> diffs = blocks.stream().filter(CodeBlock::isDiff).toList();
    if (diffs.size() > 1 || blocks.stream().anyMatch(CodeBlock::isSuggestion)) {
      return declined("is one of several, which may be alternatives");
    }
    // Code before a diff shows the problem. Code after it is usually the rest of the fix.
    if (!blocks.get(blocks.size() - 1).isDiff()) {
      return declined("is followed by more code, which it may need");
    }
    List<String> lines = diffs.get(0).lines();
    List<String> headers = lines.stream().takeWhile(ProposedDiff::isHeader).toList();
    if (headers.stream().anyMatch(header -> namesOtherFile(header, path))) {
      return declined("is for another file");
    }
    List<ProposedHunk> hunks = ProposedHunk.split(lines.subList(headers.size(), lines.size()));
    if (hunks.isEmpty()) {
      return declined("changes nothing");
    }
    if (!diffs.get(0).closed() || hunks.stream().anyMatch(ProposedHunk::elidesCode)) {
      return declined("is a sketch that leaves code out");
    }
    if (!PathKind.DOCUMENT.matches(path)
        && hunks.stream().anyMatch(ProposedHunk::addsQuotedMention)) {
      return declined(
          "has backticks around an @ name, which a bot adds so that nobody is notified");
    }
    return apply(hunks, finding, file);
  }

  /** "Fixed" would close the finding, so the diff must reach every place that it names. */
  private static boolean coversAllPlaces(Finding finding, List<Placed> placed) {
    List<Sentence> naming =
        Documents.standard().of(finding.body()).sentences().stream()
            .filter(sentence -> sentence.has(Cue.MORE_PLACES))
            .toList();
    return naming.stream().allMatch(sentence -> ALSO_AT.matcher(sentence.text()).matches())
        && naming.stream()
            .flatMap(list -> RANGE.matcher(list.text()).results())
            .map(ProposedDiff::linesOf)
            .allMatch(range -> placed.stream().anyMatch(one -> one.lines().overlaps(range)));
  }

  private static LineRange linesOf(MatchResult range) {
    String end = Objects.requireNonNullElse(range.group(2), range.group(1));
    return new LineRange(Integer.parseInt(range.group(1)), Integer.parseInt(end));
  }

  private static FixAttempt apply(List<ProposedHunk> hunks, Finding finding, SourceFile file) {
    Optional<LineRange> flagged = LineRange.of(finding.startLine(), finding.endLine());
    Predicate<LineRange> isNear =
        range -> flagged.map(lines -> lines.gapTo(range) <= NEAR).orElse(true);
    List<Placed> placed = new ArrayList<>();
    for (ProposedHunk hunk : hunks) {
      List<LineRange> all = hunk.matchesIn(file);
      List<LineRange> near = all.stream().filter(isNear).toList();
      // One hunk may be far away, such as an import, if the whole file has one place for it.
      List<LineRange> places = near.isEmpty() ? all : near;
      if (places.size() != 1) {
        return declined(
            places.isEmpty() ? "has old lines that are not in the file" : "fits at several places");
      }
      LineRange place = places.get(0);
      if (placed.stream().anyMatch(other -> other.lines().overlaps(place))) {
        return declined("changes the same lines twice");
      }
      if (hunk.isAppliedAt(place, file)) {
        return declined("is in the file already");
      }
      placed.add(new Placed(hunk, place));
    }
    if (placed.stream().map(Placed::lines).noneMatch(isNear)) {
      return declined("fits only far from the finding");
    }
    if (!coversAllPlaces(finding, placed)) {
      return declined("covers only some of the places that the comment names");
    }
    placed.sort(Comparator.comparingInt((Placed one) -> one.lines().start()).reversed());
    placed.forEach(one -> one.hunk().applyAt(one.lines(), file));
    return FixAttempt.edited("Applied the proposed diff.");
  }

  private static boolean isHeader(String line) {
    Matcher file = FILE_HEADER.matcher(line);
    // A removed SQL comment also starts with three hyphens, and names no file.
    return OTHER_HEADER.matcher(line).matches()
        || (file.matches() && (file.group(1).contains(".") || line.contains("/")));
  }

  private static boolean namesOtherFile(String header, String path) {
    Matcher file = FILE_HEADER.matcher(header);
    return file.matches() && !("/" + path).endsWith("/" + file.group(1));
  }

  private static FixAttempt declined(String why) {
    return FixAttempt.declined("The proposed diff " + why + ", so it was not applied.");
  }

  private record Placed(ProposedHunk hunk, LineRange lines) {}
}
