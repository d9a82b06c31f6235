package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.marker.FixClaim;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.text.Quotations;
import dev.prtriage.model.Answer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
  private static final String ID = "`?+(?<id>\\p{XDigit}{8,12}+)(?!\\w)`?+";
  private static final Pattern LINE =
      Pattern.compile(
          "(?im)^(?<lead>[\\h>`*+\\u200B-]*+)/triage\\h++(?<verb>\\w++)\\h*+(?<rest>.*+)");
  private static final Pattern NEXT_ID = Pattern.compile("\\G(?:^|,\\h*+|(\\h++))" + ID);
  private static final Pattern SHORT_COMMIT =
      Pattern.compile("(?:in )?`?(?=\\p{XDigit}*\\d)\\p{XDigit}{4,6}\\b");

  /** Prow's "/triage accepted" has neither a verb of ours nor an id, and is not among them. */
  static List<CommandLine> in(String body) {
    if (!Trust.mentionsCommand(body)) {
      return List.of();
    }
    BitSet shown = Quotations.in(body);
    List<CommandLine> found = new ArrayList<>();
    for (Matcher line = LINE.matcher(body); line.find(); ) {
      Answer answer = VERBS.get(line.group("verb").toLowerCase(Locale.ROOT));
      String rest = line.group("rest");
      List<String> ids = new ArrayList<>();
      int end = 0;
      // After a space, what looks like the id of another fixed finding is the commit.
      Matcher id = NEXT_ID.matcher(rest);
      while (id.find() && (answer != Answer.FIXED || id.group(1) == null)) {
        ids.add(id.group("id").toLowerCase(Locale.ROOT));
        end = id.end();
      }
      if (answer != null || !ids.isEmpty()) {
        String words = rest.substring(end).replaceFirst("^[\\h:,.]++", "").strip();
        boolean quoted = !line.group("lead").isBlank() || shown.get(line.end("lead"));
        found.add(new CommandLine(line.start(), line.end(), answer, ids, words, quoted));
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
}
