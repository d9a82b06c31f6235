package dev.prtriage.cli;

import dev.prtriage.model.LineComment;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.Operation;
import dev.prtriage.pulls.PullRequestPlan;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  pr-triage comment --body \"Rebased on main.\"",
      "  pr-triage comment 12 --at src/Cart.java:10-12 --body \"This can be null.\"",
      "  pr-triage comment --status --body \"The preview is deployed.\"",
      "  pr-triage comment --edit last --body \"Rebased on release.\""
    })
final class CommentCommand extends OperationCommand.WithBody {
  private static final Pattern PLACE = Pattern.compile("(.+):(\\d{1,9})(?:-(\\d{1,9}))?");

  @Option(
      names = "--at",
      paramLabel = "PATH:LINES",
      description = "Open a thread on a line or a range of the head.")
  @Nullable String place;

  @Option(names = "--status", description = "Post it as news, which no run takes for feedback.")
  boolean status;

  @Option(
      names = "--edit",
      paramLabel = "COMMENT",
      description = "Replace the text of your own comment: its id, its URL, or last.")
  @Nullable String edited;

  @Option(names = "--delete", paramLabel = "COMMENT", description = "Delete your own comment.")
  @Nullable String deleted;

  @Override
  List<Operation> operations(Invocation invocation) {
    String text = body.require(invocation);
    return List.of(status ? Operation.statusComment(text) : Operation.comment(text));
  }

  @Override
  int run(Session session) {
    if (Stream.of(place != null, status, edited != null, deleted != null)
            .filter(given -> given)
            .count()
        > 1) {
      throw new IllegalArgumentException("Give only one of --at, --status, --edit and --delete.");
    }
    if (edited != null) {
      String text = body.require(session.invocation());
      return change(session, edited, id -> Operation.editComment(id, text));
    }
    if (deleted != null) {
      if (body.read(session.invocation()).isPresent()) {
        throw new IllegalArgumentException("--delete takes no text. To replace it, give --edit.");
      }
      return change(session, deleted, Operation::deleteComment);
    }
    if (place == null) {
      return super.run(session);
    }
    Matcher at = PLACE.matcher(place);
    if (!at.matches()) {
      throw new IllegalArgumentException(
          "\"" + place + "\" is no place. Write src/Cart.java:10 or src/Cart.java:10-12.");
    }
    LineComment comment =
        LineComment.builder()
            .path(at.group(1))
            .startLine(Integer.parseInt(at.group(2)))
            .endLine(Integer.parseInt(Objects.requireNonNullElse(at.group(3), at.group(2))))
            .text(body.require(session.invocation()))
            .build();
    CommentPlan plan = CommentPlan.propose(session.view(reference)).withComment(comment);
    return apply(session, plan);
  }

  private int change(Session session, String name, Function<String, Operation> operation) {
    Snapshot now = Objects.requireNonNull(session.findings(reference).snapshot());
    Comment comment =
        Stream.concat(
                now.conversation().stream(),
                now.threads().stream()
                    .flatMap(
                        thread ->
                            Stream.concat(Stream.of(thread.root()), thread.replies().stream())))
            .filter(one -> one.byViewer() || one.author().login().equalsIgnoreCase(now.viewer()))
            .filter(one -> name.equals("last") || name.equals(one.id()) || name.equals(one.url()))
            .max(
                Comparator.comparing(Comment::createdAt)
                    .thenComparing(one -> one.id().length())
                    .thenComparing(Comment::id))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "\""
                            + name
                            + "\" names no comment of yours on "
                            + now.pullRequest().ref().shortForm()
                            + ". Give its id, its URL, or last."));
    return apply(session, PullRequestPlan.of(now.pullRequest(), operation.apply(comment.id())));
  }
}
