package dev.prtriage.http;

import dev.prtriage.internal.json.JsonObject;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object for a request's body. Keys keep their order. */
public final class ApiFields {
  private final JsonObject object = new JsonObject();

  /**
   * Takes null, numbers, booleans, maps, collections and JSON; anything else is written as text.
   */
  public ApiFields put(String key, @Nullable Object value) {
    object.put(key, writable(value));
    return this;
  }

  /** Puts an array with one entry for each item. */
  public <T> ApiFields put(String key, Collection<T> items, Function<? super T, ?> toJson) {
    return put(key, items.stream().map(toJson).toList());
  }

  /** Leaves the key out where the value is null. */
  public ApiFields putIfPresent(String key, @Nullable Object value) {
    return value == null ? this : put(key, value);
  }

  /** Returns the object on one line, with no newline. */
  public String toLine() {
    return object.toLine();
  }

  private static @Nullable Object writable(@Nullable Object value) {
    if (value instanceof ApiFields fields) {
      return fields.object;
    }
    if (value instanceof ApiJson answer) {
      return answer.json;
    }
    if (value instanceof Map<?, ?> map) {
      ApiFields fields = new ApiFields();
      map.forEach((key, entry) -> fields.put(String.valueOf(key), entry));
      return fields.object;
    }
    return value instanceof Collection<?> items
        ? items.stream().map(ApiFields::writable).toList()
        : value;
  }
}
