package dev.prtriage.snapshot;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.PullRequestJson;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.Agent;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Source;
import java.util.ArrayList;
import java.util.List;

/** A snapshot as a document. */
final class SnapshotJson {
  private SnapshotJson() {}

  static String write(Snapshot snapshot) {
    List<SkippedSource> skipped = new ArrayList<>(snapshot.skippedSources());
    skipped.addAll(snapshot.code().skippedSources());
    return EnvelopeJson.write(Envelope.of(Agent.UNKNOWN, snapshot.readAt(), skipped))
        .put("pull_request", PullRequestJson.write(snapshot.pullRequest()))
        .put("viewer", snapshot.viewer())
        .put("viewer_has_pending_review", snapshot.viewerHasPendingReview())
        .put("writers", snapshot.writers())
        .put("threads", snapshot.threads(), SnapshotJson::write)
        .put("reviews", snapshot.reviews(), CommentJson::write)
        .put("conversation", snapshot.conversation(), CommentJson::write)
        .put("code", CodeJson.write(snapshot.code()))
        .toDocument();
  }

  private static JsonObject write(ReviewThread thread) {
    return new JsonObject()
        .put("id", thread.id())
        .put("resolution", thread.resolution())
        .put("root", CommentJson.write(thread.root()))
        .put("replies", thread.replies(), CommentJson::write);
  }

  static Snapshot read(String text) {
    return EnvelopeJson.open(text, "snapshot", "threads", SnapshotJson::read);
  }

  private static Snapshot read(Json json) {
    Envelope envelope = EnvelopeJson.read(json);
    Code code = CodeJson.read(json.get("code"));
    List<SkippedSource> skipped = new ArrayList<>(envelope.skippedSources());
    code.skippedSources().forEach(skipped::remove);
    return Snapshot.builder()
        .readAt(envelope.timestamp())
        .skippedSources(skipped)
        .pullRequest(PullRequestJson.read(json.get("pull_request")))
        .viewer(json.get("viewer").textOrNull())
        .viewerHasPendingReview(json.get("viewer_has_pending_review").flag(false))
        .writers(json.get("writers").each(Json::text))
        .threads(json.get("threads").items().stream().map(SnapshotJson::readThread).toList())
        .reviews(readComments(json.get("reviews"), Source.Kind.REVIEW))
        .conversation(readComments(json.get("conversation"), Source.Kind.CONVERSATION))
        .code(code)
        .build();
  }

  private static ReviewThread readThread(Json json) {
    return ReviewThread.builder()
        .id(json.get("id").text(""))
        .resolution(json.get("resolution").constant(ReviewThread.Resolution.UNKNOWN))
        .root(CommentJson.read(json.get("root"), Source.Kind.THREAD))
        .replies(readComments(json.get("replies"), Source.Kind.THREAD))
        .build();
  }

  private static List<Comment> readComments(Json list, Source.Kind kind) {
    return list.items().stream().map(comment -> CommentJson.read(comment, kind)).toList();
  }
}
