package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckOutput;
import dev.prtriage.forge.CheckOutput.CheckAnnotation;
import dev.prtriage.forge.CheckRun;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.model.Finding;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Findings that a review bot's check reports and that are in no comment. GitHub rejects a bot's
 * inline comment when its line has moved, and some bots post only above a threshold.
 *
 * @param reviewer the bot's name, or null if the check's name does not tell it
 * @param annotations the check's annotations that no finding matches
 */
record UnpostedFindings(
    CheckRun check, @Nullable String reviewer, int count, List<CheckAnnotation> annotations) {
  private static final int NEARBY_LINES = 5;

  /** Returns whether this is a finished review, whose output is worth reading. */
  static boolean isReview(CheckRun check, Reviewers reviewers) {
    if (check.result() == CheckRun.Result.PENDING || check.skipped() || check.wholeRun()) {
      return false;
    }
    boolean saysReview =
        reviewers.withCheck(check.name()).isPresent()
            || Tokens.of(check.name()).stream().anyMatch(Set.of("review", "reviewer")::contains);
    boolean namesBot = botOf(check, reviewers).isPresent();
    // A workflow's job may be called anything, and its annotations are mostly a compiler's.
    return check.workflowName().isEmpty()
        ? saysReview || namesBot
        : saysReview && (namesBot || StatedCount.in(check.summary()) > 0);
  }

  static Optional<UnpostedFindings> of(
      CheckRun check, CheckOutput output, TriageResult feedback, Reviewers reviewers) {
    String bot = botOf(check, reviewers).orElse(null);
    String head = feedback.pullRequest().headSha();
    List<Finding> unmatched =
        new ArrayList<>(
            feedback.findings().stream()
                .filter(
                    finding -> bot == null ? !finding.byPerson() : finding.reviewer().equals(bot))
                .toList());
    List<CheckAnnotation> unposted = new ArrayList<>();
    for (CheckAnnotation annotation : output.annotations()) {
      unmatched.stream()
          .filter(finding -> matches(finding, annotation, head))
          .min(Comparator.comparingInt(finding -> distance(finding, annotation)))
          .ifPresentOrElse(unmatched::remove, () -> unposted.add(annotation));
    }
    long posted =
        output.annotations().size()
            - unposted.size()
            + unmatched.stream().filter(finding -> mayBeCounted(finding, head)).count();
    int count =
        (int)
            Math.max(
                unposted.size(), StatedCount.in(check.summary() + "\n" + output.text()) - posted);
    return count == 0
        ? Optional.empty()
        : Optional.of(new UnpostedFindings(check, bot, count, unposted));
  }

  String describe() {
    List<String> places =
        annotations.stream()
            .map(
                one ->
                    one.path()
                        + (one.line() > 0 ? ":" + one.line() : "")
                        + " ("
                        + PlainText.oneLine(one.message(), 100)
                        + ")")
            .toList();
    return "The check \""
        + PlainText.oneLine(check.name())
        + "\" reports "
        + PlainText.count(count, "finding")
        + " that no comment holds"
        + (places.isEmpty() ? "" : ": " + ShortList.ofNames(places))
        + ". Read "
        + (check.url().isEmpty() ? "its page" : PlainText.oneLine(check.url()))
        + ", then push a fix or ignore the check.";
  }

  private static Optional<String> botOf(CheckRun check, Reviewers reviewers) {
    return reviewers
        .withCheck(check.name())
        .or(
            () ->
                Tokens.of(check.name()).stream()
                    .flatMap(word -> reviewers.find(word).stream())
                    .filter(bot -> bot.role() == Reviewer.Role.REVIEW_BOT)
                    .findFirst())
        .map(Reviewer::name);
  }

  /** A bot does not post again what it said of an earlier commit. */
  private static boolean matches(Finding finding, CheckAnnotation annotation, String head) {
    if (finding.path() == null) {
      return mayBeCounted(finding, head)
          && (finding.title() + finding.body()).contains(annotation.path());
    }
    return annotation.path().equals(finding.path())
        && (distance(finding, annotation) <= NEARBY_LINES
            || (mayBeCounted(finding, head)
                && (finding.startLine() == null || annotation.line() == 0)));
  }

  private static int distance(Finding finding, CheckAnnotation annotation) {
    Integer start = finding.startLine();
    Integer end = finding.endLine();
    return start == null || end == null
        ? Integer.MAX_VALUE
        : Math.max(0, Math.max(start - annotation.line(), annotation.line() - end));
  }

  private static boolean mayBeCounted(Finding finding, String head) {
    String commit = finding.reviewedCommit();
    return commit == null || head.startsWith(commit);
  }
}
