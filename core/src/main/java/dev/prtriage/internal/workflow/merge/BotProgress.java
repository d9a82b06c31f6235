package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.ReviewerStatus.Kind;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where one review bot stands on the head, going by its own signs: notices, checks and reactions.
 */
final class BotProgress {
  /** How long we take a bot to be at work that does not say so. It outlasts every default wait. */
  private static final Duration LONGEST_REVIEW = Duration.ofDays(1);

  private final String name;
  private final ReviewBots bots;
  private final MergeObservation seen;
  private final @Nullable Reviewer known;
  private final @Nullable ReviewerStatus said;
  private final @Nullable Instant saidAt;
  private final @Nullable ReviewerStatus saidOfHead;
  private final @Nullable Instant thumb;
  private final @Nullable CheckRun check;

  /** Takes what the bot last said in the conversation, about whichever commit. */
  BotProgress(String name, @Nullable ReviewerStatus said, ReviewBots bots) {
    this.name = name;
    this.bots = bots;
    this.seen = bots.seen();
    this.known = seen.reviewers().find(name).orElse(null);
    this.said = said;
    this.saidAt = said == null ? null : said.at();
    boolean ofHead =
        said != null && (said.commit() != null ? isHead(said.commit()) : isSinceHead(saidAt));
    this.saidOfHead = ofHead ? said : null;
    this.thumb = bots.reacting(seen.state().thumbsUp()).get(name);
    this.check =
        CheckAttempts.current(seen.state().checks()).stream()
            .filter(one -> known != null && bots.botOf(one).equals(Optional.of(known.name())))
            .max(Comparator.comparing(CheckRun::result))
            .orElse(null);
  }

  /** Goes by the strongest sign: of being at work, of having finished, or of owing a review. */
  ReviewerStatus status() {
    Instant eyes = bots.reacting(seen.state().eyes()).get(name);
    if (check != null && check.result() == CheckRun.Result.PENDING) {
      return status(Kind.PENDING, "its check is running", check.startedAt());
    } else if (saidOfHead != null && saidOfHead.kind() == Kind.PENDING) {
      return saidOfHead;
    } else if (eyes != null
        && (saidAt == null || saidAt.isBefore(eyes))
        && (thumb == null || !eyes.isBefore(thumb))) {
      return status(Kind.PENDING, "it put eyes on the description", eyes);
    }
    ReviewerStatus finished = finished();
    return finished == null || mayStartNow(finished) ? unfinished() : finished;
  }

  private @Nullable ReviewerStatus finished() {
    for (UnpostedFindings unposted : seen.unposted()) {
      if (name.equals(unposted.reviewer())) {
        return status(Kind.REVIEWED, "its check reports findings", unposted.check().startedAt());
      }
    }
    Kind verdict = saidOfHead == null ? Kind.UNKNOWN : saidOfHead.kind();
    if (isSinceHead(thumb) && (verdict == Kind.UNKNOWN || verdict == Kind.DID_NOT_REVIEW)) {
      return status(Kind.FOUND_NOTHING, "it put a thumb up on the description", thumb);
    } else if (verdict != Kind.UNKNOWN) {
      return saidOfHead;
    }
    return check == null || known == null ? null : fromCheck(check, known);
  }

  /** A green check may only say that the bot gave up. */
  private ReviewerStatus fromCheck(CheckRun own, Reviewer bot) {
    Notice notice =
        bot.noticeIn(own.summary())
            .or(() -> Reviewers.anyBot().noticeIn(own.summary()))
            .orElse(null);
    if (notice != null && notice.kind() == Kind.DID_NOT_REVIEW) {
      return status(Kind.DID_NOT_REVIEW, notice.detail(), own.startedAt());
    } else if (seen.feedback().findings().stream()
        .anyMatch(one -> one.reviewer().equals(name) && isHead(one.reviewedCommit()))) {
      return status(Kind.REVIEWED, "its check finished", own.startedAt());
    } else if (own.skipped()) {
      return status(Kind.DID_NOT_REVIEW, "its check was skipped", own.startedAt());
    }
    return own.result() == CheckRun.Result.PASSED
        ? status(Kind.FOUND_NOTHING, "its check finished", own.startedAt())
        : status(Kind.DID_NOT_REVIEW, "its check did not pass", own.startedAt());
  }

  /** A bot that skipped a draft starts when it is marked ready. */
  private boolean mayStartNow(ReviewerStatus status) {
    return status.kind() == Kind.DID_NOT_REVIEW
        && status.at() != null
        && !isSinceHead(status.at())
        && seen.isNew();
  }

  private ReviewerStatus unfinished() {
    Duration quiet = seen.options().quietPeriod();
    if (said != null && said.kind() == Kind.PENDING) {
      return said;
    } else if (known != null) {
      Instant asked = askedAt(known);
      Instant begun = begunAt(known);
      if (bots.requested().contains(name)) {
        return status(Kind.PENDING, "it was asked for a review", null);
      } else if (isWithin(known.is(Key.ALWAYS_ANSWERS) ? LONGEST_REVIEW : quiet, asked)) {
        return status(Kind.PENDING, "it was asked for a review", asked);
      } else if (isWithin(LONGEST_REVIEW, begun)) {
        return status(Kind.PENDING, "it has begun", begun);
      }
    }
    return bots.required().contains(name) || seen.isNew() || isWithin(quiet, saidAt)
        ? status(Kind.PENDING, "no sign yet", null)
        : status(Kind.UNKNOWN, "no sign on this head", saidAt);
  }

  /** Returns when its command was last posted for this head, by an account that it listens to. */
  private @Nullable Instant askedAt(Reviewer bot) {
    if (bot.command().isEmpty()) {
      return null;
    }
    return latestSinceHead(
        seen.snapshot().conversation().stream()
            .filter(one -> !bot.is(Key.IGNORES_BOTS) || one.author().kind() != Author.Kind.BOT)
            .filter(one -> firstLine(one).equalsIgnoreCase(bot.command()))
            .map(Comment::createdAt));
  }

  /**
   * A bot that reports its progress marks the end, so its summary, or on a later head an edit of
   * it, is only the start.
   */
  private @Nullable Instant begunAt(Reviewer bot) {
    if (!bot.settings().has(Key.CHECK) || !bot.notices().containsValue(Notice.PENDING)) {
      return null;
    } else if (saidOfHead != null && saidAt != null) {
      return saidAt;
    }
    return latestSinceHead(
        seen.snapshot().conversation().stream()
            .filter(one -> one.editedAt() != null && seen.reviewers().of(one).name().equals(name))
            .map(Comment::editedAt));
  }

  private static String firstLine(Comment comment) {
    return comment.body().strip().lines().findFirst().orElse("").strip();
  }

  private @Nullable Instant latestSinceHead(Stream<Instant> times) {
    return times.filter(this::isSinceHead).max(Comparator.naturalOrder()).orElse(null);
  }

  private boolean isWithin(Duration span, @Nullable Instant time) {
    return time != null && seen.isWithin(span, time);
  }

  private boolean isHead(@Nullable String commit) {
    return commit != null && !commit.isEmpty() && seen.pullRequest().headSha().startsWith(commit);
  }

  private boolean isSinceHead(@Nullable Instant time) {
    return time != null && !time.isBefore(seen.state().reviewableSince());
  }

  private ReviewerStatus status(Kind kind, String detail, @Nullable Instant at) {
    String head = seen.pullRequest().headSha();
    return ReviewerStatus.builder()
        .reviewer(name)
        .kind(kind)
        .detail(detail)
        .commit(head)
        .at(at)
        .build();
  }
}
