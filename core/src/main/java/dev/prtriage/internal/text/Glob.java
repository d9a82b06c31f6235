package dev.prtriage.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A path pattern in the manner of .gitignore, with {a,b} for alternatives. Brackets are plain text.
 */
public final class Glob {
  private static final int MOST_ALTERNATIVES = 256;

  private final List<Alternative> alternatives = new ArrayList<>();

  /** One way to read the braces, with its longest plain text, which a matching path must hold. */
  private record Alternative(List<String> parts, String plain) {
    static Alternative of(List<String> parts) {
      String longest = "";
      for (String plain : String.join("*", parts).replace('?', '*').split("\\*", -1)) {
        longest = plain.length() > longest.length() ? plain : longest;
      }
      return new Alternative(parts, longest);
    }
  }

  /** Throws IllegalArgumentException, with the remedy, for a pattern that would never match. */
  public Glob(String pattern) {
    if (pattern.isBlank() || pattern.startsWith("!") || pattern.contains("\\")) {
      throw invalid(
          pattern,
          "Write a path such as src/**/*.java, with forward slashes and no leading \"!\".");
    }
    expand(pattern.strip(), pattern);
  }

  public boolean matches(String path) {
    for (Alternative alternative : alternatives) {
      if (path.contains(alternative.plain()) && matchesPath(alternative.parts(), path)) {
        return true;
      }
    }
    return false;
  }

  private static boolean matchesPath(List<String> parts, String path) {
    String[] names = path.split("/", -1);
    return matches(
        parts.size(),
        names.length,
        part -> parts.get(part).equals("**"),
        (part, name) -> matchesName(parts.get(part), names[name]));
  }

  private static boolean matchesName(String pattern, String name) {
    return matches(
        pattern.length(),
        name.length(),
        at -> pattern.charAt(at) == '*',
        (at, letter) -> pattern.charAt(at) == '?' || pattern.charAt(at) == name.charAt(letter));
  }

  /** Only the latest star is ever retried, so no pattern takes more than quadratic time. */
  private static boolean matches(
      int parts, int items, IntPredicate isStar, BiPredicate<Integer, Integer> fits) {
    int part = 0;
    int item = 0;
    int afterStar = -1;
    int swallowed = 0;
    while (item < items) {
      if (part < parts && isStar.test(part)) {
        afterStar = ++part;
        swallowed = item;
      } else if (part < parts && fits.test(part, item)) {
        part++;
        item++;
      } else if (afterStar >= 0) {
        part = afterStar;
        item = ++swallowed;
      } else {
        return false;
      }
    }
    return IntStream.range(part, parts).allMatch(isStar);
  }

  private void expand(String rest, String whole) {
    int close = rest.indexOf('}');
    int open = rest.lastIndexOf('{', close < 0 ? rest.length() : close);
    if (open < 0 && close < 0) {
      alternatives.add(Alternative.of(parts(rest)));
    } else if (open < 0 || close < 0 || alternatives.size() > MOST_ALTERNATIVES) {
      throw invalid(
          whole,
          "Its braces must pair up, and give at most " + MOST_ALTERNATIVES + " alternatives.");
    } else {
      for (String choice : rest.substring(open + 1, close).split(",", -1)) {
        expand(rest.substring(0, open) + choice.strip() + rest.substring(close + 1), whole);
      }
    }
  }

  /** A bare name matches in any folder, and a folder matches all that is in it. */
  private static List<String> parts(String pattern) {
    List<String> parts = new ArrayList<>(List.of(pattern.split("/", 0)));
    if (parts.size() == 1) {
      parts.add(0, "**");
    }
    parts.removeIf(part -> part.isEmpty() || part.equals("."));
    if (pattern.endsWith("/")) {
      parts.add("*");
    }
    if (!pattern.endsWith("/*")) {
      parts.add("**");
    }
    return parts;
  }

  private static IllegalArgumentException invalid(String pattern, String remedy) {
    return new IllegalArgumentException("\"" + pattern + "\" is no path pattern. " + remedy);
  }
}
