package dev.prtriage.internal.markdown;

import dev.prtriage.internal.text.Tokens;
import dev.prtriage.model.Category;
import dev.prtriage.model.Severity;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds up what the labels on one point say. A word outranks an emoji, and both outrank a kind. */
public final class Labels {
  private static final int LONGEST = 70;
  private static final Pattern DECORATED = Pattern.compile("([^()]++)\\(([^()]++)\\)[\\W_]*+");
  private static final Pattern EMOJI_CODE = Pattern.compile(":[a-z_]++:");

  private final Map<String, Severity> badges;
  private @Nullable Severity byWord;
  private @Nullable Severity byEmoji;
  private @Nullable Severity byKind;
  private @Nullable Severity assumed;
  private @Nullable Category category;

  /** Takes the reviewer's own labels, which outrank the common words. */
  public Labels(Map<String, Severity> badges) {
    this.badges = badges;
  }

  /** Returns what the reviewer said, or null. */
  public @Nullable Severity severity() {
    return byWord != null ? byWord : byEmoji != null ? byEmoji : byKind;
  }

  /** Returns what a vague kind of remark suggests, or null. */
  public @Nullable Severity assumedSeverity() {
    return assumed;
  }

  public @Nullable Category category() {
    return category;
  }

  /** Takes the text in if all of it is a label, such as "High risk" or "issue (blocking)". */
  public boolean accept(String label) {
    if (label.length() > LONGEST || label.indexOf('`') >= 0) {
      return false;
    }
    Matcher decorated = label.indexOf('(') < 0 ? null : DECORATED.matcher(label);
    if (decorated == null || !decorated.matches()) {
      return acceptWords(words(label));
    }
    if (!acceptWords(words(decorated.group(1)))) {
      return false;
    }
    Stream.of(decorated.group(2).split(",", -1)).map(Labels::words).forEach(this::decorate);
    return true;
  }

  /** Takes in the emoji that the text starts with, if it is one of the reviewer's badges. */
  public boolean acceptEmoji(String text) {
    for (Map.Entry<String, Severity> badge : badges.entrySet()) {
      if (!Character.isLetter(badge.getKey().charAt(0)) && text.startsWith(badge.getKey())) {
        byEmoji = badge.getValue();
        return true;
      }
    }
    return false;
  }

  /** Notes a label that we cannot read. It may be a low tier, so no kind may suggest a high one. */
  void doubt() {
    assumed = assumed == Severity.MAJOR ? Severity.MEDIUM : assumed;
  }

  /** Notes "Nitpick:" before the text, which is more exact than a "low" above it. */
  void refineToNitpick() {
    byWord = byWord == Severity.MINOR ? Severity.NITPICK : byWord;
  }

  private boolean acceptWords(String words) {
    int space = words.indexOf(' ');
    if (acceptPhrase(words) || space < 0) {
      return isKnown(words);
    }
    // Two labels in one, such as "critical bug" or "security high".
    String first = words.substring(0, space);
    String second = words.substring(space + 1);
    boolean pair =
        isKnown(first) && isKnown(second) && (level(first) != null || level(second) != null);
    return pair && acceptPhrase(first) && acceptPhrase(second);
  }

  private boolean acceptPhrase(String words) {
    byWord = byWord != null ? byWord : level(words);
    byKind = byKind != null ? byKind : LabelWords.KINDS.get(words);
    assumed = assumed != null ? assumed : LabelWords.VAGUE_KINDS.get(words);
    Category named = LabelWords.CATEGORIES.get(words);
    category = category == null || named == Category.SECURITY ? named : category;
    return isKnown(words);
  }

  private void decorate(String words) {
    category = LabelWords.CATEGORIES.getOrDefault(words, category);
    if (words.equals("non blocking") || words.equals("if minor")) {
      byKind = byKind == Severity.MEDIUM ? Severity.MINOR : byKind;
    } else if (category == Category.SECURITY && byKind == Severity.MEDIUM) {
      byKind = Severity.MAJOR;
    } else if (words.equals("typo")) {
      byKind = Severity.NITPICK;
    } else if (byWord == null) {
      byWord = level(words);
    }
  }

  private @Nullable Severity level(String words) {
    return badges.getOrDefault(words, LabelWords.SEVERITIES.get(words));
  }

  private boolean isKnown(String words) {
    return level(words) != null
        || LabelWords.KINDS.containsKey(words)
        || LabelWords.VAGUE_KINDS.containsKey(words)
        || LabelWords.CATEGORIES.containsKey(words);
  }

  private static String words(String label) {
    List<String> words =
        Tokens.of(label.indexOf(':') < 0 ? label : EMOJI_CODE.matcher(label).replaceAll(" "));
    words.removeIf(LabelWords.FILLERS::contains);
    return String.join(" ", words);
  }
}
