package dev.prtriage.internal.json;

import dev.prtriage.internal.text.SavedText;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.internal.util.InputLimits;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import okio.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * A place in a parsed JSON document. Stepping to a missing key is safe and gives an absent value;
 * asking for a required value that is absent, or any value of the wrong type, throws a {@link
 * JsonException} that names the place.
 */
public final class Json {
  private final @Nullable Object value;
  private final @Nullable Json parent;
  private final Object step;
  private final TypedJson.@Nullable Lines lines;

  private Json(
      @Nullable Object value, @Nullable Json parent, Object step, TypedJson.@Nullable Lines lines) {
    this.value = value;
    this.parent = parent;
    this.step = step;
    this.lines = lines;
  }

  public static Json parse(String text) {
    return root(TreeReader.read(utf8(text), false).get(0), null);
  }

  public static Json parse(byte[] utf8) {
    return root(TreeReader.read(new Buffer().write(utf8), false).get(0), null);
  }

  /** Reads a file that a person typed. It may have comments, and every error names its line. */
  public static Json parseTyped(String text) {
    return TypedJson.read(SavedText.withoutBom(text));
  }

  /** Reads documents that follow one another: JSON Lines, or pages run together. */
  public static List<Json> parseAll(String text) {
    return TreeReader.read(utf8(text), true).stream().map(value -> root(value, null)).toList();
  }

  private static Buffer utf8(String text) {
    return new Buffer().writeUtf8(SavedText.withoutBom(text));
  }

  static Json root(@Nullable Object value, TypedJson.@Nullable Lines lines) {
    return new Json(value, null, "$", lines);
  }

  private Json part(@Nullable Object part, Object step) {
    return new Json(part, this, step, lines == null ? null : lines.of(step));
  }

  public Json get(String key) {
    return part(value instanceof Map<?, ?> fields ? fields.get(key) : null, key);
  }

  /** Whether the key is there, even with a null value. */
  public boolean has(String key) {
    return value instanceof Map<?, ?> fields && fields.containsKey(key);
  }

  /** Whether there is a value other than null. */
  public boolean isPresent() {
    return value != null;
  }

  public boolean isObject() {
    return value instanceof Map;
  }

  public boolean isArray() {
    return value instanceof List;
  }

  /** Returns a string, or a number's digits. */
  public String text() {
    if (value instanceof String || value instanceof Number) {
      return value.toString();
    }
    throw mismatch("text");
  }

  public String text(String fallback) {
    return value == null ? fallback : text();
  }

  public @Nullable String textOrNull() {
    return value == null ? null : text();
  }

  /** Returns a whole number, also where it was sent as a string. */
  public long longValue() {
    try {
      String digits = text().strip();
      return new BigDecimal(digits.length() > InputLimits.NUMBER_LENGTH ? "" : digits)
          .longValueExact();
    } catch (ArithmeticException | NumberFormatException | JsonException e) {
      throw mismatch("a whole number");
    }
  }

  public int intValue() {
    long number = longValue();
    if (number != (int) number) {
      throw mismatch("a number below 2^31");
    }
    return (int) number;
  }

  public int intValue(int fallback) {
    return value == null ? fallback : intValue();
  }

  public @Nullable Integer intOrNull() {
    return value == null ? null : intValue();
  }

  public boolean flag() {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw mismatch("true or false");
  }

  public boolean flag(boolean fallback) {
    return value == null ? fallback : flag();
  }

  public Instant instant() {
    try {
      return OffsetDateTime.parse(text()).toInstant();
    } catch (DateTimeParseException e) {
      throw mismatch("a time such as 2026-01-31T09:00:00Z");
    }
  }

  public @Nullable Instant instantOrNull() {
    return value == null ? null : instant();
  }

  /** Returns the constant of that name, or the fallback for an absent or unknown one. */
  public <E extends Enum<E>> E constant(E fallback) {
    return WireNames.find(fallback.getDeclaringClass(), text("")).orElse(fallback);
  }

  /** Returns an array's items. An absent array is an error, because unknown is not empty. */
  public List<Json> items() {
    if (!(value instanceof List<?> list)) {
      throw mismatch("a list");
    }
    List<Json> items = new ArrayList<>(list.size());
    for (Object item : list) {
      items.add(part(item, items.size()));
    }
    return items;
  }

  public List<Json> itemsOrEmpty() {
    return value == null ? List.of() : items();
  }

  /** Reads each item of an optional array. */
  public <T> List<T> each(Function<Json, T> read) {
    return itemsOrEmpty().stream().map(read).toList();
  }

  /** Reads an optional value. */
  public <T> @Nullable T orNull(Function<Json, T> read) {
    return value == null ? null : read.apply(this);
  }

  /** Returns an object's keys in order, and none for an absent object. */
  public List<String> keys() {
    if (value instanceof Map<?, ?> fields) {
      return fields.keySet().stream().map(String::valueOf).toList();
    }
    if (value == null) {
      return List.of();
    }
    throw mismatch("an object");
  }

  /** Returns the place in the document, such as {@code $.findings[2].id}. */
  public String path() {
    if (parent == null) {
      return step.toString();
    }
    return parent.path() + (step instanceof Integer ? "[" + step + "]" : "." + step);
  }

  @Nullable Object value() {
    return value;
  }

  /** Returns an error that names this place, and its line if a person typed it. */
  public JsonException mistake(String problem) {
    return new JsonException(
        (lines == null ? "" : "Line " + lines.first() + ": ") + path() + " " + problem);
  }

  private JsonException mismatch(String expected) {
    return mistake((value == null ? "is missing; it must be " : "must be ") + expected + ".");
  }

  @Override
  public String toString() {
    return TreeWriter.toText(value, "", "");
  }
}
