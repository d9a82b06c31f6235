package dev.prtriage.policy;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.internal.json.ModelJson;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads judgements out of whatever a model answers. It forgives the form, and guesses no content:
 * what cannot be read leaves a finding unjudged or unsure.
 */
final class ModelAnswer {

  private ModelAnswer() {}

  /**
   * Models correct themselves, so the last list that names a finding counts.
   *
   * @throws IllegalArgumentException if the answer holds no judgement at all
   */
  static List<Judgement> read(String answer, String prompt, List<Finding> findings) {
    Map<String, List<Judgement>> byId = new LinkedHashMap<>();
    for (List<Json> run : ModelJson.objectsIn(answer, prompt)) {
      List<Judgement> list = run.stream().flatMap(object -> judgementsIn(object, "")).toList();
      byId.putAll(
          withMissingId(list, findings).stream()
              .collect(
                  Collectors.groupingBy(
                      Judgement::findingId, LinkedHashMap::new, Collectors.toList())));
    }
    byId.remove("");
    if (byId.isEmpty()) {
      throw ModelJson.unreadable(answer, "an id and a verdict");
    }
    return byId.values().stream().flatMap(List::stream).toList();
  }

  /** An id may be missing where only one finding can be meant. Order proves nothing. */
  private static List<Judgement> withMissingId(List<Judgement> list, List<Finding> findings) {
    List<String> left = new ArrayList<>(findings.stream().map(Finding::id).toList());
    list.forEach(judgement -> left.remove(judgement.findingId()));
    if (left.size() != 1 || list.size() != findings.size()) {
      return list;
    }
    return list.stream()
        .map(
            one -> one.findingId().isEmpty() ? one.toBuilder().findingId(left.get(0)).build() : one)
        .toList();
  }

  /** Looks inside wrappers, such as {@code {"judgements": []}} or an object keyed by id. */
  private static Stream<Judgement> judgementsIn(Json value, String key) {
    if (value.isArray()) {
      return value.items().stream().flatMap(item -> judgementsIn(item, ""));
    }
    if (!value.isObject()) {
      return Stream.empty();
    }
    return text(value, "verdict") != null
        ? Stream.of(judgement(value, key.matches("\\p{XDigit}++") ? key : ""))
        : value.keys().stream().flatMap(name -> judgementsIn(value.get(name), name));
  }

  private static Judgement judgement(Json item, String fallbackId) {
    String id = Objects.requireNonNullElse(text(item, "id", "findingid"), fallbackId);
    Json options = field(item, "options");
    return Judgement.builder()
        .findingId(id.toLowerCase(Locale.ROOT))
        .verdict(
            WireNames.find(Verdict.class, textOrEmpty(item, "verdict")).orElse(Verdict.UNCLEAR))
        .confidence(ModelJson.confidence(textOrEmpty(item, "confidence")))
        .reason(textOrEmpty(item, "reason", "reasoning", "explanation"))
        .severity(WireNames.find(Severity.class, textOrEmpty(item, "severity")).orElse(null))
        .approach(text(item, "approach"))
        .falsePositiveKind(
            WireNames.find(FalsePositiveKind.class, textOrEmpty(item, "falsepositivekind", "kind"))
                .orElse(FalsePositiveKind.OTHER))
        .experiment(text(item, "experiment", "ran"))
        .draftReply(text(item, "draftreply", "reply"))
        .options(
            (options.isArray() ? options.items() : List.<Json>of())
                .stream().map(ModelAnswer::scalar).filter(Objects::nonNull).toList())
        .build();
  }

  private static String textOrEmpty(Json item, String... names) {
    return Objects.requireNonNullElse(text(item, names), "");
  }

  private static @Nullable String text(Json item, String... names) {
    return scalar(field(item, names));
  }

  /** Finds a key whatever its case and underscores. */
  private static Json field(Json item, String... names) {
    return item.get(
        Stream.of(names)
            .flatMap(
                name ->
                    item.keys().stream().filter(key -> key.replace("_", "").equalsIgnoreCase(name)))
            .findFirst()
            .orElse(names[0]));
  }

  private static @Nullable String scalar(Json value) {
    try {
      return value.text("").isBlank() ? null : value.text().strip();
    } catch (JsonException wrongType) {
      return null;
    }
  }
}
