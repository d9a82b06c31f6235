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
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answers that people wrote as "/triage" lines: which count, and why the others do not. */
final class Commands {
  /** {@code ignored} says why its writer cannot give it there, or is null. */
  private record Command(Comment comment, CommandLine line, @Nullable String ignored) {}

  private final Snapshot snapshot;
  private final List<Command> commands = new ArrayList<>();
  private final Map<CommentKey, List<Command>> heeded;
  private final Map<String, List<Recorded>> byFinding = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  Commands(Snapshot snapshot, Trust trust, Reviewers reviewers) {
    this.snapshot = snapshot;
    for (Comment comment : SnapshotIndex.allComments(snapshot).toList()) {
      for (CommandLine line : CommandLine.in(comment.body())) {
        commands.add(new Command(comment, line, whyIgnored(comment, line, trust, reviewers)));
      }
    }
    commands.sort(Comparator.comparing(Command::comment, SnapshotIndex.OLDEST_FIRST));
    heeded =
        Lists.groupBy(
            commands.stream().filter(command -> command.ignored() == null).toList(),
            command -> CommentKey.of(command.comment()));
  }

  /** Returns the commits that trusted commands name. */
  List<String> commits() {
    return heeded.values().stream()
        .flatMap(List::stream)
        .flatMap(command -> command.line().commits().stream())
        .distinct()
        .toList();
  }

  /** Returns the comment's text without the commands that its writer may give. */
  String restOf(Comment comment) {
    StringBuilder rest = new StringBuilder();
    int done = 0;
    for (Command command : heeded.getOrDefault(CommentKey.of(comment), List.of())) {
      rest.append(comment.body(), done, command.line().start());
      done = command.line().end();
    }
    return rest + comment.body().substring(done);
  }

  /**
   * Finds what each command answers. As in a plan, that includes a finding's duplicates.
   *
   * @param merged is asked only if some command may count
   * @param points holds the comment that made each point
   * @return a warning for each command that does not count
   */
  Set<String> match(Supplier<List<Finding>> merged, Snapshot points) {
    List<Finding> findings = heeded.isEmpty() ? List.of() : merged.get();
    Map<String, List<Finding>> byId = Lists.groupBy(findings, Finding::id);
    byId.putAll(Lists.groupBy(findings, Finding::primaryId));
    SnapshotIndex index = new SnapshotIndex(points);
    for (Command command : commands) {
      String fault = command.ignored() != null ? command.ignored() : command.line().mistake();
      if (fault != null) {
        warn(command, command.line().ids(), fault);
        continue;
      }
      for (String id : command.line().ids()) {
        if (!byId.containsKey(id)) {
          warn(command, List.of(id), "No finding has this id.");
        }
        byId.getOrDefault(id, List.of()).forEach(finding -> record(command, finding, index));
      }
    }
    return warnings;
  }

  /** Returns the commands that count for the finding, oldest first. Their markers have no key. */
  List<Recorded> to(Finding finding) {
    return byFinding.getOrDefault(finding.id(), List.of());
  }

  private void record(Command command, Finding finding, SnapshotIndex index) {
    String fault = whyVoid(command, finding, index);
    if (fault != null) {
      warn(command, List.of(finding.id()), fault);
    } else {
      Marker marker = new Marker("", finding.id(), command.line().answer(), "", "", null);
      byFinding
          .computeIfAbsent(finding.id(), id -> new ArrayList<>())
          .add(new Recorded(marker, command.comment()));
    }
  }

  private @Nullable String whyIgnored(
      Comment comment, CommandLine line, Trust trust, Reviewers reviewers) {
    if (!Marker.in(comment.body()).isEmpty()) {
      return "Its comment was posted by pr-triage. Write it on the site.";
    } else if (line.quoted()) {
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

  private @Nullable String whyVoid(Command command, Finding finding, SnapshotIndex index) {
    Answer answer = command.line().answer();
    Comment point = index.comment(finding.source()).orElse(null);
    Instant at = command.comment().createdAt();
    // An edit of the point must not close what someone has opened again.
    boolean closes = answer != Answer.REOPENED;
    if (point == null) {
      return closes
          ? "The point is in the description, whose edits have no time. Answer with pr-triage."
          : null;
    }
    if (point.createdAt().isAfter(at) || (closes && wasEditedAfter(command, point, index))) {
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

  /** The reviewer's earlier replies are part of the point. Later ones are read as replies. */
  private static boolean wasEditedAfter(Command command, Comment point, SnapshotIndex index) {
    Instant at = command.comment().createdAt();
    Stream<Comment> earlier =
        index.thread(point).stream()
            .flatMap(thread -> thread.replies().stream())
            .filter(
                reply -> reply.author().equals(point.author()) && reply.createdAt().isBefore(at));
    return Stream.concat(Stream.of(point), earlier)
        .anyMatch(said -> FindingMatcher.lastChangeOf(said).isAfter(at));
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
