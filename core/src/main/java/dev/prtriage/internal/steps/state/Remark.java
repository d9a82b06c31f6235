package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.steps.lexicon.Acceptance;
import dev.prtriage.internal.steps.lexicon.Objections;
import dev.prtriage.internal.steps.lexicon.Praise;
import dev.prtriage.internal.steps.lexicon.Progress;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.steps.parse.prose.Clauses;
import dev.prtriage.internal.steps.parse.prose.Courtesy;
import dev.prtriage.internal.steps.parse.prose.Intent;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.parser.Block;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a reply's stance from its words. One word can show an objection, but only all of its
 * clauses together can accept. A gap in a word list therefore keeps the finding open.
 */
final class Remark {
  private static final int MAX_LENGTH = 8_000;
  private static final Pattern STRUCK_OR_MENTION = Pattern.compile("~~[^~\\n]++~~|`@[\\w/-]++`");
  private static final Pattern SUBJECT =
      Pattern.compile(
          "^(?:the|your|my) (?:\\w++ ){1,3}(?=(?:is|are|was|has|looks|works|(?:fully |correctly )?addresses|matches) )");
  private static final Pattern REPORT = Pattern.compile("\\b(?:now|hash|commit|push|\\w+ed)\\b");
  private static final Pattern MEANINGFUL = Pattern.compile("[\\p{L}\\p{N}\\p{So}&&[^🐇🐰]]");
  private static final Pattern HYPOTHETICAL = Pattern.compile("(?:if|otherwise|without|else)\\b");
  private static final Pattern DISAPPROVAL = Pattern.compile("\\?(?!\\w)|[？؟👎❌]|:-1:");

  private final List<String> sentences;
  private final List<String> mentioned;
  private final boolean byBot;
  private final Stance stance;

  Remark(String body, Reviewer speaker) {
    byBot = speaker.isBot();
    String visible = ReplyText.visible(body, byBot);
    // A reply too long to read to its end has no sentences, and is unclear.
    List<Block> blocks =
        Block.parse(
            visible.length() > MAX_LENGTH ? "" : STRUCK_OR_MENTION.matcher(visible).replaceAll(""));
    List<String> written = Clauses.sentences(blocks).toList();
    mentioned = written.stream().flatMap(Clauses::mentions).toList();
    List<String> all = written.stream().map(Clauses::normalise).toList();
    sentences = all.stream().filter(sentence -> !byBot || !isHousekeeping(sentence)).toList();
    boolean offTopic =
        (sentences.isEmpty() && !all.isEmpty()) || (isRefusalToReview(body, speaker) && !presses());
    if ((speaker.protocol().acceptsFix(body) && !turnsToAFault())
        || speaker.protocol().withdraws(body)) {
      stance = Stance.SETTLES;
    } else {
      stance = offTopic ? Stance.NONE : judge(blocks);
    }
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
    return has(Objections.PRESSURE) || has(Objections.PREMATURE);
  }

  /** Whether it gives an order, or says that code goes wrong. */
  boolean demands() {
    return sentences.stream().anyMatch(Intent::demands);
  }

  /** Whether a person's words lean against the answer, although they do not plainly object. */
  boolean doubts() {
    return stance == Stance.UNCLEAR && !byBot && asksForMore();
  }

  boolean hasSecondThoughts() {
    return has(Progress.SECOND_THOUGHTS);
  }

  boolean withdraws() {
    return has(Acceptance.WITHDRAWAL) || has(Acceptance.OWN_ERROR);
  }

  /** Whether it is polite and no more, as "Thanks" and "Ok" are. */
  boolean onlyThanks() {
    return stance == Stance.AGREES && clauses().noneMatch(Remark::agrees);
  }

  /** Whether all that it is content with is something else than the thread's subject. */
  boolean strays(Subject subject) {
    return clauses().anyMatch(subject::isStrangeTo)
        && clauses()
            .filter(
                clause ->
                    agrees(clause) || states(Acceptance.SETTLED, clause) || Intent.approves(clause))
            .allMatch(subject::isStrangeTo);
  }

  /** Whether it mentions people, and none of these, whose logins are in lower case. */
  boolean speaksPast(Set<String> logins) {
    return !byBot && !mentioned.isEmpty() && mentioned.stream().noneMatch(logins::contains);
  }

  /** Whether it gives in at its end, as "I prefer mine, but fine with me" does. */
  boolean endsInAgreement() {
    return !demands()
        && !has(Objections.PREMATURE)
        && clauses()
            .reduce((earlier, later) -> later)
            .map(last -> last.replaceFirst("^but ", ""))
            .filter(last -> (agrees(last) || last.startsWith("resolving")) && addsNothing(last))
            .isPresent();
  }

  /** Whether it grants the point, and reports no fix. */
  boolean concedes() {
    return states(Acceptance.CONCESSION) && !reportsFix();
  }

  boolean reportsFix() {
    return states(Progress.DONE) && !has(Progress.PROMISE) && !has(Objections.PREMATURE);
  }

  /**
   * Whether a clause of it reports work, as "Fixed in 4f2a9c1" does and "it was added" does not.
   */
  boolean reportsOwnFix() {
    return reportsFix() && clauses().anyMatch(Intent::reportsWork);
  }

  /** Whether it tells of any work that is done, in whatever verb. */
  boolean tellsOfWork() {
    return reportsFix() || clauses().anyMatch(Progress.PAST_WORK.asPredicate());
  }

  /**
   * Whether its writer takes on work in this pull request: by a promise, or by granting the point
   * and saying no more.
   */
  boolean promises() {
    return onlyConsents()
        || sentences.stream()
            .anyMatch(
                sentence ->
                    QuickFind.in(sentence, Progress.COMMITMENT)
                        && !QuickFind.in(sentence, Progress.ELSEWHERE)
                        && !HYPOTHETICAL.matcher(sentence).lookingAt()
                        && !isQuestion(sentence));
  }

  private boolean onlyConsents() {
    Predicate<String> consents = Acceptance.CONSENT.asPredicate();
    return (concedes() || clauses().anyMatch(consents))
        && !has(Progress.DONE)
        && !asksBack()
        && clauses()
            .allMatch(
                consents.or(Acceptance.CONCESSION.asMatchPredicate()).or(Remark::isOnlyPolite));
  }

  private static boolean isOnlyPolite(String clause) {
    return addsNothing(clause) && !REPORT.matcher(clause).find();
  }

  /**
   * Whether it is a promise, a question or a bare nod, so that agreeing with it settles nothing.
   */
  boolean isInterim() {
    return has(Progress.COMMITMENT)
        || has(Progress.ELSEWHERE)
        || (has(Progress.PROMISE) && !has(Progress.DONE))
        || concedes()
        || presses()
        || (!tellsOfWork() && demands())
        || ((asksBack() || stance == Stance.AGREES) && !reportsFix());
  }

  private Stance judge(List<Block> blocks) {
    if (has(Objections.OBJECTION) || asksBack()) {
      return Stance.OBJECTS;
    }
    // A quotation is what the words after it answer. At the end, it may be a point of its own.
    List<Block> unquoted =
        IntStream.range(0, blocks.size())
            .filter(i -> !blocks.get(i).is(Block.Kind.QUOTE) || i == blocks.size() - 1)
            .mapToObj(blocks::get)
            .toList();
    boolean accepts = states(Acceptance.SETTLED) || clauses().anyMatch(Remark::agrees);
    boolean understood =
        clauses().allMatch(clause -> addsNothing(clause) || (accepts && givesWay(clause)));
    if (!understood && !(byBot && accepts) && sentences.stream().anyMatch(Remark::isRequest)) {
      return Stance.OBJECTS;
    }
    if (has(Objections.RESERVATION)
        || (!byBot && (has(Objections.MISGIVING) || has(Praise.WISH)))
        || asksForMore()
        || (!byBot && Clauses.showMore(unquoted))) {
      return Stance.UNCLEAR;
    }
    if (!understood && !(byBot && accepts && sentences.stream().allMatch(Remark::isFriendly))) {
      // A bot retells the problem as it accepts; a person who goes on has more to say.
      return byBot && (accepts || has(Acceptance.THANKS_FOR_A_FIX)) ? Stance.NONE : Stance.UNCLEAR;
    }
    if (states(Acceptance.SETTLED)) {
      return Stance.SETTLES;
    }
    return accepts || clauses().anyMatch(Remark::thanks) ? Stance.AGREES : Stance.UNCLEAR;
  }

  /** A bot may mark its point as addressed, and say in the same breath that a part is not. */
  private boolean turnsToAFault() {
    return sentences.stream()
        .anyMatch(
            sentence ->
                QuickFind.in(sentence, Requests.TURN)
                    && QuickFind.in(sentence, Objections.PRESSURE)
                    && Intent.namesMalfunction(sentence));
  }

  private static boolean isRefusalToReview(String body, Reviewer speaker) {
    return speaker
        .noticeIn(body)
        .filter(notice -> notice.kind() == ReviewerStatus.Kind.DID_NOT_REVIEW)
        .isPresent();
  }

  private static boolean isHousekeeping(String sentence) {
    return QuickFind.in(sentence, Progress.OFFER)
        || (QuickFind.in(sentence, Progress.CANNOT_RESOLVE)
            && !QuickFind.in(sentence, Objections.PRESSURE));
  }

  private boolean asksBack() {
    return has(DISAPPROVAL)
        || has(Objections.TAG_QUESTION)
        || clauses().anyMatch(Objections.QUESTION.asPredicate());
  }

  private static boolean isQuestion(String sentence) {
    return DISAPPROVAL.matcher(sentence).find();
  }

  private static boolean isRequest(String sentence) {
    return Intent.of(sentence) == Intent.REQUEST;
  }

  private static boolean isFriendly(String sentence) {
    return Intent.isFavourable(sentence)
        || Clauses.of(sentence).stream().allMatch(Remark::addsNothing);
  }

  private boolean asksForMore() {
    return clauses()
        .filter(
            clause ->
                !states(Acceptance.SETTLED, clause)
                    && !Intent.approves(clause)
                    && !givesWay(clause))
        .anyMatch(
            clause ->
                QuickFind.in(clause, Objections.DEMAND)
                    || (!byBot && QuickFind.in(withoutError(clause), Objections.DOUBT)));
  }

  private static boolean agrees(String clause) {
    return states(Acceptance.AGREEMENT, clause) || states(Acceptance.OWN_ERROR, clause);
  }

  private static boolean thanks(String clause) {
    return states(Acceptance.THANKS, clause)
        || (Intent.approves(clause) && !Courtesy.isOnlyPointer(clause));
  }

  /** Whether it leaves the choice to the author, or tells what an admitted error was. */
  private boolean givesWay(String clause) {
    boolean admitsError = has(Acceptance.OWN_ERROR) || has(Acceptance.WITHDRAWAL);
    return (Acceptance.DEFERENCE.matcher(clause).matches()
            || (admitsError && Acceptance.FORMER_BELIEF.matcher(clause).matches()))
        && !isRequest(clause);
  }

  private static String withoutError(String clause) {
    return Acceptance.OWN_ERROR.matcher(clause).replaceAll("");
  }

  /** Filler counts only beside an acceptance or thanks: alone, "update the tests" is all filler. */
  private static boolean addsNothing(String clause) {
    if (Intent.approves(clause) || Intent.reportsTrial(clause)) {
      return true;
    }
    boolean accepts = states(Acceptance.SETTLED, clause) || agrees(clause);
    String rest = accepts ? SUBJECT.matcher(clause).replaceFirst("") : clause;
    for (Pattern friendly :
        List.of(
            Acceptance.OWN_ERROR, Acceptance.AGREEMENT, Acceptance.SETTLED, Acceptance.THANKS)) {
      rest = friendly.matcher(rest).replaceAll("");
    }
    if (accepts || (!rest.equals(clause) && !isRequest(rest.strip()))) {
      rest = Acceptance.FILLER.matcher(rest).replaceAll("");
    }
    return !MEANINGFUL.matcher(Acceptance.INTERJECTION.matcher(rest).replaceAll("")).find();
  }

  private Stream<String> clauses() {
    return sentences.stream().flatMap(sentence -> Clauses.of(sentence).stream());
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
