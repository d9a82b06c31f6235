package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that ask for something. {@link Faults} has those that say what is wrong. */
public final class Requests {
  private static final String EDIT =
      "(?:add|adjust|align|apply|assert|avoid|break|bump|cache|call|cap|catch|change|check|clarify|clean|close|combine|convert|correct|cover|create"
          + "|declare|define|delete|describe|document|drop|ensure|escape|explain|extract|fix|follow|guard|handle|implement|include|inline|keep|leave|limit|log"
          + "|make|mark|mention|move|name|pass|pin|prefer|put|rebase|refactor|regenerate|remove|rename|reorder|replace|restore|return|reuse|revert|reword|rewrite"
          + "|rotate|set|simplify|sort|specify|split|squash|stop|store|switch|throw|try|undo|update|use|validate|verify|wrap|write)";

  /** Any sign that a text may want something. It errs towards yes. */
  public static final Pattern REQUEST =
      Pattern.compile(
          "(?i)\\b(?:should|must|please|consider|could|needs?|recommend\\w*|suggest\\w*|missing|lacks?|no tests?|instead|but|however|nits?|avoid|wrong|incorrect|broken|never|leaks?|crash\\w*|vulnerab\\w*)\\b"
              + "|\\b(?:issue|problem|concern|fix|risk)\\W{0,2}:|[?？⚠❌]|문제|개선|권장|필요|제안|問題|改善|必要|推奨|问题|建议|需要");

  /** Opens a paragraph that is a request of its own. */
  public static final Pattern DIRECT_REQUEST =
      Pattern.compile(
          "(?i)\\b(?:please|(?:could|can|would) (?:you|we)|should|consider|needs? to|let's)\\b|^(?:also|why)\\b");

  /** Tells the reader to edit something. For a sentence in lower case, as are those below. */
  public static final Pattern ORDER =
      Pattern.compile(
          "(?:^\\W{0,6}+|[,;:] )(?:(?:also|just|maybe|perhaps|and|then|so|now|first|do not|don't|never|always) ){0,3}"
              + EDIT
              + "(?![\\w:/-])(?! (?:\\w+ )?(?:is|are|was|were|has|looks?|seems?|of|works)\\b)"
              + "|\\b(?:please|plz|pls|(?:can|could|would|will) you|let's|(?:want|need|like) you to)(?: (?:please|also|just|not|do not|don't))?,? "
              + EDIT
              + "\\b|(?:^| )s/[^/]{1,80}/|^(?:do not|don't) (?!know|think|see|worry|mind|understand|have|remember|get)\\w");

  /** Says what its writer wishes for, or saw go wrong, in words that an answer seldom has. */
  public static final Pattern DISCONTENT =
      WordLists.anyOf(
          "i(?: (?:still |also |really )?(?:want|expected|asked|do(?:n't| not) (?:want|like))|(?:'d| would) (?:like|prefer|rather|expect))(?! to)",
          "i(?:'m| am)? (?:still |now )?(?:get|got|see|getting|seeing) (?:an?|this|the) (?:\\w+ )?(?:\\w*error|\\w*exception|crash|[45]\\d\\d)",
          "i(?:'d| would) like to (?:have|see)|i was expecting|merge (?:\\w+ )?(?:once|after|when) the",
          "(?:once|after|until) you|does nothing|nothing happens|(?:but|and) (?:it|the \\w+) (?:is )?still|(?<=green |pass |passing )but");

  /** Says what has to be. */
  public static final Pattern OBLIGATION =
      WordLists.anyOf(
          "(?<!\\bi )(?:should|must|ought to)(?:n't)?(?! (?:not (?:affect|matter|change|break|impact)|have been|(?:now|work|help)\\b|be (?:fine|ok|okay|good|enough|ready|safe|all|it|fixed now|green)\\b))",
          "(?<!no |not |n't |\\bi )needs?(?! no)|(?:has|have) to be");

  /** Makes the merge wait for something. A summary's "should" mostly tells what the code does. */
  public static final Pattern DEMAND =
      WordLists.anyOf(
          "(?:must|should|needs? to|has to) be (?:fixed|addressed|corrected|resolved|removed|escaped|validated|guarded|handled|added)",
          "before (?:merg\\w+|this (?:can )?(?:be )?merge\\w*)",
          "(?:safe|ready|good|fine) to merge (?:once|after|if|provided)");

  /** Advises in words that no description of a change has. */
  public static final Pattern ADVICE =
      Pattern.compile(
          "^(?:(?:also|additionally|separately|finally),? )?(?:consider \\w+ing|please (?:also )?"
              + EDIT
              + "|(?:i|we) (?:recommend|suggest)|you should)\\b"
              + "|\\bshould (?:also )?(?:have an?|use|validate|check|close|escape)\\b");

  /** Proposes a change. */
  public static final Pattern PROPOSAL =
      Pattern.compile(
          WordLists.anyOf(
                  "please(?! (?:bear|see|note|let me know|ignore))|plz|pls|consider|recommend(?:ed)?|suggest|advis(?:e|able)|let's(?! merge| ship| land| not| see| get (?:this|it) in)|wdyt|todo|nit|ditto|same (?:here|as above)",
                  "(?:can|could|would|shall)(?:n't|'t)? (?:you|we|this|it|these|that)|mind \\w+ing|why not|(?:how|what) about|make sure|be sure|be careful",
                  "(?:can|could|might|may)(?: (?:also|just|probably|simply|now))? (?:be \\w+ed|be (?:a part|more|simpler)|want to|help to|benefit|"
                      + EDIT
                      + ")",
                  "(?:would|might|could|may|'d) be (?:\\w+ )?(?:better|nicer?|good|great|cleaner|clearer|safer|simpler|easier|helpful|useful|beneficial|worth)",
                  "(?:better|best|important|easier|safer|practice) to|worth \\w+ing|i(?:'d| would) (?:like|prefer|rather|"
                      + EDIT
                      + ")")
              + "|-> |→|권장|필요|제안|必要|推奨|ください|建议|需要|应该");

  /** Names another way, or what can go. It proposes that, unless the sentence praises. */
  public static final Pattern ALTERNATIVE =
      WordLists.anyOf(
          "instead|rather than|no need(?! to (?:change|do|fix|worry|block))|(?:do|does)(?:n't| not) need|not needed");

  /** Turns from praise or description to a reservation. */
  public static final Pattern TURN =
      Pattern.compile(
          "(?:^\\W{0,6}+|[,;:—–-] )(?:however|but|except(?: that)?|that said|unfortunately|(?:one|my only|the only|the main) (?:\\w+ )?(?:concern|issue|problem|caveat|catch))\\b[,:]? ?"
              + "|^(?:しかし|一方で|ただし|하지만|다만|但是|不过)");

  /** Asks for something not to be done. */
  public static final Pattern PROHIBITION =
      Pattern.compile(
          "(?i)^(?:please )?(?:do not|don['’]t|never)\\b|\\b(?:should|must)(?: not|n['’]t| never)\\b");

  /** Opens a sentence that makes a second point, up to the end of its line. */
  public static final Pattern FURTHER_POINT =
      Pattern.compile(
          "(?im)(?:^|(?<=[.!?] ))(?:also|additionally|separately|besides|unrelated|one more thing|p\\.?s)\\b.*+");

  private Requests() {}
}
