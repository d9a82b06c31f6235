package dev.prtriage.internal.parse.prose;

import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.Source;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a bot wrote and no parser took. What is not plainly a notice, a report or a summary is
 * a finding.
 */
public final class BotFallback {
  private static final Pattern REPORT =
      Pattern.compile(
          "(?i)\\b(?:deploy\\w*|preview|coverage|codecov|benchmarks?|bundle|size (?:report|change|limit)|tests? (?:report|results?|summary|run)|(?:build|ci|pipeline|workflow) (?:status|results?|report|summary|succeeded|passed|started)"
              + "|included in (?:version|release)|released?|changesets?|changelog|cla|contributor license|stale|welcome|thanks? (?:you )?for (?:your|contributing|opening|submitting)|labell?ed"
              + "|lighthouse|terraform plan|artifacts?|sequence diagram|quality gate|all checks passed)\\b");
  private static final Pattern REVIEW =
      Pattern.compile("(?i)\\b(?:review|findings?|vulnerabilit\\w+|security)\\b");
  private static final Pattern PROBLEM =
      Pattern.compile(
          "(?i)\\b(?:should|must|missing|leaks?|bugs?|crash\\w*|wrong|incorrect|broken|never|unsafe)\\b");

  private static final Pattern ALL_CLEAR =
      Pattern.compile(
          "(?i)\\bno (?:\\w+ ){0,2}(?:issues|problems|vulnerabilities|findings) (?:were )?(?:found|detected)");

  private BotFallback() {}

  public static ParsedComment read(ParserInput input, Reviewer bot, boolean byPullRequestAuthor) {
    if (input.isInline()) {
      return ParsedComment.of(input.point(input.blocks()).build());
    }
    if (bot.role() == Reviewer.Role.SERVICE_BOT) {
      return ParsedComment.setAside("status report");
    }
    Notice notice = Notices.opening(input, bot).orElse(null);
    Optional<Reviewer.Noise> noise =
        bot.noise().stream().filter(known -> input.body().contains(known.text())).findFirst();
    if (noise.isPresent()) {
      return ParsedComment.setAside(
          notice != null && isUnfinished(notice) ? reasonOf(notice) : noise.get().reason());
    }
    Point whole = input.point(input.blocks()).build();
    if (notice != null
        && isUnfinished(notice)
        && (bot.notices().contains(notice) || endsHeading(notice, input))) {
      return ParsedComment.setAside(reasonOf(notice));
    }
    String chatter = whole.severity() == null ? chatter(input, whole, byPullRequestAuthor) : null;
    if (chatter != null) {
      return ParsedComment.setAside(notice != null ? reasonOf(notice) : chatter);
    }
    ParsedComment split = split(input);
    if (!split.points().isEmpty()) {
      return split;
    }
    Point located = whole.toBuilder().atPlaceIn(whole.body()).build();
    String reason =
        notice != null && isOnlyNotice(located, notice) ? reasonOf(notice) : harmless(located);
    return reason != null
        ? ParsedComment.setAside(reason)
        : split.toBuilder().addPoints(located).build();
  }

  private static boolean isUnfinished(Notice notice) {
    return notice.kind() == ReviewerStatus.Kind.DID_NOT_REVIEW
        || notice.kind() == ReviewerStatus.Kind.PENDING;
  }

  private static boolean endsHeading(Notice notice, ParserInput input) {
    return input.blocks().stream()
        .limit(2)
        .anyMatch(
            block ->
                block.is(Block.Kind.HEADING)
                    && block.text().toLowerCase(Locale.ROOT).endsWith(notice.phrase()));
  }

  /** A finding can be about a usage limit too, and "no issues found" can go on with "but". */
  private static boolean isOnlyNotice(Point whole, Notice notice) {
    if (!isUnfinished(notice)) {
      return !Wording.asksForSomething(whole.body());
    }
    return whole.severity() == null
        && whole.startLine() == null
        && !PROBLEM.matcher(whole.title()).find();
  }

  private static @Nullable String harmless(Point whole) {
    if (whole.severity() != null
        || whole.startLine() != null
        || Wording.asksForSomething(whole.body())) {
      return null;
    }
    if (ALL_CLEAR.matcher(whole.body()).find() && !PROBLEM.matcher(whole.body()).find()) {
      return "notice: found nothing";
    }
    return Tone.of(whole.title()) == Tone.SUMMARY && whole.title().length() < 50 ? "summary" : null;
  }

  private static ParsedComment split(ParserInput input) {
    ParsedComment listed = ListedReview.split(input);
    if (listed.statedCount() > 0) {
      return listed;
    }
    List<Point> sectioned = SectionedReview.split(input);
    if (!sectioned.isEmpty()) {
      return ParsedComment.of(sectioned);
    }
    // Bots list what a change does in the same way as what is wrong with it.
    long requests =
        listed.points().stream()
            .filter(
                point ->
                    point.severity() != null
                        || point.startLine() != null
                        || Wording.asksForSomething(point.title() + point.body()))
            .count();
    return 2 * requests > listed.points().size() ? listed : ParsedComment.of(List.of());
  }

  private static @Nullable String chatter(
      ParserInput input, Point whole, boolean byPullRequestAuthor) {
    String title = whole.title();
    if (title.isEmpty() && whole.body().isEmpty() && whole.suggestion() == null) {
      return "no visible text";
    }
    if (byPullRequestAuthor) {
      return "author's note";
    }
    if (Wording.reportsProgress(title)) {
      return "progress report";
    }
    if (isReport(title, input.body())) {
      return "status report";
    }
    boolean answers =
        input.comment().kind() != Source.Kind.REVIEW
            && input.body().stripLeading().startsWith("> ")
            && !input.body().stripLeading().startsWith("> [!")
            && !Wording.asksForSomething(title);
    return answers && !input.reviewer().equals("claude")
        ? "reply"
        : Wording.isPleasantry(title + " " + whole.body()) ? "praise" : null;
  }

  /**
   * A report has a headline, a link or a table. A bare sentence about a deployment may be a
   * finding.
   */
  private static boolean isReport(String title, String body) {
    return REPORT.matcher(title).find()
        && !REVIEW.matcher(title).find()
        && !PROBLEM.matcher(title).find()
        && (!title.endsWith(".") || body.contains("://") || body.contains("|"));
  }

  private static String reasonOf(Notice notice) {
    return "notice: " + notice.detail();
  }
}
