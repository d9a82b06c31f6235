package dev.prtriage.cli;

import dev.prtriage.forge.Issue;
import dev.prtriage.model.Approvals;
import dev.prtriage.model.Commit;
import dev.prtriage.model.PullRequest;
import dev.prtriage.pulls.PullRequestView;
import dev.prtriage.snapshot.Diff;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pull requests, for people. */
final class PullRequestText {
  private PullRequestText() {}

  static String heading(PullRequest pull, Style style) {
    String name = pull.ref().shortForm();
    String lines = style.wrap("", name + " " + Style.oneLine(pull.title()));
    return style.bold(lines.stripTrailing()) + "\n";
  }

  static String abbreviate(String commit) {
    return Style.oneLine(commit.substring(0, Math.min(7, commit.length())));
  }

  static String of(List<PullRequest> pulls, Style style) {
    StringBuilder out = new StringBuilder();
    for (PullRequest pull : pulls) {
      String about =
          " (" + pull.author() + ", " + pull.headBranch() + (pull.draft() ? ", draft)" : ")");
      String number =
          (pull.ref().repo().forge().equals("gitlab") ? "!" : "#") + pull.ref().number();
      out.append(style.wrap("%-6s ".formatted(number), Style.oneLine(pull.title() + about)));
    }
    return out.toString();
  }

  static String of(PullRequestView view, Style style) {
    PullRequest pull = view.pullRequest();
    if (pull.state() == PullRequest.Lifecycle.UNKNOWN) {
      return "";
    }
    StringBuilder out = new StringBuilder(heading(pull, style));
    String state = pull.state() + (pull.draft() ? ", draft" : "");
    String branches = pull.headBranch() + " into " + pull.baseBranch();
    out.append(style.wrap("", state + ", by " + pull.author() + ", " + branches));
    out.append(pull.url().isEmpty() ? "" : style.wrap("", pull.url()));
    List<String> labels = Objects.requireNonNullElse(view.labels(), List.of());
    out.append(
        labels.isEmpty() ? "" : style.wrap("Labels: ", Style.oneLine(String.join(", ", labels))));
    out.append(pull.description().isBlank() ? "" : "\n" + style.quote(pull.description().strip()));
    Diff diff = view.diff();
    if (diff != null) {
      int uncounted = (int) diff.files().stream().filter(file -> file.additions() == null).count();
      section(
          out,
          style,
          "Files"
              + counts(view.additions(), view.deletions())
              + (view.additions() != null && uncounted > 0
                  ? ", and " + Style.count(uncounted, "file") + " not counted"
                  : "")
              + (diff.complete() ? "" : " (the forge cut the list)"),
          diff.files().stream()
              .map(
                  file ->
                      "%-9s%s%s"
                          .formatted(
                              file.kind(),
                              file.path(),
                              counts(file.additions(), file.deletions()))));
    }
    List<Commit> commits = view.commits();
    if (commits != null) {
      section(
          out,
          style,
          "Commits",
          commits.stream().map(one -> abbreviate(one.sha()) + " " + one.subject()));
    }
    section(
        out,
        style,
        "Closes",
        Objects.requireNonNullElse(view.linkedIssues(), List.<Issue>of()).stream()
            .map(
                issue ->
                    issue.key()
                        + " "
                        + issue.title()
                        + (issue.open() ? " " : " (closed) ")
                        + issue.url()));
    Approvals approvals = view.approvals();
    if (approvals != null) {
      section(
          out,
          style,
          "Reviews",
          Stream.of(
                  approvals.approvedBy().stream().map(login -> login + " approved"),
                  approvals.changesRequestedBy().stream()
                      .map(login -> login + " requested changes"),
                  approvals.awaited().stream().map(login -> login + " was asked"))
              .flatMap(lines -> lines));
    }
    return out.toString();
  }

  private static String counts(@Nullable Integer additions, @Nullable Integer deletions) {
    return additions == null || deletions == null ? "" : " +" + additions + " -" + deletions;
  }

  private static void section(StringBuilder out, Style style, String title, Stream<String> items) {
    String lines =
        items.map(item -> style.wrap("  ", Style.oneLine(item))).collect(Collectors.joining());
    out.append(lines.isEmpty() ? "" : "\n" + style.bold(title) + "\n" + lines);
  }
}
