package dev.prtriage.internal.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the whole JSON objects in a text that may also hold prose, fences and cut-off JSON. */
public final class JsonFragments {
  private static final Pattern START = Pattern.compile("\\{\\s*+(?:[\"']|\\w++\\s*+:)");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,]*+");

  /** Each failure may scan to the text's end. */
  private static final int MOST_FAILURES = 500;

  private JsonFragments() {}

  /** Returns the outermost objects, in runs of those that only commas and white space part. */
  public static List<List<Json>> in(String text) {
    List<List<Json>> runs = new ArrayList<>();
    Matcher opening = START.matcher(text);
    int from = 0;
    int lastEnd = 0;
    for (int failures = 0; failures < MOST_FAILURES && opening.find(from); ) {
      StringBuilder source = new StringBuilder();
      int end = copyObject(text, opening.start(), source);
      Optional<Json> object = end < 0 ? Optional.empty() : parse(source.toString());
      if (object.isEmpty()) {
        failures++;
        from = opening.start() + 1;
        continue;
      }
      if (runs.isEmpty()
          || !SEPARATOR.matcher(text.substring(lastEnd, opening.start())).matches()) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(object.get());
      from = end;
      lastEnd = end;
    }
    return runs;
  }

  /** Copies the object without trailing commas. Returns its end, or -1 if it is never closed. */
  private static int copyObject(String text, int start, StringBuilder copy) {
    int depth = 0;
    int comma = -1;
    boolean inString = false;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!inString && comma >= 0 && (c == '}' || c == ']')) {
        copy.deleteCharAt(comma);
      }
      if (!inString && !Character.isWhitespace(c)) {
        comma = c == ',' ? copy.length() : -1;
      }
      copy.append(c);
      if (inString && c == '\\' && i + 1 < text.length()) {
        copy.append(text.charAt(++i));
      } else if (c == '"') {
        inString = !inString;
      } else if (!inString && c == '{') {
        depth++;
      } else if (!inString && c == '}' && --depth == 0) {
        return i + 1;
      }
    }
    return -1;
  }

  private static Optional<Json> parse(String source) {
    try {
      return Optional.of(Json.parseAll(source).get(0));
    } catch (JsonException notJson) {
      return Optional.empty();
    }
  }
}
