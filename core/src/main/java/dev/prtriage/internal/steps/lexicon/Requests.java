package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that ask for something, or say that something is wrong. */
public final class Requests {
  public static final Pattern REQUEST =
      Pattern.compile(
          "(?i)\\b(?:should|must|please|consider|could|needs?|recommend\\w*|suggest\\w*|missing|lacks?|no tests?|instead|but|however|nits?|avoid|wrong|incorrect|broken|never|leaks?|crash\\w*|vulnerab\\w*)\\b"
              + "|\\b(?:issue|problem|concern|fix|risk)\\W{0,2}:|[?？⚠❌]|문제|개선|권장|필요|제안|問題|改善|必要|推奨|问题|建议|需要");

  public static final Pattern DIRECT_REQUEST =
      Pattern.compile(
          "(?i)\\b(?:please|(?:could|can|would) (?:you|we)|should|consider|needs? to|let's)\\b|^(?:also|why)\\b");

  public static final Pattern DEFECT =
      Pattern.compile(
          "(?i)\\b(?:should|must|missing|leaks?|bugs?|crash\\w*|wrong|incorrect|broken|never|unsafe|unused|typo|race)\\b");

  public static final Pattern FAULT =
      Pattern.compile(
          "(?i)\\b(?:hangs|panics?|throws|fails|deadlocks?|ignores|silently|unreachable|unhandled|untested|stale|lost|duplicates|hard-?coded|inconsistent"
              + "|(?:is|are|does|wo|ca)n['’]t|(?:is|are|does) not|cannot|too \\w+|still|remaining)\\b");

  private Requests() {}
}
