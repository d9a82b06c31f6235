package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.PostedComments;
import dev.prtriage.internal.workflow.Writes;
import dev.prtriage.model.Finding;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Outcome.Result;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Asks reviewers to look at a new head, each in its own way and once.
 *
 * @param now a look from after the push
 */
record ReviewRequests(Call call, ReadinessRules now, PostedComments commands) {
  static Receipt askAuthorsOf(List<Finding> fixed, ReadinessReader reader) {
    Call call = reader.call().next();
    try {
      ReviewRequests requests = new ReviewRequests(call, reader.look(), new PostedComments(call));
      for (List<Finding> ofOneReviewer : Lists.groupBy(fixed, Finding::reviewer).values()) {
        Finding first = ofOneReviewer.get(0);
        call.attempt(first.id(), Step.REQUEST_REVIEW, () -> requests.ask(first));
      }
      requests.commands.confirm(requests.now.pull);
      return call.receipt(requests.now.pull);
    } catch (ForgeException e) {
      return call.failedAt(Step.REQUEST_REVIEW, e, null);
    }
  }

  private Outcome ask(Finding finding) {
    if (finding.byPerson()) {
      String login = finding.author();
      return login.equalsIgnoreCase(now.pull.author())
              || login.equalsIgnoreCase(now.seen.snapshot().viewer())
          ? outcome(finding, Result.SKIPPED, "is the author, or the token's own account")
          : request(finding, login);
    }
    Reviewer bot = call.reviewers().find(finding.reviewer()).orElse(null);
    if (bot == null || (bot.command().isEmpty() && bot.loginToRequest().isEmpty())) {
      return outcome(finding, Result.SKIPPED, "cannot be asked; it reviews each push");
    } else if (statusOf(finding, now.seen.feedback().reviewers())
        .anyMatch(status -> status.kind() == ReviewerStatus.Kind.DID_NOT_REVIEW)) {
      return outcome(finding, Result.SKIPPED, "said that it does not review at present");
    } else if (statusOf(finding, now.readiness().reviewers())
        .anyMatch(status -> status.kind() != ReviewerStatus.Kind.UNKNOWN && status.at() != null)) {
      return outcome(finding, Result.SKIPPED, "is at work on this head, or done with it");
    }
    return bot.command().isEmpty() ? request(finding, bot.loginToRequest()) : command(finding, bot);
  }

  private Outcome request(Finding finding, String login) {
    if (isAwaited(login, now.state)) {
      return outcome(finding, Result.ALREADY_DONE, "was asked");
    }
    call.writes()
        .once(
            session -> session.mergeWriter().requestReview(now.pull, login),
            session -> isAwaited(login, session.mergeState().read(now.pull.ref().number())));
    return outcome(finding, Result.DONE, "was asked");
  }

  private boolean isAwaited(String login, MergeState state) {
    ReviewBots bots = new ReviewBots(now.seen);
    return bots.names(ReviewBots.awaited(state)).containsAll(bots.names(List.of(login)));
  }

  private Outcome command(Finding finding, Reviewer bot) {
    Snapshot snapshot = now.seen.snapshot();
    Writes.requireOwnWritesVisible(snapshot);
    Marker marker = Marker.of(Step.REQUEST_REVIEW, finding.reviewer(), now.pull.headSha());
    if (bot.is(Key.IGNORES_BOTS) && Logins.isApp(Objects.toString(snapshot.viewer()))) {
      return outcome(finding, Result.SKIPPED, "ignores commands from a bot's account");
    } else if (call.trust().keysIn(snapshot).contains(marker.key())) {
      return outcome(finding, Result.ALREADY_DONE, "was asked");
    }
    // The command is the catalogue's own text and must act, so it is not defused.
    String body = bot.command() + "\n\n" + marker;
    commands.comment(now.pull, finding.id(), Step.REQUEST_REVIEW, body);
    return outcome(finding, Result.DONE, "was asked");
  }

  private static Stream<ReviewerStatus> statusOf(Finding finding, List<ReviewerStatus> all) {
    return all.stream().filter(status -> status.reviewer().equals(finding.reviewer()));
  }

  private static Outcome outcome(Finding finding, Result result, String predicate) {
    String detail = finding.reviewer() + " " + predicate + ".";
    return Outcome.of(finding.id(), Step.REQUEST_REVIEW, result, detail);
  }
}
