package dev.prtriage.http;

/** The bounds that keep a broken or hostile server from exhausting the caller. */
public final class Limits {
  /** The most bytes in one answer, after decompression. */
  public static final int RESPONSE_BYTES = 32 * 1024 * 1024;

  /** The most bytes of a source file that is read as text. */
  public static final int FILE_BYTES = 512_000;

  /** How many of a log's last bytes are kept. */
  static final int LOG_BYTES = 1_000_000;

  /** The most items in one list, such as a pull request's comments. */
  public static final int ITEMS = 100_000;

  /** The most pages of one list. */
  public static final int PAGES = 1_000;

  private Limits() {}
}
