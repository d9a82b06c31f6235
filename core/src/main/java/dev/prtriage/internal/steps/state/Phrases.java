package dev.prtriage.internal.steps.state;

import java.util.regex.Pattern;

/** The words by which a reply is read, in lower case. */
final class Phrases {
  static final Pattern OBJECTION =
      anyOf(
          "still|however|but|although|though|except|yet|disagree|unconvinced|not convinced",
          "reopen\\w*|persists?|incomplete|partial(?:ly)?|partly|in part|please",
          "unfixed|unresolved|unaddressed|(?:keep|leav)\\w* (?:\\w+ ){0,3}open",
          "(?:remains?|stays?) (?:open|valid|applicable|relevant|present|outstanding|an?)",
          "(?:issue|problem|concern|bug|risk|finding|point|comment) (?:remains|stands|applies)",
          "(?:don't|do not|can't|cannot|couldn't|could not) (?:see|find|agree|think|confirm|verify)",
          "(?:not|\\w+n't|never) (?:\\w+ ){0,2}(?:fix|address|resolv|solv|work|correct|right|enough|true|ok)\\w*",
          "^no[,.!]? (?!problem|worries|further|more|objection)\\w+|^nope");

  /** The point is fixed, or taken back. */
  static final Pattern SETTLED =
      anyOf(
          "fixed|addressed|resolved|(?:addresses|resolves|fixes|solves) (?:it|this|that|the|my)",
          "withdraw(?:n|ing)?|retract(?:ed|ing)?|never ?mind|nvm|disregard",
          "my (?:mistake|bad)|i was wrong|i stand corrected");

  /** The answer is fine. "Confirmed that it overflows" is not among them. */
  static final Pattern AGREEMENT =
      anyOf(
          "(?:confirm(?:ed)?|verified)(?= ?(?:$|[^\\w ]|the (?:fix|change)|fixed|in |on |locally))",
          "lgtm|sgtm|looks? (?:good|great|fine|correct|right|solid)|sounds good|all good|in place",
          "makes (?:\\w+ )?sense|fair (?:enough|point)|good point|(?:that|it|this) works|works (?:now|for me)",
          "you(?:'re| are) (?:\\w+ )?(?:right|correct)(?! to)|understood|acknowledged|agreed|noted|got it",
          "for (?:the )?(?:clarif|explain|explan|context)\\w*");

  static final Pattern THANKS =
      Pattern.compile(
          "\\b(?:(?:good|nice|great) catch|thanks?|thx|ty|ok|okay|great|perfect|nice|done|danke|merci|gracias|grazie|obrigad[oa])\\b"
              + "|спасибо|谢谢|ありがとう(?:ございます)?|감사합니다|👍|✅");

  /** Words that add no point of their own. */
  static final Pattern FILLER =
      anyOf(
          "i|you|it|it's|this|that|that's|the|a|my|your|is|was|are|for|to|and|so|then|now|all|me",
          "yes|yep|yeah|ah|oh|see|cool|good|fine|much|very|lot|many|no problem|no worries|sorry",
          "quick|fix|fixing|change|changes|update|updating|addressing|work|job|ran|tested|checked",
          "has|have|been|latest|last|commit|push|concern|comment|issue|point|right|as expected",
          "works|better|clearer|indeed|fully|correctly|properly|explaining|with|by",
          "locally|tests?|pass(?:es)?|closing|resolving|in|[0-9a-f]{7,40}");

  /** Before a phrase, these take its force away. */
  static final Pattern CONDITION =
      anyOf(
          "not|\\w+n't|cannot|never|nothing|none|neither|hardly|far from|be|get|gets|want|needs?",
          "once|if|whether|until|unless|when|before|only|thought|said|says?|claim\\w*|marked|wish|hope");

  /** Even beside an acceptance, these leave something to do. */
  static final Pattern RESERVATION =
      anyOf(
          "otherwise|modulo|(?:apart|aside) from|other than|as long as|provided|assuming|unless|until",
          "half|mostly|almost|nearly|(?:one|some|most) of|the first|the rest|by (?:mistake|accident)",
          "wrongly|incorrectly|accidentally|prematurely|(?:once|after|when) (?:you|it's|it is|pushed)",
          "(?:will|'ll|let me|going to) (?:re-?)?(?:check|verify|test|review|look|take|try|wait|confirm)");

  /** Asks for more work. */
  static final Pattern DEMAND = anyOf("needs?|must|should be|recommend|suggest|consider");

  /** In a person's reply, a sign of a further point. A bot uses them to retell what it accepts. */
  static final Pattern DOUBT =
      anyOf(
          "should|missing|missed|bugs?|fail\\w*|breaks?|broken?|crash\\w*|leak\\w*|throws?|wrong|worse",
          "also|too|another|other|same|add|instead|rather|prefer");

  /** A bot's closing offer, which is no question about the point. */
  static final Pattern OFFER =
      anyOf(
          "(?:would you like|do you want) me|shall i|let me know|feel free|happy to",
          "i can (?:open|create|help)");

  /** Sides with the reviewer. */
  static final Pattern PRESSURE =
      Pattern.compile(
          "^\\+1|^(?:i )?agree|"
              + anyOf(
                  "still|same here|any update|please (?:fix|address)|not (?:fixed|addressed|resolved)",
                  "(?:should|must|needs to|has to) be (?:fixed|addressed)|reverted"));

  /** Grants the point, which is not yet to fix it. */
  static final Pattern CONCESSION =
      anyOf(
          "(?:good|nice|great) (?:catch|point|find)|you(?:'re| are) right|agreed?|makes sense",
          "(?:real|valid|genuine|legit) (?:bug|issue|problem|concern|point)|is (?:real|valid)");

  static final Pattern DONE =
      anyOf("done|fixed|addressed|resolved|changed|updated|added|removed|pushed|applied|renamed");

  static final Pattern PROMISE =
      anyOf(
          "will(?! not)|\\w+'ll|going to|let me(?! know)|later|tomorrow|todo",
          "working on|on it|looking into|follow-?up");

  private Phrases() {}

  private static Pattern anyOf(String... alternatives) {
    return Pattern.compile("\\b(?:" + String.join("|", alternatives) + ")\\b");
  }
}
