package dev.prtriage.http;

import dev.prtriage.internal.json.Json;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A place in a forge's answer. A missing key gives an absent value. Asking for a required value
 * that is absent, or for one of the wrong type, throws, and the request counts as badly answered.
 *
 * <p>With this and {@link ApiFields}, an adapter needs none of the core's internal packages.
 */
public final class ApiJson {
  final Json json;

  private ApiJson(Json json) {
    this.json = json;
  }

  public static ApiJson parse(String text) {
    return new ApiJson(Json.parse(text));
  }

  public static ApiJson parse(byte[] utf8) {
    return new ApiJson(Json.parse(utf8));
  }

  /** Reads documents that follow one another: JSON Lines, or pages run together. */
  public static List<ApiJson> parseAll(String text) {
    return Json.parseAll(text).stream().map(ApiJson::new).toList();
  }

  public ApiJson get(String key) {
    return new ApiJson(json.get(key));
  }

  /** Returns an array's items. An absent array is an error, because unknown is not empty. */
  public List<ApiJson> items() {
    return json.items().stream().map(ApiJson::new).toList();
  }

  public List<ApiJson> itemsOrEmpty() {
    return json.each(ApiJson::new);
  }

  /** Reads each item of an optional array. */
  public <T> List<T> each(Function<ApiJson, T> read) {
    return json.each(item -> read.apply(new ApiJson(item)));
  }

  /** Reads an optional value. */
  public <T> @Nullable T orNull(Function<ApiJson, T> read) {
    return isPresent() ? read.apply(this) : null;
  }

  /** Returns whether the key is there, even with a null value. */
  public boolean has(String key) {
    return json.has(key);
  }

  public boolean isPresent() {
    return json.isPresent();
  }

  public boolean isObject() {
    return json.isObject();
  }

  public boolean isArray() {
    return json.isArray();
  }

  /** Returns a string, or a number's digits. */
  public String text() {
    return json.text();
  }

  public String text(String fallback) {
    return json.text(fallback);
  }

  public @Nullable String textOrNull() {
    return json.textOrNull();
  }

  public long longValue() {
    return json.longValue();
  }

  public int intValue() {
    return json.intValue();
  }

  public int intValue(int fallback) {
    return json.intValue(fallback);
  }

  public @Nullable Integer intOrNull() {
    return json.intOrNull();
  }

  public boolean flag() {
    return json.flag();
  }

  public boolean flag(boolean fallback) {
    return json.flag(fallback);
  }

  public Instant instant() {
    return json.instant();
  }

  public @Nullable Instant instantOrNull() {
    return json.instantOrNull();
  }

  /** Returns the constant of that name, or the fallback for an absent or unknown one. */
  public <E extends Enum<E>> E constant(E fallback) {
    return json.constant(fallback);
  }

  public List<String> keys() {
    return json.keys();
  }

  /** Returns the place in the answer, such as {@code $.head.sha}. */
  public String path() {
    return json.path();
  }

  /** Returns an error that names this place. */
  public IllegalArgumentException mistake(String problem) {
    return json.mistake(problem);
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
