package dev.prtriage.internal.text;

import java.util.Locale;
import java.util.function.Supplier;

/** Compares logins. Forges ignore their case, and spell an app's with and without "[bot]". */
public final class Logins {
  /** What users type for the token's account. */
  public static final String ME = "@me";

  private static final String APP_SUFFIX = "[bot]";

  private Logins() {}

  /**
   * Returns the login in lower case without "@" and "[bot]". Not for trust: anyone can register it.
   */
  public static String bare(String login) {
    String lower = login.strip().toLowerCase(Locale.ROOT).replace(APP_SUFFIX, "");
    return lower.startsWith("@") ? lower.substring(1) : lower;
  }

  /** Returns whether the login is a GitHub app's. */
  public static boolean isApp(String login) {
    return login.endsWith(APP_SUFFIX);
  }

  /** Returns whether a login that a user typed stands for the token's account. */
  public static boolean isMe(String typed) {
    return typed.strip().equalsIgnoreCase(ME);
  }

  /** Returns the login that a user means: "@dana" gives "dana", and "@me" the token's account. */
  public static String typed(String typed, Supplier<String> viewer) {
    return isMe(typed) ? viewer.get() : typed.strip().replaceFirst("^@", "");
  }
}
