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
              + "|\\b(?:unable to|failed to|could not|couldn't|cannot|can't|(?:not|\\w+n't) able to) (?:(?:review|finish)(?:\\W*+$|:)|(?:complete|finish|start|run|perform|generate|post) (?:(?:the|this|an?|my|its|your|code) ){0,2}(?:review|analysis|scan|request(?=\\W*+$))\\b|(?:review|analy[sz]e|process) (?:this|the|your) (?:pr|mr|pull request|merge request|diff|changes)\\b)"
              + "|^\\W{0,4}(?:[\\w-]+ ){0,3}(?:review|analysis) (?:has |was )?(?:failed|timed out|errored|aborted|cancell?ed|could(?: not|n't) be \\w+ed|did(?: not|n't) (?:run|finish|complete))(?! to)\\b"
              + "|^\\W{0,4}(?:[\\w-]+ ){1,2}(?:encountered|hit|ran into) an? (?:\\w+ )?(?:error|problem)(?:\\W*+$| (?:and could|while (?:review|analy|process)))"
              + "|^\\W{0,4}(?:[\\w-]+ ){0,2}service is (?:\\w+ly )?(?:unavailable|overloaded|down)\\W*+$");

  /** A headline that says that no review was started. */
  public static final Pattern REVIEW_SKIPPED =
      Pattern.compile(
          "^\\W{0,4}(?:[\\w-]+ )?skipp(?:ing|ed) (?:(?:the|this|auto\\w*|code|ai) ){0,2}(?:review|analysis|pr|mr|pull request|merge request|\\w*bot)\\b"
              + "|(?:^|: )\\W{0,4}(?:[\\w-]+ ){0,3}(?:reviews?|analysis|\\w*bot) (?:(?:is|are|was|were|has been|have been) )?(?:currently )?(?:skipped|disabled|paused|turned off|not enabled)\\b"
              + "|\\btoo (?:large|big|many (?:files(?: changed)?|changes)) (?:to|for) (?:\\w+ )?(?:review|analy)"
              + "|\\b(?:pr|mr|pull request|merge request|diff) (?:(?:was|has|will)(?: not|n't) (?:been |be )?(?:reviewed|analy[sz]ed)|is too (?:large|big) for)\\b"
              + "|\\b(?:did|will)(?: not|n't) review (?:this|the|your) (?:pr|mr|pull request|merge request)\\b|^\\W{0,4}no review (?:was|has been|will be) \\w+"
              + "|^\\W{0,4}(?:[\\w-]+ ){1,2}is (?:not enabled|disabled|not installed) (?:for|on|in) (?:this|your) (?:repo\\w*|project|organi[sz]ation|account)\\b");

  /** A bot speaks of its own service. */
  public static final Pattern SERVICE =
      WordLists.anyOf(
          "review\\w*|try again|retry|re-?run|later|dashboard|settings?|quota|credits?|limits?|plan|subscription|billing|upgrade|support|contact|trial|seats?|admin\\w*");

  /** What a notice speaks of besides the service: the request, the run and where to read more. */
  public static final Pattern CIRCUMSTANCE =
      WordLists.anyOf(
          "prs?|mrs?|(?:pull|merge) requests?|draft|diff|logs|job|workflow|notified|team|model|service|repo\\w*|organi[sz]ation|account|configur\\w+|comment\\w*|trigger\\w*|docs|documentation|(?:request|trace|run) id|error code|link");

  private Verdicts() {}
}
