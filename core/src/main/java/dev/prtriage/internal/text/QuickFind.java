package dev.prtriage.internal.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Does what {@code pattern.matcher(text).find()} does, several times faster for a long list of
 * words. The JDK tries every alternative at every position. This remembers, for each three
 * characters, whether a match can start with them, and tries the pattern only there.
 */
public final class QuickFind {
  private static final Map<Pattern, QuickFind> BY_PATTERN = new ConcurrentHashMap<>();

  /** A character outside these ends the key early. Each takes five bits, and 0 is the end. */
  private static final byte[] CODES = codes("abcdefghijklmnopqrstuvwxyz .,'-");

  private static final int LETTERS = 26;
  private static final int AFTER_LETTER = 1 << 15;
  private static final byte POSSIBLE = 1;
  private static final byte IMPOSSIBLE = 2;

  private final Pattern pattern;
  private final Pattern withoutLookBehinds;

  /** Threads may race to fill an entry, and then write the same value. */
  private final byte[] starts = new byte[2 * AFTER_LETTER];

  private QuickFind(Pattern pattern) {
    this.pattern = pattern;
    String source = withoutLookBehinds(pattern.pattern());
    withoutLookBehinds = source.equals(pattern.pattern()) ? pattern : Pattern.compile(source);
  }

  /** Takes only a constant pattern, because it is kept, and only with flags that are inline. */
  public static boolean in(String text, Pattern pattern) {
    return BY_PATTERN.computeIfAbsent(pattern, QuickFind::new).find(text);
  }

  private boolean find(String text) {
    Matcher matcher = pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
    int before = 0;
    int first = code(text, 0);
    int second = code(text, 1);
    for (int at = 0; at <= text.length(); at++) {
      int third = code(text, at + 2);
      int rest = first == 0 || second == 0 ? 0 : (second << 5) | third;
      int key = (before <= LETTERS ? AFTER_LETTER : 0) | (first << 10) | rest;
      if (before != 0 && starts[key] == 0) {
        starts[key] = mayStart(text, at, first == 0 ? 0 : second == 0 ? 1 : third == 0 ? 2 : 3);
      }
      if ((before == 0 || starts[key] == POSSIBLE)
          && matcher.region(at, text.length()).lookingAt()) {
        return true;
      }
      before = first;
      first = second;
      second = third;
    }
    return false;
  }

  /** A match can start here unless the pattern fails without asking for further text. */
  private byte mayStart(String text, int at, int length) {
    Matcher probe = withoutLookBehinds.matcher(text.substring(at - 1, at + length));
    probe.useTransparentBounds(true).useAnchoringBounds(false).region(1, length + 1);
    return probe.lookingAt() || probe.hitEnd() ? POSSIBLE : IMPOSSIBLE;
  }

  private static int code(String text, int at) {
    char c = at < text.length() ? text.charAt(at) : 0;
    return c < CODES.length ? CODES[c] : 0;
  }

  private static byte[] codes(String characters) {
    byte[] codes = new byte[128];
    for (int i = 0; i < characters.length(); i++) {
      codes[characters.charAt(i)] = (byte) (i + 1);
    }
    return codes;
  }

  /** A key does not hold what a look-behind sees. Without them, a pattern only matches more. */
  private static String withoutLookBehinds(String source) {
    StringBuilder kept = new StringBuilder();
    boolean inClass = false;
    int depth = 0;
    for (int at = 0; at < source.length(); ) {
      char c = source.charAt(at);
      int end = at + (c == '\\' ? 2 : 1);
      inClass = c == '[' || (inClass && c != ']');
      boolean opens = source.startsWith("(?<=", at) || source.startsWith("(?<!", at);
      if (!inClass && c == '(' && (depth > 0 || opens)) {
        depth++;
      } else if (!inClass && c == ')' && depth > 0) {
        depth--;
      } else if (depth == 0) {
        kept.append(source, at, end);
      }
      at = end;
    }
    return kept.toString();
  }
}
