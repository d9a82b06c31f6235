package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.util.Lazy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures what one finding asks for against the edits to its file, and weighs the measures. */
final class FixComparison {
  /** The score from which a finding is called likely fixed. */
  static final double THRESHOLD = 1.25;

  /** Only so many edits are looked at, the nearest first, so that a huge push stays cheap. */
  private static final int MAX_EDITS = 60;

  private static final int NEAR_LINES = 12;

  /** Nearly any push edits some line of a longer range. */
  private static final int LONG_RANGE = 20;

  final RequestedChange request;
  final FileEdits file;

  /** The commented lines of the reviewed file, or null for a finding on the whole file. */
  final @Nullable LineRange lines;

  /** The edits of a kind that can answer the finding, the nearest first. */
  final List<Edit> edits;

  /** The named code that became more or less frequent, in the finding's order. */
  final List<QuoteChange> quoteChanges = new ArrayList<>();

  private final List<String> commented;
  private final boolean commentsCount;
  private final Map<Edit, Double> relevance = new HashMap<>();
  private final List<Proposal> proposals = new ArrayList<>();

  /**
   * Code that the reviewer offers.
   *
   * @param wanted the names and pairs of tokens that it would bring
   * @param unwanted the normalized lines that it would take away
   */
  private record Proposal(Set<String> wanted, Set<String> unwanted) {}

  /** Code that the finding names, and how often the file has it before and after the edits. */
  record QuoteChange(String tokens, String written, int before, int after) {
    double size() {
      return Math.abs(after - before) / (double) Math.max(before, after);
    }
  }

  FixComparison(RequestedChange request, FileEdits file, @Nullable LineRange lines) {
    this.request = request;
    this.file = file;
    this.lines = lines;
    commented =
        lines == null ? List.of() : file.before.lines().subList(lines.start() - 1, lines.end());
    Set<Edit.Kind> kinds = EnumSet.copyOf(request.kinds());
    if (lines != null && String.join("", file.withoutComments(commented)).isBlank()) {
      kinds.add(Edit.Kind.COMMENTS);
    }
    commentsCount = kinds.contains(Edit.Kind.COMMENTS);
    edits =
        file.edits(kinds.contains(Edit.Kind.LAYOUT)).stream()
            .filter(edit -> kinds.contains(edit.kind))
            .sorted(Comparator.comparingInt(this::gapTo))
            .limit(MAX_EDITS)
            .toList();
    if (!edits.isEmpty()) {
      readProposals();
      countQuotes();
    }
  }

  /**
   * Returns the log-odds that the edits, of which there must be one, fixed the finding. Each
   * measure is from 0 to about 1. The weights are those of a logistic regression with an L2
   * penalty, rounded; docs/accuracy.md says what it was fitted on.
   *
   * @param neighbours the other findings on the file, for which an edit may have been made
   */
  double score(Stream<RequestedChange> neighbours) {
    Edit likeliest = likeliestEdit();
    double arrived = proposalArrivedIn(edits);
    if (arrived < 0.25 && !bearsOnTheFinding(likeliest)) {
      return Double.NEGATIVE_INFINITY;
    }
    double nearness = 1 / (1 + gapTo(edits.get(0)) / 4.0);
    double sharedWords = edits.stream().mapToDouble(this::relevanceOf).max().orElse(0);
    List<Edit> near = within(NEAR_LINES);
    double proposalMissing = leastMissing(Proposal::wanted, term -> arrives(term, near));
    boolean fitsNeighbour =
        neighbours.anyMatch(
            other ->
                other.relevanceOf(likeliest) > relevanceOf(likeliest) + 0.15
                    && other.differsFrom(request));
    return -1.9
        + 2.2 * Math.sqrt(editedShare())
        + 1.2 * nearness
        + 1.5 * Math.min(1.5, sharedWords)
        + 3.9 * arrived
        - 0.7 * proposalMissing
        - 2.4 * unwantedLinesKept()
        + 2.5 * namedCodeChange()
        - (fitsNeighbour ? 0.4 : 0);
  }

  /** That the commented lines were edited is not enough. */
  private boolean bearsOnTheFinding(Edit edit) {
    if (commented.size() > LONG_RANGE && editedShare() < 0.8) {
      return relevanceOf(edit) >= 1 && namedCodeChange() == 1;
    }
    return relevanceOf(edit) > 0
        || !quoteChanges.isEmpty()
        || edit.kind != Edit.Kind.CODE
        || edit.gained.isEmpty();
  }

  int gapTo(Edit edit) {
    return lines == null ? Integer.MAX_VALUE : edit.gapTo(lines);
  }

  /** Returns the edit that is likeliest to be meant for the finding. There must be one. */
  Edit likeliestEdit() {
    return edits.stream()
        .max(
            Comparator.comparingDouble(edit -> (relevanceOf(edit) + 0.1) / (1 + gapTo(edit) / 5.0)))
        .orElseThrow();
  }

  /** Returns {@link RequestedChange#relevanceOf}, which several signals ask for. */
  double relevanceOf(Edit edit) {
    return relevance.computeIfAbsent(edit, request::relevanceOf);
  }

  /** Returns the commented lines that were replaced or deleted, and did not just move. */
  List<String> editedLines() {
    List<String> edited = new ArrayList<>();
    for (Edit edit : edits) {
      if (lines != null && edit.replaces(lines)) {
        Set<String> lost = new HashSet<>(edit.replacedLines());
        LineRange old = edit.oldLines();
        file
            .before
            .lines()
            .subList(Math.max(lines.start(), old.start()) - 1, Math.min(lines.end(), old.end()))
            .stream()
            .filter(line -> !line.isBlank() && lost.contains(line))
            .forEach(edited::add);
      }
    }
    return edited;
  }

  /** A move, a comment or new layout that was asked for counts in full if it touches the lines. */
  private double editedShare() {
    for (Edit edit : within(1)) {
      if (!edit.changesTokens() || (edit.kind == Edit.Kind.COMMENTS && relevanceOf(edit) > 0)) {
        return 1;
      }
    }
    long all = commented.stream().filter(line -> !line.isBlank()).count();
    return editedLines().size() / (double) Math.max(1, all);
  }

  /** Returns how much of a proposal these edits bring. A very small one counts for less. */
  double proposalArrivedIn(List<Edit> some) {
    return proposals.stream()
        .mapToDouble(
            each -> count(each.wanted, term -> arrives(term, some)) / (each.wanted.size() + 2.0))
        .max()
        .orElse(0);
  }

  /** Returns how many of the terms that the proposals would bring are in a line of code. */
  long proposedTermsIn(String line) {
    Set<String> terms = CodeTokens.termGrowth(List.of(), relevantText(List.of(line))).keySet();
    return proposals.stream().mapToLong(each -> count(each.wanted, terms::contains)).sum();
  }

  /** Whether these edits add the term more often than they remove it. */
  private boolean arrives(String term, List<Edit> some) {
    int growth = 0;
    for (Edit edit : some) {
      growth += edit.tokens(commentsCount).growth().get().getOrDefault(term, 0);
    }
    return growth > 0;
  }

  /** Returns the share of the lines that the best proposal takes away, but that are still there. */
  private double unwantedLinesKept() {
    Supplier<Set<String>> lost =
        Lazy.of(
            () ->
                normalized(edits.stream().flatMap(edit -> edit.replacedLines().stream()).toList()));
    return leastMissing(Proposal::unwanted, line -> lost.get().contains(line));
  }

  /** Returns 1 if some named code left the file or is new to it, and less for a smaller change. */
  private double namedCodeChange() {
    return quoteChanges.stream().mapToDouble(QuoteChange::size).max().orElse(0);
  }

  private List<Edit> within(int gap) {
    return edits.stream().filter(edit -> gapTo(edit) <= gap).toList();
  }

  private void readProposals() {
    List<String> suggestion = request.suggestion();
    if (suggestion != null && lines != null) {
      propose(commented, suggestion, true);
    }
    for (Snippet snippet : request.snippets()) {
      if (snippet.isDiff()) {
        propose(snippet.signed("-"), snippet.signed("+"), true);
      } else if (!file.before.tokens().contains(CodeTokens.spaced(snippet.lines()))) {
        propose(commented, snippet.lines(), false);
      }
    }
  }

  private void propose(List<String> old, List<String> offered, boolean replaces) {
    Set<String> unwanted = normalized(replaces ? old : List.of());
    unwanted.removeAll(normalized(offered));
    unwanted.removeIf(line -> line.length() <= 3);
    Map<String, Integer> wanted = CodeTokens.termGrowth(relevantText(old), relevantText(offered));
    wanted.values().removeIf(growth -> growth <= 0);
    proposals.add(new Proposal(wanted.keySet(), unwanted));
  }

  private void countQuotes() {
    String lost = joined(Edit.Tokens::lost);
    String gained = joined(Edit.Tokens::gained);
    for (Map.Entry<String, String> quote : request.quotes().entrySet()) {
      String tokens = quote.getKey();
      int growth = occurrences(tokens, gained) - occurrences(tokens, lost);
      if (growth != 0) {
        int before = Math.max(-growth, occurrences(tokens, file.before.tokens()));
        quoteChanges.add(new QuoteChange(tokens, quote.getValue(), before, before + growth));
      }
    }
  }

  private String joined(Function<Edit.Tokens, String> side) {
    return edits.stream()
        .map(edit -> side.apply(edit.tokens(commentsCount)).substring(1))
        .collect(Collectors.joining("", " ", ""));
  }

  /** Returns the share that is not found of the proposal that fares best; 0 without one. */
  private double leastMissing(Function<Proposal, Set<String>> part, Predicate<String> found) {
    return proposals.stream()
        .map(part)
        .filter(all -> !all.isEmpty())
        .mapToDouble(all -> 1 - count(all, found) / (double) all.size())
        .min()
        .orElse(0);
  }

  /** A comment that repeats the finding, such as a TODO, does not fix the code. */
  List<String> relevantText(List<String> code) {
    return commentsCount ? code : file.withoutComments(code);
  }

  private Set<String> normalized(List<String> code) {
    return new HashSet<>(NormalizedCode.normalizeEach(relevantText(code)));
  }

  private static long count(Set<String> sought, Predicate<String> found) {
    return sought.stream().filter(found).count();
  }

  private static int occurrences(String tokens, String text) {
    int count = 0;
    for (int at = text.indexOf(tokens); at >= 0; at = text.indexOf(tokens, at + 1)) {
      count++;
    }
    return count;
  }
}
