package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.steps.lexicon.Faults;
import dev.prtriage.internal.steps.lexicon.Praise;
import dev.prtriage.internal.steps.lexicon.Progress;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.parser.Point;
import java.util.regex.Pattern;

/** What the words of free text suggest. When in doubt, these say "a request". */
final class Wording {

  private static final Pattern LOCATION = Pattern.compile("(?:Location|Files?|Lines?):");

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
    return QuickFind.in(text, Faults.DEFECT);
  }

  /** Returns whether the text asks for something, or says plainly that something is amiss. */
  static boolean findsFault(String text) {
    return asksForSomething(text) || namesDefect(text) || QuickFind.in(text, Faults.FAULT);
  }

  /** Returns whether a paragraph's first sentence asks the author to do something. */
  static boolean opensWithRequest(String paragraph) {
    return QuickFind.in(Inline.firstSentence(paragraph), Requests.DIRECT_REQUEST);
  }

  /** Returns whether an item opens with a warning sign. */
  static boolean isFlagged(String item) {
    return FLAGGED.matcher(item).lookingAt();
  }

  static boolean asksForSomething(String text) {
    return QuickFind.in(withoutAllClear(text), Requests.REQUEST);
  }

  /** Removes phrases such as "no vulnerabilities found". */
  static String withoutAllClear(String text) {
    return Praise.ALL_CLEAR.matcher(text).replaceAll("");
  }

  /** Returns whether the text opens by saying what its writer has done. */
  static boolean reportsProgress(String text) {
    return Progress.REPORT.matcher(text).lookingAt();
  }
}
