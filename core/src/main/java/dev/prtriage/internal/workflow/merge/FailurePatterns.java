package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.util.Resources;
import dev.prtriage.merge.FailedCheck.Cause;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words by which tools, and the names of checks, give away what kind of failure it is. */
final class FailurePatterns {
  /** What tools print only when they fail, most telling first. */
  static final Map<Cause, Pattern> IN_LOG =
      Resources.text(FailurePatterns.class, "failure-signs.txt")
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(line -> line.split(" ", 2))
          .collect(
              Collectors.groupingBy(
                  sign -> Cause.valueOf(sign[0]),
                  LinkedHashMap::new,
                  Collectors.mapping(
                      sign -> sign[1],
                      Collectors.collectingAndThen(Collectors.joining("|"), Pattern::compile))));

  /** A line that reports some failure, for logs that hold no sign. */
  static final Pattern ANY_ERROR =
      Pattern.compile(
          "(?i)(?<!\\b0 |\\bno |[\\w/-])(?:error|fatal|failed|failure)\\b(?![/-]|\\.\\w)");

  private static final List<Map.Entry<Cause, Pattern>> IN_NAME =
      List.of(
          named(Cause.FORMAT, "format(?:ting|ter)?|(?:go|rust)?fmt|prettier|spotless|black"),
          named(Cause.TYPES, "types?|type-?check(?:ing)?|typing|tsc|mypy|pyright"),
          named(
              Cause.LINT,
              "[a-z]{0,12}lint(?:er|ing|s)?|ruff|flake8|clippy|rubocop|checkstyle|shellcheck|pre-commit"),
          named(
              Cause.TESTS,
              "(?:py|vi|unit)?tests?|testing|r?specs?|jest|junit|unit|e2e|integration|cypress|playwright"),
          named(Cause.BUILD, "build|compile|package|assemble|bundle"));

  private FailurePatterns() {}

  static Cause fromName(String checkName) {
    return IN_NAME.stream()
        .filter(sign -> sign.getValue().matcher(checkName).find())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(Cause.UNKNOWN);
  }

  private static Map.Entry<Cause, Pattern> named(Cause cause, String words) {
    return Map.entry(cause, Pattern.compile("(?i)(?<![a-z])(?:" + words + ")(?![a-z])"));
  }
}
