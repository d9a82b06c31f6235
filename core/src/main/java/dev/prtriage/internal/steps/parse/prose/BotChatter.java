package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.markdown.Badges;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.steps.lexicon.Verdicts;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SetAside;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells why a bot's comment holds no finding, if it plainly holds none. */
final class BotChatter {
  private static final Pattern REPORT =
      Pattern.compile(
          "(?i)\\b(?:deploy\\w*|preview|coverage|codecov|benchmarks?|bundle|size (?:report|change|limit)|tests? (?:report|results?|summary|run)"
              + "|(?:build|ci|pipeline|workflow) (?:status|results?|report|summary|succeeded|passed|started)"
              + "|included in (?:version|release)|released?|changesets?|changelog|cla|contributor license|marked as stale|welcome"
              + "|thanks? (?:you )?for (?:your|contributing|opening|submitting)|labell?ed"
              + "|(?:ci|build|tests|checks) (?:failed|passed)|thanks? (?:you )?for (?:the|this) (?:pr|pull request|contribution)"
              + "|lighthouse|terraform plan|artifacts?|sequence diagram|quality gate)\\b");
  private static final Pattern REVIEW =
      Pattern.compile("(?i)\\b(?:review|findings?|vulnerabilit\\w+|security|required|please)\\b");

  private static final Pattern VERDICT =
      Pattern.compile(
          "(?im)^#.{0,30}\\b(?:verdict|conclusion|assessment|recommendation)\\W{1,12}(?:lgtm|approved?|ready to merge)\\W{0,6}$");
  private static final Pattern LEFT_OVER =
      Pattern.compile(
          "(?i)\\b(?:remaining|outstanding|new) (?:issues?|problems?|concerns?|findings?)\\b|\\bstill (?:open|present|needs?)\\b"
              + "|\\bI (?:could not|couldn't|was unable to|did not|didn't) (?:fix|address|resolve|implement)\\b");

  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?:the|an?|code) (?!scan|analysis|check)(?!.*\\b(?:now|no|completed?|finished|successful\\w*|passed)\\b)");
  private static final Pattern PARTLY_CLEAR =
      Pattern.compile(
          "(?i)\\bno (?:critical|blocking|major|serious) |\\bno .{0,40} found in \\S+\\.\\w");

  private static final int SHORT_COMMENT = 3;

  private final ParserInput input;
  private final Reviewer bot;

  private final @Nullable Notice notice;
  private @Nullable Point whole;

  BotChatter(ParserInput input, Reviewer bot) {
    this.input = input;
    this.bot = bot;
    this.notice = new Notices(input, bot, Documents.standard()).find().orElse(null);
  }

  /** Returns the comment as one point. Lazy, because long walkthroughs never need it. */
  Point whole() {
    if (whole == null) {
      Point unplaced = input.point(input.blocks()).build();
      whole = unplaced.toBuilder().atPlaceIn(unplaced.body()).build();
    }
    return whole;
  }

  /** Goes by who wrote it and how it opens. Such a comment is not worth splitting. */
  Optional<String> byItsOpening(boolean mayBeNote) {
    return Optional.ofNullable(whole().severity() == null ? unlabelledOpening(mayBeNote) : null);
  }

  /** Goes by all the text of a comment in which no list or section holds a problem. */
  Optional<String> byItsText() {
    if (whole().severity() != null || whole().startLine() != null) {
      return Optional.empty();
    }
    String text = whole().title() + "\n" + whole().body();
    String rest = Wording.withoutAllClear(text);
    if (Wording.asksForSomething(rest)) {
      return Optional.empty();
    }
    if (hasStrayStatement()) {
      return Optional.empty();
    }
    if (notice != null && !isUnfinished(notice)) {
      return Optional.of(reasonOf(notice));
    }
    if (!rest.equals(text) && !Wording.namesDefect(rest)) {
      return Optional.of(SetAside.NOTICE + ": found nothing");
    }
    if (VERDICT.matcher(text).find() && !Wording.findsFault(rest)) {
      return Optional.of(SetAside.PRAISE);
    }
    if (text.lines().anyMatch(Wording::reportsProgress) && !Wording.findsFault(text)) {
      return Optional.of(SetAside.PROGRESS_REPORT);
    }
    return Tone.of(whole().title()) == Tone.SUMMARY && whole().title().length() < 50
        ? Optional.of(SetAside.SUMMARY)
        : Optional.empty();
  }

  /**
   * Returns whether a short all-clear goes on to state something about the code. In a long one,
   * such sentences mostly tell what was checked.
   */
  private boolean hasStrayStatement() {
    List<String> sentences = Clauses.sentences(input.blocks()).limit(SHORT_COMMENT + 1).toList();
    return sentences.size() <= SHORT_COMMENT
        && Tone.of(whole().title()) != Tone.SUMMARY
        && sentences.stream()
            .filter(
                sentence -> Intent.of(sentence) != Intent.NOTHING && !Intent.isFavourable(sentence))
            .map(Clauses::normalise)
            .anyMatch(
                text ->
                    (STATEMENT.matcher(text).lookingAt()
                            || Requests.ORDER.matcher(text).lookingAt()
                            || (isPartlyClear() && Wording.withoutAllClear(text).equals(text)))
                        && !QuickFind.in(text, Verdicts.SERVICE)
                        && !QuickFind.in(text, Verdicts.CIRCUMSTANCE)
                        && !Intent.describesChange(text));
  }

  /** "No critical issues found" leaves room for others. */
  private boolean isPartlyClear() {
    return PARTLY_CLEAR.matcher(whole().title()).find();
  }

  private @Nullable String unlabelledOpening(boolean mayBeNote) {
    if (whole().title().isEmpty() && whole().body().isEmpty() && whole().suggestion() == null) {
      return SetAside.NO_VISIBLE_TEXT;
    }
    if (mayBeNote
        && AuthorsNotes.intentOf(input.blocks(), Speaker.AUTHOR_IN_DISCUSSION) == Intent.NOTHING) {
      return SetAside.AUTHORS_NOTE;
    }
    if (isProgress()) {
      return SetAside.PROGRESS_REPORT;
    }
    if (isReport()) {
      return SetAside.STATUS_REPORT;
    }
    return isReply()
        ? SetAside.REPLY
        : Courtesy.reasonToSetAside(input, input.blocks()).orElse(null);
  }

  /** It says what it has done and names nothing that is left, or it only ticks off its tasks. */
  private boolean isProgress() {
    String body = whole().body();
    return Wording.reportsProgress(whole().title())
        ? !LEFT_OVER.matcher(body).find() && !(body.contains(" still ") && hasStrayStatement())
        : !body.isEmpty()
            && Block.find(input.blocks(), Block.Kind.ITEM).stream().anyMatch(Checklist::isDone)
            && Clauses.sentences(
                    Block.parse(body).stream().filter(block -> !Checklist.isDone(block)).toList())
                .allMatch(Remainder::asksNothing);
  }

  /**
   * A report has a headline, a link or a table. A bare sentence about a deployment may be a
   * finding.
   */
  private boolean isReport() {
    String title = whole().title();
    return bot.role() == Reviewer.Role.UNKNOWN_BOT
        && REPORT
            .matcher(title + " " + String.join(" ", Badges.namesIn(Inline.head(input.body(), 200))))
            .find()
        && !REVIEW.matcher(title).find()
        && !Wording.namesDefect(title)
        && (!title.endsWith(".") || input.body().contains("://") || input.body().contains("|"));
  }

  /** Only a bot whose reviews have a known form can be trusted not to review in a reply. */
  private boolean isReply() {
    String body = whole().body();
    return bot.settings().has(Key.SUMMARY)
        && (body.startsWith("@") || (body.startsWith("> ") && !body.startsWith("> [!")))
        && !Wording.namesDefect(whole().title());
  }

  private static boolean isUnfinished(Notice notice) {
    return notice.kind() == ReviewerStatus.Kind.DID_NOT_REVIEW
        || notice.kind() == ReviewerStatus.Kind.PENDING;
  }

  private static String reasonOf(Notice notice) {
    return SetAside.NOTICE + ": " + notice.detail();
  }
}
