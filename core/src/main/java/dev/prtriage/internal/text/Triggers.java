package dev.prtriage.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Breaks the character sequences that make a forge, a bot or a CI runner act. Each method leaves
 * its own output unchanged.
 */
public final class Triggers {
  private static final String BREAK = "\u200B";
  private static final List<String> INLINE_LOG_COMMANDS = List.of("##[", "##vso[", "##teamcity[");
  private static final Pattern MENTION =
      Pattern.compile("(?<![A-Za-z0-9])(@|&#0*+64;|&#[xX]0*+40;|&commat;)(?=[\\w\\\\&])");
  private static final Pattern LEADING_SLASH = Pattern.compile("(?m)^(\\h*+)/");
  private static final Pattern LEADING_COLONS = Pattern.compile("(?m)^(\\h*+):(?=:)");

  private Triggers() {}

  /** Applies every rule here, for text that is posted to a forge with its Markdown intact. */
  public static String defuse(String text) {
    return defuseLogCommands(defuseQuickActions(defuseHiddenComments(defuseMentions(text))));
  }

  /**
   * Puts a zero-width space after the at sign of a mention, in code too, because bots read the raw
   * text. Mail addresses stay.
   */
  public static String defuseMentions(String text) {
    boolean none = text.indexOf('@') < 0 && text.indexOf('&') < 0;
    return none ? text : MENTION.matcher(text).replaceAll("$1" + BREAK);
  }

  /** Breaks the start of each HTML comment, so that the text can hold no hidden marker. */
  public static String defuseHiddenComments(String text) {
    return text.replace("<!--", "<" + BREAK + "!--");
  }

  /** Keeps lines from starting with a slash, which GitLab and some bots run as a command. */
  public static String defuseQuickActions(String text) {
    return LEADING_SLASH.matcher(text).replaceAll("$1" + BREAK + "/");
  }

  /**
   * Breaks the workflow commands of GitHub Actions, Azure Pipelines and TeamCity. It uses a real
   * space, because a runner's string comparison may skip invisible characters.
   */
  public static String defuseLogCommands(String text) {
    return LEADING_COLONS.matcher(defuseInlineLogCommands(text)).replaceAll("$1: ");
  }

  static String defuseInlineLogCommands(String text) {
    if (!text.contains("##")) {
      return text;
    }
    String defused = text;
    for (String command : INLINE_LOG_COMMANDS) {
      defused = defused.replace(command, "## " + command.substring(2));
    }
    return defused;
  }

  static boolean isInlineLogCommand(String text, int at) {
    return INLINE_LOG_COMMANDS.stream().anyMatch(command -> text.startsWith(command, at));
  }
}
