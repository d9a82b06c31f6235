package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.doc.Documents;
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
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.parser.ReviewerParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Offers a comment to the user's parsers, then to ours. What those leave is set aside where the
 * bot's profile says what it is, and else goes to the fallback.
 */
final class ParserChain {
  static final String BUILT_IN = "The built-in reader";

  private final List<ReviewerParser> users;
  private final Reviewers reviewers;

  ParserChain(List<ReviewerParser> users, Reviewers reviewers) {
    this.users = List.copyOf(users);
    this.reviewers = reviewers;
  }

  boolean hasUsers() {
    return !users.isEmpty();
  }

  void read(CommentReading reading, Speaker speaker, Documents documents) {
    ParserInput input = reading.input;
    if (input.body().isBlank() && !input.isInline()) {
      return;
    }
    String culprit = BUILT_IN;
    try {
      // A service's comment is set aside whatever it says, so its Markdown is not parsed.
      Notices notices =
          reading.isBotsOverview() && reading.reviewer.role() != Reviewer.Role.SERVICE_BOT
              ? new Notices(input, reading.reviewer, documents)
              : null;
      reading.notice = notices == null ? null : notices.find().orElse(null);
      int stated = 0;
      for (ReviewerParser parser : parsersFor(reading.reviewer)) {
        culprit = "The parser " + parser.getClass().getName();
        if (parser.recognises(input)) {
          ParsedComment parsed = Objects.requireNonNull(parser.parse(input), "parse returned null");
          if (!parsed.points().isEmpty() || parsed.reason() != null) {
            reading.name = parser.reviewer();
            reading.parsed = parsed;
            reading.reader = users.contains(parser) ? Reader.USERS_PARSER : Reader.BUILT_IN_PARSER;
            return;
          }
          stated = Math.max(stated, parsed.statedCount());
        }
      }
      culprit = BUILT_IN;
      if (stated > 0) {
        // It says that it holds findings, so nothing may set it aside.
        Point whole = input.point(input.blocks()).build();
        reading.parsed = ParsedComment.builder().addPoints(whole).statedCount(stated).build();
        return;
      }
      if (reading.isBotsOverview() && !documents.isCut(input.body())) {
        setAsideByProfile(reading, notices);
      }
      if (reading.reader == Reader.FALLBACK) {
        reading.parsed = fallback(reading, speaker, documents);
      } else if (reading.reader == Reader.MARK && reading.mark == Mark.REPLY) {
        // Asked a question, a bot may answer with a review.
        List<Point> located =
            fallback(reading, speaker, documents).points().stream()
                .filter(point -> point.startLine() != null)
                .toList();
        reading.parsed = reading.parsed.toBuilder().points(located).build();
      }
    } catch (Exception | StackOverflowError | LinkageError | AssertionError e) {
      reading.fail(culprit, e);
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

  /** Takes no notices for a service. */
  private static void setAsideByProfile(CommentReading reading, @Nullable Notices notices) {
    if (notices == null) {
      reading.setAside(SetAside.STATUS_REPORT, Reader.MARK);
    } else if (reading.notice != null && isOnly(reading.notice, reading, notices)) {
      reading.setAside(reading.notice.reason(), Reader.NOTICE);
    } else if (reading.mark != null) {
      reading.setAside(reading.mark.reason(), Reader.MARK);
    } else if (reading.reviewer.role() == Reviewer.Role.UNKNOWN_BOT && notices.isReport()) {
      reading.setAside(SetAside.STATUS_REPORT, Reader.REPORT);
    }
  }

  /** An error may come with its log. An all-clear that shows code is more than an all-clear. */
  private static boolean isOnly(Notice notice, CommentReading reading, Notices notices) {
    if (notice.isUnfinished()) {
      return notices.unfinished().isPresent() || notices.isAllNotice();
    }
    return reading.mark == null
        && notices.isAllNotice()
        && Block.find(reading.input.blocks(), Block.Kind.CODE).isEmpty();
  }

  private ParsedComment fallback(CommentReading reading, Speaker speaker, Documents documents) {
    ParserInput input = reading.input;
    if (!input.isInline() && reviewers.isCommand(input.body().strip())) {
      return ParsedComment.setAside(SetAside.BOT_COMMAND);
    }
    Disposition disposition = new Disposition(input, speaker, documents);
    return reading.reviewer.isBot()
        ? disposition.ofBot(reading.reviewer.role() != Reviewer.Role.UNKNOWN_BOT)
        : disposition.ofPerson();
  }
}
