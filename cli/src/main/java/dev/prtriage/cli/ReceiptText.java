package dev.prtriage.cli;

import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** A receipt or a dry run, for people. */
final class ReceiptText {
  /** The forge hides these last lines of a post, by which it is never sent twice. */
  private static final Pattern MARKER = Pattern.compile("(?m)^<!-- pr-triage:[\\w =,.:-]+ -->$");

  private static final int BRIEF_LINES = 5;

  private ReceiptText() {}

  static boolean hasPlannedWrites(Receipt receipt) {
    return receipt.outcomes().stream().anyMatch(one -> one.result() == Outcome.Result.PLANNED);
  }

  static String of(Receipt receipt, Style style) {
    return of(receipt, style, false);
  }

  static String of(Receipt receipt, Style style, boolean brief) {
    StringBuilder out = new StringBuilder();
    PullRequest pull = receipt.pullRequest();
    if (pull != null && hasPlannedWrites(receipt)) {
      out.append(PullRequestText.heading(pull, style));
    }
    if (brief) {
      out.append(counted(receipt.outcomes(), style));
    } else {
      receipt.outcomes().forEach(outcome -> out.append(of(outcome, style)));
    }
    if (receipt.error() == null && receipt.outcomes().isEmpty()) {
      out.append("There is nothing to write.\n");
    }
    receipt.warnings().forEach(one -> out.append(style.wrap("Note: ", Remedies.withFlags(one))));
    List<String> open = receipt.stillOpen();
    if (open != null && !hasPlannedWrites(receipt)) {
      out.append(open.isEmpty() ? "No finding is" : Style.count(open.size(), "finding") + " still");
      out.append(" open.\n");
    }
    return out.toString();
  }

  /**
   * Shows the first outcome of each step, result and text, and counts the rest unless they went
   * wrong.
   */
  private static String counted(List<Outcome> outcomes, Style style) {
    Map<List<Object>, List<Outcome>> alike = new LinkedHashMap<>();
    outcomes.forEach(
        one ->
            alike
                .computeIfAbsent(
                    List.of(one.step(), one.result(), text(one, style)), key -> new ArrayList<>())
                .add(one));
    StringBuilder out = new StringBuilder();
    for (List<Outcome> same : alike.values()) {
      Outcome.Result result = same.get(0).result();
      if (result == Outcome.Result.FAILED || result == Outcome.Result.SKIPPED) {
        same.forEach(one -> out.append(of(one, style)));
        continue;
      }
      List<String> lines = of(same.get(0), style).lines().toList();
      int cut = lines.size() - 2 * BRIEF_LINES;
      // A shared comment names its findings first, and has the answer last.
      for (int i = 0; i < lines.size(); i++) {
        if (cut < 2 || i < BRIEF_LINES || i >= BRIEF_LINES + cut) {
          out.append(lines.get(i)).append('\n');
        } else if (i == BRIEF_LINES) {
          out.append(style.quote("[" + cut + " more lines]"));
        }
      }
      out.append(same.size() > 1 ? " ".repeat(9) + "and " + (same.size() - 1) + " more\n" : "");
    }
    return out.toString();
  }

  private static String of(Outcome outcome, Style style) {
    String word =
        outcome.result() == Outcome.Result.PLANNED ? "to do" : Style.words(outcome.result());
    String painted =
        switch (outcome.result()) {
          case DONE, ALREADY_DONE -> style.green(word);
          case PLANNED -> style.bold(word);
          case SKIPPED -> style.yellow(word);
          case FAILED -> style.red(word);
        };
    String detail =
        outcome.detail().isBlank() || isNeedlessLink(outcome)
            ? ""
            : ": " + Remedies.withFlags(outcome.detail().strip());
    String line =
        style.wrap(
            "%-8s ".formatted(word),
            Style.words(outcome.step()) + " " + outcome.finding() + detail);
    return painted + line.substring(word.length()) + text(outcome, style);
  }

  /** Only a link to something new is worth its line. */
  private static boolean isNeedlessLink(Outcome outcome) {
    return outcome.detail().matches("https?://\\S+")
        && (outcome.result() == Outcome.Result.PLANNED
            || Set.of(Step.RESOLVE, Step.UNRESOLVE, Step.REACT).contains(outcome.step()));
  }

  private static String text(Outcome outcome, Style style) {
    String text = outcome.text();
    if (text == null || text.isEmpty()) {
      return "";
    }
    boolean edit = Set.of(Step.FIX, Step.PUSH, Step.SIDE_BRANCH).contains(outcome.step());
    return edit
        ? style.diff(text)
        : style.quote(MARKER.matcher(text).replaceAll("").stripTrailing());
  }
}
