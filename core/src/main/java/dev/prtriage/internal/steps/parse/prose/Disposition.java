package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether text in no known format is a finding, is in doubt, or is set aside. The first row
 * that fits decides, and only a proof sets aside.
 *
 * <pre>
 * who      what                                          outcome
 * person   a review that requests changes                findings, major unless labelled
 * anyone   harmless phrases or commands, and no more     set aside
 * author   such phrases and news of their work           set aside
 * person   an answer to a review                         one point, in doubt
 * author   no review and no demand                       one point, in doubt
 * anyone   points that the layout shows                  findings; {@link Leftovers} has the rest
 * bot      prose under a title, or with an all-clear     {@link SummaryPoints} decides
 * anyone   anything else                                 one point, in doubt if it shows no request
 * </pre>
 */
public final class Disposition {
  private final ParserInput input;
  private final PointMaker maker;

  private final Speaker speaker;
  private @Nullable Document text;

  public Disposition(ParserInput input, Speaker speaker, Documents documents) {
    this.input = input;
    this.speaker = speaker;
    maker = new PointMaker(input, documents);
  }

  public ParsedComment ofPerson() {
    if (input.comment().reviewState() == Comment.ReviewState.CHANGES_REQUESTED) {
      ParsedComment parsed = split();
      return parsed.points().isEmpty()
          ? ParsedComment.of(blocking(maker.whole()))
          : parsed.toBuilder()
              .points(parsed.points().stream().map(Disposition::blocking).toList())
              .build();
    }
    Optional<String> reason = Harmless.reasonFor(text(), input, speaker != Speaker.REVIEWER);
    if (reason.isPresent()) {
      return ParsedComment.setAside(
          speaker == Speaker.REVIEWER || reason.get().equals(SetAside.BOT_COMMAND)
              ? reason.get()
              : SetAside.AUTHORS_NOTE);
    }
    if (!input.isInline() && Guesses.answersAReview(text())) {
      return ParsedComment.of(maker.whole().toBuilder().unclear(true).build());
    }
    ParsedComment parsed = split();
    return speaker == Speaker.REVIEWER
            || Reviewable.posted(input)
            || authorDemands()
            || isReview(parsed)
        ? parsed
        : ParsedComment.of(maker.struck(maker.whole()).toBuilder().unclear(true).build());
  }

  /** Takes whether the bot is a known reviewer, which comments on a line in order to find fault. */
  public ParsedComment ofBot(boolean known) {
    if (input.isInline()) {
      return inline(known);
    }
    Point whole = maker.whole();
    if (whole.title().isEmpty() && whole.body().isEmpty() && whole.suggestion() == null) {
      return ParsedComment.setAside(SetAside.NO_VISIBLE_TEXT);
    }
    Optional<String> reason =
        Harmless.reasonFor(maker.text(whole), input, speaker != Speaker.REVIEWER);
    if (reason.isPresent() && whole.severity() == null && whole.suggestion() == null) {
      return ParsedComment.setAside(reason.get());
    }
    Outline outline = Outline.of(maker);
    if (!outline.points().isEmpty() && !isOneReport(outline)) {
      return Leftovers.after(outline, maker);
    }
    boolean marked =
        whole.severity() != null || whole.startLine() != null || whole.suggestion() != null;
    if (marked || text().isCut()) {
      return ParsedComment.of(maker.judged(whole));
    }
    if (AllClear.isIn(text())) {
      return ParsedComment.setAside(Notice.CLEAN.reason());
    }
    return isSummary()
        ? ParsedComment.setAside(SetAside.SUMMARY)
        : ParsedComment.of(maker.judged(whole));
  }

  /** Returns whether {@link #ofBot} has left the decision to {@link SummaryPoints}. */
  public static boolean isUndecided(ParsedComment parsed) {
    return SetAside.SUMMARY.equals(parsed.reason())
        || Notice.CLEAN.reason().equals(parsed.reason());
  }

  private ParsedComment inline(boolean known) {
    List<Block> blocks = Banners.without(input, maker.documents());
    Point point = input.point(blocks).build();
    if (known) {
      boolean praises = Guesses.praises(maker.documents().line(point.title()));
      return ParsedComment.of(praises ? maker.judged(point) : maker.struck(point));
    }
    return Harmless.reasonFor(maker.documents().of(blocks), input, false)
        .filter(reason -> !PointMaker.isLabelled(point))
        .map(ParsedComment::setAside)
        .orElseGet(() -> ParsedComment.of(maker.judged(point)));
  }

  /** The sections of a report on a build, such as "Log", are no points of their own. */
  private boolean isOneReport(Outline outline) {
    return text().opens(headline -> headline.has(Cue.REPORT_HEADING))
        && outline.points().stream()
            .allMatch(point -> point.path() == null && point.severity() == null);
  }

  private boolean isSummary() {
    return input.blocks().stream().anyMatch(maker::isDone)
        || text()
            .opens(
                opening ->
                    opening.opensWith(Cue.DESCRIPTION)
                        || (opening.text().length() < 50 && opening.has(Cue.SUMMARY_HEADING)));
  }

  private ParsedComment split() {
    if (Reviewable.posted(input)) {
      return Reviewable.read(maker);
    }
    Outline outline = input.isInline() ? Outline.NONE : Outline.of(maker);
    if (!outline.points().isEmpty()) {
      return Leftovers.after(outline, maker);
    }
    // Under a quotation, people mostly argue: "should" and "could" are then no request.
    Point whole = maker.judged(maker.whole());
    boolean argues =
        text().hasQuote()
            && !input.isInline()
            && whole.severity() == null
            && whole.suggestion() == null
            && !Guesses.demands(text());
    return ParsedComment.of(argues ? whole.toBuilder().unclear(true).build() : whole);
  }

  /**
   * An agent opens pull requests under its owner's login, so the author may be the one who reviews.
   * In an answer or a report, though, "should" is an opinion, and a fault is the one that was
   * mended.
   */
  private boolean authorDemands() {
    if (text().has(Cue.OWN_INTENTION)) {
      return false;
    }
    boolean reports =
        text().sentences().stream().anyMatch(sentence -> sentence.opensWith(Cue.WORK_DONE));
    if (reports || text().hasQuote() || speaker == Speaker.AUTHOR_IN_DISCUSSION) {
      // A list of changes is often in the imperative, as commit subjects are.
      List<Block> addressed =
          input.blocks().stream().filter(block -> !block.is(Block.Kind.ITEM)).toList();
      return maker.documents().of(addressed).has(Cue.ORDER);
    }
    return Guesses.demands(text())
        || text().sentences().stream()
            .anyMatch(one -> one.has(Cue.OBLIGATION) && !one.has(Cue.QUESTION));
  }

  /** Returns whether it has a review's form, as when the author's agent posts one. */
  private boolean isReview(ParsedComment parsed) {
    List<Point> points = parsed.points();
    return parsed.statedCount() > 0
        || points.stream()
            .anyMatch(
                point ->
                    (point.severity() != null && !point.addressed()) || point.suggestion() != null)
        || new SectionOutline(maker).isReview()
        || (points.size() > 1
            && points.stream().allMatch(point -> point.startLine() != null && !point.unclear()));
  }

  /** Read on first use, because a bot's comment on a line is a point whatever it says. */
  private Document text() {
    if (text == null) {
      text = maker.documents().of(input.blocks());
    }
    return text;
  }

  private static Point blocking(Point point) {
    return point.toBuilder().assumedSeverity(Severity.MAJOR).unclear(false).build();
  }
}
