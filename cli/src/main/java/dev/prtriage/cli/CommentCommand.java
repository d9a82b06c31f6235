package dev.prtriage.cli;

import dev.prtriage.model.LineComment;
import dev.prtriage.pulls.CommentPlan;
import dev.prtriage.pulls.Operation;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    footer = {
      "  pr-triage comment --body \"Rebased on main.\"",
      "  pr-triage comment 12 --at src/Cart.java:10-12 --body \"This can be null.\""
    })
final class CommentCommand extends OperationCommand {
  private static final Pattern PLACE = Pattern.compile("(.+):(\\d{1,9})(?:-(\\d{1,9}))?");

  @Option(
      names = "--at",
      paramLabel = "PATH:LINES",
      description = "Open a thread on a line or a range of the head.")
  @Nullable String place;

  @Mixin final BodyOption body = new BodyOption();

  @Override
  List<Operation> operations(Invocation invocation) {
    return List.of(Operation.comment(body.require(invocation)));
  }

  @Override
  int run(Session session) {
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
    return approval.write(
        session, () -> session.client().dryRun(plan), () -> session.client().apply(plan.approve()));
  }
}
