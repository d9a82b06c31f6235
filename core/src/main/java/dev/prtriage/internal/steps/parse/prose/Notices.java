package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.Place;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.steps.lexicon.Verdicts;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a bot's notice where it would stand. The same phrase in a summary is about the code under
 * review.
 */
public final class Notices {
  private static final int OPENING_BLOCKS = 4;
  private static final int LONGEST_NOTICE = 8;
  private static final int SHORTEST_STATEMENT = 5;
  private static final Pattern SUMMARY_TITLE =
      Pattern.compile("(?i)walkthrough|overview|summary|reviewer's guide|^code review$");

  private static final Pattern DESCRIPTION_TITLE =
      Pattern.compile("(?i)walkthrough|overview|(?<!review )summary|reviewer's guide");

  private Notices() {}

  /** Looks in the opening, and for one of the bot's own clean notices anywhere outside a fold. */
  public static Optional<Notice> in(ParserInput input, Reviewer bot) {
    return opening(input, bot)
        .or(
            () -> {
              String text =
                  Block.unquote(input.blocks()).stream()
                      .filter(
                          block -> block.is(Block.Kind.PARAGRAPH) || block.is(Block.Kind.HEADING))
                      .map(Block::text)
                      .collect(Collectors.joining("\n"))
                      .toLowerCase(Locale.ROOT);
              return bot.notices().stream()
                  .filter(
                      notice ->
                          notice.kind() == ReviewerStatus.Kind.FOUND_NOTHING
                              && text.contains(notice.phrase()))
                  .findFirst();
            });
  }

  /** Looks in the hidden markers, and in the first few blocks before any summary. */
  static Optional<Notice> opening(ParserInput input, Reviewer bot) {
    List<Block> blocks = Block.unquote(input.blocks());
    Stream<Block> markers = blocks.stream().filter(block -> block.is(Block.Kind.HIDDEN));
    Stream<Block> opening =
        blocks.stream()
            .filter(block -> block.is(Block.Kind.PARAGRAPH) || block.is(Block.Kind.HEADING))
            .limit(OPENING_BLOCKS)
            .takeWhile(block -> !opensSummary(block, bot));
    return bot.noticeIn(
            Stream.concat(markers, opening)
                .map(block -> Inline.head(block.text(), 400))
                .collect(Collectors.joining("\n")))
        .or(() -> byShape(input));
  }

  /**
   * Finds the notice of any bot that it failed or skipped: a short comment that says so at its top,
   * and nothing about the code.
   */
  static Optional<Notice> byShape(ParserInput input) {
    List<String> sentences =
        Clauses.sentences(
                Block.unquote(input.blocks()).stream()
                    .filter(block -> !block.is(Block.Kind.DETAILS))
                    .takeWhile(block -> !opensDescription(block))
                    .toList())
            .limit(LONGEST_NOTICE + 1)
            .map(Clauses::normalise)
            .toList();
    if (sentences.size() > LONGEST_NOTICE) {
      return Optional.empty();
    }
    return sentences.stream()
        .limit(3)
        .flatMap(sentence -> noticeIn(sentence).stream())
        .findFirst()
        .filter(
            notice -> saysNothingOfCode(input) && sentences.stream().allMatch(Notices::fitsNotice));
  }

  /** Returns whether the comment is a notice and no more, as far as a stranger can tell. */
  static boolean isOnlyNotice(ParserInput input, Notice notice) {
    return Clauses.sentences(
            input.blocks().stream().filter(block -> !block.is(Block.Kind.DETAILS)).toList())
        .map(Clauses::normalise)
        .allMatch(sentence -> sentence.contains(notice.phrase()) || fitsNotice(sentence));
  }

  /** Beside a notice, a whole statement on another subject may be a finding. */
  private static boolean fitsNotice(String sentence) {
    return sentence.startsWith("|")
        || sentence.split(" ", SHORTEST_STATEMENT).length < SHORTEST_STATEMENT
        || QuickFind.in(sentence, Verdicts.SERVICE)
        || QuickFind.in(sentence, Verdicts.CIRCUMSTANCE)
        || noticeIn(sentence).isPresent()
        || Intent.of(sentence) == Intent.NOTHING;
  }

  /** Returns whether each fault or place that the comment names is one of the bot's own service. */
  static boolean saysNothingOfCode(ParserInput input) {
    return Clauses.sentences(
            input.blocks().stream().filter(block -> !block.is(Block.Kind.DETAILS)).toList())
        .noneMatch(
            sentence -> {
              String text = Clauses.normalise(sentence);
              return Place.find(sentence).map(Place::startLine).isPresent()
                  || (Intent.namesMalfunction(text) && !QuickFind.in(text, Verdicts.SERVICE));
            });
  }

  private static Optional<Notice> noticeIn(String sentence) {
    String detail =
        QuickFind.in(sentence, Verdicts.REVIEW_FAILED)
            ? "review failed"
            : QuickFind.in(sentence, Verdicts.REVIEW_SKIPPED) ? "review skipped" : null;
    return Optional.ofNullable(detail)
        .map(found -> new Notice(sentence, ReviewerStatus.Kind.DID_NOT_REVIEW, found));
  }

  private static boolean opensDescription(Block block) {
    return block.is(Block.Kind.HEADING) && DESCRIPTION_TITLE.matcher(block.plainText()).find();
  }

  private static boolean opensSummary(Block block, Reviewer bot) {
    // Claude puts the same heading over its notices as over its findings.
    return block.text().length() < 80
        && !bot.name().equals("claude")
        && SUMMARY_TITLE.matcher(block.plainText()).find();
  }
}
