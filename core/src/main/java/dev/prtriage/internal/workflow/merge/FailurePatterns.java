package dev.prtriage.internal.workflow.merge;

import dev.prtriage.merge.FailedCheck.Cause;
import java.util.List;
import java.util.regex.Pattern;

/** The words by which tools, and the names of checks, give away what kind of failure it is. */
final class FailurePatterns {
  /** A pattern that stands for a cause. */
  record Sign(Cause cause, Pattern pattern) {
    boolean isIn(String line) {
      return pattern.matcher(line).find();
    }
  }

  /**
   * What tools print only when they fail, most telling first. Infrastructure comes last, because
   * tests print network errors of their own, and builds retry downloads and go on.
   */
  static final List<Sign> IN_LOG =
      List.of(
          sign(
              Cause.TYPES,
              "error TS\\d{4}",
              ": error: .*\\[[a-z-]+\\]$",
              "Found \\d+ errors? in \\d+ files? \\(checked",
              " - error: .*\\(report\\w+\\)",
              "^Type error: "),
          sign(
              Cause.FORMAT,
              "Code style issues found",
              "[Ww]ould reformat",
              "would be reformatted",
              "had format violations",
              "^Diff in \\S+",
              "not (?:properly |correctly )?formatted",
              "non-complying files",
              "code should be clang-formatted",
              "Imports are incorrectly sorted",
              "error WHITESPACE",
              "prettier/prettier"),
          sign(
              Cause.LINT,
              "^\\s+\\d+:\\d+\\s+error\\s",
              "\\d problems? \\([1-9]\\d* errors?",
              ":\\d+:\\d+: [A-Z]{1,4}\\d{3,4}\\b",
              "[1-9]\\d* Checkstyle violations?",
              "[1-9]\\d* PMD violations?",
              "[1-9]\\d* offenses? detected",
              "-D clippy::",
              "\\.go:\\d+:\\d+: .*\\([a-z]+\\)$",
              "\\bSC\\d{4}\\b",
              "^\\[ERROR\\] \\S+:\\[?\\d+.* \\[[A-Z]\\w+\\]$"),
          sign(
              Cause.BUILD,
              "COMPILATION ERROR",
              "Compilation failed",
              "cannot find symbol",
              "^error\\[E\\d{4}\\]",
              "could not compile",
              "error CS\\d{4}",
              "undefined reference to",
              "\\.(?:java|c|cc|cpp|h|hpp|swift):\\d+(?::\\d+)?: (?:fatal )?error",
              "^e: \\S+\\.kts?:",
              "\\.go:\\d+:\\d+: undefined",
              "\\[build failed\\]",
              "Module not found: ",
              "Failed to compile"),
          sign(
              Cause.TESTS,
              "<<< (?:FAILURE|ERROR)!",
              "Tests run: \\d+, Failures: (?:[1-9]|0, Errors: [1-9])",
              "^\\s*--- FAIL: ",
              "^\\s*FAIL\\s",
              "^FAILED \\S",
              "^(?:FAIL|ERROR): test",
              " > .* FAILED$",
              "\\.\\.\\. FAILED$",
              "Assertion(?:Failed)?Error",
              "\\b[1-9]\\d* (?:failed|failing)\\b",
              "\\b[1-9]\\d* tests? failed",
              "examples?, [1-9]\\d* failures?",
              "^\\s*not ok \\d",
              "Failed! +- Failed:"),
          sign(
              Cause.INFRASTRUCTURE,
              "No space left on device",
              "runner has received a shutdown signal",
              "lost communication with the server",
              "system.failure",
              "stuck_or_timeout",
              "exit code 137",
              "Could not resolve host",
              "Temporary failure in name resolution",
              "\\b(?:ETIMEDOUT|ECONNRESET|EAI_AGAIN)\\b",
              "Could not transfer artifact",
              "TLS handshake timeout",
              "[Cc]onnection timed out",
              "toomanyrequests",
              "[Rr]ate limit exceeded",
              "50[234] (?:Bad Gateway|Service Unavailable|Gateway Time)",
              "[Ff]ailed to pull image",
              "Cannot connect to the Docker daemon",
              "exceeded the maximum execution time"));

  /** A line that reports some failure, for logs that hold no sign. */
  static final Pattern ANY_ERROR =
      Pattern.compile(
          "(?i)(?<!\\b0 |\\bno |[\\w/-])(?:error|fatal|failed|failure)\\b(?![/-]|\\.\\w)");

  private static final List<Sign> IN_NAME =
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
        .filter(sign -> sign.isIn(checkName))
        .map(Sign::cause)
        .findFirst()
        .orElse(Cause.UNKNOWN);
  }

  private static Sign sign(Cause cause, String... patterns) {
    return new Sign(cause, Pattern.compile(String.join("|", patterns)));
  }

  private static Sign named(Cause cause, String words) {
    return sign(cause, "(?i)(?<![a-z])(?:" + words + ")(?![a-z])");
  }
}
