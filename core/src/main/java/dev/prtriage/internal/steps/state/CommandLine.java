package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.marker.FixClaim;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.model.Answer;
import dev.prtriage.parser.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A line of a comment such as "/triage dismiss a1b2c3d4 The gateway checks that."
 *
 * @param start where the line begins in the comment, and {@code end} where it ends
 * @param answer null for an unknown verb
 * @param words what follows the ids
 * @param quoted whether it is only shown: in a quotation, a list or code, or with a broken slash
 */
record CommandLine(
    int start, int end, @Nullable Answer answer, List<String> ids, String words, boolean quoted) {
  private static final Map<String, Answer> VERBS =
      Map.of(
          "dismiss", Answer.DISMISSED,
          "fixed", Answer.FIXED,
          "defer", Answer.DEFERRED,
          "unresolve", Answer.REOPENED);
  private static final String ID = "`?+\\p{XDigit}{8,12}+(?!\\w)`?+";
  private static final Pattern LINE =
      Pattern.compile(
          "(?im)^[\\h>`*+\\u200B-]*+(?<name>/triage)\\h++(?<verb>\\w++)\\h*+(?<ids>%s(?:,\\h*+%s)*+)?[\\h:,.]*+(?<words>.*+)"
              .formatted(ID, ID));
  private static final String TAG = "\uE000";
  private static final Pattern HEX = Pattern.compile("\\p{XDigit}++");
  private static final Pattern SHORT_COMMIT =
      Pattern.compile("(?:in )?`?(?=\\p{XDigit}*\\d)\\p{XDigit}{4,6}\\b");

  /** Quotations and code that a Markdown parser does not know: HTML's, and GitLab's ">>>". */
  private static final Pattern ENCLOSING =
      Pattern.compile("(?im)<(/?)(?:pre|code|blockquote)\\b|^\\h*+>>>\\h*+$");

  /** Prow's "/triage accepted" has neither a verb of ours nor an id, and is not among them. */
  static List<CommandLine> in(String body) {
    if (!Trust.mentionsCommand(body)) {
      return List.of();
    }
    Set<String> inProse = tagsInProse(body);
    NavigableMap<Integer, Boolean> enclosed = enclosedFrom(CodeSpans.mask(body));
    List<CommandLine> found = new ArrayList<>();
    for (Matcher line = LINE.matcher(body); line.find(); ) {
      Answer answer = VERBS.get(line.group("verb").toLowerCase(Locale.ROOT));
      List<String> ids =
          HEX.matcher(Objects.toString(line.group("ids"), "").toLowerCase(Locale.ROOT))
              .results()
              .map(MatchResult::group)
              .toList();
      if (answer != null || !ids.isEmpty()) {
        boolean quoted =
            !body.substring(line.start(), line.start("name")).isBlank()
                || !inProse.contains(String.valueOf(line.start()))
                || enclosed.floorEntry(line.start()).getValue();
        found.add(
            new CommandLine(
                line.start(), line.end(), answer, ids, line.group("words").strip(), quoted));
      }
    }
    return found;
  }

  /** Returns the commits that it says hold the fix. */
  List<String> commits() {
    return answer == Answer.FIXED ? FixClaim.commitsIn("Fixed in " + words) : List.of();
  }

  /** Returns what is wrong with the way it is written, or null. */
  @Nullable String mistake() {
    if (answer == null) {
      return "The commands are dismiss, fixed, defer and unresolve.";
    } else if (ids.isEmpty()) {
      return "It names no finding. Give the whole id.";
    } else if (words.isEmpty() && (answer == Answer.DISMISSED || answer == Answer.DEFERRED)) {
      return "It gives no reason. Write one after the id, on the same line.";
    } else if (answer == Answer.FIXED && SHORT_COMMIT.matcher(words).lookingAt()) {
      return "Give at least 7 digits of the commit.";
    }
    return null;
  }

  /**
   * Blocks do not know where they stood, so each command is tagged with its place and looked for.
   */
  private static Set<String> tagsInProse(String body) {
    String tagged =
        LINE.matcher(body)
            .replaceAll(
                line ->
                    Matcher.quoteReplacement(
                        line.group().replaceFirst("/", "/" + TAG + line.start() + TAG)));
    String prose =
        Block.parse(tagged).stream()
            .map(block -> block.is(Block.Kind.PARAGRAPH) ? CodeSpans.mask(block.text()) : "")
            .collect(Collectors.joining("\n"));
    return Set.copyOf(List.of(prose.split(TAG, -1)));
  }

  /** Returns, for each place where it may change, whether the text from there on is enclosed. */
  private static NavigableMap<Integer, Boolean> enclosedFrom(String text) {
    NavigableMap<Integer, Boolean> enclosed = new TreeMap<>(Map.of(0, false));
    int tags = 0;
    boolean inQuote = false;
    for (Matcher mark = ENCLOSING.matcher(text); mark.find(); ) {
      if (mark.group(1) == null) {
        inQuote = !inQuote;
      } else {
        tags = Math.max(0, tags + (mark.group(1).isEmpty() ? 1 : -1));
      }
      enclosed.put(mark.end(), inQuote || tags > 0);
    }
    return enclosed;
  }
}
