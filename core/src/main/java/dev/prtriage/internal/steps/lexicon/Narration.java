package dev.prtriage.internal.steps.lexicon;

import java.util.regex.Pattern;

/** Words that tell of the change or of the review, and make no point. For text in lower case. */
public final class Narration {
  private static final String DID =
      "(?:added|addressed|adjusted|applied|backported|bumped|changed|cherry-picked|converted|done|dropped|filed|fixed|force-pushed|implemented|merged|moved|opened|pushed|re-?ran|rebased|refactored|removed|renamed|replaced|resolved|reverted|reworked|(?<=i |ve )split|squashed|switched|updated)";

  /** A whole clause that reports finished work. */
  public static final Pattern WORK_DONE =
      Pattern.compile(
          "(?:(?:i|we)(?:'ve| have)? )?(?:(?:just|now|also|all) )?"
              + DID
              + "(?: (?:it|this|that|now|again|hash|(?:all |the |your |an? |\\w+'s ){1,2}(?:[\\w-]+ ){0,2}(?:comments?|feedback|fix(?:es)?|nits?|suggestions?|conflicts?|commits?|changes?|issues?|branch|pr|pull request|description|tests?)))?"
              + "(?: (?:in|on|onto|to|into|with|as|via|from)(?: [\\w./#-]+){1,3}){0,2}|(?:all )?(?:the )?(?:review )?(?:feedback|comments|nits|self-review) (?:addressed|resolved|done)|(?:moving|converting) (?:this |it )?(?:back )?to draft|(?:merging|closing|backporting)(?: (?:this|it|now)){0,2}");

  /** Opens a report of work, whatever follows. */
  public static final Pattern OWN_WORK =
      Pattern.compile(
          "^\\W{0,6}+(?:(?:update|edit|note|fyi)\\W{1,4})?(?:(?:i|we)(?:'ve| have)? )?(?:(?:just|now|also|all|\\w+ed and) )?"
              + DID
              + "\\b(?! \\w+ (?:is|are|was|were|do|does|can|\\w+n't)\\b)|^\\W{0,6}+(?:updates?|changes(?: made)?|status)\\W*+$"
              + "|^(?:(?:i|we)(?:'ll| will|'m| am) \\w+ing|(?:i|we)(?:'ll| will)|will|working on|going to|closing(?= (?:this|in|as|for|because|since)\\b)|superseded by|(?:friendly |gentle )?(?:ping|bump)\\W*+$)\\b"
              + "|\\b(?:ready (?:for|to)|ptal|take (?:a|another) look|(?:please|can you|could you) (?:re-?)?review|should (?:now|be (?:fixed|ready|good|green))|(?:is|are) (?:now )?(?:green|passing|fixed|unrelated|flaky))\\b");

  /** The writer says what they themselves do, or have to. */
  public static final Pattern OWN_INTENTION =
      WordLists.anyOf(
          "i(?:'ll|'d(?! (?:like|prefer|rather|expect))|'ve|'m| (?:will|can|could|should|must|need(?! you)|have|had|am|was))");

  /** The writer speaks of themselves. */
  public static final Pattern FIRST_PERSON =
      Pattern.compile(
          "\\b(?:i(?![./])|my|me|imo|imho)\\b|^(?:not sure|no idea|thanks|thank you|sorry)\\b");

  /** Opens a sentence that says what the change does. */
  public static final Pattern DESCRIPTION =
      Pattern.compile(
          "^\\W{0,6}+(?:(?:additionally|also|overall|specifically|finally),? )?"
              + "(?:(?:this|the|these) (?:pr|mr|pull request|merge request|changes?|commit|patch|update|refactor(?:ing)?)\\b"
              + "|(?:(?:this|it) )?(?:(?:also|now|only|just) )?(?:adds|introduces|implements|updates|refactors|removes|replaces|renames|moves|extracts|improves|enhances|migrates|bumps|documents|fixes|adjusts|changes|switches|keeps|supersedes|closes|depends on)\\b)");

  /** A whole clause that only announces the points that follow. */
  public static final Pattern ANNOUNCEMENT =
      Pattern.compile(
          "(?:(?:i|i've|we|have|had|left|found|noticed|see|got|here|here's|there|there's|are|is|just|only|also|a|an|the|my|few|couple|of|some|several|one|two|three|four|five|\\d+"
              + "|small|minor|tiny|quick|more|other|last|final|following|general|optional|non-blocking|inline|below|overall|review|code|please|to|fix|address|consider|before|merge|merging|can|this|for|you) ){0,12}"
              + "(?:things?|comments?|nits?|nitpicks|issues?|points?|requests?|suggestions?|notes?|questions?|concerns?|problems?|findings?|feedback|thoughts?|remarks?|asks|changes|observations|please)"
              + "(?: (?:to|fix|address|consider|before|merge|merging|we|i|this|can|below|inline|found|from|me|for|you|though|only)){0,6}");

  /** Points at the reviewer's inline comments. */
  public static final Pattern INLINE_COMMENTS =
      WordLists.anyOf(
          "(?:review|inline|my|specific|detailed|few|some|of|the) (?:comments?|feedback|suggestions?)",
          "(?:my|the code|the) review|i(?:'ve| have)? (?:left|added|included|provided|pointed|suggested)");

  /** Sets a point apart from those made elsewhere. */
  public static final Pattern ADDITION =
      Pattern.compile("^(?:besides|apart from|aside from|beyond|in addition to|separately)\\b");

  /** A word of any review, which tells no defect from another. */
  public static final Pattern GENERALITY =
      Pattern.compile(
          "(?:address|approv|area|attention|block|bug|careful|change|close|comment|concern|confiden|couple|critical|defect|detail|effort|error|implementation|logic|severe|severit|status|these|essential|feedback|few|find|first|fix|found|high|human|identif|important|improv|includ|inline|left|look|low|major|medium|merg|minor|moderate|need|open|overall|pay|pull|quality|ready|remain|request|requir|resolv|review|risk|safe|score|several|signific|small|three|two|unresolv|warrant)(?:e|s|es|d|ed|ing|ly|al|ce|ant|ies|ied|ements?|ers?)?|pr|ve|your|please");

  private Narration() {}
}
