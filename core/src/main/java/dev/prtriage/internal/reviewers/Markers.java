package dev.prtriage.internal.reviewers;

import dev.prtriage.internal.text.Quotations;
import dev.prtriage.snapshot.Author;
import java.util.regex.Pattern;

/** Tells a bot's marker in its own comment from the same words in a person's. */
final class Markers {
  /** HTML comments, tags, pictures and the definitions of links. */
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "<!--(?s:.*?)(?:-->|\\z)|</?[a-zA-Z][^<>]*+>?|!\\[.*|(?m:^)\\[[^\\]\\n]{1,40}\\]:.*");

  private static final Pattern BOLD_OR_LINK =
      Pattern.compile("\\*\\*[^*]{1,200}+\\*\\*|\\[[^\\[\\]]{0,200}+\\]\\(\\S*+|https?://\\S++");

  private Markers() {}

  /** Returns whether the bot's marker signs a comment from an account of this kind. */
  static boolean sign(Reviewer bot, String body, Author.Kind account, boolean inline) {
    for (String marker : bot.settings().all(Key.MARKER)) {
      if (Quotations.says(body, marker)
          && (account == Author.Kind.BOT || isSignature(body, marker, account, inline))) {
        return true;
      }
    }
    return false;
  }

  /**
   * A person may name a bot, or paste its text under words of their own. So a visible marker must
   * be the comment's headline, and a hidden one must open it or stand in a comment on a line. Where
   * the forge does not tell bots from people, a hidden one may close it too.
   */
  private static boolean isSignature(
      String body, String marker, Author.Kind account, boolean inline) {
    int at = body.indexOf(marker);
    String all = visible(body);
    String before = visible(body.substring(0, at));
    boolean hidden = !all.contains(marker);
    if (!hasWords(before)) {
      return hidden || isHeadline(body, marker, at);
    }
    if (account == Author.Kind.PERSON) {
      return inline && marker.startsWith("<!--");
    }
    return hidden && (inline || !hasWords(all.substring(Math.min(before.length(), all.length()))));
  }

  private static boolean isHeadline(String body, String marker, int at) {
    int end = body.indexOf('\n', at);
    String line = body.substring(body.lastIndexOf('\n', at) + 1, end < 0 ? body.length() : end);
    return line.startsWith("#")
        || !hasWords(BOLD_OR_LINK.matcher(visible(line)).replaceAll("").replace(marker, ""));
  }

  /** Returns the first paragraph that a reader sees. */
  static String opening(String body) {
    return visible(body).strip().split("\\R\\h*+\\R", 2)[0];
  }

  private static String visible(String markdown) {
    return INVISIBLE.matcher(markdown).replaceAll("");
  }

  private static boolean hasWords(String text) {
    return text.chars().anyMatch(Character::isLetter);
  }
}
