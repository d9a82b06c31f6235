package dev.prtriage.internal.json;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object being written. Keys keep their order. */
public final class JsonObject {
  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** Takes null, numbers, booleans, maps, iterables and JSON; anything else is written as text. */
  public JsonObject put(String key, @Nullable Object value) {
    fields.put(key, value);
    return this;
  }

  /** Puts an array with one entry for each item. */
  public <T> JsonObject put(String key, Collection<T> items, Function<? super T, ?> toJson) {
    return put(key, items.stream().map(toJson).toList());
  }

  /** Leaves the key out where the value is null. */
  public JsonObject putIfPresent(String key, @Nullable Object value) {
    return value == null ? this : put(key, value);
  }

  /** Returns the form that users store: two-space indent and a final newline. */
  public String toDocument() {
    return JsonTrees.write(fields, "  ", "\n");
  }

  /** Returns the object on one line, with no newline. */
  public String toLine() {
    return JsonTrees.write(fields, "", "");
  }

  Map<String, @Nullable Object> fields() {
    return fields;
  }
}
