package dev.prtriage.cli;

import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Shows one finding at a time, and takes a key for each. It only collects decisions. */
final class Walk {
  private static final String KEYS =
      """
      f fix  d dismiss  r reply  l later  c close  x fixed  s skip  b back
      e editor  o browser  w write  q quit  ? help""";

  private static final String HELP =
      """
      f        Fix it, from its suggestion or with --agent
      d        Dismiss it with a reason
      r        Reply, and leave it open
      l        Later: defer it with a note
      c        Close it without words
      x        Say that the head has a fix already
      u        Undo its decision
      g        Let the next decision cover the same point at its other places
      a        Let the next decision cover all undecided findings of this kind
      1 2 3    Take that option of the judge for the next decision

      s →      Skip                 b ←      Go back
      j k ↓ ↑  Scroll               Space    Scroll a page
      e        Open in $EDITOR      o        Open in the browser

      w        Stop here, and see what would be written
      q Ctrl-C Save the plan, and quit

      In a text, ↑ brings back an earlier one, and Ctrl-O opens $EDITOR.
      Nothing is written until you approve the whole plan. Press any key.""";

  private final Invocation invocation;
  private final TriageResult result;
  private final List<Finding> findings;
  private final boolean hasAgent;
  private final Decisions decisions;

  private int position;
  private int scroll;
  private boolean quit;
  private String message = "";
  private String option = "";
  private List<Finding> others = List.of();

  Walk(
      Invocation invocation,
      TriageResult result,
      List<Finding> findings,
      boolean hasAgent,
      Decisions decisions) {
    this.invocation = invocation;
    this.result = result;
    this.findings = findings;
    this.hasAgent = hasAgent;
    this.decisions = decisions;
  }

  /** Returns true if the person came to the end or asked to write, and false if they quit. */
  boolean run() {
    try (Screen screen = invocation.terminal().openScreen()) {
      while (position < findings.size() && !quit) {
        draw(screen, footer());
        message = "";
        try {
          press(screen.readKey(), screen);
        } catch (IllegalArgumentException | IllegalStateException e) {
          message = Errors.describe(e);
        }
      }
    }
    return !quit;
  }

  private void press(char key, Screen screen) {
    Finding finding = current();
    UserPrograms programs = new UserPrograms(invocation);
    switch (key) {
      case 'f' -> fix();
      case 'd' -> answer("dismiss", Decision::dismiss, screen);
      case 'r' -> answer("reply", Decision::reply, screen);
      case 'l' -> answer("defer", Decision::defer, screen);
      case 'c' -> decide(chosen(), "resolve", (plan, id) -> plan.decide(id, Decision.resolve()));
      case 'x' -> {
        chosen().forEach(one -> Answers.requirePushSince(one, result));
        decide(chosen(), "fixed", (plan, id) -> plan.closeAsFixed(id, ""));
      }
      case 'u' -> decisions.remove(finding);
      case 'g' -> others = others.isEmpty() ? group() : List.of();
      case 'a' -> others = others.isEmpty() ? sameKind() : List.of();
      case '1', '2', '3' ->
          option = key - '1' < finding.options().size() ? finding.options().get(key - '1') : "";
      case Screen.ESCAPE -> moveTo(position);
      case 's' -> moveTo(position + 1);
      case 'b' -> moveTo(Math.max(0, position - 1));
      case 'j', 'k' -> scroll += key == 'j' ? 1 : -1;
      case ' ', 'K' -> scroll += (key == ' ' ? 1 : -1) * Math.max(1, screen.height() - 6);
      case 'e' -> {
        String path = finding.path();
        if (path == null) {
          throw new IllegalArgumentException("This finding names no file.");
        }
        int line = Objects.requireNonNullElse(finding.startLine(), 1);
        screen.lendTo(() -> programs.editFile(path, line));
      }
      case 'o' -> programs.browse(finding.source().url());
      case '?', 'h' -> {
        screen.show(screen.rows(HELP));
        screen.readKey();
      }
      case 'w' -> position = findings.size();
      case Screen.QUIT -> quit = true;
      default -> message = "That key does nothing. Press ? for help.";
    }
  }

  private void fix() {
    List<Finding> fixable =
        chosen().stream().filter(one -> hasAgent || one.suggestion() != null).toList();
    int left = chosen().size() - fixable.size();
    String hint = option;
    if (!fixable.isEmpty()) {
      decide(
          fixable,
          "fix",
          (plan, id) ->
              (hint.isEmpty() ? plan : plan.withHint(id, hint)).decide(id, Decision.fix()));
    }
    if (left > 0) {
      message = "Left undecided: " + left + ". With no suggestion, a fix needs --agent.";
    }
  }

  private void answer(String name, Function<String, Decision> withText, Screen screen) {
    String draft = option.isEmpty() ? Objects.toString(current().draftReply(), "") : option;
    String count = Style.count(chosen().size(), "finding");
    draw(screen, "Your text for " + count + ". Ctrl-O opens $EDITOR, and no text cancels.\n\n\n");
    screen.moveUp(1);
    String text =
        screen.readText(name + "> ", Style.oneLine(draft), new UserPrograms(invocation)::editText);
    quit = text == null;
    if (text != null && !text.isBlank()) {
      if (!draft.isBlank() && text.contains(Style.oneLine(draft))) {
        decisions.noteJudgesWords();
      }
      Decision decision = withText.apply(text);
      decide(chosen(), name, (plan, id) -> plan.decide(id, decision));
    }
  }

  private void decide(List<Finding> which, String name, BiFunction<Plan, String, Plan> change) {
    decisions.put(which, name, change);
    int next = position;
    while (next < findings.size() && !isUndecided(findings.get(next))) {
      next++;
    }
    moveTo(next);
  }

  private void moveTo(int next) {
    position = next;
    scroll = 0;
    option = "";
    others = List.of();
  }

  private Finding current() {
    return findings.get(position);
  }

  private boolean isUndecided(Finding finding) {
    return decisions.of(finding).isEmpty();
  }

  private List<Finding> chosen() {
    List<Finding> chosen = new ArrayList<>(List.of(current()));
    chosen.addAll(others);
    return chosen;
  }

  private List<Finding> group() {
    List<Finding> group = result.groupOf(current().id());
    return undecidedOthers(findings).stream().filter(group::contains).toList();
  }

  /** Only those ahead, as the person has skipped the ones behind on purpose. */
  private List<Finding> sameKind() {
    return undecidedOthers(findings.subList(position, findings.size())).stream()
        .filter(one -> kindOf(one).equals(kindOf(current())))
        .toList();
  }

  private List<Finding> undecidedOthers(List<Finding> among) {
    return among.stream()
        .filter(one -> isUndecided(one) && !one.id().equals(current().id()))
        .toList();
  }

  private String kindOf(Finding finding) {
    if (finding.isRemark()) {
      return "remark";
    } else if (finding.has(Evidence.Kind.LIKELY_FIXED)) {
      return "likely fixed";
    }
    return finding.action() == Action.WAIT ? "waiting" : finding.severity().toString();
  }

  private String footer() {
    if (!message.isEmpty()) {
      return message + "\n" + KEYS;
    } else if (!others.isEmpty()) {
      return "The next decision covers " + chosen().size() + " findings.\n" + KEYS;
    } else if (!option.isEmpty()) {
      return "Press f to fix it that way, or d, r or l to answer with that option.\n" + KEYS;
    }
    int places = group().size();
    int alike = sameKind().size();
    return (places == 0 ? "" : "g also at " + Style.count(places, "other place") + "  ")
        + (alike == 0 ? "" : "a also " + alike + " more of this kind (" + kindOf(current()) + ")")
        + "\n"
        + KEYS;
  }

  private void draw(Screen screen, String footer) {
    Style style = new Style(screen.width(), invocation.terminal().noteStyle().color());
    Finding finding = current();
    List<Finding> duplicates =
        result.findings().stream().filter(one -> finding.id().equals(one.duplicateOf())).toList();
    List<String> page = screen.rows(FindingPage.of(finding, duplicates, style));
    List<String> bottom = screen.rows(Style.visible(footer));
    int room = Math.max(1, screen.height() - 2 - bottom.size());
    scroll = Math.max(0, Math.min(scroll, page.size() - room));
    int below = Math.max(0, page.size() - room - scroll);

    String decided = isUndecided(finding) ? "" : " · this one: " + decisions.of(finding);
    String count = (position + 1) + " of " + findings.size();
    String top =
        " · " + result.pullRequest().ref().shortForm() + " · " + decisions.count() + " decided";
    List<String> rows = new ArrayList<>();
    rows.add(screen.rows(style.bold(count) + style.green(decided) + style.dim(top)).get(0));
    for (int row = scroll; row < scroll + room; row++) {
      rows.add(row < page.size() ? page.get(row) : "");
    }
    String more = below == 0 ? "" : "── " + Style.count(below, "more line") + " ↓ ";
    rows.add(style.dim(more + "─".repeat(Math.max(0, screen.width() - more.length()))));
    rows.addAll(bottom);
    screen.show(rows);
  }
}
