package dev.prtriage.internal.marker;

import dev.prtriage.internal.text.Hashes;
import dev.prtriage.internal.text.Quotations;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.Answer;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The hidden line by which a later run knows that a write was made.
 *
 * @param key hex digits that are the same whenever the same write is planned
 * @param finding the id of the finding that it answers, or ""
 * @param answer the decision that it records, or null
 * @param seen the {@linkplain #digestOf digest} of the finding that was answered, or ""
 * @param raw the {@linkplain #rawDigestOf digest} of that finding's comment; "" from 0.1.0. For
 *     news, the digest of its own text
 * @param mistake for the dismissal of a false positive, its kind; else null
 */
public record Marker(
    String key,
    String finding,
    @Nullable Answer answer,
    String seen,
    String raw,
    @Nullable FalsePositiveKind mistake) {
  private static final String OPENING = "<!-- pr-triage:v";
  private static final String VERSION = "1";
  private static final String CLOSING = " -->";
  private static final String OWN_WORDS = "said-";
  private static final String NEWS = "news-";

  /** Returns the marker of a comment in the user's own words, which is feedback like any other. */
  public static Marker ofOwnWords(String... identity) {
    return new Marker(OWN_WORDS + of(identity).key(), "", null, "", "", null);
  }

  public boolean marksOwnWords() {
    return key.startsWith(OWN_WORDS);
  }

  /** Returns the marker of news, which is no feedback. The parts say which news it is. */
  public static Marker ofNews(String... identity) {
    return new Marker(NEWS + of(identity).key(), "", null, "", "", null);
  }

  /** Returns this marker as it is posted under a text. That of news records the text. */
  public Marker under(String text) {
    return key.startsWith(NEWS) ? new Marker(key, "", null, "", digestOfWords(text), null) : this;
  }

  /**
   * Returns whether a comment is news, exactly as it was posted. That holds from any account, since
   * it hides only its writer's own words. A copy with a remark added is no news.
   */
  public static boolean isNews(String body) {
    return in(body).stream()
        .anyMatch(one -> one.key.startsWith(NEWS) && one.equals(one.under(textOf(body))));
  }

  /** Returns a comment without its markers. */
  public static String textOf(String body) {
    return body.lines()
        .filter(line -> in(line).isEmpty())
        .collect(Collectors.joining("\n"))
        .strip();
  }

  /** Returns what follows the last marker of a comment that has one. */
  public static String textBelow(String body) {
    int marker = ("\n" + body).lastIndexOf("\n" + OPENING);
    int end = body.indexOf('\n', marker);
    return end < 0 ? "" : body.substring(end);
  }

  /** Returns the marker of a write that answers no finding. The parts say which write it is. */
  public static Marker of(String... identity) {
    return new Marker(Hashes.hex(16, identity), "", null, "", "", null);
  }

  /**
   * Returns the marker of an answer to the finding as it now stands.
   *
   * @param variant what tells this answer from an earlier one of its kind
   */
  public static Marker answering(Finding finding, Answer answer, String variant) {
    String seen = digestOf(finding);
    String key = of(finding.id(), answer.toString(), seen, variant).key();
    return new Marker(key, finding.id(), answer, seen, rawDigestOf(finding), null);
  }

  /** Returns the same write's marker, with the kind of false positive if it is a dismissal. */
  public Marker withMistake(@Nullable FalsePositiveKind kind) {
    return new Marker(key, finding, answer, seen, raw, answer == Answer.DISMISSED ? kind : null);
  }

  /** Returns whether it records this very answer, whatever id and digest the finding had then. */
  public boolean records(Answer given, String variant) {
    return key.equals(of(finding, given.toString(), seen, variant).key());
  }

  /** Returns eight hex digits that no parser affects, or "" for a result that 0.1.0 stored. */
  public static String rawDigestOf(Finding finding) {
    return finding.rawFingerprint().isEmpty() ? "" : Hashes.hex(8, finding.rawFingerprint());
  }

  /** Returns eight hex digits that change when the point is edited or a reviewer says more. */
  public static String digestOf(Finding finding) {
    return Hashes.hex(8, finding.fingerprint());
  }

  /** Returns eight hex digits that letter case and line wrapping do not change. */
  public static String digestOfWords(String text) {
    StringBuilder visible = new StringBuilder();
    text.toUpperCase(Locale.ROOT)
        .codePoints()
        .filter(c -> !Character.isWhitespace(c) && !Character.isSpaceChar(c))
        .forEach(visible::appendCodePoint);
    return Hashes.hex(8, visible.toString());
  }

  /**
   * Reads the markers of a comment, whoever wrote it; {@link Trust} says whether they count. A
   * marker is a whole line. One that is quoted, or that the end of code or of a quotation follows,
   * was only pasted. What is left open above it may be our own text, and changes nothing.
   */
  public static List<Marker> in(String body) {
    if (!body.contains(OPENING)) {
      return List.of();
    }
    List<Marker> markers = new ArrayList<>();
    for (String line : body.lines().map(String::stripTrailing).toList()) {
      if (line.startsWith(OPENING) && line.endsWith(CLOSING)) {
        markers.add(parse(line.substring(OPENING.length()).split(" ", -1)));
      } else if (Quotations.mayEndAt(line)) {
        markers.clear();
      }
    }
    return markers;
  }

  private static Marker parse(String[] words) {
    Map<String, String> fields = new HashMap<>();
    // Another version's comment is still ours, but what it records is unknown.
    if (words[0].equals(VERSION)) {
      for (String word : words) {
        int sign = word.indexOf('=');
        if (sign > 0) {
          fields.put(word.substring(0, sign), word.substring(sign + 1));
        }
      }
    }
    return new Marker(
        fields.getOrDefault("key", ""),
        fields.getOrDefault("finding", ""),
        WireNames.find(Answer.class, fields.getOrDefault("answer", "")).orElse(null),
        fields.getOrDefault("seen", ""),
        fields.getOrDefault("raw", ""),
        WireNames.find(FalsePositiveKind.class, fields.getOrDefault("mistake", "")).orElse(null));
  }

  /** Returns the line to post. */
  @Override
  public String toString() {
    String recorded =
        answer == null ? "" : " finding=" + finding + " answer=" + answer + " seen=" + seen;
    String digest = raw.isEmpty() ? "" : " raw=" + raw;
    String kind = mistake == null ? "" : " mistake=" + mistake;
    return OPENING + VERSION + " key=" + key + recorded + digest + kind + CLOSING;
  }
}
