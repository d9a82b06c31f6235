package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.internal.workflow.Writes;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.Snapshot;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Asks reviewers to look at a new head, each in its own way and once. */
final class ReviewRequests {

  private final Call call;
  private final ReadinessRules now;
  private final PullRequest pull;
  private final Snapshot snapshot;
  private final PostedComments commands;

  /** Takes a look from after the push. */
  ReviewRequests(Call call, ReadinessRules now) {
    this.call = call;
    this.now = now;
    this.pull = now.seen().pullRequest();
    this.snapshot = now.seen().snapshot();
    this.commands = new PostedComments(call);
  }

  Receipt askAuthorsOf(List<Finding> fixed) {
    Set<String> asked = new HashSet<>();
    for (Finding finding : fixed) {
      if (asked.add(finding.reviewer())) {
        call.attempt(
            finding.id(),
            Step.REQUEST_REVIEW,
            () -> finding.byPerson() ? askPerson(finding) : askBot(finding));
      }
    }
    commands.confirm(pull);
    return call.receipt(pull);
  }

  private Outcome askPerson(Finding finding) {
    String login = finding.author();
    return login.equalsIgnoreCase(pull.author()) || login.equalsIgnoreCase(snapshot.viewer())
        ? outcome(finding, Result.SKIPPED, "is the author, or the token's own account")
        : request(finding, login);
  }

  private Outcome askBot(Finding finding) {
    Reviewer bot = call.reviewers().find(finding.reviewer()).orElse(null);
    if (bot == null || (bot.command().isEmpty() && bot.loginToRequest().isEmpty())) {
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
    return bot.command().isEmpty() ? request(finding, bot.loginToRequest()) : command(finding, bot);
  }

  private Outcome request(Finding finding, String login) {
    Predicate<MergeState> isAwaited =
        state ->
            ReviewBots.names(Set.copyOf(ReviewBots.awaited(state)), now.seen())
                .containsAll(ReviewBots.names(Set.of(login), now.seen()));
    if (isAwaited.test(now.seen().state())) {
      return outcome(finding, Result.ALREADY_DONE, "was asked");
    }
    call.writes()
        .once(
            session -> session.mergeWriter().requestReview(pull, login),
            session -> isAwaited.test(session.mergeState().read(pull.ref().number())));
    return outcome(finding, Result.DONE, "was asked");
  }

  private Outcome command(Finding finding, Reviewer bot) {
    Writes.requireOwnWritesVisible(snapshot);
    if (bot.is(Key.IGNORES_BOTS) && Logins.isApp(Objects.toString(snapshot.viewer()))) {
      return outcome(finding, Result.SKIPPED, "ignores commands from a bot's account");
    }
    Marker marker = Marker.of(Step.REQUEST_REVIEW, finding.reviewer(), pull.headSha());
    if (call.trust().keysIn(snapshot).contains(marker.key())) {
      return outcome(finding, Result.ALREADY_DONE, "was asked");
    }
    // The command is the catalogue's own text and must act, so it is not defused.
    commands.comment(pull, finding.id(), Step.REQUEST_REVIEW, bot.command() + "\n\n" + marker);
    return outcome(finding, Result.DONE, "was asked");
  }

  private static Stream<ReviewerStatus> statusOf(Finding finding, List<ReviewerStatus> all) {
    return all.stream().filter(status -> status.reviewer().equals(finding.reviewer()));
  }

  private static Outcome outcome(Finding finding, Result result, String predicate) {
    return Outcome.of(
        finding.id(), Step.REQUEST_REVIEW, result, finding.reviewer() + " " + predicate + ".");
  }
}
