package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that accept an answer, or grant a point. For text in lower case. */
public final class Acceptance {
  /** The point is fixed, or taken back. */
  public static final Pattern SETTLED =
      WordLists.anyOf(
          "fixed|addressed|resolved|(?:addresses|resolves|fixes|solves) (?:it|this|that|the|my)",
          "withdraw(?:n|ing)?|retract(?:ed|ing)?|never ?mind|nvm|disregard",
          "my (?:mistake|bad)|i was wrong|i stand corrected");

  /** The answer is fine. "Confirmed that it overflows" is not among them. */
  public static final Pattern AGREEMENT =
      WordLists.anyOf(
          "(?:confirm(?:ed)?|verified)(?= ?(?:$|[^\\w ]|the (?:fix|change)|fixed|in |on |locally))",
          "lgtm|sgtm|looks? (?:good|great|fine|correct|right|solid)|sounds good|all good|in place",
          "makes (?:\\w+ )?sense|fair (?:enough|point)|good point|(?:that|it|this) works|works (?:now|for me)",
          "you(?:'re| are) (?:\\w+ )?(?:right|correct)(?! to)|understood|acknowledged|agreed|noted|got it",
          "for (?:the )?(?:clarif|explain|explan|context)\\w*");

  public static final Pattern THANKS =
      Pattern.compile(
          "\\b(?:(?:good|nice|great) catch|thanks?|thx|ty|ok|okay|great|perfect|nice|done|danke|merci|gracias|grazie|obrigad[oa])\\b"
              + "|спасибо|谢谢|ありがとう(?:ございます)?|감사합니다|👍|✅");

  /** Words that add no point of their own. */
  public static final Pattern FILLER =
      WordLists.anyOf(
          "i|you|it|it's|this|that|that's|the|a|my|your|is|was|are|for|to|and|so|then|now|all|me",
          "yes|yep|yeah|ah|oh|see|cool|good|fine|much|very|lot|many|no problem|no worries|sorry",
          "quick|fix|fixing|change|changes|update|updating|addressing|work|job|ran|tested|checked",
          "has|have|been|latest|last|commit|push|concern|comment|issue|point|right|as expected",
          "works|better|clearer|indeed|fully|correctly|properly|explaining|with|by",
          "locally|tests?|pass(?:es)?|closing|resolving|in|[0-9a-f]{7,40}");

  /** Grants the point, which is not yet to fix it. */
  public static final Pattern CONCESSION =
      WordLists.anyOf(
          "(?:good|nice|great) (?:catch|point|find)|you(?:'re| are) right|agreed?|makes sense",
          "(?:real|valid|genuine|legit) (?:bug|issue|problem|concern|point)|is (?:real|valid)");

  private Acceptance() {}
}
