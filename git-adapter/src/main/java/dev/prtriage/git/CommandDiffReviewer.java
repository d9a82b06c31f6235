package dev.prtriage.git;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.PullRequest;
import dev.prtriage.pulls.DiffReviewRequest;
import dev.prtriage.pulls.DiffReviewer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Asks an agent for a review, once for each head, so that what was shown is what is posted. */
record CommandDiffReviewer(ReadingAgent agent) implements DiffReviewer {
  @Override
  public List<LineComment> review(DiffReviewRequest request) {
    PullRequest pull = request.pullRequest();
    JsonObject question =
        new JsonObject()
            .put("review_of", request.files(), file -> Objects.toString(file.patch(), ""))
            .put("conventions", request.conventions(), Excerpt::text);
    return AgentCommand.reporting(
        () -> {
          Optional<List<LineComment>> known =
              agent.recall(pull, question, CommandDiffReviewer::read);
          if (known.isPresent()) {
            return known.get();
          }
          List<LineComment> points =
              DiffReviewer.ofModel(prompt -> agent.ask(pull, prompt)).review(request);
          agent.remember(
              pull, question, new JsonObject().put("points", points, CommandDiffReviewer::write));
          return points;
        });
  }

  private static JsonObject write(LineComment point) {
    return new JsonObject()
        .put("path", point.path())
        .put("start_line", point.startLine())
        .put("end_line", point.endLine())
        .put("text", point.text());
  }

  private static List<LineComment> read(Json stored) {
    return stored.get("points").items().stream()
        .map(
            point ->
                LineComment.builder()
                    .path(point.get("path").text())
                    .startLine(point.get("start_line").intValue())
                    .endLine(point.get("end_line").intValue())
                    .text(point.get("text").text())
                    .build())
        .toList();
  }
}
