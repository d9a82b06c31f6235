package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that say that something is wrong. */
public final class Faults {
  /** Leaves no doubt. */
  public static final Pattern DEFECT =
      Pattern.compile(
          "(?i)\\b(?:should|must|missing|leaks?|bugs?|crash\\w*|wrong|incorrect|broken|never|unsafe|unused|typo|race)\\b");

  /** Means a fault in a review, but has harmless uses too. */
  public static final Pattern FAULT =
      Pattern.compile(
          "(?i)\\b(?:hangs|panics?|throws|fails|deadlocks?|ignores|silently|unreachable|unhandled|untested|stale|lost|duplicates|hard-?coded|inconsistent"
              + "|(?:is|are|does|wo|ca)n['’]t|(?:is|are|does) not|cannot|too \\w+|still|remaining)\\b");

  /** States that code goes wrong, as no description of a change does. For text in lower case. */
  public static final Pattern MALFUNCTION =
      WordLists.anyOf(
          "(?<!not |n't |never )(?:is|are|seems?|looks?|remains?|gets?) (?!not |never )(?:\\w+ )?(?:missing|broken|wrong|incorrect|unsafe|insecure|vulnerable|incomplete|undefined|unused|unreachable|untested|lost|leaked|swallowed)",
          "(?:is|are)(?:n't| not| never) (?:\\w+ly |being )?(?:\\w+(?:ck|dl|at|iz|is|ap|os|eas|rc|rd|st|fi|ver|av|ar|ait|pp)ed|set|caught|thread-safe)",
          "(?:can|could|may|might|will|would) (?:\\w+ly |still |now )?(?:cause|lead to|result in|crash|break|fail|leak|hang|panic|overflow|corrupt|deadlock|exceed|lose|expose|bypass)",
          "(?:does|do|will|wo)(?:n't| not) (?:\\w+ly )?(?:work|compile|handle|check|validate|escape|close|release|verify|account|match|cover)",
          "(?<=(?:it|this|that|which|code|and|still|now) )(?:crashes|hangs|panics|breaks|fails|leaks|overflows|deadlocks)",
          "(?:crashes|hangs|panics|breaks|fails|overflows|deadlocks) (?:on|when|if|for|with)|fails to|lacks|(?:leaks|corrupts|loses) (?:the|an?|its)",
          "off[ -]by[ -]one|out of sync|double-(?:counts|charges|bills|frees)|(?:written|charged|billed|counted|sent|applied) twice|(?:returns|gives|got|get) an? 500",
          "(?:is|are) (?:hard-?coded|never \\w+ed)|(?:issue|bug|problem|flaw) (?:where|in which)",
          "never (?:checks|validates|closes|releases|returns)|without (?:any )?(?:check|validat|escap|saniti[sz]|verify|authenticat|authoriz)\\w+",
          "(?:lets|allows?|allowing) (?:anyone|any user|an attacker|attackers)|(?:makes|drives|turns|goes) (?:\\w+ ){0,4}(?:negative|below zero|crash|fail)",
          "(?:introduces|contains|has|found|identified|there is|there's|there are) (?:(?:an?|one|two|three|some|several|critical|potential|possible|serious|subtle|security|logic|syntax) ){1,4}(?:\\w+ ){0,2}(?:bugs?|regressions?|race|leaks?|vulnerabilit\\w+|flaws?|errors|injection)");

  /**
   * Tells of a bad effect. In a summary it may also describe the change. For text in lower case.
   */
  public static final Pattern HARM =
      WordLists.anyOf(
          "twice|double-\\w+|slow(?:er|s)?|worse|expos(?:es|ing) (?:\\w+ ){0,2}(?:tokens?|secrets?|passwords?|keys?|credentials)|omits|forgets|breaks|ignores|by (?:mistake|accident)|accidentally|(?:has|have) no|without (?:a|any)|still|never");

  /** Says that a safeguard is absent. For text in lower case. */
  public static final Pattern LACK =
      WordLists.anyOf(
          "(?:(?:has|have|there is|there are) no|without(?: an?| any)?) (?:\\w+ )?(?:auth(?:entication|ori[sz]ation)?|lock(?:ing)?|rollback|timeout|validation|tests|limit|transaction|error handling)");

  /** Finds fault with how something is written. For text in lower case. */
  public static final Pattern COMPLAINT =
      WordLists.anyOf(
          "redundant|unnecessar(?:y|ily)|pointless|useless|confusing|misleading|unclear|inconsisten\\w+|incorrectly|inefficient|duplicated?|deprecated|discouraged",
          "silently|unreachable|unhandled|untested|stale|hard-?coded|too (?:long|big|small|large|many|much|slow|broad|complex)|outdated|obsolete|fragile|brittle|error-prone|overkill|mixed up|mismatch\\w*|regression|vulnerab\\w+|injection|plain ?text|potential(?:ly)?",
          "there(?: is|'s| are) no|no (?:tests?|checks?|validation|handling)|nothing (?:catches|checks)|hard to|less (?:clear|readable)|will (?:error|throw|raise)");

  /** Names a fault that is absent or mended, up to the clause's end. For text in lower case. */
  public static final Pattern MENDED =
      Pattern.compile(
          "\\b(?:fix(?:es|ed|ing)|fix for|prevent(?:s|ed|ing)?|avoid(?:s|ed|ing)|to (?:avoid|fix|address|handle)|eliminat\\w+|remov(?:es|ed|ing|al)|address(?:es|ed|ing)|resolv(?:es|ed|ing)"
              + "|correct(?:s|ed)|mitigat\\w+|reduc(?:es|ed|ing)|(?:guard|protect)\\w* against|handles|ensur(?:es|ing)|no longer|previously|(?:that|it) was an?|used to|less)\\b(?! (?:no|nothing|neither)\\b)"
              + "(?:(?!\\b(?:but|however|yet|though|although|while|and (?:it|the|now|introduces))\\b)[^,;:]){0,200}+"
              + "|\\bno (?:[\\w-]++,? ){0,5}(?:issues?|problems?|bugs?|concerns?|vulnerabilities|regressions?|leaks?|breaking changes)\\b");

  private Faults() {}
}
