package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.index.CommentKey;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.marker.FindingMatcher;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.RecordedAnswers.Recorded;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The answers that people wrote as "/triage" lines: which count, and why the others do not. */
final class Commands {
  private record Command(Comment comment, CommandLine line) {}

  private final Snapshot snapshot;
  private final Trust trust;
  private final Reviewers reviewers;
  private final List<Command> commands;
  private final Map<CommentKey, List<Command>> heeded;
  private final Map<String, List<Recorded>> byFinding = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  Commands(Snapshot snapshot, Trust trust, Reviewers reviewers) {
    this.snapshot = snapshot;
    this.trust = trust;
    this.reviewers = reviewers;
    commands =
        SnapshotIndex.allComments(snapshot)
            .flatMap(
                comment ->
                    CommandLine.in(comment.body()).stream().map(line -> new Command(comment, line)))
            .sorted(Comparator.comparing(Command::comment, SnapshotIndex.OLDEST_FIRST))
            .toList();
    heeded =
        Lists.groupBy(
            commands.stream().filter(command -> whyIgnored(command) == null).toList(),
            command -> CommentKey.of(command.comment()));
  }

  boolean isEmpty() {
    return commands.isEmpty();
  }

  /** Returns the commits that trusted commands name. */
  List<String> commits() {
    return heeded.values().stream()
        .flatMap(List::stream)
        .flatMap(command -> command.line().commits().stream())
        .distinct()
        .toList();
  }

  /** Returns the comment without the commands that its writer may give. The rest is feedback. */
  Comment restOf(Comment comment) {
    List<Command> own = heeded.get(CommentKey.of(comment));
    if (own == null) {
      return comment;
    }
    StringBuilder rest = new StringBuilder(comment.body());
    for (int i = own.size() - 1; i >= 0; i--) {
      rest.delete(own.get(i).line().start(), own.get(i).line().end());
    }
    return comment.toBuilder().body(rest.toString().strip()).build();
  }

  boolean isAllCommands(Comment comment) {
    return heeded.containsKey(CommentKey.of(comment)) && restOf(comment).body().isEmpty();
  }

  /** Finds what each command answers. As in a plan, that includes a finding's duplicates. */
  void match(List<Finding> merged, FindingMatcher times) {
    Map<String, List<Finding>> byId = Lists.groupBy(merged, Finding::id);
    Map<String, List<Finding>> byPrimary = Lists.groupBy(merged, Finding::primaryId);
    for (Command command : commands) {
      String ignored = whyIgnored(command);
      String fault = ignored != null ? ignored : command.line().mistake();
      if (fault != null) {
        warn(command, command.line().ids(), fault);
        continue;
      }
      for (String id : command.line().ids()) {
        List<Finding> named = byPrimary.getOrDefault(id, byId.getOrDefault(id, List.of()));
        if (named.isEmpty()) {
          warn(command, List.of(id), "No finding has this id.");
        }
        named.forEach(finding -> record(command, finding, times));
      }
    }
  }

  /** Returns the commands that count for the finding, oldest first. Their markers have no key. */
  List<Recorded> to(Finding finding) {
    return byFinding.getOrDefault(finding.id(), List.of());
  }

  Set<String> warnings() {
    return warnings;
  }

  private void record(Command command, Finding finding, FindingMatcher times) {
    String fault = whyVoid(command, finding, times);
    if (fault != null) {
      warn(command, List.of(finding.id()), fault);
    } else {
      Marker marker = new Marker("", finding.id(), command.line().answer(), "", "", null);
      byFinding
          .computeIfAbsent(finding.id(), id -> new ArrayList<>())
          .add(new Recorded(marker, command.comment()));
    }
  }

  private @Nullable String whyIgnored(Command command) {
    Comment comment = command.comment();
    if (!Marker.in(comment.body()).isEmpty()) {
      return "Its comment was posted by pr-triage. Write it on the site.";
    } else if (command.line().quoted()) {
      return "It is quoted. Write it on a line of its own, outside quotations, lists and code.";
    } else if (reviewers.of(comment).isBot()) {
      return "A bot wrote it.";
    } else if (!trust.trusts(comment, snapshot)) {
      return trust.writers()
          ? "That account has no write access."
          : "This run trusts only its own account and those that it was given.";
    }
    return null;
  }

  private @Nullable String whyVoid(Command command, Finding finding, FindingMatcher times) {
    Answer answer = command.line().answer();
    // An edit of the point must not close what someone has opened again.
    Instant said = answer == Answer.REOPENED ? times.postedAt(finding) : times.changedAt(finding);
    if (said.isAfter(command.comment().createdAt())) {
      return "The point was made or changed after it. Answer in a new comment.";
    }
    List<String> commits = command.line().commits();
    if (answer == Answer.FIXED
        && commits.isEmpty()
        && snapshot.pullRequest().headSha().equals(finding.reviewedCommit())) {
      return "Nothing was pushed since the point was made. Push the fix, or name its commit.";
    }
    return commits.stream()
        .filter(commit -> !snapshot.citedCommits().contains(commit))
        .map(commit -> "Commit " + commit + " was not found in the pull request. Push it.")
        .findFirst()
        .orElse(null);
  }

  /** It quotes no words, since the comment may be internal. */
  private void warn(Command command, List<String> ids, String why) {
    Comment comment = command.comment();
    // Our summary shows how to answer, and a reply may quote a command that has counted.
    boolean example =
        command.line().quoted()
            && (byFinding.keySet().containsAll(ids)
                || !Marker.in(comment.body()).stream().allMatch(Marker::marksOwnWords));
    if (!example) {
      warnings.add(
          "The /triage command%s by %s, in comment %s, does not count. %s"
              .formatted(
                  ids.isEmpty() ? "" : " for " + String.join(", ", ids),
                  PlainText.oneLine(comment.author().login()),
                  comment.id(),
                  why));
    }
  }
}
