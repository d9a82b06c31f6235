package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.Logins;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a command to a bot from a sentence that happens to open with a path or a name. */
final class BotCommands {
  private static final Pattern SLASH =
      Pattern.compile("(?:@[\\w-]++ )?/([a-z][\\w-]*+)((?: ++\\S++){0,12})");
  private static final Pattern MENTION = Pattern.compile("@([\\w-]++)(?:\\[bot\\])?,?(.*+)");

  /** Words that set a bot to work, and say nothing about the code. */
  private static final Pattern INSTRUCTION =
      Pattern.compile(
          "(?i)(?:(?:re-?)?(?:review|run|check|test|try)|fix|address|resolve|apply|pause|resume|ignore|summary|summari[sz]e|help|rebase|recreate|merge|squash|generate|approve|configuration|cancel|close|reopen"
              + "|docstrings|unit|tests|please|can|could|you|do|full|again|now|this|these|it|the|all|an?|and|my|your|pr|mr|pull|request|code|changes|latest|commits?|comments?|feedback|issues|above|ci|build|thanks)[,.!?]?");

  /** A flag, a name, a version or a label: no word of a sentence. */
  private static final Pattern ARGUMENT =
      Pattern.compile("[-@~#%\"].*|.*[\\d=/_].*|\\w++[-:.]\\w.*");

  /** These take a label or a job, which may be any word. */
  private static final Pattern TAKES_A_NAME =
      Pattern.compile(
          "(?<label>(?:remove-|un)?(?:label|kind|area|sig|priority|triage|milestone|assign|cc|lifecycle))|(?:re)?test|run|azp|override|cherry-?pick|backport|deploy|trigger|build");

  /** A command that stops the merge, or a route with the status that it fails with. */
  private static final Pattern OBJECTS =
      Pattern.compile(
          "/hold|/(?:lgtm|approve) cancel|/(?:needs|request)[_-]\\S++|/(?!cherry|backport|close|dup)\\S++ [45]\\d\\ds?");

  /** Asks an agent for work that no other comment asks for. */
  private static final Pattern REPAIR =
      Pattern.compile("(?i)\\bfix (?:\\w+ ){0,2}(?:tests?|build|ci)\\b");

  private BotCommands() {}

  static boolean isCommand(Sentence sentence) {
    String line = sentence.text().strip();
    if (Reviewers.boilerplate().matches(Key.COMMAND, line)) {
      return true;
    }
    // Commands are in English. In a script without spaces, one "argument" may be a whole sentence.
    if (line.chars().anyMatch(c -> c >= 128 && Character.isLetter(c))) {
      return false;
    }
    Matcher slash = SLASH.matcher(line);
    if (slash.matches()) {
      // "/kind bug" names a label, and "/build fails" names no job.
      Matcher name = TAKES_A_NAME.matcher(slash.group(1));
      boolean takesName = name.matches() && (name.group("label") != null || !sentence.findsFault());
      long allowed = takesName ? 1 : 0;
      return freeWords(slash.group(2)) <= allowed && !OBJECTS.matcher(line).matches();
    }
    Matcher mention = MENTION.matcher(line);
    if (!mention.matches()) {
      return false;
    }
    String handle = Logins.bare(mention.group(1));
    boolean toBot = Reviewers.named(handle).isPresent() || handle.endsWith("bot");
    return toBot
        ? freeWords(mention.group(2)) == 0 && !REPAIR.matcher(mention.group(2)).find()
        : mention.group(2).equals(" review");
  }

  private static long freeWords(String words) {
    return Stream.of(words.split(" ", -1))
        .filter(word -> !word.isEmpty() && !INSTRUCTION.matcher(word).matches())
        .filter(word -> word.length() > 100 || !ARGUMENT.matcher(word).matches())
        .count();
  }
}
