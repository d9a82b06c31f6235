package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that refuse an answer, or take the force from an acceptance. For text in lower case. */
public final class Objections {
  public static final Pattern OBJECTION =
      WordLists.anyOf(
          "still|however|but|although|though|except|yet|disagree|unconvinced|not convinced",
          "reopen\\w*|persists?|incomplete|partial(?:ly)?|partly|in part|please",
          "unfixed|unresolved|unaddressed|(?:keep|leav)\\w* (?:\\w+ ){0,3}open",
          "(?:remains?|stays?) (?:open|valid|applicable|relevant|present|outstanding|an?)",
          "(?:issue|problem|concern|bug|risk|finding|point|comment) (?:remains|stands|applies)",
          "(?:don't|do not|can't|cannot|couldn't|could not) (?:see|find|agree|think|confirm|verify)",
          "(?:not|\\w+n't|never) (?:\\w+ ){0,2}(?:fix|address|resolv|solv|work|correct|right|enough|true|ok)\\w*",
          "^no[,.!]? (?!problem|worries|further|more|objection)\\w+|^nope|^no(?=[.!]?$)");

  /** Opens a clause that asks, with or without a question mark. */
  public static final Pattern QUESTION =
      Pattern.compile(
          "^(?:(?:so|ok|okay|oh|ah|hm+|thanks|sorry|then|now) ){0,2}"
              + "(?:(?:is|are|was|were|has|have|had|does|did|can|could|should|would|will)(?:n't)? (?:i|you|we|it|this|that|these|those|they|there|the|all|my|your)\\b"
              + "|(?:do|don't) (?:i|you|we|they)\\b|why\\b|(?:what|where|how|when|which) (?:about|is|are|was|do|does|did|can|would)\\b|(?:are )?you sure\\b)");

  /** A statement that waits to be confirmed. */
  public static final Pattern TAG_QUESTION =
      Pattern.compile(
          "\\w{3}(?<!\\byes|\\byeah|\\byep), (?:right|correct|no|yes|isn't it)\\.?$|^so .* then\\.?$");

  /** In an approval, says that earlier requests still stand. */
  public static final Pattern PROVISO =
      WordLists.anyOf(
          "once|modulo|assuming|provided|pending|subject to|as long as|apart from|aside from|other than|except|otherwise|still|to unblock",
          "(?:after|when|if) (?:you|the|my|that|this|those|these)|before (?:you )?merg\\w+|(?:address|fix|see|consider) (?:my|the) (?:\\w+ )?(?:comments?|above|notes?|nits?)");

  /** Before a phrase, these take its force away. */
  public static final Pattern CONDITION =
      WordLists.anyOf(
          "not|\\w+n't|cannot|never|nothing|none|neither|hardly|far from|be|get|gets|want|needs?",
          "once|if|whether|until|unless|when|before|only|thought|said|says?|claim\\w*|marked|wish|hope");

  /** Even beside an acceptance, these leave something to do. */
  public static final Pattern RESERVATION =
      WordLists.anyOf(
          "otherwise|modulo|(?:apart|aside) from|other than|as long as|provided|assuming|unless|until",
          "half|mostly|almost|nearly|(?:one|some|most) of|the first|the rest|by (?:mistake|accident)",
          "wrongly|incorrectly|accidentally|prematurely|(?:once|after|when) (?:you|it's|it is|pushed)",
          "(?:will|'ll|let me|going to) (?:re-?)?(?:check|verify|test|review|look|take|try|wait|confirm)");

  /** Asks for more work. */
  public static final Pattern DEMAND =
      WordLists.anyOf("needs?|must|should be|recommend|suggest|consider");

  /** In a person's reply, a sign of a further point. A bot uses them to retell what it accepts. */
  public static final Pattern DOUBT =
      WordLists.anyOf(
          "should|missing|missed|bugs?|fail\\w*|breaks?|broken?|crash\\w*|leak\\w*|throws?|wrong|worse",
          "also|too|another|other|same|add|instead|rather|prefer");

  /** Sides with the reviewer. */
  public static final Pattern PRESSURE =
      Pattern.compile(
          "^\\+1|^(?:i )?agree|"
              + WordLists.anyOf(
                  "still|same here|any update|please (?:fix|address)|not (?:fixed|addressed|resolved)",
                  "(?:should|must|needs to|has to) be (?:fixed|addressed)|reverted"));

  /**
   * Marks that take the conviction out of friendly words: quotation marks, trailing dots, a frown.
   */
  public static final Pattern MISGIVING =
      Pattern.compile(
          "[\"“]\\w[\\w ]{0,20}+[\"”]|(?:\\.\\.\\.|…)$|(?<!\\w):-?[(/](?!\\S)|\\bmy (?:approval|lgtm|ack)\\b");

  /** Says that the thread was closed, or the fix claimed, too soon. */
  public static final Pattern PREMATURE =
      WordLists.anyOf(
          "unresolving|reopening|(?:don't|do not) resolve|you resolved (?:this|it)|why (?:\\w+ ){1,3}resolved?|resolved (?:this |it )?(?:without|with no|too)",
          "forgot to (?:push|commit)|(?:not|\\w+n't) (?:been )?push(?:ed)?|nothing (?:has )?changed");

  /** Says of an item in a list of finished things that it is not finished. */
  public static final Pattern NOT_DONE =
      Pattern.compile(
          "(?i)[:,;—–(-] ?(?:but )?(?:still (?:open|broken|fails|missing|wrong)|not (?:yet )?(?:fixed|done|addressed|resolved)|reopened)\\b");

  private Objections() {}
}
