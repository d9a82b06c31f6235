package dev.prtriage.internal.json;

import com.squareup.moshi.JsonDataException;
import com.squareup.moshi.JsonReader;
import com.squareup.moshi.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import okio.Buffer;
import org.jspecify.annotations.Nullable;

/** Moves maps, lists and scalars in and out of Moshi's streams. */
final class JsonTrees {
  private JsonTrees() {}

  static List<@Nullable Object> read(Buffer source, boolean lenient) {
    JsonReader reader = JsonReader.of(source);
    reader.setLenient(lenient);
    List<@Nullable Object> documents = new ArrayList<>();
    try {
      do {
        documents.add(read(reader));
      } while (reader.peek() != JsonReader.Token.END_DOCUMENT);
      return documents;
    } catch (IOException | JsonDataException | NumberFormatException e) {
      throw new JsonException(
          "The JSON is malformed or cut off at " + shortened(reader.getPath()) + ".", e);
    }
  }

  private static String shortened(String path) {
    return path.length() <= 120 ? path : path.substring(0, 120) + "…";
  }

  private static @Nullable Object read(JsonReader reader) throws IOException {
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        reader.beginObject();
        while (reader.hasNext()) {
          fields.put(reader.nextName(), read(reader));
        }
        reader.endObject();
        return fields;
      }
      case BEGIN_ARRAY -> {
        List<@Nullable Object> items = new ArrayList<>();
        reader.beginArray();
        while (reader.hasNext()) {
          items.add(read(reader));
        }
        reader.endArray();
        return items;
      }
      case NUMBER -> {
        return new BigDecimal(reader.nextString());
      }
      case BOOLEAN -> {
        return reader.nextBoolean();
      }
      case NULL -> {
        return reader.nextNull();
      }
      default -> {
        return reader.nextString();
      }
    }
  }

  /** Adds the ending itself, because joining it on would copy a text of many megabytes. */
  static String write(@Nullable Object value, String indent, String ending) {
    Buffer sink = new Buffer();
    try (JsonWriter writer = JsonWriter.of(sink)) {
      writer.setIndent(indent);
      writer.setSerializeNulls(true);
      write(writer, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return sink.writeUtf8(ending).readUtf8();
  }

  private static void write(JsonWriter writer, @Nullable Object value) throws IOException {
    if (value == null) {
      writer.nullValue();
    } else if (value instanceof JsonObject object) {
      write(writer, object.fields());
    } else if (value instanceof Json json) {
      write(writer, json.value());
    } else if (value instanceof Map<?, ?> fields) {
      writer.beginObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        write(writer.name(String.valueOf(field.getKey())), field.getValue());
      }
      writer.endObject();
    } else if (value instanceof Iterable<?> items) {
      writer.beginArray();
      for (Object item : items) {
        write(writer, item);
      }
      writer.endArray();
    } else if (value instanceof Number number) {
      writer.value(number);
    } else if (value instanceof Boolean flag) {
      writer.value(flag.booleanValue());
    } else {
      writer.value(value.toString());
    }
  }
}
