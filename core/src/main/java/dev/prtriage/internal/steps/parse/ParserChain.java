package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.reviewers.Mark;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.parse.CommentReading.Reader;
import dev.prtriage.internal.steps.parse.bots.BuiltInParsers;
import dev.prtriage.internal.steps.parse.prose.Disposition;
import dev.prtriage.internal.steps.parse.prose.Notices;
import dev.prtriage.internal.steps.parse.prose.Speaker;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Source;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Offers a comment to the user's parsers, then to ours. What those leave is set aside where the
 * bot's profile says what it is, and else goes to the fallback.
 */
final class ParserChain {
  private final List<ReviewerParser> users;
  private final Reviewers reviewers;

  ParserChain(List<ReviewerParser> users, Reviewers reviewers) {
    this.users = List.copyOf(users);
    this.reviewers = reviewers;
  }

  CommentReading read(Comment comment, Source source, Speaker speaker, Documents documents) {
    Reviewer reviewer = reviewers.of(comment);
    ParserInput input =
        ParserInput.builder()
            .comment(comment)
            .reviewer(reviewer.name())
            .byPerson(!reviewer.isBot())
            .badges(reviewer.badges())
            .footers(line -> Boilerplate.isFooter(line, reviewer.settings()))
            .skippedFolds(title -> Boilerplate.isApparatus(title, reviewer.settings()))
            .build();
    CommentReading unread =
        new CommentReading(
            input,
            source,
            reviewer,
            reviewer.name(),
            ParsedComment.setAside(SetAside.NO_VISIBLE_TEXT),
            null,
            Reader.FALLBACK,
            null);
    if (comment.body().isBlank() && !input.isInline()) {
      return unread;
    }
    String reader = "The built-in reader";
    try {
      Notices notices =
          reviewer.isBot() && !input.isInline() ? new Notices(input, reviewer, documents) : null;
      unread = notices == null ? unread : unread.withNotice(notices.find().orElse(null));
      int stated = 0;
      for (ReviewerParser parser : parsersFor(reviewer)) {
        reader = "The parser " + parser.getClass().getName();
        if (parser.recognises(input)) {
          ParsedComment parsed = Objects.requireNonNull(parser.parse(input), "parse returned null");
          if (!parsed.points().isEmpty() || parsed.reason() != null) {
            return unread.readAs(
                parser.reviewer(),
                parsed,
                users.contains(parser) ? Reader.USERS_PARSER : Reader.BUILT_IN_PARSER);
          }
          stated = Math.max(stated, parsed.statedCount());
        }
      }
      reader = "The built-in reader";
      if (stated > 0) {
        // It says that it holds findings, so nothing may set it aside.
        return unread.with(
            ParsedComment.builder()
                .addPoints(input.point(input.blocks()).build())
                .statedCount(stated)
                .build());
      }
      Optional<CommentReading> known =
          notices == null || documents.isCut(input.body())
              ? Optional.empty()
              : byProfile(unread, notices);
      if (known.isPresent() && known.get().reader() == Reader.MARK && unread.mark() == Mark.REPLY) {
        // Asked a question, a bot may answer with a review.
        List<Point> located =
            fallback(unread, speaker, documents).points().stream()
                .filter(point -> point.startLine() != null)
                .toList();
        return known.get().with(known.get().parsed().toBuilder().points(located).build());
      }
      return known.isPresent() ? known.get() : unread.with(fallback(unread, speaker, documents));
    } catch (Exception | StackOverflowError | LinkageError | AssertionError e) {
      return unread.failed(reader, e);
    }
  }

  /** A user's parser with a bot's name replaces ours. */
  private List<ReviewerParser> parsersFor(Reviewer reviewer) {
    List<ReviewerParser> all = new ArrayList<>(users);
    if (reviewer.isBot()
        && users.stream().noneMatch(own -> own.reviewer().equalsIgnoreCase(reviewer.name()))) {
      all.addAll(BuiltInParsers.of(reviewer));
    }
    return all;
  }

  private static Optional<CommentReading> byProfile(CommentReading unread, Notices notices) {
    Notice notice = unread.notice();
    Mark mark = unread.mark();
    if (unread.reviewer().role() == Reviewer.Role.SERVICE_BOT) {
      return unread.setAside(SetAside.STATUS_REPORT, Reader.MARK);
    }
    if (notice != null && isOnly(notice, unread, notices)) {
      return unread.setAside(notice.reason(), Reader.NOTICE);
    }
    if (mark != null) {
      return unread.setAside(mark.reason(), Reader.MARK);
    }
    return unread.reviewer().role() == Reviewer.Role.UNKNOWN_BOT && notices.isReport()
        ? unread.setAside(SetAside.STATUS_REPORT, Reader.REPORT)
        : Optional.empty();
  }

  /** An error may come with its log. An all-clear that shows code is more than an all-clear. */
  private static boolean isOnly(Notice notice, CommentReading unread, Notices notices) {
    if (notice.isUnfinished()) {
      return notices.unfinished().isPresent() || notices.isAllNotice();
    }
    return unread.mark() == null
        && notices.isAllNotice()
        && Block.find(unread.input().blocks(), Block.Kind.CODE).isEmpty();
  }

  private ParsedComment fallback(CommentReading unread, Speaker speaker, Documents documents) {
    ParserInput input = unread.input();
    if (!input.isInline() && reviewers.isCommand(input.body().strip())) {
      return ParsedComment.setAside(SetAside.BOT_COMMAND);
    }
    Disposition disposition = new Disposition(input, speaker, documents);
    return unread.reviewer().isBot()
        ? disposition.ofBot(unread.reviewer().role() != Reviewer.Role.UNKNOWN_BOT)
        : disposition.ofPerson();
  }
}
