package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Passage;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Source;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.snapshot.Comment;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The proof by words: harmless phrases cover every one of them. */
public final class Harmless {
  private static final Set<Cue> FRIENDLY =
      EnumSet.of(Cue.PRAISE, Cue.THANKS, Cue.ALL_CLEAR, Cue.TRIAL, Cue.FILLER);
  private static final Set<Cue> IN_A_REVIEW = friendlyAnd(Cue.SEE_THREADS);
  private static final Set<Cue> PROGRESS = friendlyAnd(Cue.WORK_DONE, Cue.STATUS);
  private static final Set<Cue> BESIDE_POINTS =
      friendlyAnd(Cue.SEE_THREADS, Cue.ANNOUNCEMENT, Cue.STOCK_HEADING, Cue.NONE_HERE);

  private Harmless() {}

  /** Returns whether it only approves, thanks, greets or says what its writer tried. */
  public static boolean isAllOf(Passage text) {
    return text.isCoveredBy(FRIENDLY);
  }

  /** Returns whether it only leads up to points, as "Thanks! A few things:" does. */
  static boolean isLeadIn(Passage text) {
    return text.isCoveredBy(BESIDE_POINTS);
  }

  /**
   * Returns why the whole text can be set aside, if it can.
   *
   * @param byAuthor only the author reports progress. From a reviewer, "Removed the tests" is a
   *     complaint.
   */
  static Optional<String> reasonFor(Document text, ParserInput input, boolean byAuthor) {
    // A quotation with "+1" under it repeats a complaint. The author only answers one.
    if (text.isCut() || text.hasCode() || text.hasImage() || (text.hasQuote() && !byAuthor)) {
      return Optional.empty();
    }
    if (!text.blocks().isEmpty()
        && text.blocks().stream().allMatch(block -> block.is(Block.Kind.RULE))) {
      return Optional.of(SetAside.NO_VISIBLE_TEXT);
    }
    List<Sentence> said =
        text.sentences().stream()
            .filter(sentence -> input.isInline() || !BotCommands.isCommand(sentence))
            .toList();
    if (said.isEmpty()) {
      return Optional.ofNullable(text.sentences().isEmpty() ? null : SetAside.BOT_COMMAND);
    }
    Passage all = () -> said.stream().flatMap(sentence -> sentence.clauses().stream()).toList();
    Set<Cue> known = input.comment().kind() == Source.Kind.REVIEW ? IN_A_REVIEW : FRIENDLY;
    if (said.size() == 1 && isLabelledPraise(said.get(0))) {
      return Optional.of(SetAside.PRAISE);
    }
    if (said.stream().allMatch(sentence -> sentence.isCoveredBy(known))) {
      // Alone, "cc @kim" and "No comments" point at a line, and "I tested it" lacks its outcome.
      boolean approves =
          all.hasAny(Cue.PRAISE, Cue.THANKS)
              || input.comment().reviewState() == Comment.ReviewState.APPROVED
              || (!input.isInline()
                  && !all.clauses().isEmpty()
                  && (all.has(Cue.ALL_CLEAR) || !all.has(Cue.TRIAL)));
      if (approves) {
        return Optional.of(SetAside.PRAISE);
      }
    }
    boolean reports =
        byAuthor
            && said.stream().allMatch(sentence -> sentence.isCoveredBy(PROGRESS))
            && all.hasAny(Cue.WORK_DONE, Cue.STATUS);
    return Optional.ofNullable(reports ? SetAside.PROGRESS_REPORT : null);
  }

  /** The label of Conventional Comments is its writer's own mark. */
  private static boolean isLabelledPraise(Sentence sentence) {
    return sentence.text().regionMatches(true, 0, "praise:", 0, 7)
        && !sentence.asks()
        && !sentence.findsFault()
        && !sentence.hasAny(Cue.TURN, Cue.QUESTION);
  }

  private static Set<Cue> friendlyAnd(Cue... more) {
    Set<Cue> cues = EnumSet.copyOf(FRIENDLY);
    cues.addAll(List.of(more));
    return cues;
  }
}
