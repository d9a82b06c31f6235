package dev.prtriage.internal.steps.decide;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Verdict;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.ValidationRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A validator's judgements, and the causes for which other findings have none. */
final class Judgements {
  private static final int LISTED_IDS = 10;
  private static final int LONGEST_MESSAGE = 700;

  private final Map<String, Judgement> byFinding = new HashMap<>();
  private final Map<String, List<String>> unjudgedByCause = new LinkedHashMap<>();
  private final List<String> laterWarnings = new ArrayList<>();

  /**
   * Takes only judgements of the request's own findings: text in one file must not settle another.
   */
  void add(ValidationRequest request, List<Judgement> answer, String causeOfGaps) {
    for (Finding finding : request.findings()) {
      List<Judgement> own =
          answer.stream()
              .filter(judgement -> judgement.findingId().strip().equalsIgnoreCase(finding.id()))
              .toList();
      if (own.stream().map(Judgement::verdict).distinct().count() == 1) {
        byFinding.put(finding.id(), own.get(0));
      } else {
        String cause = own.isEmpty() ? causeOfGaps : "it gave conflicting verdicts";
        unjudgedByCause.computeIfAbsent(cause, unused -> new ArrayList<>()).add(finding.id());
      }
    }
  }

  Optional<Judgement> find(String findingId) {
    return Optional.ofNullable(byFinding.get(findingId));
  }

  Optional<Judgement> findUnsure(String findingId) {
    return find(findingId).filter(one -> !one.isSure() || one.verdict() == Verdict.UNCLEAR);
  }

  /** Takes what a second look concluded. Where that failed, the first judgement stands. */
  void revise(Judgements second) {
    byFinding.putAll(second.byFinding);
    second.gaps("The second look left findings as they were").forEach(laterWarnings::add);
  }

  List<String> warnings() {
    return Stream.concat(gaps("The validator left findings unjudged"), laterWarnings.stream())
        .toList();
  }

  private Stream<String> gaps(String what) {
    return unjudgedByCause.entrySet().stream()
        .map(gap -> what + " (" + list(gap.getValue()) + "): " + gap.getKey())
        .map(text -> text.endsWith(".") ? text : text + ".");
  }

  private static String list(List<String> ids) {
    return ids.size() <= LISTED_IDS
        ? String.join(", ", ids)
        : String.join(", ", ids.subList(0, LISTED_IDS))
            + " and "
            + (ids.size() - LISTED_IDS)
            + " more";
  }

  static String describe(Throwable thrown) {
    return PlainText.oneLine(
        thrown instanceof ForgeException worded ? worded.failure().message() : "it threw " + thrown,
        LONGEST_MESSAGE);
  }
}
