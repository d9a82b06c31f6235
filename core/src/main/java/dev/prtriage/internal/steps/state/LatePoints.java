package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A thread may open with praise or with our own comment, and get its point from a reply. */
final class LatePoints {
  private final Snapshot snapshot;
  private final Reviewers reviewers;
  private final Trust trust;
  private final Documents documents;
  private final Commands commands;

  LatePoints(
      Snapshot snapshot, Reviewers reviewers, Trust trust, Documents documents, Commands commands) {
    this.commands = commands;
    this.documents = documents;
    this.snapshot = snapshot;
    this.reviewers = reviewers;
    this.trust = trust;
  }

  /**
   * Returns those threads alone, each opened by that reply. Takes the ids of roots to pass over.
   */
  Snapshot outside(Set<String> withFindings) {
    List<ReviewThread> threads =
        snapshot.threads().stream()
            .filter(thread -> !withFindings.contains(thread.root().id()))
            .flatMap(thread -> fromFirstPoint(thread).stream())
            .toList();
    return snapshot.toBuilder()
        .pullRequest(snapshot.pullRequest().toBuilder().description("").build())
        .threads(threads)
        .reviews(List.of())
        .conversation(List.of())
        .build();
  }

  private Optional<ReviewThread> fromFirstPoint(ReviewThread thread) {
    List<Comment> rest = thread.replies().stream().dropWhile(reply -> !raisesPoint(reply)).toList();
    if (rest.isEmpty()) {
      return Optional.empty();
    }
    Comment root = thread.root();
    Comment point =
        commands.restOf(rest.get(0)).toBuilder()
            .id(root.id())
            .anchor(root.anchor())
            .commit(root.commit())
            .build();
    return Optional.of(
        thread.toBuilder().root(point).replies(rest.subList(1, rest.size())).build());
  }

  private boolean raisesPoint(Comment reply) {
    if (!trust.markersIn(reply, snapshot).isEmpty() || commands.isAllCommands(reply)) {
      return false;
    }
    ReplyReading said =
        new ReplyReading(commands.restOf(reply).body(), reviewers.of(reply), documents);
    // The author mostly explains, but may also give orders to an agent under the same login.
    return reply.author().login().equalsIgnoreCase(snapshot.pullRequest().author())
        ? said.makesPoint() && (said.demands() || said.presses()) && !said.reportsWork()
        : said.makesPoint();
  }
}
