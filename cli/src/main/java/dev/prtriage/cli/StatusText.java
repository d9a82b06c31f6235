package dev.prtriage.cli;

import dev.prtriage.merge.PullRequestStatus;
import dev.prtriage.merge.PullRequestStatus.Turn;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.StatusReport;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.result.Statistics;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A status report, for people and agents. */
final class StatusText {
  private StatusText() {}

  static String of(StatusReport report, Style style) {
    if (report.hasFailed()) {
      return "";
    }
    List<PullRequestStatus> rows = report.pullRequests();
    StringBuilder out = new StringBuilder();
    for (Turn turn : Turn.values()) {
      List<PullRequestStatus> own = rows.stream().filter(row -> row.turn() == turn).toList();
      if (!own.isEmpty()) {
        out.append(out.isEmpty() ? "" : "\n");
        out.append(style.bold(heading(turn) + " (" + own.size() + ")")).append('\n');
        own.forEach(row -> out.append(row(row, style)));
      }
    }
    List<String> refs =
        rows.stream().map(row -> row.readiness().pullRequest().ref().shortForm()).toList();
    for (SkippedSource skipped : report.envelope().skippedSources()) {
      if (!refs.contains(skipped.source())) {
        out.append(style.wrap("Not listed: ", skipped.source() + ". " + skipped.reason()));
      }
    }
    return out.isEmpty() ? "You have no open pull request.\n" : out.toString();
  }

  private static String heading(Turn turn) {
    return switch (turn) {
      case AUTHOR -> "Your turn";
      case REVIEWERS -> "Waiting for reviewers";
      case CHECKS -> "Waiting for checks and review bots";
      case NOBODY -> "No longer open";
      case UNKNOWN -> "Not fully read";
    };
  }

  private static String row(PullRequestStatus row, Style style) {
    Readiness readiness = row.readiness();
    PullRequest pull = readiness.pullRequest();
    Failure error = readiness.error();
    String title = Style.oneLine(pull.title()) + (pull.draft() ? " (draft)" : "");
    String next =
        error != null
            ? Remedies.withFlags(error.message())
            : "Next: " + Style.words(readiness.nextAction()) + ".";
    String details = style.wrap("    ", findings(row.findings()) + " " + next).stripTrailing();
    return style.wrap("  ", pull.ref().shortForm() + " " + title)
        + (readiness.isReady() ? style.green(details) : style.dim(details))
        + "\n";
  }

  private static String findings(@Nullable Statistics counts) {
    if (counts == null) {
      return "The findings are unknown.";
    }
    return counts.open() == 0
        ? "Nothing open."
        : counts.openBySeverity().entrySet().stream()
            .filter(level -> level.getValue() > 0)
            .map(level -> level.getValue() + " " + level.getKey())
            .collect(Collectors.joining(", ", counts.open() + " open: ", "."));
  }
}
