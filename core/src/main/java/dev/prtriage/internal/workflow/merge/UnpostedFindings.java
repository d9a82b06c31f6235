package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckOutput;
import dev.prtriage.forge.CheckOutput.CheckAnnotation;
import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.ShortList;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.Finding;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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

  static List<UnpostedFindings> read(
      Call call, MergeState state, TriageResult feedback, ReadinessOptions options) {
    List<UnpostedFindings> found = new ArrayList<>();
    for (CheckRun check : CheckAttempts.current(state.checks())) {
      String bot = botOf(check, call.reviewers());
      if (isReview(check, bot != null, call.reviewers())
          && !CheckSummary.isIgnored(check, options)) {
        found.add(
            of(
                check,
                bot,
                call.session().mergeState().output(state.pullRequest(), check),
                feedback));
      }
    }
    found.removeIf(one -> one.count() == 0);
    return found;
  }

  /** Returns whether this is a finished review, whose output is worth reading. */
  private static boolean isReview(CheckRun check, boolean namesBot, Reviewers reviewers) {
    // A bot's own run posts its review, and its output tells only how the job went.
    if (check.result() == CheckRun.Result.PENDING
        || check.skipped()
        || check.wholeRun()
        || !check.reviewer().isEmpty()) {
      return false;
    }
    boolean saysReview =
        reviewers.withCheck(check.name()).isPresent()
            || Tokens.of(check.name()).stream().anyMatch(Set.of("review", "reviewer")::contains);
    // A workflow's job may be called anything, and its annotations are mostly a compiler's.
    return check.workflowName().isEmpty()
        ? saysReview || namesBot
        : saysReview && (namesBot || StatedCount.in(check.summary()) > 0);
  }

  private static UnpostedFindings of(
      CheckRun check, @Nullable String bot, CheckOutput output, TriageResult feedback) {
    String head = feedback.pullRequest().headSha();
    List<Finding> unmatched = new ArrayList<>(feedback.findings());
    unmatched.removeIf(
        finding -> bot == null ? finding.byPerson() : !finding.reviewer().equals(bot));
    List<CheckAnnotation> unposted = new ArrayList<>();
    for (CheckAnnotation annotation : output.annotations()) {
      unmatched.stream()
          .filter(finding -> matches(finding, annotation, head))
          .min(Comparator.comparingInt(finding -> distance(finding, annotation)))
          .ifPresentOrElse(unmatched::remove, () -> unposted.add(annotation));
    }
    unmatched.removeIf(finding -> !mayBeCounted(finding, head));
    int posted = output.annotations().size() - unposted.size() + unmatched.size();
    int stated = StatedCount.in(check.summary() + "\n" + output.text());
    return new UnpostedFindings(check, bot, Math.max(unposted.size(), stated - posted), unposted);
  }

  String describe() {
    List<String> places = annotations.stream().map(UnpostedFindings::place).toList();
    return "The check \"%s\" reports %s that no comment holds%s. Read %s, then push a fix or ignore the check."
        .formatted(
            PlainText.oneLine(check.name()),
            PlainText.count(count, "finding"),
            places.isEmpty() ? "" : ": " + ShortList.ofNames(places),
            check.url().isEmpty() ? "its page" : PlainText.oneLine(check.url()));
  }

  private static String place(CheckAnnotation annotation) {
    String line = annotation.line() > 0 ? ":" + annotation.line() : "";
    return annotation.path() + line + " (" + PlainText.oneLine(annotation.message(), 100) + ")";
  }

  private static @Nullable String botOf(CheckRun check, Reviewers reviewers) {
    Stream<Reviewer> inName =
        Tokens.of(check.name()).stream()
            .flatMap(word -> reviewers.find(word).stream())
            .filter(bot -> bot.role() == Reviewer.Role.REVIEW_BOT);
    return reviewers.withCheck(check.name()).or(inName::findFirst).map(Reviewer::name).orElse(null);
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
