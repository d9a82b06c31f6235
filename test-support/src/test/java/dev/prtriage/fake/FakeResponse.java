package dev.prtriage.fake;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.util.List;
import java.util.Map;
import mockwebserver3.MockResponse;
import mockwebserver3.SocketEffect;
import okio.Buffer;
import okio.ByteString;

/** What the fake answers. JSON is given as a {@link JsonObject}, a map, a list or {@link Json}. */
public final class FakeResponse {
  private final MockResponse.Builder response;
  private ByteString body;

  private FakeResponse(int status, String type, ByteString body) {
    this.response = new MockResponse.Builder().code(status).setHeader("Content-Type", type);
    this.body = body;
  }

  public static FakeResponse json(Object value) {
    return json(200, value);
  }

  public static FakeResponse json(int status, Object value) {
    return jsonText(
        status, Json.parse(new JsonObject().put("value", value).toLine()).get("value").toString());
  }

  public static FakeResponse jsonText(int status, String json) {
    return new FakeResponse(status, "application/json", ByteString.encodeUtf8(json));
  }

  public static FakeResponse text(int status, String text) {
    return new FakeResponse(status, "text/plain", ByteString.encodeUtf8(text));
  }

  public static FakeResponse bytes(byte[] bytes) {
    return new FakeResponse(200, "application/octet-stream", ByteString.of(bytes));
  }

  public static FakeResponse html(int status, String title) {
    return new FakeResponse(
        status,
        "text/html",
        ByteString.encodeUtf8("<!DOCTYPE html><html><h1>" + title + "</h1></html>"));
  }

  /** Returns a REST error. */
  public static FakeResponse error(int status, String message) {
    return json(status, Map.of("message", message));
  }

  /** Returns a GraphQL answer with this as its data. */
  public static FakeResponse data(Object data) {
    return json(Map.of("data", data));
  }

  public static FakeResponse graphQlError(String type, String message) {
    return json(
        new JsonObject()
            .put("data", null)
            .put("errors", List.of(Map.of("type", type, "message", message))));
  }

  /** Carries out a deletion, and returns its empty answer. */
  public static FakeResponse deleted(Runnable deletion) {
    deletion.run();
    return text(204, "");
  }

  /** Closes the connection with no answer. */
  public static FakeResponse dropped() {
    FakeResponse none = text(200, "");
    none.response.onResponseStart(new SocketEffect.CloseSocket());
    return none;
  }

  public FakeResponse header(String name, Object value) {
    response.setHeader(name, value);
    return this;
  }

  public FakeResponse withoutHeader(String name) {
    response.removeHeader(name);
    return this;
  }

  public String body() {
    return body.utf8();
  }

  /** Closes the connection in the middle of the body. */
  FakeResponse cutOff() {
    response.onResponseBody(new SocketEffect.CloseSocket());
    return this;
  }

  /**
   * Sends half of a JSON body as if it were all. Other text cannot show such a cut, so is cut off.
   */
  FakeResponse halved() {
    if (!"application/json".equals(response.getHeaders().get("Content-Type"))) {
      return cutOff();
    }
    body = body.substring(0, body.size() / 2);
    return this;
  }

  MockResponse toMockResponse() {
    return response.body(new Buffer().write(body)).build();
  }
}
