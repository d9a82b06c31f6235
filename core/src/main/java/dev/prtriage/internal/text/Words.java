package dev.prtriage.internal.text;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Cuts review text into terms: stems of telling words, whole identifiers, and pairs of CJK
 * characters.
 */
public final class Words {
  /** Starts the term of a whole identifier, which no stem can. */
  public static final char IDENTIFIER = '#';

  private static final int LONGEST_STEM = 7;

  /** English function words, and what reviewers say about any defect. */
  private static final Set<String> COMMON =
      new HashSet<>(
          List.of(
              """
      about above after again all also already always an and any are as at be because been before being below both but by
      can cannot could do does doesn don each either else etc even every for from further has have here how however if in
      into is isn it its itself just may might more most much must no nor not now of on once one only or other our out over
      same should since so some still such than that the their them then there these they this those through thus to too
      under until up us very via was we were what when where whether which while who why will with within without won would
      you your add added adding apply avoid better cause causes change changes code consider correct correctly current
      currently eg ensure example file fix fixed following function instead issue issues lead like likely line lines make
      makes method need needs new please potential potentially prevent problem recommend result results see suggest
      suggested suggestion update use used uses using value way http https www com
      """
                  .strip()
                  .split("\\s+")));

  private Words() {}

  /** Receives a term and how much one occurrence counts. */
  public interface Sink {
    void accept(String term, float count);
  }

  public static void cut(String text, Sink sink) {
    int at = 0;
    while (at < text.length()) {
      int start = at;
      if (isSpaceless(text.charAt(at))) {
        while (++at < text.length() && isSpaceless(text.charAt(at))) {
          sink.accept(text.substring(at - 1, at + 1), 0.5f);
        }
      } else if (isWordPart(text.charAt(at))) {
        while (at < text.length() && isWordPart(text.charAt(at))) {
          at++;
        }
        word(text.substring(start, at), sink);
      } else {
        at++;
      }
    }
  }

  /** Returns whether the word has an underscore or a hump, as only a name in code does. */
  public static boolean isIdentifier(String word) {
    for (int at = 1; at < word.length(); at++) {
      char here = word.charAt(at);
      if (here == '_'
          || (Character.isUpperCase(here) && Character.isLowerCase(word.charAt(at - 1)))) {
        return true;
      }
    }
    return false;
  }

  private static void word(String word, Sink sink) {
    int end = partEnd(word, 0);
    if (end == word.length()) {
      part(word, 1, sink);
      return;
    }
    sink.accept(IDENTIFIER + word.toLowerCase(Locale.ROOT), 1);
    for (int start = 0; start < word.length(); start = end) {
      end = partEnd(word, start);
      part(word.substring(start, end), 0.5f, sink);
    }
  }

  /** Finds the next underscore, camel-case hump or change between letters and digits. */
  private static int partEnd(String word, int start) {
    int at = start + 1;
    for (; at < word.length(); at++) {
      char before = word.charAt(at - 1);
      char here = word.charAt(at);
      if (isSmallLetter(here) && isSmallLetter(before)) {
        continue;
      }
      if (before == '_'
          || here == '_'
          || Character.isDigit(before) != Character.isDigit(here)
          || (Character.isUpperCase(here) && Character.isLowerCase(before))) {
        break;
      }
    }
    return at;
  }

  private static void part(String part, float count, Sink sink) {
    String lower = part.toLowerCase(Locale.ROOT);
    if (lower.length() > 1 && !Character.isDigit(lower.charAt(0)) && !COMMON.contains(lower)) {
      sink.accept(stem(lower), count);
    }
  }

  private static String stem(String word) {
    int ending =
        switch (word.charAt(word.length() - 1)) {
          case 'd' -> firstEnding(word, "ated", "ied", "ed");
          case 'e' -> firstEnding(word, "ate", "e");
          case 'g' -> firstEnding(word, "ating", "ing");
          case 'n' -> firstEnding(word, "ation");
          case 's' -> firstEnding(word, "ations", "ates", "ings", "ies", "es", "s");
          case 'y' -> firstEnding(word, "ly", "y");
          default -> 0;
        };
    return word.substring(0, Math.min(word.length() - ending, LONGEST_STEM));
  }

  /** Returns the length of the first ending that leaves three letters, or 0. */
  private static int firstEnding(String word, String... endings) {
    for (String ending : endings) {
      if (word.length() - ending.length() >= 3 && word.endsWith(ending)) {
        return ending.length();
      }
    }
    return 0;
  }

  private static boolean isWordPart(char c) {
    return isSmallLetter(c)
        || c == '_'
        || (c > ' ' && Character.isLetterOrDigit(c) && !isSpaceless(c));
  }

  /** Most characters are, and need no look-up in Unicode's tables. */
  private static boolean isSmallLetter(char c) {
    return c >= 'a' && c <= 'z';
  }

  /** Kana, Han, Hangul and Thai, where spaces do not mark the stems. */
  private static boolean isSpaceless(char c) {
    return (c >= 0x0E01 && c <= 0x0E4E)
        || (c >= 0x3041 && c <= 0x9FFF)
        || (c >= 0xAC00 && c <= 0xD7AF);
  }
}
