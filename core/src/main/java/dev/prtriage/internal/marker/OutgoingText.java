package dev.prtriage.internal.marker;

import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.Fence;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes text safe to post: its Markdown stays, and nothing in it acts. */
public final class OutgoingText {
  private static final String BREAK = "\u200B";
  private static final Pattern CLOSING_KEYWORD =
      Pattern.compile(
          "(?i)(?<![a-z])(clos(?:e[sd]?|ing)|fix(?:e[sd]|ing)?|resolv(?:e[sd]?|ing)|implement(?:s|ed|ing)?)"
              + "(?=[\\s:*_]{1,20}+(?:issues?\\s{1,9})?(?:\\S{0,200}?(?:#|/issues/|/work_items/)|(?-i:[A-Z]{2,20})-|gh-)\\d)");
  private static final Pattern BARE_COMMAND =
      Pattern.compile("(?im)^\\h*+([\\w-]++)(?=\\h++(?:run|review)\\b(\\h*+$)?)");

  private static final Pattern SLASH_COMMAND = Pattern.compile("^(\\h*+)(?=/\\w++(?:\\s|$))");

  private OutgoingText() {}

  /** Returns a text that is ready to post, and then the markers. */
  public static String marked(String text, List<Marker> markers) {
    String lines =
        markers.stream().map(one -> one.under(text).toString()).collect(Collectors.joining("\n"));
    return lines.isEmpty() ? text : text + "\n\n" + lines;
  }

  /**
   * Breaks mentions, issue-closing keywords, commands and hidden comments, and closes an open code
   * fence.
   */
  public static String safe(String text) {
    String defused = Triggers.defuse(PlainText.clean(text).strip());
    defused = CLOSING_KEYWORD.matcher(defused).replaceAll(word -> broken(word.group()));
    defused =
        BARE_COMMAND
            .matcher(defused)
            .replaceAll(
                word ->
                    word.group(2) != null || Reviewers.named(word.group(1)).isPresent()
                        ? broken(word.group())
                        : word.group());
    return closeFence(defused);
  }

  /**
   * Returns the user's own words as they are posted. Mentions and closing keywords act; slash
   * commands and forged markers do not.
   */
  public static String own(String text) {
    return closeFence(
        Triggers.defuseQuickActions(Triggers.defuseHiddenComments(PlainText.clean(text).strip())));
  }

  /**
   * Returns the text as it was typed. Only our own marker is broken, and, if the forge would run
   * it, a line such as "/close" outside a code block.
   */
  public static String verbatim(String text, boolean forgeRunsCommands) {
    List<String> lines = new ArrayList<>();
    Fence open = null;
    for (String line :
        text.strip().replace("<!-- pr-triage", "<" + BREAK + "!-- pr-triage").lines().toList()) {
      // Older GitLab knows only fences of backticks.
      boolean inCode = open != null && open.marks().startsWith("`");
      lines.add(
          forgeRunsCommands && !inCode
              ? SLASH_COMMAND.matcher(line).replaceFirst("$1" + BREAK)
              : line);
      open = Fence.openAfter(open, line);
    }
    return closeFence(String.join("\n", lines));
  }

  /** Returns whether making a text ready to post did more than to trim it and close a fence. */
  public static boolean wasChanged(String text, String posted) {
    return !posted.startsWith(text.strip().lines().collect(Collectors.joining("\n")));
  }

  private static String broken(String word) {
    int last = word.length() - 1;
    return word.substring(0, last) + BREAK + word.charAt(last);
  }

  /** An open fence would show what follows it, markers included, as code. */
  private static String closeFence(String text) {
    Fence open = null;
    for (String line : text.lines().toList()) {
      open = Fence.openAfter(open, line.replaceFirst("^ {1,3}", ""));
    }
    return open == null ? text : text + "\n" + open.marks();
  }
}
