package dev.prtriage.fake;

import java.time.Duration;
import java.time.Instant;

/** The ways in which one request goes wrong. */
public enum Fault {
  SERVER_ERROR,
  /** The quota is used up for two seconds. */
  PRIMARY_RATE_LIMIT,
  /** Too quick: try again in two seconds. */
  SECONDARY_RATE_LIMIT,
  HTML_502,
  /** Carried out, then answered with a 502. */
  HTML_502_AFTER,
  DROP_BEFORE,
  /** Carried out, then the connection closes unanswered. */
  DROP_AFTER,
  /** Carried out, then the connection closes in the middle of the body. */
  TRUNCATED_BODY,
  /** Carried out, then answered with valid HTTP that holds half the JSON. */
  HALF_JSON,
  /** No answer for ten minutes of the fake clock; then the connection closes. */
  HANG,
  /** HTTP 200 with an error and no data. For a REST request, a 500. */
  GRAPHQL_ERROR;

  private static final Duration SHORT_WAIT = Duration.ofSeconds(2);

  /** Returns whether a read that meets it once must still succeed. */
  public boolean isPassing() {
    return this != HANG && this != GRAPHQL_ERROR;
  }

  FakeResponse answer(FakeForge forge, FakeRequest request) {
    Instant now = forge.clock().instant();
    return switch (this) {
      case SERVER_ERROR -> FakeResponse.error(500, "500 Internal Server Error");
      case PRIMARY_RATE_LIMIT -> forge.dialect().quotaUsedUp(request, now, now.plus(SHORT_WAIT));
      case SECONDARY_RATE_LIMIT -> forge.dialect().throttled(SHORT_WAIT);
      case HTML_502 -> FakeResponse.html(502, "Bad Gateway");
      case HTML_502_AFTER -> {
        forge.carryOut(request);
        yield HTML_502.answer(forge, request);
      }
      case DROP_BEFORE -> FakeResponse.dropped();
      case DROP_AFTER -> {
        forge.carryOut(request);
        yield FakeResponse.dropped();
      }
      case TRUNCATED_BODY -> forge.carryOut(request).cutOff();
      case HALF_JSON -> forge.carryOut(request).halved();
      case HANG -> {
        forge.clock().advance(Duration.ofMinutes(10));
        yield FakeResponse.dropped();
      }
      case GRAPHQL_ERROR ->
          request.isGraphQl()
              ? FakeResponse.graphQlError("INTERNAL", "Something went wrong.")
              : SERVER_ERROR.answer(forge, request);
    };
  }
}
