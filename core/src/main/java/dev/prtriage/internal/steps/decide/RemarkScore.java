package dev.prtriage.internal.steps.decide;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The log-odds that a person's comment asks for nothing. The weights are those of a logistic
 * regression, as {@code FitRemarkScore} in the benchmarks prints them.
 */
public final class RemarkScore {
  /** The score from which a finding is called a remark. */
  public static final double THRESHOLD = 0.75;

  /** What a comment has or has not. */
  public enum Signal {
    ALWAYS(0.1),
    ON_A_LINE(-0.9),
    BY_AUTHOR(4.7),
    ANSWERED(-0.8),
    SHORT(0.3),
    LONG(0.1),
    CODE_BLOCK(-0.4),
    NAMES_CODE(-0.3),
    NAMES_COMMIT(0.4),
    MENTION(0.8),
    QUOTATION(0.1),
    ORDER(-1.1),
    OBLIGATION(-0.7),
    PROPOSAL(-0.4),
    QUESTION(-1.4),
    FAULT(-0.7),
    TURN(0.0),
    NEGATION(-0.5),
    OPENS_WITH_PRAISE(0.6),
    GOODWILL(0.5),
    REPORTS_WORK(0.1),
    FIRST_PERSON(-0.3);

    private final double weight;

    Signal(double weight) {
      this.weight = weight;
    }
  }

  private static final int SHORT_TEXT = 60;
  private static final int LONG_TEXT = 400;

  private static final Set<String> ENGLISH =
      Set.of(
          "the", "and", "that", "this", "it", "for", "with", "you", "we", "be", "of", "are", "have",
          "not", "but", "to", "is", "at", "from", "my");

  private RemarkScore() {}

  static double of(Set<Signal> signals) {
    return signals.stream().mapToDouble(signal -> signal.weight).sum();
  }

  /** It was fitted on English. In another language, to find no cue of a request means nothing. */
  public static boolean canRead(Document text) {
    List<Token> words = tokens(text).stream().filter(one -> one.kind() == Token.Kind.WORD).toList();
    long english = words.stream().filter(word -> ENGLISH.contains(word.key())).count();
    return 12 * english >= words.size()
        || (opensWithPraise(text) && words.stream().allMatch(word -> word.key().charAt(0) < 128));
  }

  /** Takes the login of the pull request's author. */
  public static Set<Signal> signals(Finding finding, Document text, String author) {
    List<Token> tokens = tokens(text);
    Predicate<Token.Kind> has = kind -> tokens.stream().anyMatch(token -> token.kind() == kind);
    Set<Signal> signals = EnumSet.allOf(Signal.class);
    signals.removeIf(
        signal ->
            !switch (signal) {
              case ALWAYS -> true;
              case ON_A_LINE -> finding.source().kind() == Source.Kind.THREAD;
              case BY_AUTHOR -> finding.author().equalsIgnoreCase(author);
              case ANSWERED -> !finding.replies().isEmpty();
              case SHORT -> text.length() < SHORT_TEXT;
              case LONG -> text.length() > LONG_TEXT;
              case CODE_BLOCK -> text.hasCode();
              case NAMES_CODE -> has.test(Token.Kind.CODE);
              case NAMES_COMMIT -> has.test(Token.Kind.COMMIT);
              case MENTION -> has.test(Token.Kind.MENTION);
              case QUOTATION -> text.hasQuote();
              case ORDER -> text.has(Cue.ORDER);
              case OBLIGATION -> text.hasAny(Cue.OBLIGATION, Cue.BLOCKING);
              case PROPOSAL -> text.has(Cue.PROPOSAL);
              case QUESTION -> text.has(Cue.QUESTION);
              case FAULT -> text.findsFault();
              case TURN -> text.has(Cue.TURN);
              case NEGATION -> text.has(Cue.NEGATION);
              case OPENS_WITH_PRAISE -> opensWithPraise(text);
              case GOODWILL -> text.hasAny(Cue.GOODWILL, Cue.PRAISE, Cue.THANKS, Cue.ACCEPTS);
              case REPORTS_WORK -> text.hasAny(Cue.WORK_DONE, Cue.TRIAL);
              case FIRST_PERSON -> tokens.stream().anyMatch(token -> token.key().equals("i"));
            });
    return signals;
  }

  private static boolean opensWithPraise(Document text) {
    return text.opening(1).stream()
        .anyMatch(first -> first.opensWith(Cue.PRAISE) || first.opensWith(Cue.THANKS));
  }

  private static List<Token> tokens(Document text) {
    return text.sentences().stream().map(Sentence::tokens).flatMap(List::stream).toList();
  }
}
