package dev.prtriage.internal.cues;

import dev.prtriage.internal.cues.Token.Kind;
import dev.prtriage.internal.text.CodeSpans;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Cuts a plain sentence into tokens. Comments and phrase files go through the same rules. */
public final class Tokenizer {
  private static final String BORDERS = ".,;:!()[]|—–-·•。、，；：！（）¡";
  private static final String EMPHASIS = "*_#\\\u200d\ufe0f";
  private static final Map<String, String> CONTRACTED =
      Map.of("ll", "will", "ve", "have", "re", "are", "m", "am", "d", "would");
  private static final Map<String, String> BEFORE_NOT =
      Map.of("ca", "can", "wo", "will", "sha", "shall");
  private static final Set<String> BEFORE_IS =
      Set.of("it", "that", "there", "here", "what", "everything");

  private final String text;
  private final String masked;
  private final List<Token> tokens = new ArrayList<>();

  private Tokenizer(String text) {
    this.text = text;
    masked = CodeSpans.mask(text);
  }

  /** "isn't" gives "is" and "not", and "non-blocking" gives "non" and "blocking". */
  public static List<Token> split(String sentence) {
    Tokenizer tokenizer = new Tokenizer(sentence);
    for (int at = 0; at < sentence.length(); ) {
      at = tokenizer.read(at);
    }
    return tokenizer.tokens;
  }

  private int read(int at) {
    int c = masked.codePointAt(at);
    int next = at + Character.charCount(c);
    if (c == ' ') {
      return next;
    }
    if (isWordPart(c) && c != '_') {
      return word(at);
    }
    if (c == '`') {
      while (charAt(next) == '`') {
        next++;
      }
      return isCommit(text.substring(at, next).replace("`", ""))
          ? add(Kind.COMMIT, "<commit>", at, next)
          : add(Kind.CODE, "<code>", at, next);
    }
    if (Character.isLetter(c)) {
      return add(Kind.WORD, text.substring(at, next), at, next);
    }
    return sign(c, at, next);
  }

  private int sign(int c, int at, int next) {
    boolean opensWord = at == 0 || !isWordPart(masked.codePointBefore(at));
    if (c == '@' && opensWord && isWordPart(charAt(next))) {
      int end = endOfName(next);
      return add(Kind.MENTION, "<mention>", at, text.startsWith("[bot]", end) ? end + 5 : end);
    }
    if ((c == '+' || c == '-') && opensWord && charAt(next) == '1' && !isWordPart(charAt(at + 2))) {
      return add(Kind.WORD, text.substring(at, at + 2), at, at + 2);
    }
    if (c == ':' || c == ';') {
      int end = endOfName(charAt(next) == '+' ? next + 1 : next);
      if (c == ':' && opensWord && end > next + 1 && charAt(end) == ':') {
        return add(Kind.EMOJI, text.substring(at, end + 1), at, end + 1);
      }
      int mouth = charAt(next) == '-' ? next + 1 : next;
      if (")D(/".indexOf(charAt(mouth)) >= 0 && charAt(mouth + 1) <= ' ') {
        return add(Kind.EMOJI, ")D".indexOf(charAt(mouth)) >= 0 ? "🙂" : "🙁", at, mouth + 1);
      }
    }
    if (text.startsWith("...", at)) {
      return add(Kind.SIGN, "…", at, at + 3);
    }
    if (text.startsWith("->", at) || text.startsWith("=>", at)) {
      return add(Kind.SIGN, "→", at, at + 2);
    }
    if (EMPHASIS.indexOf(c) >= 0
        || (c == '-' && !opensWord && isWordPart(charAt(next)))
        || (c >= 0x1F3FB && c <= 0x1F3FF)
        || Character.isSpaceChar(c)
        || Character.isWhitespace(c)) {
      return next;
    }
    Kind kind =
        BORDERS.indexOf(c) >= 0
            ? Kind.BORDER
            : Character.getType(c) == Character.OTHER_SYMBOL ? Kind.EMOJI : Kind.SIGN;
    return add(kind, c == '？' || c == '¿' ? "?" : text.substring(at, next), at, next);
  }

  private int word(int start) {
    if (text.startsWith("http://", start) || text.startsWith("https://", start)) {
      int end = start;
      while (charAt(end) > ' ' && charAt(end) < 128) {
        end++;
      }
      return add(Kind.LINK, "<link>", start, end);
    }
    int end = start;
    boolean ascii = true;
    while (end < text.length()) {
      int c = masked.codePointAt(end);
      boolean joins = c == '.' || c == '/' || c == '\'' || c == '’';
      if (!isWordPart(joins ? charAt(end + 1) : c)
          || (c == '/' && end - start < 20 && partsTwoWords(start, end))) {
        break;
      }
      ascii &= c < 128;
      end += Character.charCount(c);
    }
    while (text.charAt(end - 1) == '_') {
      end--;
    }
    String word = text.substring(start, end).toLowerCase(Locale.ROOT);
    word = ascii ? word : Normalizer.normalize(word, Normalizer.Form.NFC).replace('’', '\'');
    if (isCommit(word)) {
      return add(Kind.COMMIT, "<commit>", start, end);
    }
    if (word.charAt(0) <= '9' && word.chars().allMatch(c -> c <= '9')) {
      return add(Kind.NUMBER, "<number>", start, end);
    }
    return uncontracted(word, start, end);
  }

  /** "Security/logic" is two words, and "src/Cart.java" is one. */
  private boolean partsTwoWords(int start, int slash) {
    int end = start;
    while (end == slash || Character.isLetter(charAt(end))) {
      end++;
    }
    boolean goesOn =
        isWordPart(charAt(end)) || ("./".indexOf(charAt(end)) >= 0 && isWordPart(charAt(end + 1)));
    return end > slash && !goesOn;
  }

  private int uncontracted(String word, int start, int end) {
    int mark = word.indexOf('\'');
    String first = word;
    String second = null;
    if (word.equals("cannot")) {
      first = "can";
      second = "not";
    } else if (mark > 1 && word.endsWith("n't")) {
      first = word.substring(0, word.length() - 3);
      first = BEFORE_NOT.getOrDefault(first, first);
      second = "not";
    } else if (mark > 0) {
      first = word.substring(0, mark);
      String rest = word.substring(mark + 1);
      second = rest.equals("s") && BEFORE_IS.contains(first) ? "is" : CONTRACTED.get(rest);
    }
    if (second == null) {
      return add(Kind.WORD, word, start, end);
    }
    add(Kind.WORD, first, start, end);
    return add(Kind.WORD, second, start, end);
  }

  /** Digits alone are a number, and letters alone may be a word such as "defaced". */
  private static boolean isCommit(String word) {
    if (word.length() < 7 || word.length() > 40) {
      return false;
    }
    int digits = 0;
    boolean allAlike = true;
    for (int at = 0; at < word.length(); at++) {
      char c = word.charAt(at);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c < 'a' || c > 'f') {
        return false;
      }
      allAlike &= c == word.charAt(0);
    }
    return word.length() == 40 || (digits < word.length() && (digits > 0 || allAlike));
  }

  private int endOfName(int start) {
    int end = start;
    while (charAt(end) < 128 && (isWordPart(charAt(end)) || charAt(end) == '-')) {
      end++;
    }
    return end;
  }

  private char charAt(int at) {
    return at < masked.length() ? masked.charAt(at) : 0;
  }

  private int add(Kind kind, String key, int start, int end) {
    tokens.add(new Token(kind, key, start, end));
    return end;
  }

  /** In Kana, Han and Hangul, spaces do not mark the stems, so each character is a token. */
  private static boolean isWordPart(int c) {
    if (c < 128) {
      return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
    }
    boolean spaceless = (c >= 0x3005 && c <= 0x9FFF) || (c >= 0xAC00 && c <= 0xD7AF);
    return !spaceless && (Character.isLetterOrDigit(c) || (c >= 0x300 && c <= 0x36F));
  }
}
