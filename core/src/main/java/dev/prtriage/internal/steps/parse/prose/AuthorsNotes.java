package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.steps.lexicon.Headings;
import dev.prtriage.internal.steps.lexicon.Narration;
import dev.prtriage.internal.steps.lexicon.Progress;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.parser.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a comment by the pull request's author. An agent opens pull requests under its owner's
 * login, so the "author" may be the one who reviews.
 */
final class AuthorsNotes {
  private static final Pattern OBSERVATION =
      Pattern.compile("the (?:[\\w-]++ ){1,3}?(?:is|are|has|have) ");

  private AuthorsNotes() {}

  /**
   * A note tells of its writer's own work, or answers someone. It gives no order and names nothing
   * that goes wrong.
   */
  static Intent intentOf(List<Block> all, Speaker speaker) {
    List<Block> blocks = all.stream().filter(block -> !Checklist.isDone(block)).toList();
    List<String> sentences = sentencesOf(blocks);
    boolean reportsWork = sentences.stream().anyMatch(Narration.OWN_WORK.asPredicate());
    // A list under "Changes:" is often written in the imperative, as commit subjects are.
    List<String> addressed = reportsWork ? sentencesOf(withoutPlainItems(blocks)) : sentences;
    if (addressed.stream().anyMatch(AuthorsNotes::orders)) {
      return sentences.stream().anyMatch(Narration.OWN_INTENTION.asPredicate())
          ? Intent.UNCLEAR
          : Intent.REQUEST;
    }
    if (blocks.stream().anyMatch(Checklist::isUnticked)) {
      return Intent.UNCLEAR;
    }
    boolean quotes = blocks.stream().anyMatch(block -> block.is(Block.Kind.QUOTE));
    boolean isReport = blocks.size() < all.size() || (reportsWork && isLaidOut(blocks));
    boolean narrates =
        isReport
            || (speaker == Speaker.AUTHOR_IN_DISCUSSION
                ? quotes || sentences.stream().anyMatch(AuthorsNotes::mayAnswer)
                : !sentences.isEmpty() && sentences.stream().allMatch(AuthorsNotes::tellsOfWork));
    if (!narrates) {
      return sentences.stream().anyMatch(text -> leavesWork(text, false))
          ? Intent.REQUEST
          : Intent.UNCLEAR;
    }
    // In an answer or a report, "should" is an opinion and a fault is the one that was mended.
    return addressed.stream()
            .anyMatch(
                text ->
                    leavesWork(text, reportsWork || quotes)
                        || Requests.DISCONTENT.matcher(text).find())
        ? Intent.UNCLEAR
        : Intent.NOTHING;
  }

  private static List<String> sentencesOf(List<Block> blocks) {
    return Clauses.sentences(blocks).map(Clauses::normalise).toList();
  }

  private static boolean isLaidOut(List<Block> blocks) {
    return blocks.stream()
        .anyMatch(block -> block.is(Block.Kind.ITEM) || block.is(Block.Kind.HEADING));
  }

  private static boolean mayAnswer(String sentence) {
    return Narration.OWN_WORK.matcher(sentence).find()
        || Narration.FIRST_PERSON.matcher(sentence).find()
        || Narration.DESCRIPTION.matcher(sentence).find();
  }

  private static boolean tellsOfWork(String sentence) {
    return Intent.of(sentence) == Intent.NOTHING
        || (!Requests.TURN.matcher(sentence).find()
            && !Intent.isQuestion(sentence)
            && Clauses.of(sentence).stream().skip(1).noneMatch(AuthorsNotes::observes)
            && (Narration.OWN_WORK.matcher(sentence).find()
                || Clauses.of(sentence).stream().anyMatch(Intent::reportsWork)
                || Intent.describesChange(sentence)));
  }

  /** In "Rebased, the page is blank now", the second clause tells of no work. */
  private static boolean observes(String clause) {
    return OBSERVATION.matcher(clause).lookingAt()
        && Intent.of(clause) != Intent.NOTHING
        && !Narration.OWN_WORK.matcher(clause).find();
  }

  private static boolean orders(String sentence) {
    return Requests.ORDER.matcher(sentence).find()
        && !Narration.OWN_INTENTION.matcher(sentence).find()
        && !sentence.contains("explain");
  }

  private static boolean leavesWork(String sentence, boolean answers) {
    if (Narration.OWN_INTENTION.matcher(sentence).find()) {
      // "I have a problem: the cache is never cleared" takes on nothing.
      return !answers
          && Intent.namesMalfunction(sentence)
          && !Progress.COMMITMENT.matcher(sentence).find();
    }
    return Intent.namesMalfunction(sentence)
        || (Requests.OBLIGATION.matcher(sentence).find()
            && !Intent.isQuestion(sentence)
            && (!answers || sentence.contains("still ")));
  }

  private static List<Block> withoutPlainItems(List<Block> blocks) {
    List<Block> kept = new ArrayList<>();
    boolean underTasks = false;
    for (Block block : blocks) {
      if (!block.is(Block.Kind.ITEM)) {
        underTasks = Headings.TASKS.matcher(block.text()).find();
        kept.add(block);
      } else if (underTasks || Clauses.normalise(block.text()).contains("still ")) {
        kept.add(block);
      }
    }
    return kept;
  }
}
