package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that thank, praise or give the all-clear. For text in lower case. */
public final class Praise {
  private static final String GOOD =
      "(?:good|great|nice|fine|awesome|excellent|perfect|amazing|cool|neat|clean|clear|solid|correct|right|reasonable|lovely|beautiful|brilliant|fantastic|impressive|exciting|elegant|helpful|sensible|straightforward|tidy|readable|ok|okay|cleaner|clearer|nicer|ready)";
  private static final String VERY =
      "(?:(?:very|really|so|much|super|pretty|all|now|also|quite|definitely|extremely|an?) ){0,3}";

  /** A word that is friendly by itself. */
  public static final Pattern PLEASANTRY =
      Pattern.compile(
          "lgtm|sgtm|(?:re|ut|t|cr|light)?ack|looks?|looking|good|great|nice|fine|awesome|excellent|perfect|amazing|cool|neat|love|lovely|beautiful|brilliant|fantastic"
              + "|thanks?|thx|ty|cheers|appreciated?|approved?|approving|ship|shipit|well|done|ok|okay|wow|yay|hi|hey|hello|congrats|danke|merci|gracias|grazie|obrigad[oa]|спасибо|谢谢|ありがとうございます|감사합니다");

  /** A word that adds nothing to a pleasantry. */
  public static final Pattern SMALL_TALK =
      Pattern.compile(
          "to|me|you|it|this|that|the|for|a|lot|so|much|very|really|all|work|job|catch|one|stuff|overall|now|pr|mr|change|changes|contribution|fixing|cleanup|refactor|i|is|and|your|here|1"
              + "|concept|approach|tested|untested|code|review|re|again|everyone|go|merge|from|my|side|end|ah|oh|yes|yeah|indeed|hash|still|there|posthumous|post-merge");

  /** A whole clause that approves, and can mean nothing else. */
  public static final Pattern APPROVAL =
      Pattern.compile(
          String.join(
              "|",
              "(?:(?:this|that|it|everything|all|these|(?:the|this|these|your) (?:[\\w-]+ ){0,2}[\\w-]+)(?:'s| is| are| looks?| seems?| reads?| sounds) |(?:looks|seems|reads|sounds) )?"
                  + VERY
                  + GOOD
                  + "(?: (?:now|overall|to me|by me|this way|to (?:go|merge|ship)|as is)){0,2}",
              "(?:[\\w-]+ ){0,4}(?:is|are|looks?|reads?) (?:much |a lot )?better now",
              VERY
                  + "(?:good|great|nice|excellent|neat|cool|awesome|clever|solid|clean) (?:[\\w-]+ )?(?:work|job|catch|find|fix|idea|addition|improvement|simplification|clean-?up|refactor(?:ing)?|change|tests?|docs|solution|touch|call|pr)",
              "i (?:really )?(?:like|love|appreciate) (?:it|this|that|(?:the|this|these|your) (?:[\\w-]+ )?(?!better|more)[\\w-]+)",
              "(?:many )?(?:thanks|thank you)(?: (?:so much|a lot|again))? for (?:(?:the|this|these|your|all) (?:[\\w'-]+ ){0,2}[\\w-]+|\\w+ing(?: [\\w'-]+){0,5})",
              "(?:(?:it|this|that|everything|all|the \\w+) )?(?:now )?(?:works?|working|worked|builds|compiles)(?: (?:fine|well|great|now|for me|locally|here|as (?:expected|intended|described|advertised)|on my \\w+)){0,3}",
              "(?:(?:i )?(?:can )?confirm(?:ed)? (?:that )?)?(?:it|this|that) (?:fixe[sd]|solve[sd]|resolve[sd]|addresse[sd]) (?:it|that|(?:the|my|all my) (?:issue|problem|bug|crash|concern|comment)s?)(?: for me)?",
              "(?:all )?(?:of )?(?:my |the )?(?:earlier |previous |review )?(?:concerns?|comments?|points?|feedback|questions?|issues?|everything) (?:is|are|was|were|ha(?:s|ve) been) (?:all |now )?(?:resolved|addressed|fixed|answered)(?: now)?",
              "(?:i have |i've |i see |i found |there are )?(?:no|nothing) (?:(?:further|more|other|new|blocking|major) )?(?:comments?|concerns?|objections?|issues?|problems?|blockers?|notes|feedback|else|to add|blocking)(?: found)?(?: (?:from (?:me|my side)|here))?",
              "(?:all |the )?(?:tests?|checks|ci|build) (?:all )?(?:pass(?:es|ed)?|(?:is|are) (?:green|passing))(?: (?:now|locally|for me))?",
              "(?:i'm |i am )?(?:very )?happy with (?:it|this|that|the (?:changes?|result|fix))|(?:much|a lot|way) better|(?:it |this |everything |all )?checks out|let's get (?:this|it) in|approved from (?:the |my )?(?:\\w+ )?side",
              "(?:(?:that|this|it) )?makes sense(?: to me)?|(?:let's|happy to|feel free to|we can) (?:merge|ship|land)(?: this| it)?|go ahead|none(?: (?:found|identified|noted|detected))?|n/a|cc|fyi|noted|til"));

  /** A whole clause that says what its writer tried. It approves only beside one that does. */
  public static final Pattern TRIAL =
      Pattern.compile(
          "(?:i(?:'ve| have)? )?(?:also |just |manually )?(?:(?:re-?)?tested|verified|checked|(?:re-?)?reviewed|tried|built|confirmed|ran|read|went|looked)"
              + "(?: (?:it|this|again|locally|manually|hash|through|over|out|the (?:[\\w-]+ )?[\\w-]+)){0,3}(?: (?:on|under|with|in|against)(?: [\\w./+-]+){1,4})?");

  /** Anywhere in a sentence, a sign that it speaks well of something. */
  public static final Pattern GOODWILL =
      Pattern.compile(
          WordLists.anyOf(
                  "(?:is|are|looks?|seems?|reads?) "
                      + VERY
                      + "(?:"
                      + GOOD
                      + "|safe|sound|simple|better now)(?! (?:after|before|text))",
                  "good|great|nice|excellent|awesome|perfect|neat|solid|elegant|impressive|lgtm|well[ -]\\w+(?:ed|en|one|ht)|nicely|cleanly|correctly|properly|appropriate(?:ly)?",
                  "(?:^|with |has |uses )(?:proper|clean|clear|correct)(?! (?:the|up|this|it)\\b)|improves|improvement|thanks?|thank you|(?:i|we) (?:like|love)|appreciate\\w*",
                  "comprehensive|thorough|robust|welcome|follows|works(?! (?:by|for|only|with|on)\\b)|tests cover")
              + "|[✅👍🎉💯]|좋|훌륭|잘 |적절|우수|良い|良く|適切|素晴らし|很好|正确");

  /** Takes something back from praise in the same sentence. */
  public static final Pattern RESERVATION =
      Pattern.compile(
          "が、|不|ない|ただ|지만|않|但|"
              + WordLists.anyOf(
                  "looks like|once|after|before|if|except|unless|until|though|although|but|however|only|apart|aside|otherwise|modulo|pending|mostly|almost",
                  "not|\\w+n't|without|too|twice|would|could|might|breaking|candidate|opportunity|try",
                  "(?:old|previous|original|first|earlier)(?! (?:review )?(?:concerns?|comments?|points?|feedback|questions?|issues?|contribution|pr)\\b)"));

  public static final Pattern ALL_CLEAR =
      Pattern.compile(
          "(?i)\\bno (?:\\w++ ){0,9}(?:issues|problems|vulnerabilities|findings) (?:were |have been )?(?:found|detected|identified)");

  /**
   * Friendly words that wait for something: an approval with a condition, or praise for what is not
   * there.
   */
  public static final Pattern WISH =
      WordLists.anyOf(
          "(?:lgtm|looks good|approved?|approving|ack|good to (?:go|merge))(?: to me)? (?:with(?! (?:me|(?:the|your) (?:latest|last|new))\\b)|(?:w/|%) ?\\w+)",
          "(?:ok|okay|fine|good)(?: (?:with|by|to) me)? with an?",
          "(?:makes sense|good|nice|great|idea|ok|okay|fine) to (?!me|us|go|merge|ship|land|know|see|hear|leave|keep|read|follow|resolve|close)\\w+",
          "^an? (?:[\\w-]+ ){1,3}(?:is|will be)|(?<!you're |you are |very )welcome(?=\\W*$)|let's (?:have|get) (?:this|it|that) \\w+ed");

  private Praise() {}
}
