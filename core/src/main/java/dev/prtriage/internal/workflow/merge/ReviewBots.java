package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the review bots that have a part in a pull request. */
final class ReviewBots {
  private ReviewBots() {}

  /** Returns where each stands on the head, by name. */
  static List<ReviewerStatus> onHead(MergeObservation seen, ReadinessOptions options) {
    MergeState state = seen.state();
    Map<String, ReviewerStatus> said = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    seen.feedback().reviewers().forEach(status -> said.put(status.reviewer(), status));
    Set<String> required = names(options.requiredReviewers(), seen);
    Set<String> bots = names(Set.of(), seen);
    said.keySet().stream().filter(name -> isReviewBot(name, seen)).forEach(bots::add);
    state.checks().stream()
        .flatMap(check -> botOf(check, seen).stream())
        .forEach(bot -> bots.add(bot.name()));
    state.earlierChecks().stream()
        .flatMap(check -> seen.reviewers().withCheck(check).stream())
        .forEach(bot -> bots.add(bot.name()));
    bots.addAll(reacting(state.eyes(), seen).keySet());
    bots.addAll(reacting(state.thumbsUp(), seen).keySet());
    bots.addAll(requested(seen));
    seen.unposted().forEach(unposted -> Stream.ofNullable(unposted.reviewer()).forEach(bots::add));
    bots.addAll(required);
    names(options.ignoredReviewers(), seen).forEach(bots::remove);
    return bots.stream()
        .map(
            name ->
                new BotProgress(name, said.get(name), seen)
                    .status(required.contains(name), options.quietPeriod()))
        .toList();
  }

  /** Returns the bot whose review a check is, by the forge's word or by the check's name. */
  static Optional<Reviewer> botOf(CheckRun check, MergeObservation seen) {
    return check.reviewer().isEmpty()
        ? seen.reviewers().withCheck(check.name())
        : seen.reviewers().find(check.reviewer());
  }

  /** Turns logins into the names that findings use. */
  static Set<String> names(Set<String> namesOrLogins, MergeObservation seen) {
    return namesOrLogins.stream()
        .map(name -> seen.reviewers().find(name).map(Reviewer::name).orElse(name.strip()))
        .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
  }

  /**
   * Keeps the reactions that are a bot's signal, by the bot's name. A person of a like name does
   * not count.
   */
  static Map<String, Instant> reacting(Map<String, Instant> byLogin, MergeObservation seen) {
    Map<String, Instant> byName = new HashMap<>();
    byLogin.forEach(
        (login, at) -> {
          Reviewer reviewer = seen.reviewers().of(new Author(login, Author.Kind.PERSON));
          if (reviewer.is(Key.REACTS)) {
            byName.put(reviewer.name(), at);
          }
        });
    return byName;
  }

  /** Returns the logins that the forge lists as asked for a review, as far as that was read. */
  static List<String> awaited(MergeState state) {
    Approvals approvals = state.approvals();
    return approvals == null ? List.of() : approvals.awaited();
  }

  /** Returns the bots that the forge lists as asked for a review, and that act on that. */
  static List<String> requested(MergeObservation seen) {
    return awaited(seen.state()).stream()
        .map(login -> seen.reviewers().of(new Author(login, Author.Kind.UNKNOWN)))
        .filter(reviewer -> !reviewer.loginToRequest().isEmpty())
        .map(Reviewer::name)
        .toList();
  }

  /**
   * Returns when the bot's command was last posted for this head, by an account that it listens to.
   */
  static Optional<Instant> askedAt(Reviewer bot, MergeObservation seen) {
    if (bot.command().isEmpty()) {
      return Optional.empty();
    }
    return seen.snapshot().conversation().stream()
        .filter(comment -> !comment.createdAt().isBefore(seen.state().reviewableSince()))
        .filter(
            comment ->
                comment
                    .body()
                    .strip()
                    .lines()
                    .limit(1)
                    .anyMatch(line -> line.strip().equalsIgnoreCase(bot.command())))
        .filter(comment -> !bot.is(Key.IGNORES_BOTS) || comment.author().kind() != Author.Kind.BOT)
        .map(Comment::createdAt)
        .max(Comparator.naturalOrder());
  }

  static Optional<Instant> lastEditBy(String name, MergeObservation seen) {
    return seen.snapshot().conversation().stream()
        .filter(
            comment ->
                comment.editedAt() != null && seen.reviewers().of(comment).name().equals(name))
        .map(Comment::editedAt)
        .max(Comparator.naturalOrder());
  }

  private static boolean isReviewBot(String name, MergeObservation seen) {
    Optional<Reviewer> known =
        seen.reviewers().find(name).filter(bot -> bot.role() != Reviewer.Role.UNKNOWN_BOT);
    // A person may bear a bot's name.
    if (seen.feedback().findings().stream()
        .anyMatch(finding -> finding.byPerson() && finding.author().equalsIgnoreCase(name))) {
      return false;
    }
    if (known.isPresent()) {
      return known.get().role() == Reviewer.Role.REVIEW_BOT;
    }
    return seen.feedback().findings().stream()
        .anyMatch(finding -> !finding.byPerson() && finding.reviewer().equals(name));
  }
}
