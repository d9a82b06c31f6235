package dev.prtriage.fake;

import dev.prtriage.internal.json.Json;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mockwebserver3.RecordedRequest;
import okhttp3.Headers;
import okhttp3.HttpUrl;

/** A request as it arrived, with the values that its route's pattern named. */
public record FakeRequest(
    String method, HttpUrl url, Headers headers, String body, Map<String, String> params) {
  private static final Pattern OPERATION = Pattern.compile("\\b(query|mutation)\\s+(\\w+)");

  static FakeRequest of(RecordedRequest recorded) {
    String body = recorded.getBody() == null ? "" : recorded.getBody().utf8();
    return new FakeRequest(
        recorded.getMethod(), recorded.getUrl(), recorded.getHeaders(), body, Map.of());
  }

  FakeRequest withParams(Map<String, String> named) {
    return new FakeRequest(method, url, headers, body, named);
  }

  /** Returns a decoded path parameter. */
  public String param(String name) {
    return Objects.requireNonNull(params.get(name), name);
  }

  public String query(String name, String fallback) {
    return Objects.requireNonNullElse(url.queryParameter(name), fallback);
  }

  /** Returns a path parameter that is a number. */
  public int number(String name) {
    return Integer.parseInt(param(name));
  }

  /** Returns a header, or "". */
  public String header(String name) {
    return Objects.requireNonNullElse(headers.get(name), "");
  }

  public Json json() {
    return Json.parse(body);
  }

  public boolean isGraphQl() {
    return url.encodedPath().endsWith("/graphql");
  }

  /** Returns a GraphQL request's operation name, or "". */
  public String operation() {
    return operationPart(2);
  }

  /** Returns a GraphQL request's text. */
  public String document() {
    return json().get("query").text();
  }

  public Json variables() {
    return json().get("variables");
  }

  public boolean isWrite() {
    return isGraphQl()
        ? operationPart(1).equals("mutation")
        : !method.equals("GET") && !method.equals("HEAD");
  }

  /** Returns what tells it from other requests, and is the same on another server. */
  public String signature() {
    return this + " " + body;
  }

  private String operationPart(int group) {
    Matcher operation = OPERATION.matcher(isGraphQl() ? document() : "");
    return operation.find() ? operation.group(group) : "";
  }

  /** Returns "GET /path?query", or for GraphQL "query Name". */
  @Override
  public String toString() {
    if (isGraphQl()) {
      return operationPart(0);
    }
    return method
        + " "
        + url.encodedPath()
        + (url.encodedQuery() == null ? "" : "?" + url.encodedQuery());
  }
}
