package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that accept an answer, or grant a point. For text in lower case. */
public final class Acceptance {
  private static final String TAKEN_BACK =
      "withdraw(?:n|ing)?|retract(?:ed|ing)?|never ?mind|nvm|disregard|my (?:mistake|bad)|i was wrong|i stand corrected"
          + "|ignore (?:me|this|that|my comment)|scratch that|false alarm";

  /** The point is taken back. */
  public static final Pattern WITHDRAWAL = WordLists.anyOf(TAKEN_BACK);

  /** The point is fixed, or taken back. */
  public static final Pattern SETTLED =
      WordLists.anyOf(
          "fixed|addressed|resolved|(?:addresses|resolves|fixes|solves) (?:it|this|that|the|my)",
          TAKEN_BACK);

  /** The answer is fine. "Confirmed that it overflows" is not among them. */
  public static final Pattern AGREEMENT =
      WordLists.anyOf(
          "(?:confirm(?:ed)?|verified)(?= ?(?:$|[^\\w ]|the (?:fix|change)|fixed|in |on |locally))",
          "lgtm|sgtm|looks? (?:good|great|fine|correct|right|solid)|sounds good|all good|in place",
          "makes (?:\\w+ )?sense|fair (?:enough|point)|good point|(?:that|it|this) works|works (?:now|for me)",
          "you(?:'re| are) (?:\\w+ )?(?:right|correct)(?! to)|understood|acknowledged|agreed|noted|got it",
          "for (?:the )?(?:clarif|explain|explan|context)\\w*",
          "(?:fine|ok|okay|good) (?:with|by|for) me|seems? (?:good|fine|ok|okay|right|reasonable)|sounds? (?:fine|right|reasonable)|(?:that's|that is|it's) (?:fine|fair|ok|okay|true)",
          "i see(?= ?(?:$|[^\\w ]|now))|gotcha|^(?:fair|true)$|happy with (?:it|this|that)|(?:leave|keep) (?:it|this|that)(?: as(?: it)? is| then)|no (?:change|action) (?:is )?(?:needed|required)",
          "(?:matches|is) (?:exactly )?what (?:was|i) (?:requested|asked for|suggested|meant|had in mind)|(?:i'll |i )?defer to (?:you|your \\w+)");

  /** The reviewer had it wrong. */
  public static final Pattern OWN_ERROR =
      WordLists.anyOf(
          "(?:i )?(?:missed|overlooked|forgot(?: about)?) (?:it|that|this)(?: there| part)?$|i (?:misread|misunderstood|was (?:confused|mistaken))",
          "(?:i )?(?:didn't|did not|hadn't) (?:know|see|notice|reali[sz]e)d? (?:it|that|this)$|^(?:oh|ah|right|oops) sorry|sorry for the noise");

  /** A whole clause that leaves the choice to the author. */
  public static final Pattern DEFERENCE =
      Pattern.compile(
          "^(?:if you (?:think|prefer|feel|say so|insist)(?: [\\w'-]++){0,12}|(?:it's |that's )?(?:up to you|your call))$");

  /** A whole clause that consents to a request, or looks forward to its result. */
  public static final Pattern CONSENT =
      Pattern.compile(
          "^(?:(?:oh |ah )?(?:ok|okay|alright|all right|sure(?: thing)?|of course|ofc|can do|no problem|understood|got it)"
              + "|(?:this|that|it)(?: will| would|'ll|'d) be (?:much )?(?:better|clearer|cleaner|simpler|nicer|safer))$");

  /** A whole clause that tells what its writer had believed of the code, not of the author. */
  public static final Pattern FORMER_BELIEF =
      Pattern.compile(
          "^(?:(?:somehow|for some reason|sorry) )?i (?:had )?(?:thought|assumed|misread|(?:missed|overlooked|forgot) (?:that|the fact)|(?:didn't|did not) (?:know|reali[sz]e))"
              + "(?!.*\\b(?:you|we|fix\\w*|agreed|done)\\b)(?: [\\w'-]++){1,14}$");

  public static final Pattern THANKS =
      Pattern.compile(
          "\\b(?:(?:good|nice|great) catch|thanks?|thx|ty|ok|okay|great|perfect|nice|done|danke|merci|gracias|grazie|obrigad[oa])\\b"
              + "|спасибо|谢谢|ありがとう(?:ございます)?|감사합니다|👍|✅");

  public static final Pattern THANKS_FOR_A_FIX =
      WordLists.anyOf(
          "(?:thanks|thank you) for (?:the (?:quick )?(?:fix|update|change)|fixing|addressing|updating)");

  /** Words that say nothing, even as a clause of their own. */
  public static final Pattern INTERJECTION =
      WordLists.anyOf(
          "yes|yep|yeah|ah|oh|hm+|oops|sorry|indeed|sure|alright|right|cool|good|fine|then|somehow|for some reason",
          "no problem|no worries|(?:much )?(?:better|clearer)|(?:closing|resolving)(?: this| it)?");

  /** Beside an acceptance or thanks, words that add no point of their own. */
  public static final Pattern FILLER =
      WordLists.anyOf(
          "i|you|it|it's|this|that|that's|the|a|my|your|is|was|are|for|to|and|so|now|all|me",
          "much|very|lot|many",
          "quick|fix|fixing|change|changes|update|updating|addressing|work|job|ran|tested|checked",
          "has|have|been|latest|last|commit|push|concern|comment|issue|point|as expected",
          "works|fully|correctly|properly|explaining|with|by",
          "on this one|let's|some reason|hash|confirming|locally|tests?|pass(?:es)?|in");

  /** Grants the point, which is not yet to fix it. */
  public static final Pattern CONCESSION =
      WordLists.anyOf(
          "(?:good|nice|great) (?:catch|point|find)|you(?:'re| are) right|agreed?|makes sense",
          "(?:real|valid|genuine|legit) (?:bug|issue|problem|concern|point)|is (?:real|valid)");

  /** A word that can stand for any point, for its fix, or for seeing to it. */
  public static final Pattern ANY_POINT =
      WordLists.anyOf(
          "the|this|that|these|it|an?|my|your|all|for|of|to|up|out|me|so|new|latest|last|quick|quickly|original|updated|earlier|previous|current|care|time|into|again",
          "(?:bug|issue|problem|concern|point|comment|finding|question|feedback|fix|change|update|commit|code|version|approach|explanation|answer|solution|implementation|reasoning)(?:e?s)?",
          "(?:fix|address|updat|chang|explain|clarify|check|confirm|verify|look|do|tak|handl|sort|follow|resolv|answer|mak|bear)ing|with");

  private Acceptance() {}
}
