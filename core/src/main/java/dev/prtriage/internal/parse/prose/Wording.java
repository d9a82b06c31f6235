package dev.prtriage.internal.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the words of free text suggest. When in doubt, these say "a request". */
final class Wording {
  private static final Pattern REQUEST =
      Pattern.compile(
          "(?i)\\b(?:should|must|please|consider|could|needs?|recommend\\w*|suggest\\w*|missing|instead|but|however|nits?|avoid|wrong|incorrect|broken|never|leaks?|crash\\w*|vulnerab\\w*)\\b"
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
          "(?i)\\W{0,6}(?:@[\\w-]++\\W{1,3})?(?:(?:i've|i have|i|reviewed and|all comments) )?(?:now )?(?:fixed[:.]|fixed in|addressed|opened a new pull request|pushed|done in)");

  private Wording() {}

  static boolean asksForSomething(String text) {
    return REQUEST.matcher(text).find();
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
        && !asksForSomething(text)
        && NOT_WORDS.splitAsStream(text).limit(2).anyMatch(PLEASANTRY.asMatchPredicate());
  }

  /** Returns whether the text opens by saying what its writer has done. */
  static boolean reportsProgress(String text) {
    return PROGRESS.matcher(text).lookingAt();
  }
}
