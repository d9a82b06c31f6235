package dev.prtriage.internal.util;

/**
 * How much input the library takes. Most limits are shares of the heap, so that an input which
 * cannot fit is refused by name, and a larger heap opens whatever was once saved.
 */
public final class InputLimits {
  /** Arrays and objects within one another. Real documents reach about 15. */
  public static final int JSON_DEPTH = 64;

  /** Characters of one number, whose conversion takes quadratic time. */
  public static final int NUMBER_LENGTH = 100;

  /** Characters of a rules file. */
  public static final int RULES_LENGTH = 4 << 20;

  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** Bytes of a saved file. Decoding and parsing it take up to five times as many. */
  public static final int FILE_BYTES = (int) Math.min(HEAP / 6, 1 << 30);

  /** Keys and values of one JSON text, each of which takes up to 90 bytes when parsed. */
  public static final long JSON_VALUES = HEAP / 200;

  /** Lines of a plan file. */
  public static final long PLAN_LINES = HEAP / 500;

  /** Bytes of all the answers that one call gets from a forge. */
  public static final long CALL_BYTES = HEAP / 3;

  /** Characters of one comment. GitLab allows a million, and a heap of 256 MB takes two. */
  public static final long COMMENT_LENGTH = HEAP / 120;

  /**
   * Threads, or conversation comments, of one pull request. A finding and its checks take about 12
   * kB.
   */
  public static final long COMMENTS = HEAP / 22_000;

  /** Characters of text that one run keeps as tokens, each of which takes about 12 bytes. */
  public static final long KEPT_CHARACTERS = HEAP / 120;

  /** What to do about a limit that is a share of the heap. */
  public static final String MORE_HEAP = "The limit grows with the heap: raise it with -Xmx.";

  private InputLimits() {}

  /**
   * Refuses a file or text that is too long to parse.
   *
   * @param name what to call it in the error
   */
  public static void checkSize(long bytes, String name) {
    if (bytes > FILE_BYTES) {
      throw new IllegalArgumentException(
          name + " is larger than the limit of " + FILE_BYTES + " bytes. " + MORE_HEAP);
    }
  }

  /** Returns the text of a plan file, unless it is too long or has too many lines. */
  public static String checkedPlan(String markdown) {
    checkSize(markdown.length(), "The plan");
    if (markdown.chars().filter(c -> c == '\n' || c == '\r').count() > PLAN_LINES) {
      throw new IllegalArgumentException(
          "The plan has more than the limit of " + PLAN_LINES + " lines. " + MORE_HEAP);
    }
    return markdown;
  }
}
