package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words with which a bot says how its review came out. For text in lower case. */
public final class Verdicts {
  /** A heading or label that withholds approval. Its group is the level of risk, if it has one. */
  public static final Pattern NOT_APPROVED =
      Pattern.compile(
          "\\b(?:needs? (?:a closer look|work|changes|attention)|(?<!no )changes (?:recommended|requested|required|needed)|request(?:ing)? changes|not (?:ready|safe) (?:to|for) merge|do not merge"
              + "|confidence score:? [0-3]/5|risk(?: level)?:\\W{0,8}(critical|high|medium|moderate))\\b");

  /** The status of a row in a table of checks that did not pass. */
  public static final Pattern CHECK_NOT_PASSED =
      Pattern.compile("^(?:[❌🔴⛔🚫⚠]|\\W{0,4}(?:error|fail|failed|warning)$)");

  /** A check of the pull request's form, whose warning says nothing of the code. */
  public static final Pattern FORMALITY = WordLists.anyOf("title|description|docstring|coverage");

  /** A headline that says that the review broke off. */
  public static final Pattern REVIEW_FAILED =
      Pattern.compile(
          "(?:^|[:,] )\\W{0,4}(?:something went wrong|an? (?:\\w+ )?error (?:has )?occurred)(?:\\W{0,3}$|,| (?:while|during) (?:\\w+ ){0,2}(?:review|analy|process))"
              + "|\\b(?:unable to|failed to|could not|couldn't|cannot|can't|not able to) (?:(?:complete|finish|start|run|perform|generate|post) (?:(?:the|this|an?|my|its|your|code) ){0,2}(?:review|analysis|scan)\\b|(?:review|analy[sz]e|process) (?:this|the|your) (?:pr|mr|pull request|merge request|diff|changes)\\b)"
              + "|^\\W{0,4}(?:[\\w-]+ ){0,3}(?:review|analysis) (?:has |was )?(?:failed|timed out|errored|aborted|cancell?ed|could not be completed)(?! to)\\b");

  /** A headline that says that no review was started. */
  public static final Pattern REVIEW_SKIPPED =
      Pattern.compile(
          "^\\W{0,4}(?:[\\w-]+ )?skipp(?:ing|ed) (?:(?:the|this|auto\\w*|code|ai) ){0,2}(?:review|analysis|pr|mr|pull request|merge request|\\w*bot)\\b"
              + "|(?:^|: )\\W{0,4}(?:[\\w-]+ ){0,3}(?:reviews?|analysis|\\w*bot) (?:(?:is|are|was|were|has been|have been) )?(?:currently )?(?:skipped|disabled|paused|turned off|not enabled)\\b"
              + "|\\btoo (?:large|big|many (?:files|changes)) (?:to|for) (?:\\w+ )?(?:review|analy)");

  /** A bot speaks of its own service. */
  public static final Pattern SERVICE =
      WordLists.anyOf(
          "review\\w*|try again|retry|re-?run|later|dashboard|settings?|quota|credits?|limits?|plan|subscription|billing|upgrade|support|contact|trial|seats?|admin\\w*");

  private Verdicts() {}
}
