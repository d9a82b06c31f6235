package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.reviewers.Protocol;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.workflow.reply.Journal;
import dev.prtriage.internal.workflow.reply.Writes;
import dev.prtriage.internal.workflow.triage.Services;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Asks reviewers to look at a new head, each in its own way and once. */
final class ReviewRequests {
  static final String STEP = "request_review";

  private final Services services;
  private final ReadinessRules now;
  private final PullRequest pull;
  private final Snapshot snapshot;
  private final Writes writes;

  /** Takes a look from after the push. */
  ReviewRequests(Services services, ReadinessRules now, ApplyOptions options) {
    this.services = services;
    this.now = now;
    this.pull = now.seen().pullRequest();
    this.snapshot = now.seen().snapshot();
    this.writes = new Writes(services, pull.ref().repo(), options);
  }

  Receipt askAuthorsOf(List<Finding> fixed) {
    Journal journal = new Journal(services.host(), pull.ref().shortForm());
    Set<String> asked = new HashSet<>();
    for (Finding finding : fixed) {
      if (asked.add(finding.reviewer())) {
        journal.attempt(
            finding.id(), STEP, () -> finding.byPerson() ? askPerson(finding) : askBot(finding));
      }
    }
    return journal.receipt(pull);
  }

  private Outcome askPerson(Finding finding) {
    String login = finding.author();
    return login.equalsIgnoreCase(pull.author()) || login.equalsIgnoreCase(snapshot.viewer())
        ? outcome(finding, Result.SKIPPED, "is the author, or the token's own account")
        : request(finding, login);
  }

  private Outcome askBot(Finding finding) {
    Protocol protocol = Reviewers.named(finding.reviewer()).map(Reviewer::protocol).orElse(null);
    if (protocol == null || protocol.trigger() == Protocol.Trigger.PUSH) {
      return outcome(finding, Result.SKIPPED, "cannot be asked; it reviews each push");
    }
    if (statusOf(finding, now.seen().feedback().reviewers())
        .anyMatch(status -> status.kind() == ReviewerStatus.Kind.DID_NOT_REVIEW)) {
      return outcome(finding, Result.SKIPPED, "said that it does not review at present");
    }
    if (statusOf(finding, now.readiness().reviewers())
        .anyMatch(status -> status.kind() != ReviewerStatus.Kind.UNKNOWN && status.at() != null)) {
      return outcome(finding, Result.SKIPPED, "is at work on this head, or done with it");
    }
    return protocol.trigger() == Protocol.Trigger.REQUEST
        ? request(finding, protocol.triggerText())
        : command(finding, protocol);
  }

  private Outcome request(Finding finding, String login) {
    Predicate<MergeState> isAwaited =
        state ->
            ReviewBots.names(Set.copyOf(ReviewBots.awaited(state)))
                .containsAll(ReviewBots.names(Set.of(login)));
    if (isAwaited.test(now.seen().state())) {
      return outcome(finding, Result.ALREADY_DONE, "was asked");
    }
    writes.once(
        session -> session.mergeWriter().requestReview(pull, login),
        session -> isAwaited.test(session.mergeState().read(pull.ref().number())));
    return outcome(finding, Result.DONE, "was asked");
  }

  private Outcome command(Finding finding, Protocol protocol) {
    Writes.requireOwnWritesVisible(snapshot);
    if (protocol.ignoresBots() && Objects.toString(snapshot.viewer()).endsWith("[bot]")) {
      return outcome(finding, Result.SKIPPED, "ignores commands from a bot's account");
    }
    Marker marker = Marker.of(STEP, finding.reviewer(), pull.headSha());
    if (services.trust().keysIn(snapshot).contains(marker.key())) {
      return outcome(finding, Result.ALREADY_DONE, "was asked");
    }
    // The command is the catalogue's own text and must act, so it is not defused.
    writes.comment(pull, protocol.triggerText() + "\n\n" + marker, marker);
    return outcome(finding, Result.DONE, "was asked");
  }

  private static Stream<ReviewerStatus> statusOf(Finding finding, List<ReviewerStatus> all) {
    return all.stream().filter(status -> status.reviewer().equals(finding.reviewer()));
  }

  private static Outcome outcome(Finding finding, Result result, String predicate) {
    return Outcome.of(finding.id(), STEP, result, finding.reviewer() + " " + predicate + ".");
  }
}
