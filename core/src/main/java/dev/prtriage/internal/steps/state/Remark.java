package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.steps.lexicon.Acceptance;
import dev.prtriage.internal.steps.lexicon.Objections;
import dev.prtriage.internal.steps.lexicon.Progress;
import dev.prtriage.internal.text.Sentences;
import dev.prtriage.model.ReviewerStatus;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a reply's stance from its words. In doubt it is unclear, which keeps the finding open. */
final class Remark {
  private static final Pattern CLAUSE_END = Pattern.compile("[,;:—–]| - | and ");
  private static final Pattern NEW_STATE =
      Pattern.compile("^(?:the|this|that|it)\\b.{0,80} now\\b");
  private static final Pattern SUBJECT =
      Pattern.compile("^(?:the|your|my) (?:\\w++ ){1,3}(?=(?:is|are|was|has|looks|works) )");
  private static final Pattern DISAPPROVAL = Pattern.compile("\\?(?!\\w)|[？؟👎❌]|:-1:");

  private final List<String> sentences;
  private final boolean byBot;
  private final Stance stance;

  Remark(String body, Reviewer speaker) {
    String prose = OwnWords.of(body).toLowerCase(Locale.ROOT).replace('’', '\'');
    byBot = speaker.isBot();
    sentences =
        Sentences.of(prose).stream()
            .filter(sentence -> !byBot || !Progress.OFFER.matcher(sentence).find())
            .toList();
    stance = judge(body, speaker);
  }

  Stance stance() {
    return stance;
  }

  /** Whether it needs an answer of its own. A bot's chatter does not. */
  boolean makesPoint() {
    return stance == Stance.OBJECTS || (stance == Stance.UNCLEAR && !byBot);
  }

  /** Whether it sides with the reviewer. */
  boolean presses() {
    return has(Objections.PRESSURE);
  }

  /** Whether it grants the point, and reports no fix. */
  boolean concedes() {
    return states(Acceptance.CONCESSION) && !reportsFix();
  }

  boolean reportsFix() {
    return states(Progress.DONE) && !has(Progress.PROMISE);
  }

  /**
   * Whether it is a promise, a question or a bare nod, so that agreeing with it settles nothing.
   */
  boolean isInterim() {
    return has(Progress.PROMISE)
        || concedes()
        || ((has(DISAPPROVAL) || stance == Stance.AGREES) && !reportsFix());
  }

  private Stance judge(String body, Reviewer speaker) {
    if (speaker.protocol().acceptsFix(body) || speaker.protocol().withdraws(body)) {
      return Stance.SETTLES;
    }
    if (isRefusalToReview(body, speaker) && !presses()) {
      return Stance.NONE;
    }
    if (has(Objections.OBJECTION) || has(DISAPPROVAL)) {
      return Stance.OBJECTS;
    }
    if (body.contains("```suggestion") || has(Objections.RESERVATION) || asksForMore()) {
      return Stance.UNCLEAR;
    }
    boolean accepts = states(Acceptance.SETTLED) || states(Acceptance.AGREEMENT);
    // A bot retells the problem as it accepts; a person who goes on has more to say.
    if (!(accepts && byBot) && !saysNoMore(accepts)) {
      return Stance.UNCLEAR;
    }
    if (states(Acceptance.SETTLED)) {
      return Stance.SETTLES;
    }
    return accepts || states(Acceptance.THANKS) ? Stance.AGREES : Stance.UNCLEAR;
  }

  private static boolean isRefusalToReview(String body, Reviewer speaker) {
    return speaker
        .noticeIn(body)
        .filter(notice -> notice.kind() == ReviewerStatus.Kind.DID_NOT_REVIEW)
        .isPresent();
  }

  private boolean asksForMore() {
    return clauses()
        .filter(clause -> !states(Acceptance.SETTLED, clause))
        .anyMatch(
            clause ->
                Objections.DEMAND.matcher(clause).find()
                    || (!byBot && Objections.DOUBT.matcher(clause).find()));
  }

  /** Whether each clause accepts, is mere courtesy, or tells how the accepted code now stands. */
  private boolean saysNoMore(boolean accepts) {
    return clauses()
        .allMatch(clause -> (accepts && states(NEW_STATE, clause)) || addsNothing(clause));
  }

  private static boolean addsNothing(String clause) {
    boolean accepts = states(Acceptance.SETTLED, clause) || states(Acceptance.AGREEMENT, clause);
    String rest = accepts ? SUBJECT.matcher(clause).replaceFirst("") : clause;
    for (Pattern harmless :
        List.of(Acceptance.AGREEMENT, Acceptance.SETTLED, Acceptance.THANKS, Acceptance.FILLER)) {
      rest = harmless.matcher(rest).replaceAll("");
    }
    return rest.codePoints().noneMatch(Character::isLetterOrDigit);
  }

  private Stream<String> clauses() {
    return sentences.stream().flatMap(CLAUSE_END::splitAsStream).map(String::strip);
  }

  private boolean has(Pattern words) {
    return sentences.stream().anyMatch(sentence -> words.matcher(sentence).find());
  }

  private boolean states(Pattern words) {
    return sentences.stream().anyMatch(sentence -> states(words, sentence));
  }

  /** "This is fixed" states it; "this should be fixed" and "once it is fixed" do not. */
  private static boolean states(Pattern words, String sentence) {
    Matcher found = words.matcher(sentence);
    return found.find() && !Objections.CONDITION.matcher(sentence).region(0, found.start()).find();
  }
}
