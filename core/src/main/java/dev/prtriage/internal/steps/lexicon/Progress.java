package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that say that work is done, promised or offered. */
public final class Progress {
  public static final Pattern DONE =
      WordLists.anyOf(
          "done|fixed|addressed|resolved|changed|updated|added|removed|pushed|applied|renamed");

  public static final Pattern PROMISE =
      WordLists.anyOf(
          "will(?! not)|\\w+'ll|going to|let me(?! know)|later|tomorrow|todo",
          "working on|on it|looking into|follow-?up");

  /** The writer takes on work. "This will fail" and "I'll leave it" take on none. */
  public static final Pattern COMMITMENT =
      Pattern.compile(
          "(?:\\b(?:(?:i|we)(?:'ll| will| shall|(?:'m| am|'re| are) (?:going|planning) to| plan to| (?:still )?(?:need|have) to(?= (?:fix|look|check|add|update)))|let me|lemme)"
              + "|(?:^|[,;:!—–-] |\\b(?:so|ok|okay|sure|yes|yeah) |^(?:i|done|\\w+ed)\\b.{0,100} and )(?:will|going to|gonna)(?! (?:be|it|this|that|the|you|fail|break|work|cause|return|throw)\\b))"
              + " (?!(?:(?:just|probably|rather|also) )?(?:not|never|know|leave|keep|stick|stay|pass|skip|defer|resolve|close|merge|wait|let|explain|clarify why|admit|say|assume|need|be able)\\b)\\w"
              + "|\\b(?:working on (?:it|this|that|a fix)|looking into|(?:fixing|changing|updating|removing) (?:it |this |that )?now)\\b|(?:^|, |i'm )on it\\b"
              + "|^fixing\\W*+$|\\bwill be (?:fixed|addressed|done) (?:in|with|soon|shortly|today|tomorrow)\\b");

  /** Puts promised work outside the pull request, or leaves it to the reviewer's wish. */
  public static final Pattern ELSEWHERE =
      WordLists.anyOf(
          "follow[- ]?ups?|separately|(?:separate|another|future|later|next|new|different|its own) (?:pr|mr|pull request|merge request|issue|ticket)",
          "(?:open|file|create) an? (?:issue|ticket)|after (?:this is merged|merg\\w+)|if you (?:want|prefer|like|insist|think)");

  /** A bot says that the forge does not let it resolve a thread. */
  public static final Pattern CANNOT_RESOLVE =
      WordLists.anyOf(
          "(?:resolve|mark|close) (?:[\\w']+ ){1,7}(?:manually|(?:repository|git\\w+) (?:platform|ui|interface))",
          "(?:be|is) (?:performed|done|resolved) by (?:[\\w']+ ){1,10}permissions");

  /** A bot's closing offer, which is no question about the point. */
  public static final Pattern OFFER =
      WordLists.anyOf(
          "(?:would you like|do you want) me|shall i|let me know|feel free|happy to",
          "i can (?:open|create|help)");

  /** Opens a bot's report of its own work. */
  public static final Pattern REPORT =
      Pattern.compile(
          "(?i)\\W{0,6}(?:@[\\w-]++\\W{1,3})?(?:(?:i've|i have|i|\\w++ and) )?(?:now )?(?:fixed[:.]|fixed in|(?<=ve )(?:fixed|implemented|updated)|addressed|opened a new pull request|pushed|done in)");

  public static final Pattern CLAIM_OF_A_FIX =
      Pattern.compile("(?i)(fixed|done|addressed|resolved)( in \\w+)?[.,:!]");

  /** Takes back an answer that was given before. */
  public static final Pattern SECOND_THOUGHTS =
      WordLists.anyOf(
          "^(?:wait|oops|whoops|actually|correction)|had to (?:revert|undo|back)|(?:backed|rolled) (?:it |this |that )?(?:out|back)");

  /** Tells of something that its writer did, by the form of the verb alone. */
  public static final Pattern PAST_WORK =
      Pattern.compile(
          "(?:^|\\b(?:i|we)(?:'ve| have)? (?:just |now |also )?)(?:(?!agreed|noted|need|tried|wanted|missed|assumed|acknowledged|confirmed|reproduced|noticed)\\w{2,}ed|made|split|took|rewrote|put|went)\\b|\\bhash\\b");

  private Progress() {}
}
