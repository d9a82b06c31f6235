package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Notice;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.ReviewerStatus.Kind;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where one review bot stands on the head, going by its own signs: notices, checks and reactions.
 */
final class BotProgress {
  /**
   * How long we take a bot to be at work that does not say so itself. It outlasts every default
   * wait.
   */
  private static final Duration LONGEST_REVIEW = Duration.ofDays(1);

  private final String name;
  private final @Nullable Reviewer known;
  private final @Nullable ReviewerStatus said;
  private final MergeObservation seen;

  /** Takes what the bot last said in the conversation, about whichever commit. */
  BotProgress(String name, @Nullable ReviewerStatus said, MergeObservation seen) {
    this.name = name;
    this.known = seen.reviewers().find(name).orElse(null);
    this.said = said;
    this.seen = seen;
  }

  ReviewerStatus status(boolean required, Duration quietPeriod) {
    return atWork()
        .or(this::withUnpostedFindings)
        .or(() -> finished().filter(status -> !mayStartNow(status, quietPeriod)))
        .or(() -> owed(quietPeriod))
        .orElseGet(() -> silent(required, quietPeriod));
  }

  private Optional<ReviewerStatus> atWork() {
    Optional<CheckRun> running =
        ownCheck().filter(check -> check.result() == CheckRun.Result.PENDING);
    if (running.isPresent()) {
      return Optional.of(status(Kind.PENDING, "its check is running", running.get().startedAt()));
    }
    return saidOfHead()
        .filter(status -> status.kind() == Kind.PENDING)
        .or(
            () ->
                reaction(seen.state().eyes())
                    .filter(eyes -> said == null || said.at() == null || said.at().isBefore(eyes))
                    .filter(
                        eyes -> reaction(seen.state().thumbsUp()).filter(eyes::isBefore).isEmpty())
                    .map(eyes -> status(Kind.PENDING, "it put eyes on the description", eyes)));
  }

  private Optional<ReviewerStatus> withUnpostedFindings() {
    return seen.unposted().stream()
        .filter(unposted -> name.equals(unposted.reviewer()))
        .map(
            unposted ->
                status(Kind.REVIEWED, "its check reports findings", unposted.check().startedAt()))
        .findFirst();
  }

  private Optional<ReviewerStatus> finished() {
    Optional<ReviewerStatus> verdict = saidOfHead().filter(status -> status.kind() != Kind.UNKNOWN);
    return verdict
        .filter(status -> status.kind() != Kind.DID_NOT_REVIEW)
        .or(
            () ->
                reaction(seen.state().thumbsUp())
                    .filter(this::isSinceHead)
                    .map(
                        thumb ->
                            status(
                                Kind.FOUND_NOTHING, "it put a thumb up on the description", thumb)))
        .or(() -> verdict)
        .or(() -> ownCheck().map(this::fromCheck));
  }

  /** A bot that skipped a draft starts when it is marked ready. */
  private boolean mayStartNow(ReviewerStatus status, Duration quietPeriod) {
    return status.kind() == Kind.DID_NOT_REVIEW
        && status.at() != null
        && !isSinceHead(status.at())
        && seen.isYoungerThan(quietPeriod);
  }

  /** A green check may only say that the bot gave up. */
  private ReviewerStatus fromCheck(CheckRun check) {
    Optional<Notice> gaveUp =
        Objects.requireNonNull(known)
            .noticeIn(check.summary())
            .or(() -> Reviewers.anyBot().noticeIn(check.summary()))
            .filter(notice -> notice.kind() == Kind.DID_NOT_REVIEW);
    if (gaveUp.isPresent()) {
      return status(Kind.DID_NOT_REVIEW, gaveUp.get().detail(), check.startedAt());
    }
    if (hasFindingsOnHead()) {
      return status(Kind.REVIEWED, "its check finished", check.startedAt());
    }
    return check.result() == CheckRun.Result.PASSED && !check.skipped()
        ? status(Kind.FOUND_NOTHING, "its check finished", check.startedAt())
        : status(
            Kind.DID_NOT_REVIEW,
            check.skipped() ? "its check was skipped" : "its check did not pass",
            check.startedAt());
  }

  private Optional<ReviewerStatus> owed(Duration quietPeriod) {
    if (said != null && said.kind() == Kind.PENDING) {
      return Optional.of(said);
    }
    if (known == null) {
      return Optional.empty();
    }
    if (ReviewBots.requested(seen).contains(name)) {
      return Optional.of(status(Kind.PENDING, "it was asked for a review", null));
    }
    Duration patience = known.is(Key.ALWAYS_ANSWERS) ? LONGEST_REVIEW : quietPeriod;
    boolean reportsProgress = reportsProgress(known);
    return ReviewBots.askedAt(known, seen)
        .filter(asked -> seen.isWithin(patience, asked))
        .map(asked -> status(Kind.PENDING, "it was asked for a review", asked))
        .or(
            () ->
                begunAt()
                    .filter(begun -> reportsProgress && seen.isWithin(LONGEST_REVIEW, begun))
                    .map(begun -> status(Kind.PENDING, "it has begun", begun)));
  }

  /**
   * Such a bot writes while it works and marks the end, so a first word without that mark is only
   * the start.
   */
  private static boolean reportsProgress(Reviewer bot) {
    return bot.settings().has(Key.CHECK) && bot.notices().containsValue(Notice.PENDING);
  }

  /** A bot begins with a summary, or on a later head with an edit of it. */
  private Optional<Instant> begunAt() {
    return saidOfHead()
        .map(ReviewerStatus::at)
        .or(() -> ReviewBots.lastEditBy(name, seen).filter(this::isSinceHead));
  }

  private ReviewerStatus silent(boolean required, Duration quietPeriod) {
    Instant lastWord = said == null ? null : said.at();
    if (required
        || seen.isYoungerThan(quietPeriod)
        || (lastWord != null && seen.isWithin(quietPeriod, lastWord))) {
      return status(Kind.PENDING, "no sign yet", null);
    }
    return status(Kind.UNKNOWN, "no sign on this head", lastWord);
  }

  private Optional<ReviewerStatus> saidOfHead() {
    return Optional.ofNullable(said)
        .filter(
            status ->
                status.commit() != null
                    ? isHead(status.commit())
                    : status.at() != null && isSinceHead(status.at()));
  }

  private Optional<CheckRun> ownCheck() {
    return CheckAttempts.current(seen.state().checks()).stream()
        .filter(
            check ->
                known != null && ReviewBots.botOf(check, seen).filter(known::equals).isPresent())
        .max(Comparator.comparing(CheckRun::result));
  }

  private Optional<Instant> reaction(Map<String, Instant> byLogin) {
    return Optional.ofNullable(ReviewBots.reacting(byLogin, seen).get(name));
  }

  private boolean hasFindingsOnHead() {
    return seen.feedback().findings().stream()
        .anyMatch(finding -> finding.reviewer().equals(name) && isHead(finding.reviewedCommit()));
  }

  private boolean isHead(@Nullable String commit) {
    return commit != null && !commit.isEmpty() && seen.pullRequest().headSha().startsWith(commit);
  }

  private boolean isSinceHead(Instant time) {
    return !time.isBefore(seen.state().reviewableSince());
  }

  private ReviewerStatus status(Kind kind, String detail, @Nullable Instant at) {
    return ReviewerStatus.builder()
        .reviewer(name)
        .kind(kind)
        .detail(detail)
        .commit(seen.pullRequest().headSha())
        .at(at)
        .build();
  }
}
