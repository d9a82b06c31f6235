package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.steps.lexicon.Objections;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.parser.Block;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ticked and struck-through text, with which a reviewer marks a point as done. */
final class Checklist {
  private static final Pattern BOX = Pattern.compile("\\[[ xX]\\]\\s++");
  private static final Pattern TICK = Pattern.compile("\\[[xX]\\]\\s");
  private static final Pattern CHECK_MARK = Pattern.compile("[✅✔✓]");
  private static final Pattern STRUCK =
      Pattern.compile(
          "(?s)[*_]{0,2}+(?:~~.{1,5000}?~~|<(s|del|strike)>.{1,5000}?</\\1>)[*_]{0,2}+");
  private static final Pattern RETRACTION =
      Pattern.compile(
          "\\W*+(?:edit\\W++)?(?:obsolete|outdated|withdrawn|nvm|never ?mind|ignore (?:this|me|that)|no longer|my (?:bad|mistake))\\b");

  private static final Pattern DONE =
      Pattern.compile("\\W*+(?:edit\\W++)?(?:done|fixed|resolved|addressed)\\b");

  private Checklist() {}

  static boolean hasBox(Block item) {
    return item.is(Block.Kind.ITEM) && BOX.matcher(item.text()).lookingAt();
  }

  static boolean isUnticked(Block item) {
    return hasBox(item) && item.text().startsWith("[ ]");
  }

  /** Returns whether the item or paragraph is marked as done, and nothing in it is left to do. */
  static boolean isDone(Block block) {
    String text = block.text();
    if (block.children().stream().anyMatch(Checklist::isUnticked)) {
      return false;
    }
    if (TICK.matcher(text).lookingAt()) {
      return !QuickFind.in(text, Objections.NOT_DONE);
    }
    if (CHECK_MARK.matcher(text).lookingAt()) {
      // The mark is for the first sentence.
      return !QuickFind.in(Clauses.normalise(text), Requests.TURN)
          && !QuickFind.in(text, Objections.NOT_DONE)
          && Clauses.sentences(text)
              .skip(1)
              .map(Clauses::normalise)
              .noneMatch(Intent::namesMalfunction);
    }
    return isStruck(text)
        || (text.endsWith("✅") && !text.contains("\n") && !Wording.findsFault(text));
  }

  /**
   * What follows the struck words may take their place, so it has to retract them or say nothing.
   */
  static boolean isStruck(String text) {
    Matcher struck =
        STRUCK.matcher(BOX.matcher(text).lookingAt() ? text.substring(3).strip() : text);
    if (!struck.lookingAt()) {
      return false;
    }
    List<String> rest = Clauses.sentences(struck.replaceAll("")).toList();
    String after = Clauses.normalise(String.join(" ", rest));
    return rest.stream().allMatch(sentence -> Intent.of(sentence) == Intent.NOTHING)
        || ((RETRACTION.matcher(after).lookingAt()
                || (DONE.matcher(after).lookingAt() && Clauses.of(after).size() == 1))
            && rest.stream().skip(1).allMatch(sentence -> Intent.of(sentence) == Intent.NOTHING)
            && !Intent.asks(after)
            && !Intent.namesMalfunction(after)
            && !QuickFind.in(after, Requests.TURN));
  }

  /** Returns the item's content without its box. */
  static List<Block> contentOf(Block item) {
    return hasBox(item) ? Block.parse(item.text().substring(3).strip()) : item.children();
  }
}
