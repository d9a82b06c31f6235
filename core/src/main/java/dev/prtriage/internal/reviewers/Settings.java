package dev.prtriage.internal.reviewers;

import dev.prtriage.model.Severity;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The lines of a profile, or of one of its {@code [findings]}. Unchanged once the file is read. */
public final class Settings {
  /** A key with one value. */
  record Line(Key key, String value) {}

  /** In the file's order, which decides among marks and among notices. */
  final List<Line> lines = new ArrayList<>();

  private final Map<Key, List<String>> values = new EnumMap<>(Key.class);
  private final Map<Key, List<Template>> templates = new EnumMap<>(Key.class);

  Settings() {}

  /** Throws {@link IllegalArgumentException} for a bad template. */
  void add(Key key, String value) {
    lines.add(new Line(key, value));
    append(values, key, value);
    if (key.form == Key.Form.TEMPLATE || key.form == Key.Form.EXACT_TEMPLATE) {
      append(templates, key, new Template(value, key.form == Key.Form.TEMPLATE));
    } else if (key == Key.ENTRY) {
      append(templates, key, new Template(value.substring(0, value.indexOf("{text}")), false));
    }
  }

  /** Adds the other's lines that have one of the keys. */
  void addAll(Settings other, Set<Key> keys) {
    for (Line line : other.lines) {
      if (keys.contains(line.key())) {
        add(line.key(), line.value());
      }
    }
  }

  private static <T> void append(Map<Key, List<T>> map, Key key, T value) {
    map.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
  }

  public boolean has(Key key) {
    return values.containsKey(key);
  }

  public List<String> all(Key key) {
    return values.getOrDefault(key, List.of());
  }

  /** Returns the first value, or "". */
  public String one(Key key) {
    return has(key) ? all(key).get(0) : "";
  }

  public boolean flag(Key key, boolean otherwise) {
    return has(key) ? one(key).equalsIgnoreCase("true") : otherwise;
  }

  public @Nullable Severity severity() {
    return has(Key.SEVERITY) ? Severity.valueOf(one(Key.SEVERITY).toUpperCase(Locale.ROOT)) : null;
  }

  /** For an entry, returns what stands before its {text}. */
  public List<Template> templates(Key key) {
    return templates.getOrDefault(key, List.of());
  }

  /** Returns whether the line goes on, from that offset, with one of the key's templates. */
  public boolean startsAt(Key key, String line, int at) {
    for (Template template : templates(key)) {
      if (template.startsAt(line, at)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the whole line is one of the key's templates. */
  public boolean matches(Key key, String line) {
    return templates(key).stream()
        .anyMatch(template -> template.startsAt(line, 0) && template.matcher(line).matches());
  }

  /** Returns a matcher at the first of the key's templates that the text holds. */
  public Optional<Matcher> find(Key key, String text) {
    return templates(key).stream().flatMap(template -> template.find(text).stream()).findFirst();
  }
}
