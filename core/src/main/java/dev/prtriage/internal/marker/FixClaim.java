package dev.prtriage.internal.marker;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises a reply that opens by saying that a commit fixed the point. */
public final class FixClaim {
  private static final Pattern CLAIM =
      Pattern.compile("(?i)(?:already )?fixed (?:in|as of) (?:commit )?`?([0-9a-f]{7,64})\\b");

  private FixClaim() {}

  /** Returns that commit, in lower case. */
  public static Optional<String> commitIn(String reply) {
    Matcher claim = CLAIM.matcher(reply);
    return claim.lookingAt()
        ? Optional.of(claim.group(1).toLowerCase(Locale.ROOT))
        : Optional.empty();
  }
}
