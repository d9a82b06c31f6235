package dev.prtriage.plan;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.model.Finding;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What an entry covers: each finding's id and digest, with check digits that show a mistyped id
 * without asking the forge.
 */
final class SeenField {
  private static final Pattern ITEM =
      Pattern.compile("([^:]++):([0-9a-f]{8}|[0-9a-f]{16})([0-9a-f]{4})");

  private static final Pattern REPLY_DIGEST = Pattern.compile("(?i),reply=(\\p{XDigit}{8})$");

  private SeenField() {}

  /** Returns the digest of the point, then that of its comment. Format 1 has only the first. */
  static String digestsOf(Finding finding) {
    return Marker.digestOf(finding) + Marker.rawDigestOf(finding);
  }

  static String write(Map<String, String> seen) {
    return seen.entrySet().stream()
        .map(item -> item.getKey() + ":" + item.getValue() + check(item.getKey(), item.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Returns the item that later tells who wrote the reply, and whether it was edited. */
  static String replyItem(String reply, boolean ownWords) {
    return reply.isBlank() ? "" : ", reply=" + digestOf(reply, ownWords);
  }

  static boolean recordsReply(String text, String reply, boolean ownWords) {
    Matcher item = REPLY_DIGEST.matcher(text);
    return item.find() && item.group(1).equalsIgnoreCase(digestOf(reply, ownWords));
  }

  private static String digestOf(String reply, boolean ownWords) {
    return Marker.digestOfWords(ownWords ? "\0" + reply : reply);
  }

  /** Takes the field without its white space, as {@link #recordsReply} does. */
  static Map<String, String> read(String field) {
    String text = REPLY_DIGEST.matcher(field).replaceFirst("");
    Map<String, String> seen = new LinkedHashMap<>();
    for (String part : text.toLowerCase(Locale.ROOT).split(",", -1)) {
      Matcher item = ITEM.matcher(part);
      if (item.matches() && item.group(3).equals(check(item.group(1), item.group(2)))) {
        seen.put(item.group(1), item.group(2));
      } else if (!part.isEmpty()) {
        throw PlanSection.refusal(
            part,
            "is an unknown id, or its record was changed. Restore the line, and put no other text after it. To drop an entry, delete it or decide \"leave\".");
      }
    }
    return seen;
  }

  private static String check(String id, String digest) {
    return Hashes.hex(4, id, digest);
  }
}
