package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.steps.lexicon.Headings;
import dev.prtriage.internal.steps.lexicon.Narration;
import dev.prtriage.internal.steps.lexicon.Progress;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.text.QuickFind;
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
                        || QuickFind.in(text, Requests.DISCONTENT))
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
    return QuickFind.in(sentence, Narration.OWN_WORK)
        || QuickFind.in(sentence, Narration.FIRST_PERSON)
        || QuickFind.in(sentence, Narration.DESCRIPTION);
  }

  private static boolean tellsOfWork(String sentence) {
    return Intent.of(sentence) == Intent.NOTHING
        || (!QuickFind.in(sentence, Requests.TURN)
            && !Intent.isQuestion(sentence)
            && Clauses.of(sentence).stream().skip(1).noneMatch(AuthorsNotes::observes)
            && (QuickFind.in(sentence, Narration.OWN_WORK)
                || Clauses.of(sentence).stream().anyMatch(Intent::reportsWork)
                || Intent.describesChange(sentence)));
  }

  /** In "Rebased, the page is blank now", the second clause tells of no work. */
  private static boolean observes(String clause) {
    return OBSERVATION.matcher(clause).lookingAt()
        && Intent.of(clause) != Intent.NOTHING
        && !QuickFind.in(clause, Narration.OWN_WORK);
  }

  private static boolean orders(String sentence) {
    return QuickFind.in(sentence, Requests.ORDER)
        && !QuickFind.in(sentence, Narration.OWN_INTENTION)
        && !sentence.contains("explain");
  }

  private static boolean leavesWork(String sentence, boolean answers) {
    if (QuickFind.in(sentence, Narration.OWN_INTENTION)) {
      // "I have a problem: the cache is never cleared" takes on nothing.
      return !answers
          && Intent.namesMalfunction(sentence)
          && !QuickFind.in(sentence, Progress.COMMITMENT);
    }
    return Intent.namesMalfunction(sentence)
        || (QuickFind.in(sentence, Requests.OBLIGATION)
            && !Intent.isQuestion(sentence)
            && (!answers || sentence.contains("still ")));
  }

  private static List<Block> withoutPlainItems(List<Block> blocks) {
    List<Block> kept = new ArrayList<>();
    boolean underTasks = false;
    for (Block block : blocks) {
      if (!block.is(Block.Kind.ITEM)) {
        underTasks = QuickFind.in(block.text(), Headings.TASKS);
        kept.add(block);
      } else if (underTasks || Clauses.normalise(block.text()).contains("still ")) {
        kept.add(block);
      }
    }
    return kept;
  }
}
