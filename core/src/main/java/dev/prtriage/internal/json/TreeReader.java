package dev.prtriage.internal.json;

import com.squareup.moshi.JsonDataException;
import com.squareup.moshi.JsonReader;
import dev.prtriage.internal.util.InputLimits;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import okio.BufferedSource;
import org.jspecify.annotations.Nullable;

/** Reads maps, lists and scalars from Moshi's stream, within the {@link InputLimits}. */
final class TreeReader {
  private static final int SHARED_KEYS = 512;

  private final JsonReader reader;
  private final Map<String, String> keys = new HashMap<>();
  private long values;

  private TreeReader(JsonReader reader) {
    this.reader = reader;
  }

  /** Returns each document of the source; only a lenient reader takes more than one. */
  static List<@Nullable Object> read(BufferedSource source, boolean lenient) {
    JsonReader reader = JsonReader.of(source);
    reader.setLenient(lenient);
    TreeReader trees = new TreeReader(reader);
    List<@Nullable Object> documents = new ArrayList<>();
    try {
      do {
        documents.add(trees.value(0));
      } while (reader.peek() != JsonReader.Token.END_DOCUMENT);
      return documents;
    } catch (IOException | JsonDataException | NumberFormatException e) {
      throw new JsonException("The JSON is malformed or cut off at " + trees.place() + ".", e);
    }
  }

  private @Nullable Object value(int depth) throws IOException {
    count();
    if (depth > InputLimits.JSON_DEPTH) {
      throw new JsonLimitException(
          "The JSON is nested deeper than the limit of " + InputLimits.JSON_DEPTH + " levels.");
    }
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> object(depth + 1);
      case BEGIN_ARRAY -> array(depth + 1);
      case NUMBER -> number(reader.nextString());
      case BOOLEAN -> reader.nextBoolean();
      case NULL -> reader.nextNull();
      default -> reader.nextString();
    };
  }

  private Map<String, @Nullable Object> object(int depth) throws IOException {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>(4);
    reader.beginObject();
    while (reader.hasNext()) {
      count();
      fields.put(shared(reader.nextName()), value(depth));
    }
    reader.endObject();
    return fields;
  }

  private List<@Nullable Object> array(int depth) throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    reader.beginArray();
    while (reader.hasNext()) {
      items.add(value(depth));
    }
    reader.endArray();
    return items;
  }

  private BigDecimal number(String digits) {
    if (digits.length() > InputLimits.NUMBER_LENGTH) {
      throw new JsonLimitException(
          "The number at %s is longer than the limit of %s digits."
              .formatted(place(), InputLimits.NUMBER_LENGTH));
    }
    return new BigDecimal(digits);
  }

  /** The items of a list repeat their keys, so one copy of each saves a third of the tree. */
  private String shared(String key) {
    return keys.size() < SHARED_KEYS
        ? keys.computeIfAbsent(key, first -> first)
        : keys.getOrDefault(key, key);
  }

  private void count() {
    if (++values > InputLimits.JSON_VALUES) {
      throw new JsonLimitException(
          "The JSON has more than the limit of %s keys and values. %s"
              .formatted(InputLimits.JSON_VALUES, InputLimits.MORE_HEAP));
    }
  }

  private String place() {
    String path = reader.getPath();
    return path.length() <= 120 ? path : path.substring(0, 120) + "…";
  }
}
