package dev.prtriage.policy;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.internal.util.InputLimits;
import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Severity;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules file. It is written by hand, so reading is strict and every error names its place. */
final class RulesJson {
  private static final String VERSION = "1.0.0";
  private static final List<String> RULE_KEYS = List.of("when", "action", "severity", "reason");
  private static final List<String> CONDITIONS =
      List.of("path", "reviewer", "category", "severity", "text", "bots_only");

  private RulesJson() {}

  static String write(List<Rule> rules) {
    return new JsonObject()
        .put("schema_version", VERSION)
        .put("rules", rules, RulesJson::write)
        .toDocument();
  }

  private static JsonObject write(Rule rule) {
    return new JsonObject()
        .put(
            "when",
            new JsonObject()
                .putIfPresent("path", unlessEmpty(rule.paths()))
                .putIfPresent("reviewer", unlessEmpty(rule.reviewers()))
                .putIfPresent("category", unlessEmpty(rule.categories()))
                .putIfPresent("severity", unlessEmpty(rule.severities()))
                .putIfPresent("text", unlessEmpty(rule.texts()))
                .putIfPresent("bots_only", rule.botsOnly() ? true : null))
        .putIfPresent("action", rule.action())
        .putIfPresent("severity", rule.newSeverity())
        .put("reason", rule.reason());
  }

  private static @Nullable List<?> unlessEmpty(List<?> values) {
    return values.isEmpty() ? null : values;
  }

  static List<Rule> read(String text) {
    if (text.length() > InputLimits.RULES_LENGTH) {
      throw new IllegalArgumentException(
          "The rules are longer than the limit of "
              + InputLimits.RULES_LENGTH
              + " characters. Check that this is the rules file.");
    }
    Json file = Json.parseTyped(text);
    Json version = file.get("schema_version");
    if (!(version.text("").strip() + ".").startsWith("1.")) {
      throw version.mistake(
          (version.isPresent() ? "is " + version : "is missing")
              + ". This release reads rules of version 1.x, such as \""
              + VERSION
              + "\".");
    }
    return file.get("rules").items().stream().map(RulesJson::readRule).toList();
  }

  private static Rule readRule(Json json) {
    Json when = json.get("when");
    refuseUnknownKeys(json, RULE_KEYS);
    refuseUnknownKeys(when, CONDITIONS);
    Rule.Builder rule =
        Rule.builder()
            .paths(condition(when, "path", Json::text))
            .reviewers(condition(when, "reviewer", Json::text))
            .categories(condition(when, "category", value -> oneOf(value, Category.values())))
            .severities(condition(when, "severity", value -> oneOf(value, Severity.values())))
            .texts(condition(when, "text", Json::text))
            .botsOnly(when.get("bots_only").flag(false))
            .action(
                json.get("action")
                    .orNull(value -> oneOf(value, new Action[] {Action.DISMISS, Action.ASK})))
            .newSeverity(json.get("severity").orNull(value -> oneOf(value, Severity.values())))
            .reason(json.get("reason").text());
    try {
      return rule.build();
    } catch (IllegalArgumentException e) {
      throw json.mistake("is not valid. " + e.getMessage());
    }
  }

  /** Reads one value or a list. An empty one could mean "all" or "none", so it is refused. */
  private static <T> List<T> condition(Json when, String key, Function<Json, T> read) {
    if (!when.has(key)) {
      return List.of();
    }
    Json value = when.get(key);
    List<T> values =
        value.isArray() || !value.isPresent() ? value.each(read) : List.of(read.apply(value));
    if (values.isEmpty()) {
      throw value.mistake("is empty. Give it a value, or remove the key.");
    }
    return values;
  }

  private static <E extends Enum<E>> E oneOf(Json value, E[] valid) {
    return WireNames.find(valid[0].getDeclaringClass(), value.text())
        .filter(List.of(valid)::contains)
        .orElseThrow(
            () -> value.mistake("is " + value + ". Valid values: " + names(List.of(valid))));
  }

  private static void refuseUnknownKeys(Json object, List<String> valid) {
    for (String key : object.keys()) {
      if (!valid.contains(key)) {
        throw object.get(key).mistake("is not a known key. Valid keys: " + names(valid));
      }
    }
  }

  private static String names(List<?> valid) {
    return valid.stream().map(String::valueOf).collect(Collectors.joining(", ", "", "."));
  }
}
