package dev.prtriage.internal.parse.prose;

import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.Source;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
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
              + "|lighthouse|terraform plan|artifacts?|sequence diagram|quality gate|all checks passed|manage tests|api.key)\\b");
  private static final Pattern REVIEW =
      Pattern.compile("(?i)\\b(?:review|findings?|vulnerabilit\\w+|security)\\b");
  private static final Pattern PROBLEM =
      Pattern.compile(
          "(?i)\\b(?:should|must|missing|leaks?|bugs?|crash\\w*|wrong|incorrect|broken|never|unsafe)\\b");

  private BotFallback() {}

  public static ParsedComment read(ParserInput input, Reviewer bot, boolean byPullRequestAuthor) {
    if (input.isInline()) {
      return ParsedComment.of(input.point(input.blocks()).build());
    }
    Optional<Notice> notice = Notices.opening(input, bot);
    Optional<String> noise =
        bot.noise().stream()
            .filter(known -> input.body().contains(known.text()))
            .map(Reviewer.Noise::reason)
            .findFirst();
    boolean gaveUp =
        notice
            .filter(
                said ->
                    said.kind() == ReviewerStatus.Kind.DID_NOT_REVIEW
                        || said.kind() == ReviewerStatus.Kind.PENDING)
            .isPresent();
    if (bot.role() == Reviewer.Role.SERVICE_BOT) {
      return ParsedComment.setAside("status report");
    }
    if (noise.isPresent()) {
      return ParsedComment.setAside(gaveUp ? reasonOf(notice.orElseThrow()) : noise.get());
    }
    Point whole = input.point(input.blocks()).build();
    String reason = whole.severity() == null ? chatter(input, whole, byPullRequestAuthor) : null;
    ParsedComment split = reason == null ? split(input) : ParsedComment.of(List.of());
    if (!split.points().isEmpty()) {
      return split;
    }
    if (notice.isPresent()
        && whole.severity() == null
        && (gaveUp || !Wording.asksForSomething(whole.body()))) {
      return ParsedComment.setAside(reasonOf(notice.get()));
    }
    if (reason == null
        && Tone.of(whole.title()) == Tone.SUMMARY
        && whole.title().length() < 50
        && !Wording.asksForSomething(whole.body())) {
      reason = "summary";
    }
    return reason != null
        ? ParsedComment.setAside(reason)
        : split.toBuilder().addPoints(whole.toBuilder().atPlaceIn(whole.body()).build()).build();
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
    if (REPORT.matcher(title).find()
        && !REVIEW.matcher(title).find()
        && !PROBLEM.matcher(title).find()) {
      return "status report";
    }
    boolean answers =
        input.comment().kind() != Source.Kind.REVIEW
            && (whole.body().startsWith("> ") && !whole.body().startsWith("> [!"));
    return answers && !input.reviewer().equals("claude")
        ? "reply"
        : Wording.isPleasantry(title + " " + whole.body()) ? "praise" : null;
  }

  private static String reasonOf(Notice notice) {
    return "notice: " + notice.detail();
  }
}
