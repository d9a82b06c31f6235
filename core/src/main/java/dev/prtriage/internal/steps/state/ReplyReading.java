package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Clause;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Passage;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.parser.Block;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one reply says. One phrase can object, but a reply accepts only by its bot's own mark, or if
 * friendly phrases cover every word. A phrase that is missing therefore keeps the finding open.
 */
final class ReplyReading implements Passage {
  private static final Set<Cue> POLITE =
      EnumSet.of(Cue.THANKS, Cue.PRAISE, Cue.CONSENTS, Cue.CONCEDES, Cue.INTERJECTION, Cue.FILLER);
  private static final Set<Cue> FRIENDLY =
      EnumSet.of(Cue.ACCEPTS, Cue.CONFIRMS, Cue.WITHDRAWS, Cue.ALL_CLEAR, Cue.TRIAL, Cue.OPTIONAL);

  static {
    FRIENDLY.addAll(POLITE);
  }

  private final Document text;
  private final boolean byBot;
  private final List<Sentence> sentences;
  private final List<Clause> clauses;
  private final @Nullable Move move;

  ReplyReading(String body, Reviewer speaker, Documents documents) {
    byBot = speaker.isBot();
    // A bot folds away its scripts and notes. What a person folds away is still their word.
    text = byBot ? documents.of(body).withoutFolds() : documents.of(body);
    sentences =
        text.sentences().stream()
            .filter(one -> !byBot || !one.has(Cue.HOUSEKEEPING) || one.has(Cue.INSISTS))
            .toList();
    clauses = sentences.stream().flatMap(sentence -> sentence.clauses().stream()).toList();
    if (text.isCut()) {
      move = Move.INSIST;
    } else if (speaker.says(Key.WITHDRAWS, body)) {
      move = Move.WITHDRAW;
    } else if (speaker.says(Key.ACCEPTS, body) && !turnsToAFault()) {
      move = Move.CONFIRM;
    } else if (byBot && (clauses.isEmpty() || (isRefusalToReview(body, speaker) && !presses()))) {
      move = null;
    } else {
      move = judge();
    }
  }

  @Override
  public List<Clause> clauses() {
    return clauses;
  }

  /** Returns what it does if the reviewer wrote it, or null for a bot's words that move nothing. */
  @Nullable Move asReviewer() {
    return move;
  }

  /** Returns what it does as an answer to the point. */
  Move asAnswer() {
    if (promises()) {
      return Move.PROMISE;
    }
    if (hasAny(Cue.PROMISE, Cue.POSTPONES, Cue.INSISTS)) {
      return Move.STALL;
    }
    if (reportsWork()) {
      return Move.REPORT_WORK;
    }
    return hasAny(Cue.CONCEDES, Cue.QUESTION) || demands() || isCoveredBy(FRIENDLY)
        ? Move.STALL
        : Move.EXPLAIN;
  }

  /** Whether it needs an answer of its own. A bot's chatter does not. */
  boolean makesPoint() {
    return objects() || move == Move.GIVE_IN || (move == Move.COMMENT && !byBot);
  }

  boolean objects() {
    return move == Move.OBJECT || move == Move.INSIST;
  }

  /** Whether it says that the point stands, or sides with whoever made it. */
  boolean presses() {
    return move == Move.INSIST || hasAny(Cue.INSISTS, Cue.SECONDS);
  }

  /** Whether it gives an order, or says that code goes wrong. */
  boolean demands() {
    return hasAny(Cue.ORDER, Cue.MALFUNCTION, Cue.BLOCKING);
  }

  /** Whether it grants the point, and reports no work. */
  boolean concedes() {
    return has(Cue.CONCEDES) && !reportsWork();
  }

  boolean reportsWork() {
    return has(Cue.WORK_DONE) && !has(Cue.INSISTS);
  }

  /** Whether the work is its writer's: "Changed in 4f2a9c1", and not "it was added for tests". */
  boolean reportsOwnWork() {
    return reportsWork() && clauses.stream().anyMatch(clause -> clause.opensWith(Cue.WORK_DONE));
  }

  /** Whether it mentions people, and none of these, whose logins are in lower case. */
  boolean speaksPast(Set<String> logins) {
    List<String> mentioned =
        sentences.stream()
            .flatMap(
                sentence ->
                    sentence.tokens().stream()
                        .filter(token -> token.kind() == Token.Kind.MENTION)
                        .map(token -> sentence.textOf(token).substring(1).toLowerCase(Locale.ROOT)))
            .toList();
    return !byBot && !mentioned.isEmpty() && mentioned.stream().noneMatch(logins::contains);
  }

  /** Whether all that it is content with is a side matter, as in "The docs look good". */
  boolean acceptsOnlySideMatter() {
    return clauses.stream()
        .filter(ReplyReading::assents)
        .allMatch(clause -> clause.has(Cue.SIDE_MATTER));
  }

  /** Whether its writer takes on work in this pull request, or consents and says no more. */
  private boolean promises() {
    return (hasAny(Cue.CONSENTS, Cue.CONCEDES) && isCoveredBy(POLITE) && !text.showsMore())
        || sentences.stream()
            .anyMatch(
                sentence ->
                    sentence.has(Cue.PROMISE)
                        && !sentence.hasAny(Cue.POSTPONES, Cue.QUESTION)
                        && !sentence.opensWith(Cue.CONDITION));
  }

  private @Nullable Move judge() {
    if (assents(this) && isCoveredBy(FRIENDLY) && !showsMore() && !endsIn(Cue.CONSENTS)) {
      if (has(Cue.WITHDRAWS)) {
        return Move.WITHDRAW;
      }
      return has(Cue.CONFIRMS) ? Move.CONFIRM : has(Cue.ACCEPTS) ? Move.AGREE : Move.THANK;
    }
    if (endsIn(Cue.GIVES_IN) && !demands() && !showsMore()) {
      return Move.GIVE_IN;
    }
    if (has(Cue.INSISTS) || hasCancelled(Cue.CONFIRMS)) {
      return Move.INSIST;
    }
    if (hasAny(Cue.OBJECTS, Cue.TURN, Cue.QUESTION, Cue.BLOCKING)) {
      return Move.OBJECT;
    }
    if (byBot && assents(this) && !(has(Cue.ORDER) && has(Cue.PROPOSAL))) {
      // A bot retells the fault as it accepts the fix. A person who goes on has more to say.
      boolean accepts = hasAny(Cue.ACCEPTS, Cue.CONFIRMS, Cue.WITHDRAWS);
      return accepts && !hasAny(Cue.PROPOSAL, Cue.OBLIGATION, Cue.PROMISE) ? null : Move.COMMENT;
    }
    return asks() || findsFault() || (!byBot && has(Cue.ADDS_MORE)) ? Move.OBJECT : Move.COMMENT;
  }

  private static boolean assents(Passage words) {
    return words.hasAny(
        Cue.ACCEPTS, Cue.CONFIRMS, Cue.WITHDRAWS, Cue.THANKS, Cue.PRAISE, Cue.ALL_CLEAR);
  }

  /** A quotation is what the words after it answer. At the end, it may be a point of its own. */
  private boolean showsMore() {
    List<Block> blocks = text.blocks();
    return text.hasCode()
        || text.hasImage()
        || (text.hasQuote() && !byBot && blocks.get(blocks.size() - 1).is(Block.Kind.QUOTE));
  }

  /** Whether the last of several clauses is such a phrase, as in "this is fixed, right". */
  private boolean endsIn(Cue cue) {
    return clauses.size() > 1 && clauses.get(clauses.size() - 1).is(cue);
  }

  /** A bot may mark its point as addressed, and say in the same breath that a part is not. */
  private boolean turnsToAFault() {
    return sentences.stream()
        .anyMatch(
            sentence ->
                sentence.has(Cue.TURN)
                    && sentence.hasAny(Cue.INSISTS, Cue.OBJECTS, Cue.MALFUNCTION, Cue.BLOCKING));
  }

  private static boolean isRefusalToReview(String body, Reviewer speaker) {
    return speaker
        .noticeIn(body)
        .filter(notice -> notice.kind() == ReviewerStatus.Kind.DID_NOT_REVIEW)
        .isPresent();
  }
}
