package dev.prtriage.internal.workflow.fix;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises secrets by the formats of their issuers, or by a name that is given a random-looking
 * text.
 */
final class Credentials {
  private static final Pattern ISSUED =
      Pattern.compile(
          "-----BEGIN [A-Z ]{0,20}PRIVATE KEY|\\b(?:gh[pousr]_|github_pat_|glpat-|xox[abprs]-|[sr]k_live_|sk-ant-|sk-proj-|npm_(?=[A-Za-z0-9]{36})|AIza)[\\w-]{20}"
              + "|\\b(?:AKIA|ASIA)[A-Z0-9]{16}\\b|\\beyJ[\\w-]{10,200}+\\.eyJ[\\w-]{10}|://[\\w.-]{1,60}+:(?![$<{%]|pass(?:word)?@)[^\\s/@:]{6,200}+@");
  private static final Pattern ASSIGNED =
      Pattern.compile(
          "(?i)(?:password|passwd|secret|token|(?:api|access|private)[_-]?key)\\w{0,20}+[\"']?\\s{0,3}+(?::=|=>|[:=])\\s{0,3}+(?:[\"']([^\\s\"'${}<>]{8,200}+)[\"']|([\\w+/=-]{12,200}+)$)");
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?i)example|dummy|fake|placeholder|changeme|your|test|xxxx");

  private Credentials() {}

  static Stream<String> in(String line) {
    Stream<String> assigned =
        ASSIGNED
            .matcher(line)
            .results()
            .map(match -> Objects.requireNonNullElse(match.group(1), match.group(2)))
            .filter(
                value ->
                    value.chars().anyMatch(Character::isDigit)
                        && value.chars().anyMatch(Character::isLowerCase)
                        && !PLACEHOLDER.matcher(value).find());
    return Stream.concat(ISSUED.matcher(line).results().map(match -> match.group()), assigned);
  }
}
