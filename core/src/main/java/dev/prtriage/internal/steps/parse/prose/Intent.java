package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.steps.lexicon.Faults;
import dev.prtriage.internal.steps.lexicon.Narration;
import dev.prtriage.internal.steps.lexicon.Objections;
import dev.prtriage.internal.steps.lexicon.Praise;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a sentence wants. One word can show a request, but only all of its clauses together can show
 * that it asks nothing. A gap in a word list therefore ends in {@link #UNCLEAR}, and hides nothing.
 */
public enum Intent {
  /** Wholly understood, and asks nothing. */
  NOTHING,
  UNCLEAR,
  /** A request or a fault. */
  REQUEST;

  private static final int LONGEST_UNDERSTOOD = 300;
  private static final Pattern ONLY_WORDS = Pattern.compile("[\\p{L}\\p{N} '/-]++");
  private static final Pattern SECOND_STATEMENT =
      Pattern.compile(
          "\\b(?:for|on|in|with|under|to) .*\\b(?:is|are|was|were|has|gets|shows|which|because|when|(?:it|that) \\w+s)\\b");

  public static Intent of(String sentence) {
    String text = Clauses.normalise(sentence);
    if (isUnderstood(text)) {
      return NOTHING;
    }
    return asks(text) || (findsFault(text) && !isQuestion(text)) ? REQUEST : UNCLEAR;
  }

  /** Returns whether the point has a request or a fault in it. */
  static boolean isRequest(Point point) {
    return point.suggestion() != null
        || sentencesOf(point).anyMatch(sentence -> of(sentence) == REQUEST);
  }

  /** Returns whether the point leaves no doubt that it wants a change. */
  static boolean isDemand(Point point) {
    return point.suggestion() != null
        || sentencesOf(point).map(Clauses::normalise).anyMatch(Intent::demands);
  }

  /** Returns whether the normalised text gives an order, or says that code goes wrong. */
  public static boolean demands(String text) {
    return QuickFind.in(text, Requests.ORDER) || namesMalfunction(text);
  }

  private static Stream<String> sentencesOf(Point point) {
    return Stream.concat(Stream.of(point.title()), Clauses.sentences(Block.parse(point.body())));
  }

  /** Returns whether the sentence speaks well of something, and has nothing against it. */
  public static boolean isFavourable(String sentence) {
    String text = Clauses.normalise(sentence);
    return QuickFind.in(text, Praise.GOODWILL)
        && !isQuestion(text)
        && !QuickFind.in(text, Praise.RESERVATION)
        && !QuickFind.in(text, Praise.WISH)
        && !QuickFind.in(text, Objections.QUESTION)
        && !QuickFind.in(withoutMended(text), Faults.FAULT)
        && of(sentence) != REQUEST;
  }

  /** Takes normalised text, as do the methods below. */
  public static boolean asks(String text) {
    return QuickFind.in(text, Requests.ORDER)
        || QuickFind.in(text, Requests.OBLIGATION)
        || QuickFind.in(text, Requests.PROPOSAL)
        || (QuickFind.in(text, Requests.ALTERNATIVE)
            && (!QuickFind.in(text, Praise.GOODWILL) || QuickFind.in(text, Requests.TURN)));
  }

  /** Returns whether the text says that code goes wrong, and not that it no longer does. */
  public static boolean namesMalfunction(String text) {
    return QuickFind.in(text, Faults.MALFUNCTION)
        && QuickFind.in(withoutMended(text), Faults.MALFUNCTION);
  }

  /** Returns whether the text describes a security defect, and no protection against one. */
  static boolean reportsExposure(String text) {
    return SecuritySignal.of(Documents.standard().line(text)) == SecuritySignal.DEFECT
        && !QuickFind.in(text, Faults.MENDED)
        && !QuickFind.in(text, Praise.GOODWILL)
        && !Requests.ORDER.matcher(text).lookingAt()
        && !Narration.OWN_WORK.matcher(text).lookingAt()
        && !text.contains(" now ");
  }

  /** Returns whether the text says what the change does, and finds no fault with that. */
  static boolean describesChange(String text) {
    return QuickFind.in(text, Narration.DESCRIPTION)
        && !QuickFind.in(withoutMended(text), Faults.HARM)
        && !asks(text)
        && !findsFault(text);
  }

  public static boolean isQuestion(String text) {
    return text.contains("?") || text.contains("？");
  }

  public static boolean approves(String clause) {
    List<String> words = Tokens.of(clause);
    boolean friendly =
        (Praise.APPROVAL.matcher(clause).matches() && !hasCatch(clause))
            || (ONLY_WORDS.matcher(clause).matches()
                && words.stream().anyMatch(Praise.PLEASANTRY.asMatchPredicate())
                && !words.get(0).equals("is")
                && !words.get(0).equals("look")
                && words.stream()
                    .allMatch(
                        Praise.PLEASANTRY
                            .asMatchPredicate()
                            .or(Praise.SMALL_TALK.asMatchPredicate())));
    return friendly && !QuickFind.in(clause, Praise.WISH);
  }

  public static boolean reportsWork(String clause) {
    return Narration.WORK_DONE.matcher(clause).matches() && !hasCatch(clause);
  }

  public static boolean reportsTrial(String clause) {
    return Praise.TRIAL.matcher(clause).matches() && !hasCatch(clause);
  }

  private static boolean isUnderstood(String text) {
    return text.length() <= LONGEST_UNDERSTOOD
        && !isQuestion(text)
        && Clauses.of(text).stream()
            .allMatch(clause -> approves(clause) || reportsWork(clause) || reportsTrial(clause));
  }

  /** The patterns leave room for a few free words, in which something else may be said. */
  private static boolean hasCatch(String clause) {
    return QuickFind.in(clause, Praise.RESERVATION)
        || findsFault(clause)
        || QuickFind.in(withoutMended(clause), Faults.FAULT)
        || SECOND_STATEMENT.matcher(clause).find();
  }

  private static boolean findsFault(String text) {
    String rest = withoutMended(text).replace("should", "").replace("must", "");
    return Stream.of(Faults.DEFECT, Faults.MALFUNCTION, Faults.COMPLAINT)
        .anyMatch(words -> QuickFind.in(rest, words));
  }

  private static String withoutMended(String text) {
    return QuickFind.in(text, Faults.MENDED) ? Faults.MENDED.matcher(text).replaceAll("") : text;
  }
}
