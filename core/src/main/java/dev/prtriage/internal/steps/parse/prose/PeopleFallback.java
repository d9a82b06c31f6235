package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a person wrote. No format is owed, so only what plainly asks for nothing is set aside.
 */
public final class PeopleFallback {
  private static final Pattern SLASH_COMMAND =
      Pattern.compile(
          "(?:@[\\w-]++ )?/[a-z][\\w-]*+(?! (?:is|are|was|has|does|returns|should|must|needs|will|can|still)(?:n.t)?\\b)(?: .{0,200})?|(?:bugbot run|augment review|auggie review|cursor review)");
  private static final Pattern MENTION =
      Pattern.compile(
          "(?i)@([\\w-]++)(?:\\[bot\\])?,?(?: (?:please |can you |full )*+(?:re-?)?(?:review|check|fix|address|resolve|pause|resume|ignore|summary|summarize|help|run|rebase|recreate|merge|generate|approve|configuration)\\b.*+)?");
  private static final Pattern PRAISE_LABEL = Pattern.compile("(?i)praise(?: \\([^()]*+\\))?:");
  private static final Set<String> BOT_HANDLES =
      Set.of("greptileai", "macroscope-app", "deepsourcebot");

  private PeopleFallback() {}

  public static ParsedComment read(ParserInput input, boolean byPullRequestAuthor) {
    Comment.ReviewState verdict = input.comment().reviewState();
    boolean blocks = verdict == Comment.ReviewState.CHANGES_REQUESTED;
    String reason =
        blocks ? null : reasonToSetAside(input, verdict == Comment.ReviewState.APPROVED);
    if (reason != null) {
      return ParsedComment.setAside(reason);
    }
    Point whole = input.point(input.blocks()).build();
    if (input.isInline()) {
      return ParsedComment.of(whole);
    }
    ParsedComment split = ListedReview.split(input);
    ReviewShape shape = new ReviewShape(input, whole);
    // An author's comment counts only if it is plainly a review, as when their agent posts one.
    if (byPullRequestAuthor
        && split.statedCount() == 0
        && whole.severity() == null
        && !shape.isReview()
        && !citesFaults(split)) {
      return ParsedComment.setAside(SetAside.AUTHORS_NOTE);
    }
    if (split.statedCount() == 0 && (shape.isReview() || shape.isAllProblemsOrPraise())) {
      List<Point> sectioned = sectioned(input);
      split = sectioned.isEmpty() ? split : ParsedComment.of(sectioned);
    }
    List<Point> points =
        split.points().isEmpty()
            ? List.of(whole.toBuilder().atPlaceIn(whole.body()).build())
            : split.points();
    return split.toBuilder()
        .points(
            blocks
                ? points.stream()
                    .map(point -> point.toBuilder().assumedSeverity(Severity.MAJOR).build())
                    .toList()
                : points)
        .build();
  }

  /** Returns the points under the headings, after what stands above them if that says anything. */
  private static List<Point> sectioned(ParserInput input) {
    List<Point> points = SectionedReview.split(input);
    List<Block> intro = Section.of("", input.blocks()).own();
    return points.isEmpty() || !ListedReview.says(intro)
        ? points
        : Stream.concat(Stream.of(input.point(intro).build()), points.stream()).toList();
  }

  private static boolean citesFaults(ParsedComment list) {
    return !list.points().isEmpty()
        && list.points().stream()
            .allMatch(point -> point.startLine() != null && Wording.asksForSomething(point.body()));
  }

  private static @Nullable String reasonToSetAside(ParserInput input, boolean approves) {
    List<Block> own =
        input.blocks().stream().filter(block -> !block.is(Block.Kind.HIDDEN)).toList();
    String text = own.stream().map(Block::plainText).collect(Collectors.joining(" "));
    if (!input.isInline() && Wording.reportsProgress(text) && !Wording.findsFault(text)) {
      return SetAside.PROGRESS_REPORT;
    }
    if (own.isEmpty() || !own.stream().allMatch(block -> block.is(Block.Kind.PARAGRAPH))) {
      return null;
    }
    if (!input.isInline()
        && own.stream()
            .flatMap(block -> block.text().lines())
            .allMatch(PeopleFallback::isCommand)) {
      return SetAside.BOT_COMMAND;
    }
    boolean labelled =
        own.size() == 1
            && PRAISE_LABEL.matcher(text).lookingAt()
            && !Wording.asksForSomething(text);
    return labelled || Wording.isPleasantry(text) || (approves && Wording.isCompliment(text))
        ? SetAside.PRAISE
        : null;
  }

  private static boolean isCommand(String line) {
    Matcher mention = MENTION.matcher(line.strip());
    if (!mention.matches()) {
      return SLASH_COMMAND.matcher(line.strip()).matches();
    }
    String handle = mention.group(1).toLowerCase(Locale.ROOT);
    return Reviewers.named(handle).isPresent()
        || BOT_HANDLES.contains(handle)
        || line.strip().equals("@" + mention.group(1) + " review");
  }
}
