package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.Finding;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.snapshot.Author;
import java.time.Instant;
import java.util.Collection;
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
record ReviewBots(MergeObservation seen) {
  /** Returns where each stands on the head, by name. */
  List<ReviewerStatus> onHead() {
    MergeState state = seen.state();
    Map<String, ReviewerStatus> said = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    seen.feedback().reviewers().forEach(status -> said.put(status.reviewer(), status));
    Set<String> bots = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    said.keySet().stream().filter(this::isReviewBot).forEach(bots::add);
    state.checks().forEach(check -> botOf(check).ifPresent(bots::add));
    for (String check : state.earlierChecks()) {
      seen.reviewers().withCheck(check).map(Reviewer::name).ifPresent(bots::add);
    }
    bots.addAll(reacting(state.eyes()).keySet());
    bots.addAll(reacting(state.thumbsUp()).keySet());
    bots.addAll(requested());
    seen.unposted().forEach(unposted -> Stream.ofNullable(unposted.reviewer()).forEach(bots::add));
    bots.addAll(required());
    names(seen.options().ignoredReviewers()).forEach(bots::remove);
    return bots.stream().map(name -> new BotProgress(name, said.get(name), this).status()).toList();
  }

  /** Returns the bot whose review a check is, by the forge's word or by the check's name. */
  Optional<String> botOf(CheckRun check) {
    Reviewers all = seen.reviewers();
    return (check.reviewer().isEmpty() ? all.withCheck(check.name()) : all.find(check.reviewer()))
        .map(Reviewer::name);
  }

  Set<String> required() {
    return names(seen.options().requiredReviewers());
  }

  /** Turns logins into the names that findings use. */
  Set<String> names(Collection<String> namesOrLogins) {
    return namesOrLogins.stream()
        .map(name -> seen.reviewers().find(name).map(Reviewer::name).orElse(name.strip()))
        .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
  }

  /** Keeps the reactions that are a bot's signal, and not a person's of a like name, by the bot. */
  Map<String, Instant> reacting(Map<String, Instant> byLogin) {
    Map<String, Instant> byName = new HashMap<>();
    for (Map.Entry<String, Instant> reaction : byLogin.entrySet()) {
      Reviewer reviewer = seen.reviewers().of(new Author(reaction.getKey(), Author.Kind.PERSON));
      if (reviewer.is(Key.REACTS)) {
        byName.put(reviewer.name(), reaction.getValue());
      }
    }
    return byName;
  }

  /** Returns the logins that the forge lists as asked for a review, as far as that was read. */
  static List<String> awaited(MergeState state) {
    Approvals approvals = state.approvals();
    return approvals == null ? List.of() : approvals.awaited();
  }

  /** Returns the bots that the forge lists as asked for a review, and that act on that. */
  List<String> requested() {
    return awaited(seen.state()).stream()
        .map(login -> seen.reviewers().of(new Author(login, Author.Kind.UNKNOWN)))
        .filter(one -> !one.loginToRequest().isEmpty())
        .map(Reviewer::name)
        .toList();
  }

  private boolean isReviewBot(String name) {
    List<Finding> findings = seen.feedback().findings();
    // A person may bear a bot's name.
    if (findings.stream().anyMatch(one -> one.byPerson() && one.author().equalsIgnoreCase(name))) {
      return false;
    }
    Reviewer.Role role =
        seen.reviewers().find(name).map(Reviewer::role).orElse(Reviewer.Role.UNKNOWN_BOT);
    return role == Reviewer.Role.UNKNOWN_BOT
        ? findings.stream().anyMatch(one -> !one.byPerson() && one.reviewer().equals(name))
        : role == Reviewer.Role.REVIEW_BOT;
  }
}
