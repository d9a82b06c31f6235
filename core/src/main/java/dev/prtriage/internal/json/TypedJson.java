package dev.prtriage.internal.json;

import dev.prtriage.internal.util.InputLimits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON that a person typed. It takes comments and trailing commas, refuses a repeated key,
 * and knows the line of every value, none of which Moshi offers. Moshi still reads each scalar.
 */
final class TypedJson {
  private static final int MOST_VALUES = 100_000;
  private static final int END = -1;

  /** The line on which a value starts, and the same for its parts, by key or index. */
  record Lines(int first, Map<Object, Lines> parts) {
    Lines(int first) {
      this(first, new LinkedHashMap<>());
    }

    /** A missing part is looked for where its parent starts. */
    Lines of(Object step) {
      return parts.getOrDefault(step, new Lines(first));
    }
  }

  private final String text;
  private int at;
  private int line = 1;
  private int values;

  private TypedJson(String text) {
    this.text = text;
  }

  static Json read(String text) {
    TypedJson reader = new TypedJson(text);
    Lines lines = reader.linesOfNext();
    Object document = reader.value(lines, 0);
    if (reader.peek() != END) {
      throw reader.mistake("Text follows the end of the JSON. Look for a bracket too many.");
    }
    return Json.root(document, lines);
  }

  private @Nullable Object value(Lines lines, int depth) {
    if (depth > InputLimits.JSON_DEPTH) {
      throw mistake("The JSON is deeper than the limit of " + InputLimits.JSON_DEPTH + " levels.");
    }
    if (++values > MOST_VALUES) {
      throw mistake("The JSON has more than the limit of " + MOST_VALUES + " values.");
    }
    return take('{') ? object(lines, depth + 1) : take('[') ? array(lines, depth + 1) : scalar();
  }

  private Map<String, @Nullable Object> object(Lines lines, int depth) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    while (!take('}')) {
      Lines field = linesOfNext();
      if (peek() != '"') {
        throw expected("a key in straight double quotes");
      }
      String key = String.valueOf(scalar());
      Lines earlier = lines.parts().put(key, field);
      if (earlier != null) {
        throw mistake(
            "The key \"%s\" is on line %d already. Keep one; several values go in a list."
                .formatted(key, earlier.first()));
      }
      if (!take(':')) {
        throw expected("a colon");
      }
      fields.put(key, value(field, depth));
      separator('}');
    }
    return fields;
  }

  private List<@Nullable Object> array(Lines lines, int depth) {
    List<@Nullable Object> items = new ArrayList<>();
    while (!take(']')) {
      Lines item = linesOfNext();
      lines.parts().put(items.size(), item);
      items.add(value(item, depth));
      separator(']');
    }
    return items;
  }

  private void separator(char closing) {
    if (!take(',') && peek() != closing) {
      throw expected("a comma or " + closing);
    }
  }

  private @Nullable Object scalar() {
    boolean quoted = peek() == '"';
    int start = at;
    int end = quoted ? endOfString() : endOfWord();
    String token = text.substring(start, end);
    try {
      Object value = Json.parse(token).value();
      for (; at < end; at++) {
        countLine();
      }
      return value;
    } catch (JsonException e) {
      throw quoted
          ? mistake(
              "This text lacks its closing quote, or has a lone backslash: write \\\\ for one.")
          : expected("a value, such as a text in straight double quotes");
    }
  }

  private int endOfString() {
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != '"') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end + 1, text.length());
  }

  private int endOfWord() {
    int end = at;
    while (end < text.length() && text.charAt(end) > ' ' && ",:]}/".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private Lines linesOfNext() {
    peek();
    return new Lines(line);
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** Skips white space and comments, and returns the character after them. */
  private int peek() {
    while (at < text.length()) {
      if (text.startsWith("//", at) || text.charAt(at) == '#') {
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
          at++;
        }
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw mistake("This comment is never closed with */.");
        }
        for (; at < end + 2; at++) {
          countLine();
        }
      } else if (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '\u00A0') {
        countLine();
        at++;
      } else {
        return text.charAt(at);
      }
    }
    return END;
  }

  private void countLine() {
    if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\n", at + 1))) {
      line++;
    }
  }

  private JsonException expected(String what) {
    return mistake(
        peek() == END
            ? "The JSON is cut off where " + what + " should follow."
            : "The JSON is malformed: expected " + what + ".");
  }

  private JsonException mistake(String problem) {
    return new JsonException("Line " + line + ": " + problem);
  }
}
