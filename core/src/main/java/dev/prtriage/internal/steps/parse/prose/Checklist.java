package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.parser.Block;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Ticked and struck-through text, with which a reviewer marks a point as done. */
final class Checklist {
  private static final Pattern STRUCK =
      Pattern.compile(
          "(?s)[*_]{0,2}+(?:~~.{1,5000}?~~|<(s|del|strike)>.{1,5000}?</\\1>)[*_]{0,2}+");
  private static final String CHECK_MARKS = "✅✔✓";
  private static final Set<Cue> AFTER_A_STRIKE =
      EnumSet.of(Cue.RETRACTION, Cue.WORK_DONE, Cue.PRAISE, Cue.THANKS, Cue.FILLER);

  private Checklist() {}

  static boolean hasBox(Block item) {
    return item.is(Block.Kind.ITEM) && opensWithBox(opening(item));
  }

  static boolean isUnticked(Block item) {
    return hasBox(item) && opening(item).startsWith("[ ]");
  }

  /** Returns whether the item or paragraph is marked as done, and nothing in it is left to do. */
  static boolean isDone(Block block, Documents documents) {
    String text = opening(block);
    if (text.isEmpty() || block.children().stream().anyMatch(Checklist::isUnticked)) {
      return false;
    }
    boolean ticked = opensWithBox(text) && text.charAt(1) != ' ';
    boolean checked = CHECK_MARKS.indexOf(text.charAt(0)) >= 0;
    if (!ticked && !hasCheckMark(text)) {
      return isStruck(text, documents) && isStruck(block.text(), documents);
    }
    Document said = documents.of(List.of(block));
    if (said.has(Cue.NOT_DONE) || (!ticked && said.has(Cue.TURN))) {
      return false;
    }
    // A check mark is for its own sentence, unless it stands for an item's box.
    Stream<Sentence> unmarked =
        said.sentences().stream().filter(sentence -> !hasCheckMark(sentence.text()));
    return ticked
        || ((checked && block.is(Block.Kind.ITEM))
            ? unmarked.noneMatch(Guesses::isRequest)
            : unmarked.allMatch(Harmless::isAllOf) && (checked || !Guesses.hasRequest(said)));
  }

  /**
   * What follows the struck words may take their place, so it has to retract them or say nothing.
   */
  static boolean isStruck(String markdown, Documents documents) {
    Matcher struck =
        STRUCK.matcher(opensWithBox(markdown) ? markdown.substring(3).strip() : markdown);
    if (!struck.lookingAt()) {
      return false;
    }
    Document rest = documents.of(struck.replaceAll(""));
    return rest.isCoveredBy(AFTER_A_STRIKE)
        || (rest.sentences().size() == 1
            && rest.sentences().get(0).opensWith(Cue.RETRACTION)
            && !rest.asks()
            && !rest.hasAny(Cue.MALFUNCTION, Cue.TURN));
  }

  /** Returns the item's content without its box. */
  static List<Block> contentOf(Block item) {
    return hasBox(item) ? Block.parse(item.text().substring(3).strip()) : item.children();
  }

  private static boolean hasCheckMark(String text) {
    return CHECK_MARKS.indexOf(text.charAt(0)) >= 0 || text.endsWith("✅");
  }

  private static boolean opensWithBox(String text) {
    return text.length() > 3
        && (text.startsWith("[ ]") || text.regionMatches(true, 0, "[x]", 0, 3))
        && Character.isWhitespace(text.charAt(3));
  }

  private static String opening(Block block) {
    return block.children().isEmpty() ? block.text() : block.children().get(0).text();
  }
}
