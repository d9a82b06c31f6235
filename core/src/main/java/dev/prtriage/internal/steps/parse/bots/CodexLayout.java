package dev.prtriage.internal.steps.parse.bots;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SetAside;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** OpenAI Codex: findings that it could not attach, each under a link, and its state marker. */
final class CodexLayout extends Layout {
  private static final String STATE = "codex-review-state:v1";
  private static final String BADGE = "**<sub><sub>![P";
  private static final Pattern LINK_LINE = Pattern.compile("https?://\\S{1,300}/blob/\\S{1,600}");

  CodexLayout(ParserInput input) {
    super(input);
  }

  @Override
  void readSummary() {
    for (List<Block> run : Runs.startingWith(LINK_LINE, blocks)) {
      List<Block> text =
          Runs.until(block -> block.is(Block.Kind.HEADING), Runs.afterFirstLine(run));
      add(input.point(text).atPlaceIn(Runs.firstLine(run.get(0))));
    }
    if (points.isEmpty()) {
      Block.split(blocks, block -> Runs.firstLine(block).startsWith(BADGE))
          .forEach(run -> add(input.point(run)));
    }
    Runs.only(Block.Kind.HIDDEN, blocks).stream()
        .filter(marker -> marker.text().startsWith(STATE))
        .forEach(marker -> readState(marker.text().substring(STATE.length())));
  }

  private void readState(String json) {
    parsed.reason(SetAside.SUMMARY);
    try {
      Json state = Json.parse(json);
      List<Json> reviews =
          Stream.of("code_review", "security_review")
              .map(state::get)
              .filter(Json::isObject)
              .toList();
      if (!reviews.isEmpty()) {
        parsed.status(statusOf(reviews)).commit(reviews.get(0).get("commit_sha").textOrNull());
      }
    } catch (JsonException unreadable) {
      parsed.status(ReviewerStatus.Kind.UNKNOWN);
    }
  }

  private static ReviewerStatus.Kind statusOf(List<Json> reviews) {
    List<String> states = reviews.stream().map(review -> review.get("status").text("")).toList();
    if (states.contains("failed")) {
      return ReviewerStatus.Kind.DID_NOT_REVIEW;
    }
    if (!states.stream().allMatch("completed"::equals)) {
      return ReviewerStatus.Kind.PENDING;
    }
    return reviews.stream().anyMatch(review -> review.get("has_any_findings").flag(true))
        ? ReviewerStatus.Kind.REVIEWED
        : ReviewerStatus.Kind.FOUND_NOTHING;
  }
}
