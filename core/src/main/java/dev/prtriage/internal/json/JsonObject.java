package dev.prtriage.internal.json;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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

  /** Puts an array whose entries are made as they are written, so that they are never all held. */
  public <T> JsonObject putLazily(String key, List<T> items, Function<? super T, ?> toJson) {
    Iterable<?> entries = () -> items.stream().<Object>map(toJson).iterator();
    return put(key, entries);
  }

  public JsonObject putAll(JsonObject other) {
    fields.putAll(other.fields);
    return this;
  }

  /** Leaves the key out where the value is null. */
  public JsonObject putIfPresent(String key, @Nullable Object value) {
    return value == null ? this : put(key, value);
  }

  /** Returns the form that users store: two-space indent and a final newline. */
  public String toDocument() {
    return TreeWriter.toText(fields, "  ", "\n");
  }

  /** Writes what {@link #toDocument} returns, piece by piece, each piece through the escaper. */
  public void writeDocument(Writer out, UnaryOperator<String> escape) throws IOException {
    TreeWriter.stream(fields, "  ", "\n", out, escape);
  }

  /** Returns the object on one line, with no newline. */
  public String toLine() {
    return TreeWriter.toText(fields, "", "");
  }

  Map<String, @Nullable Object> fields() {
    return fields;
  }
}
