package dev.prtriage.internal.json;

import com.squareup.moshi.JsonWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.UnaryOperator;
import okio.Buffer;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists and scalars through Moshi's stream. */
final class TreeWriter {
  private static final int PIECE_BYTES = 64 << 10;

  private final Buffer buffer = new Buffer();
  private final JsonWriter writer = JsonWriter.of(buffer);
  private final @Nullable Writer out;
  private final UnaryOperator<String> escape;

  private TreeWriter(String indent, @Nullable Writer out, UnaryOperator<String> escape) {
    this.out = out;
    this.escape = escape;
    writer.setIndent(indent);
    writer.setSerializeNulls(true);
  }

  /** Adds the ending itself, because joining it on would copy a text of many megabytes. */
  static String toText(@Nullable Object value, String indent, String ending) {
    TreeWriter trees = new TreeWriter(indent, null, UnaryOperator.identity());
    try {
      trees.write(value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return trees.buffer.writeUtf8(ending).readUtf8();
  }

  /** Passes the text on in pieces that end between the items of a list, each one escaped. */
  static void stream(
      Object value, String indent, String ending, Writer out, UnaryOperator<String> escape)
      throws IOException {
    TreeWriter trees = new TreeWriter(indent, out, escape);
    trees.write(value);
    out.write(escape.apply(trees.buffer.writeUtf8(ending).readUtf8()));
    out.flush();
  }

  private void write(@Nullable Object value) throws IOException {
    if (value == null) {
      writer.nullValue();
    } else if (value instanceof JsonObject object) {
      write(object.fields());
    } else if (value instanceof Json json) {
      write(json.value());
    } else if (value instanceof Map<?, ?> fields) {
      writer.beginObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        writer.name(String.valueOf(field.getKey()));
        write(field.getValue());
      }
      writer.endObject();
    } else if (value instanceof Iterable<?> items) {
      writer.beginArray();
      for (Object item : items) {
        write(item);
        if (out != null && buffer.size() > PIECE_BYTES) {
          out.write(escape.apply(buffer.readUtf8()));
        }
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
