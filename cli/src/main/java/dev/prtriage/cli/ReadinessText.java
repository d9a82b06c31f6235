package dev.prtriage.cli;

import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.FailedCheck;
import dev.prtriage.merge.NextAction;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.PullRequest;
import java.util.Set;
import java.util.stream.Collectors;

/** A readiness report, for people and agents. */
final class ReadinessText {
  private ReadinessText() {}

  static String of(Readiness readiness, Style style) {
    PullRequest pull = readiness.pullRequest();
    StringBuilder out = new StringBuilder(PullRequestText.heading(pull, style));
    String head =
        pull.headSha().isEmpty() ? "" : " at " + PullRequestText.abbreviate(pull.headSha());
    if (readiness.nextAction() == NextAction.NONE) {
      return out + "It is " + pull.state() + ".\n";
    }
    out.append(readiness.isReady() ? style.green("Ready to merge") : style.red("Not ready"));
    out.append(head).append(".\n");
    for (Blocker blocker : readiness.blockers()) {
      out.append(style.wrap("- ", label(blocker.kind()) + Remedies.withFlags(blocker.detail())));
    }
    for (String warning : readiness.warnings()) {
      out.append(style.wrap("Warning: ", warning));
    }
    for (FailedCheck check : readiness.failedChecks()) {
      out.append(style.wrap("", check.name() + " failed (" + check.cause() + ") " + check.url()));
      out.append(check.log().isBlank() ? "" : style.quote(check.log().strip()));
    }
    return out + style.wrap("Next: ", advice(readiness.nextAction()));
  }

  /** Returns what a wait is for, on one line. */
  static String waitingFor(Readiness readiness) {
    return readiness.blockers().stream()
        .filter(
            blocker ->
                Set.of(
                        Blocker.Kind.CHECKS_PENDING,
                        Blocker.Kind.REVIEW_PENDING,
                        Blocker.Kind.UNKNOWN)
                    .contains(blocker.kind()))
        .map(Blocker::detail)
        .collect(Collectors.joining(" ", "Waiting. ", ""));
  }

  /** These details name only who or what, and the others say what is wrong themselves. */
  private static String label(Blocker.Kind kind) {
    return switch (kind) {
      case CHECKS_FAILING, CHECKS_PENDING -> "Checks. ";
      case REVIEW_PENDING -> "Review bots. ";
      default -> "";
    };
  }

  private static String advice(NextAction next) {
    return switch (next) {
      case MERGE -> "merge it (pr-triage merge).";
      case WAIT -> "wait for checks and review bots (pr-triage ready --wait).";
      case WAIT_FOR_PEOPLE -> "wait for people; it is a reviewer's turn.";
      case APPROVE_WORKFLOWS -> "ask a maintainer to approve the workflows.";
      case RESOLVE_THREADS -> "the author resolves the settled threads.";
      case CHANGE_BASE -> "the author changes the base branch.";
      case ADDRESS_FINDINGS -> "fix or answer the open findings (pr-triage list).";
      case FIX_CHECKS -> "make the failed checks pass.";
      case RESOLVE_CONFLICT -> "resolve the conflict with the base branch.";
      case MARK_READY -> "take it out of the draft state.";
      case UPDATE_BRANCH -> "bring the base branch's commits into the branch.";
      case INVESTIGATE -> "look into the reasons above.";
      case NONE -> "nothing.";
    };
  }
}
