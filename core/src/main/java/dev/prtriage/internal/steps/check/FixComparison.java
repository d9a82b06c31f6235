package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.Patch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Measures what one finding asks for against the edits to its file. {@link FixScore} weighs it. */
final class FixComparison {
  /** Only so many edits are looked at, the nearest first, so that a huge push stays cheap. */
  private static final int MAX_EDITS = 60;

  private static final int NEAR_LINES = 12;

  private final RequestedChange request;
  private final FileEdits file;
  private final @Nullable LineRange lines;
  private final List<String> commented;
  private final Set<Edit.Kind> kinds;
  private final List<Edit> edits;
  private final IdentityHashMap<Edit, Double> relevance = new IdentityHashMap<>();
  private final List<Proposal> proposals = new ArrayList<>();
  private final List<QuoteChange> quoteChanges = new ArrayList<>();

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

  /** The lines are those of the reviewed file, or null for a finding on the whole file. */
  FixComparison(RequestedChange request, FileEdits file, @Nullable LineRange lines) {
    this.request = request;
    this.file = file;
    this.lines = lines;
    commented = lines == null ? List.of() : file.before().subList(lines.start() - 1, lines.end());
    kinds = EnumSet.copyOf(request.kinds());
    if (lines != null && String.join("", file.withoutComments(commented)).isBlank()) {
      kinds.add(Edit.Kind.COMMENTS);
    }
    edits =
        file.edits(kinds.contains(Edit.Kind.LAYOUT)).stream()
            .filter(edit -> kinds.contains(edit.kind()))
            .sorted(Comparator.comparingInt(this::gapTo))
            .limit(MAX_EDITS)
            .toList();
    if (!edits.isEmpty()) {
      readProposals();
      countQuotes();
    }
  }

  RequestedChange request() {
    return request;
  }

  FileEdits file() {
    return file;
  }

  Optional<LineRange> lines() {
    return Optional.ofNullable(lines);
  }

  /** Returns the edits of a kind that can answer the finding, the nearest first. */
  List<Edit> edits() {
    return edits;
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
        Patch.Change change = edit.change();
        Set<String> lost = new HashSet<>(edit.changesTokens() ? edit.lost() : change.removed());
        int end = Math.min(lines.end(), change.oldStart() + change.removed().size() - 1);
        IntStream.rangeClosed(Math.max(lines.start(), change.oldStart()), end)
            .mapToObj(number -> file.before().get(number - 1))
            .filter(line -> !line.isBlank() && lost.contains(line))
            .forEach(edited::add);
      }
    }
    return edited;
  }

  /** A move, a comment or new layout that was asked for counts in full if it touches the lines. */
  double editedShare() {
    for (Edit edit : within(1)) {
      if (!edit.changesTokens() || (edit.kind() == Edit.Kind.COMMENTS && relevanceOf(edit) > 0)) {
        return 1;
      }
    }
    long all = commented.stream().filter(line -> !line.isBlank()).count();
    return editedLines().size() / (double) Math.max(1, all);
  }

  /** Returns how much of a proposal these edits bring. A very small one counts for less. */
  double proposalArrivedIn(List<Edit> some) {
    Set<String> arrived = arrivedIn(some);
    return proposals.stream()
        .mapToDouble(each -> countIn(each.wanted, arrived) / (each.wanted.size() + 2.0))
        .max()
        .orElse(0);
  }

  /** Returns how many of the terms that the proposals would bring are in a line of code. */
  long proposedTermsIn(String line) {
    Set<String> terms = CodeTokens.countTerms(relevantText(List.of(line))).keySet();
    return proposals.stream().mapToLong(each -> countIn(each.wanted, terms)).sum();
  }

  /** Returns the share of the best proposal that has not arrived nearby; 0 without one. */
  double proposalMissing() {
    return leastMissing(Proposal::wanted, arrivedIn(within(NEAR_LINES)));
  }

  /** Returns the proposed terms that these edits add more often than remove. */
  private Set<String> arrivedIn(List<Edit> some) {
    boolean withComments = kinds.contains(Edit.Kind.COMMENTS);
    Set<String> wanted = new HashSet<>();
    proposals.forEach(proposal -> wanted.addAll(proposal.wanted));
    Map<String, Integer> growth = new HashMap<>();
    for (Edit edit : wanted.isEmpty() ? List.<Edit>of() : some) {
      Map<String, Integer> terms = file.termGrowth(edit, withComments);
      for (String term : wanted) {
        Integer count = terms.get(term);
        if (count != null) {
          growth.merge(term, count, Integer::sum);
        }
      }
    }
    growth.values().removeIf(count -> count <= 0);
    return growth.keySet();
  }

  /** Returns the share of the lines that the best proposal takes away, but that are still there. */
  double unwantedLinesKept() {
    if (proposals.isEmpty()) {
      return 0;
    }
    Set<String> lost =
        normalized(
            side(edits, edit -> edit.changesTokens() ? edit.lost() : edit.change().removed()));
    return leastMissing(Proposal::unwanted, lost);
  }

  /** Returns the named code that became more or less frequent, in the finding's order. */
  List<QuoteChange> quoteChanges() {
    return quoteChanges;
  }

  /** Returns 1 if some named code left the file or is new to it, and less for a smaller change. */
  double namedCodeChange() {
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
      } else if (!file.spacedBefore().contains(CodeTokens.spaced(snippet.lines()))) {
        propose(commented, snippet.lines(), false);
      }
    }
  }

  private void propose(List<String> old, List<String> offered, boolean replaces) {
    Set<String> unwanted = normalized(replaces ? relevantText(old) : List.of());
    unwanted.removeAll(normalized(relevantText(offered)));
    unwanted.removeIf(line -> line.length() <= 3);
    proposals.add(new Proposal(surplus(relevantText(offered), relevantText(old)), unwanted));
  }

  private void countQuotes() {
    if (request.quotes().isEmpty()) {
      return;
    }
    String lost = CodeTokens.spaced(side(edits, Edit::lost));
    String gained = CodeTokens.spaced(side(edits, Edit::gained));
    request
        .quotes()
        .forEach(
            (tokens, written) -> {
              int growth = occurrences(tokens, gained) - occurrences(tokens, lost);
              if (growth != 0) {
                int before = Math.max(-growth, occurrences(tokens, file.spacedBefore()));
                quoteChanges.add(new QuoteChange(tokens, written, before, before + growth));
              }
            });
  }

  private double leastMissing(Function<Proposal, Set<String>> part, Set<String> found) {
    return proposals.stream()
        .map(part)
        .filter(all -> !all.isEmpty())
        .mapToDouble(all -> 1 - countIn(all, found) / (double) all.size())
        .min()
        .orElse(0);
  }

  private List<String> side(List<Edit> some, Function<Edit, List<String>> side) {
    return relevantText(some.stream().map(side).flatMap(List::stream).toList());
  }

  /** A comment that repeats the finding, such as a TODO, does not fix the code. */
  List<String> relevantText(List<String> code) {
    return kinds.contains(Edit.Kind.COMMENTS) ? code : file.withoutComments(code);
  }

  /** Returns the terms that the first lines have more often than the second. */
  private static Set<String> surplus(List<String> more, List<String> fewer) {
    Map<String, Integer> counts = CodeTokens.countTerms(more);
    Map<String, Integer> others = CodeTokens.countTerms(fewer);
    counts.entrySet().removeIf(term -> term.getValue() <= others.getOrDefault(term.getKey(), 0));
    return counts.keySet();
  }

  private static Set<String> normalized(List<String> code) {
    return code.stream()
        .map(NormalizedCode::normalize)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static long countIn(Collection<String> sought, Set<String> found) {
    return sought.stream().filter(found::contains).count();
  }

  private static int occurrences(String tokens, String text) {
    int count = 0;
    for (int at = text.indexOf(tokens); at >= 0; at = text.indexOf(tokens, at + 1)) {
      count++;
    }
    return count;
  }
}
