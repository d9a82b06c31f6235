package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.steps.lexicon.Narration;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.parser.Block;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a comment by the pull request's author. An agent opens pull requests under its owner's
 * login, so the "author" may be the one who reviews.
 */
final class AuthorsNotes {
  private static final Pattern OWN_INTENTION =
      Pattern.compile(
          "\\bi(?:'ll|'d|'ve|'m| (?:will|can|could|should|must|need|have|had|am|was))\\b");

  private AuthorsNotes() {}

  /**
   * A note tells of its writer's own work, or answers someone. It gives no order and names nothing
   * that goes wrong.
   */
  static Intent intentOf(List<Block> all) {
    List<Block> blocks = all.stream().filter(block -> !Checklist.isDone(block)).toList();
    List<String> sentences = Clauses.sentences(blocks).map(Clauses::normalise).toList();
    boolean reportsWork = sentences.stream().anyMatch(Narration.OWN_WORK.asPredicate());
    // A list under "Changes:" is often written in the imperative, as commit subjects are.
    List<String> addressed =
        reportsWork
            ? Clauses.sentences(withoutPlainItems(blocks)).map(Clauses::normalise).toList()
            : sentences;
    if (addressed.stream().anyMatch(AuthorsNotes::orders)) {
      return sentences.stream().anyMatch(OWN_INTENTION.asPredicate())
          ? Intent.UNCLEAR
          : Intent.REQUEST;
    }
    boolean narrates =
        reportsWork
            || blocks.size() < all.size()
            || blocks.stream().anyMatch(block -> block.is(Block.Kind.QUOTE))
            || sentences.stream().anyMatch(Narration.FIRST_PERSON.asPredicate())
            || sentences.stream().anyMatch(Narration.DESCRIPTION.asPredicate());
    if (!narrates) {
      return sentences.stream().anyMatch(text -> leavesWork(text, false))
          ? Intent.REQUEST
          : Intent.UNCLEAR;
    }
    // In an answer or a report, "should" is an opinion and a fault is the one that was mended.
    boolean answers = reportsWork || blocks.stream().anyMatch(block -> block.is(Block.Kind.QUOTE));
    return addressed.stream().anyMatch(sentence -> leavesWork(sentence, answers))
        ? Intent.UNCLEAR
        : Intent.NOTHING;
  }

  private static boolean orders(String sentence) {
    return Requests.ORDER.matcher(sentence).find()
        && !OWN_INTENTION.matcher(sentence).find()
        && !sentence.contains("explain");
  }

  private static boolean leavesWork(String sentence, boolean answers) {
    if (OWN_INTENTION.matcher(sentence).find()) {
      return false;
    }
    return Intent.namesMalfunction(sentence)
        || (Requests.OBLIGATION.matcher(sentence).find()
            && !Intent.isQuestion(sentence)
            && (!answers || sentence.contains("still ")));
  }

  private static List<Block> withoutPlainItems(List<Block> blocks) {
    return blocks.stream()
        .filter(
            block ->
                !block.is(Block.Kind.ITEM)
                    || Clauses.normalise(block.text()).contains("still ")
                    || block.text().startsWith("[ ]"))
        .toList();
  }
}
