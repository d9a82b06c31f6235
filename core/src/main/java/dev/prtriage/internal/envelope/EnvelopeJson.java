package dev.prtriage.internal.envelope;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.internal.json.JsonLimitException;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.util.InputLimits;
import dev.prtriage.model.Agent;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Status;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;

/** The keys that every document begins with. */
public final class EnvelopeJson {
  private EnvelopeJson() {}

  /** Starts a document; the caller adds its own keys. */
  public static JsonObject write(Envelope envelope) {
    Failure error = envelope.error();
    return new JsonObject()
        .put("schema_version", Envelope.SCHEMA_VERSION)
        .put("status", envelope.status())
        .put("error", error == null ? null : write(error))
        .put("agent", envelope.agent())
        .put("ts", envelope.timestamp())
        .put("skipped_sources", write(envelope.skippedSources()));
  }

  public static JsonObject write(Failure error) {
    return new JsonObject().put("code", error.code()).put("message", error.message());
  }

  public static List<JsonObject> write(List<SkippedSource> skipped) {
    return skipped.stream()
        .map(one -> new JsonObject().put("source", one.source()).put("reason", one.reason()))
        .toList();
  }

  /**
   * Parses a stored document, checks its version and hands it to the reader.
   *
   * @param name what the document should be, for errors
   * @param key a key that only this kind of document has
   */
  public static <T> T open(String text, String name, String key, Function<Json, T> reader) {
    InputLimits.checkSize(text.length(), "This " + name);
    try {
      Json document = Json.parse(text);
      String version = document.get("schema_version").text();
      if (!version.equals("1") && !version.startsWith("1.")) {
        throw new IllegalArgumentException(
            "This %s has schema version %s, and this release reads 1.x. Open it with the release of pr-triage that wrote it, or a later one."
                .formatted(name, version));
      }
      if (!document.has(key)) {
        throw new JsonException("It has no \"" + key + "\".");
      }
      return reader.apply(document);
    } catch (JsonLimitException e) {
      throw new IllegalArgumentException("This " + name + " cannot be read. " + e.getMessage(), e);
    } catch (JsonException e) {
      String problem = "This is not a " + name + ". " + e.getMessage();
      throw new IllegalArgumentException(
          problem + " Pass the whole document, as it was written.", e);
    }
  }

  /** Reads the head. A status that is unknown, or that the other keys belie, never reads as ok. */
  public static Envelope read(Json document) {
    Agent agent = document.get("agent").constant(Agent.UNKNOWN);
    Instant timestamp = document.get("ts").instant();
    List<SkippedSource> skipped = readSkipped(document.get("skipped_sources"));
    String statusName = document.get("status").text();
    Status status = document.get("status").constant(Status.ERROR);
    Json error = document.get("error");
    if (status == Status.OK && !error.isPresent()) {
      return Envelope.of(agent, timestamp, skipped);
    }
    Failure failure =
        new Failure(
            error.get("code").constant(ErrorCode.UNKNOWN),
            error.get("message").text("The status is " + statusName + "."));
    return Envelope.builder()
        .status(status == Status.OK ? Status.PARTIAL : status)
        .error(failure)
        .agent(agent)
        .timestamp(timestamp)
        .skippedSources(skipped)
        .build();
  }

  public static List<SkippedSource> readSkipped(Json list) {
    return list.each(
        one -> new SkippedSource(one.get("source").text(), one.get("reason").text("")));
  }
}
