package dev.prtriage.internal.workflow.backlog.classifier;

import dev.prtriage.backlog.Dimension;
import dev.prtriage.internal.text.Tokens;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A label's name, taken apart.
 *
 * @param prefix all before the value, separator included, such as "type: "; "" for a flat name
 * @param dimension what the prefix says, or null
 */
public record LabelName(String name, String prefix, @Nullable Dimension dimension) {
  private static final Pattern SEPARATED =
      Pattern.compile("([^:/]{1,30}?)\\h?(?:::|:|/| - )\\h?(?=\\S)");
  private static final Pattern HYPHENATED = Pattern.compile("(\\p{L}{1,12})[-_.](?=\\S)");
  private static final Pattern EMOJI_CODE = Pattern.compile("(?<![\\w:]):[a-z_]{2,30}:(?!:)");
  // These signs belong to a word only after it, as in C++ and C#.
  private static final Pattern STRAY_SIGNS = Pattern.compile("(?<![\\p{L}+#])[+#]++");

  private static final Map<Dimension, String> PREFIXES =
      Map.of(
          Dimension.TYPE, "type|kind|issue type|t|c",
          Dimension.AREA,
              "area|comp(onent)?|mod(ule)?|scope|topic|category|package|pkg|subsystem|a",
          Dimension.PRIORITY, "priority|prio|pri|p",
          Dimension.PLATFORM, "platform|os|arch|browser|o",
          Dimension.STATUS, "status|state|stat|workflow|triage|resolution|s");

  public static LabelName of(String name) {
    Matcher separated = SEPARATED.matcher(name);
    if (separated.lookingAt() && !EMOJI_CODE.matcher(name).find()) {
      return new LabelName(name, separated.group(), dimensionOf(separated.group(1)));
    }
    Matcher hyphenated = HYPHENATED.matcher(name);
    Dimension dimension = hyphenated.lookingAt() ? dimensionOf(hyphenated.group(1)) : null;
    return new LabelName(name, dimension == null ? "" : hyphenated.group(), dimension);
  }

  /** Returns the words of a text in lower case, with single spaces and no emoji. */
  public static String words(String text) {
    String bare = STRAY_SIGNS.matcher(EMOJI_CODE.matcher(text).replaceAll(" ")).replaceAll(" ");
    return String.join(
        " ", Tokens.of(bare, c -> Character.isLetterOrDigit(c) || c == '+' || c == '#'));
  }

  /** Returns the {@link #words} after the prefix. */
  public String value() {
    return words(name.substring(prefix.length()));
  }

  /** Returns GitLab's scope, in which labels displace each other, or "". */
  public String scope() {
    return name.substring(0, name.lastIndexOf("::") + 1).toLowerCase(Locale.ROOT);
  }

  private static @Nullable Dimension dimensionOf(String prefix) {
    String words = words(prefix);
    return PREFIXES.entrySet().stream()
        .filter(entry -> words.matches(entry.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }
}
