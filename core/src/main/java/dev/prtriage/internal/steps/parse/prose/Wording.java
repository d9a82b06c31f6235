package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words of free text suggest. When in doubt, these say "a request". */
final class Wording {
  private static final Pattern REQUEST =
      Pattern.compile(
          "(?i)\\b(?:should|must|please|consider|could|needs?|recommend\\w*|suggest\\w*|missing|lacks?|no tests?|instead|but|however|nits?|avoid|wrong|incorrect|broken|never|leaks?|crash\\w*|vulnerab\\w*)\\b"
              + "|\\b(?:issue|problem|concern|fix|risk)\\W{0,2}:|[?？⚠❌]|문제|개선|권장|필요|제안|問題|改善|必要|推奨|问题|建议|需要");
  private static final Pattern PLEASANTRY =
      Pattern.compile(
          "(?i)(?:lgtm|sgtm|looks?|looking|good|great|nice|fine|awesome|excellent|perfect|amazing|cool|neat|love|thanks?|thx|ty|approved?|approving|ship|shipit|well|done|ok|okay|wow|hi|hey|hello|congrats)");
  private static final Pattern SMALL_TALK =
      Pattern.compile(
          "(?i)(?:to|me|you|it|this|that|the|for|a|lot|so|much|very|really|all|work|job|catch|one|stuff|overall|now|pr|mr|change|changes|contribution|fixing|cleanup|refactor|i|is|and|your|here|1)");
  private static final Pattern NOT_WORDS =
      Pattern.compile("(?:@[\\w-]++|:[\\w+]++:|[^\\p{L}\\p{N}])++");
  private static final Pattern PROGRESS =
      Pattern.compile(
          "(?i)\\W{0,6}(?:@[\\w-]++\\W{1,3})?(?:(?:i've|i have|i|\\w++ and) )?(?:now )?(?:fixed[:.]|fixed in|(?<=ve )(?:fixed|implemented|updated)|addressed|opened a new pull request|pushed|done in)");

  private static final Pattern DEFECT =
      Pattern.compile(
          "(?i)\\b(?:should|must|missing|leaks?|bugs?|crash\\w*|wrong|incorrect|broken|never|unsafe|unused|typo|race)\\b");
  private static final Pattern FAULT =
      Pattern.compile(
          "(?i)\\b(?:hangs|panics?|throws|fails|deadlocks?|ignores|silently|unreachable|unhandled|untested|stale|lost|duplicates|hard-?coded|inconsistent"
              + "|(?:is|are|does|wo|ca)n['’]t|(?:is|are|does) not|cannot|too \\w+|still|remaining)\\b");
  private static final Pattern DIRECT_REQUEST =
      Pattern.compile(
          "(?i)\\b(?:please|(?:could|can|would) (?:you|we)|should|consider|needs? to|let's)\\b|^(?:also|why)\\b");
  private static final Pattern RESERVATION =
      Pattern.compile(
          "(?i)\\b(?:looks like|once|after|if|except|unless|though|although|just|only|apart|aside|modulo|pending)\\b");
  private static final Pattern ALL_CLEAR =
      Pattern.compile(
          "(?i)\\bno (?:\\w++ ){0,9}(?:issues|problems|vulnerabilities|findings) (?:were |have been )?(?:found|detected)");
  private static final Pattern LOCATION = Pattern.compile("(?:Location|Files?|Lines?):");
  private static final Pattern TICKED = Pattern.compile("✅|✔|✓|\\[[xX]\\]");
  private static final Pattern FLAGGED = Pattern.compile("\\**[⚠❌🔴🟠🟡🚨]");

  private Wording() {}

  /**
   * A heading such as "Performance" or "Code review" tells little, so the first sentence joins it.
   */
  static Point withTellingTitle(Point point) {
    String sentence = Inline.firstSentence(point.body().split("\n\n", 2)[0]);
    boolean terse =
        point.title().length() < 20
            && point.title().split(" ", -1).length < 3
            && point.title().chars().allMatch(c -> c < 128);
    boolean adds =
        !sentence.isEmpty()
            && !sentence.startsWith("-")
            && !sentence.startsWith("#")
            && !LOCATION.matcher(sentence).lookingAt()
            && !sentence.startsWith(point.title())
            && !point.body().startsWith("```");
    return terse && adds ? point.toBuilder().title(point.title() + ": " + sentence).build() : point;
  }

  static boolean namesDefect(String text) {
    return DEFECT.matcher(text).find();
  }

  /** Returns whether the text asks for something, or says plainly that something is amiss. */
  static boolean findsFault(String text) {
    return asksForSomething(text) || namesDefect(text) || FAULT.matcher(text).find();
  }

  /** Returns whether a paragraph's first sentence asks the author to do something. */
  static boolean opensWithRequest(String paragraph) {
    return DIRECT_REQUEST.matcher(Inline.firstSentence(paragraph)).find();
  }

  /** Returns whether an item bears a mark for "done" or "good". */
  static boolean isTicked(String item) {
    return TICKED.matcher(item).lookingAt()
        || (item.endsWith("✅") && !item.contains("\n") && !findsFault(item));
  }

  /** Returns whether an item opens with a warning sign. */
  static boolean isFlagged(String item) {
    return FLAGGED.matcher(item).lookingAt();
  }

  static boolean asksForSomething(String text) {
    return REQUEST.matcher(withoutAllClear(text)).find();
  }

  /** Removes phrases such as "no vulnerabilities found". */
  static String withoutAllClear(String text) {
    return ALL_CLEAR.matcher(text).replaceAll("");
  }

  /** Returns whether the text is only thanks, praise or a greeting. */
  static boolean isPleasantry(String text) {
    if (text.length() > 200 || text.contains("?")) {
      return false;
    }
    List<String> words = NOT_WORDS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    boolean warm =
        words.stream().anyMatch(PLEASANTRY.asMatchPredicate())
            || Stream.of("👍", "+1", "🎉", "🚀", "❤", "💯", ":shipit:", ":tada:")
                .anyMatch(text::contains);
    return warm
        && words.stream().allMatch(PLEASANTRY.asMatchPredicate().or(SMALL_TALK.asMatchPredicate()));
  }

  /** Returns whether the text is one sentence that opens with praise and asks for nothing. */
  static boolean isCompliment(String text) {
    return Inline.firstSentence(text).length() == text.length()
        && !findsFault(text)
        && !RESERVATION.matcher(text).find()
        && NOT_WORDS.splitAsStream(text).limit(2).anyMatch(PLEASANTRY.asMatchPredicate());
  }

  /** Returns whether the text opens by saying what its writer has done. */
  static boolean reportsProgress(String text) {
    return PROGRESS.matcher(text).lookingAt();
  }
}
