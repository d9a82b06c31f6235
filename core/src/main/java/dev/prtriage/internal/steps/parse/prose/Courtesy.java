package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.steps.lexicon.Narration;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Source;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the comments that are wholly understood and ask nothing: praise, progress and commands. */
public final class Courtesy {
  private static final int MOST_SENTENCES = 40;
  private static final Pattern PRAISE_LABEL = Pattern.compile("(?i)praise(?: \\([^()]*+\\))?:");
  private static final Pattern ACK = Pattern.compile("\\b(?:re-?|ut|t|cr)?ack\\b");

  private static final Pattern THREADS = Pattern.compile("^(?!.*please).*\\b(?:left|inline)\\b");

  private static final Pattern TRANSCRIPT =
      Pattern.compile("(?i)|(?:ba|z|power)?sh(?:ell)?|console|te?xt|plain\\w*|log|output|json");

  private Courtesy() {}

  /** Returns why the blocks can be set aside, if every sentence of theirs can. */
  static Optional<String> reasonToSetAside(ParserInput input, List<Block> blocks) {
    List<String> all = Clauses.sentences(blocks).limit(MOST_SENTENCES).toList();
    if (all.isEmpty() || all.size() == MOST_SENTENCES) {
      return Optional.empty();
    }
    if (all.size() == 1
        && blocks.size() == 1
        && PRAISE_LABEL.matcher(all.get(0)).lookingAt()
        && !Wording.asksForSomething(all.get(0))) {
      return Optional.of(SetAside.PRAISE);
    }
    List<String> said =
        all.stream().filter(line -> input.isInline() || !BotCommands.isCommand(line)).toList();
    boolean approved = input.comment().reviewState() == Comment.ReviewState.APPROVED;
    boolean isReview = input.comment().kind() == Source.Kind.REVIEW;
    if (!said.stream()
        .allMatch(
            sentence ->
                asksNothing(sentence, approved) || (isReview && pointsAtThreads(sentence)))) {
      return Optional.empty();
    }
    List<String> clauses =
        said.stream().flatMap(line -> Clauses.of(Clauses.normalise(line)).stream()).toList();
    // Under an approval, a screenshot or a log is the proof. Elsewhere it may be the point.
    boolean vouches = approved || clauses.stream().anyMatch(ACK.asPredicate());
    if (Clauses.showMore(blocks) && (!vouches || showsSource(blocks))) {
      return Optional.empty();
    }
    if (said.isEmpty()) {
      return Optional.of(SetAside.BOT_COMMAND);
    }
    if (clauses.stream().anyMatch(Intent::reportsWork)) {
      // On a line of code, "Removed the tests" is an observation about the change.
      return input.isInline() ? Optional.empty() : Optional.of(SetAside.PROGRESS_REPORT);
    }
    boolean praises =
        clauses.stream().anyMatch(clause -> Intent.approves(clause) && !isOnlyPointer(clause));
    return approved
            || praises
            || (!input.isInline()
                && !clauses.isEmpty()
                && clauses.stream().noneMatch(Intent::reportsTrial))
        ? Optional.of(SetAside.PRAISE)
        : Optional.empty();
  }

  /** An approval settles the doubt about a friendly clause, and about no other. */
  private static boolean asksNothing(String sentence, boolean approved) {
    Intent intent = Intent.of(sentence);
    return intent == Intent.NOTHING
        || (approved
            && intent == Intent.UNCLEAR
            && !Intent.isQuestion(sentence)
            && Clauses.of(Clauses.normalise(sentence)).stream().allMatch(Courtesy::fitsApproval));
  }

  /** "Left a few comments" says nothing that the review's threads do not. */
  private static boolean pointsAtThreads(String sentence) {
    return Clauses.of(Clauses.normalise(sentence)).stream()
        .allMatch(
            clause ->
                Intent.of(clause) == Intent.NOTHING
                    || (Narration.ANNOUNCEMENT.matcher(clause).matches()
                        && THREADS.matcher(clause).find()));
  }

  private static boolean fitsApproval(String clause) {
    return Intent.of(clause) == Intent.NOTHING
        || Intent.isFavourable(clause)
        || Narration.ANNOUNCEMENT.matcher(clause).matches();
  }

  /** Alone on a line of code, these draw attention to it. */
  public static boolean isOnlyPointer(String clause) {
    return List.of(
            "cc", "fyi", "none", "n/a", "hi", "hey", "hello", "well", "wow", "clear", "clean",
            "correct", "right", "cleaner", "clearer", "nicer", "build", "work", "ready")
        .contains(clause);
  }

  /** Code in a named language is a proposal, and no transcript. */
  private static boolean showsSource(List<Block> blocks) {
    return Block.find(blocks, Block.Kind.CODE).stream()
        .anyMatch(code -> !TRANSCRIPT.matcher(code.label()).matches());
  }
}
