package dev.prtriage.git;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixTask;
import dev.prtriage.fix.Fixer;
import dev.prtriage.internal.text.PlainText;
import java.time.Duration;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Hands each task's brief to an agent's command line, which runs in the checkout and edits it.
 * Immutable.
 *
 * <pre>{@code
 * Fixer fixer = Fixer.suggestions().orElse(CommandFixer.of("claude", "-p", "--permission-mode", "acceptEdits"));
 * }</pre>
 *
 * <p>A missing program ends the call as {@code tool-missing}. Another exit code than 0, or the time
 * limit, fails that task.
 */
public final class CommandFixer implements Fixer {
  private static final String RULES =
      """

      ## How to hand back

      Edit the files, and leave testing, committing and pushing to the caller. End with one line:
      `FIXED: ` and the shape of the change in one sentence, or, if you changed nothing, `DECLINED: ` and why.
      """;
  private static final Pattern CLOSING_LINE =
      Pattern.compile("(?m)^[*`]*+(FIXED|DECLINED):[*`]*+(.*+)");

  private static final Pattern TABLE = Pattern.compile("(?m)(?:^\\h*+\\|.*+\\R?){3,100}+");

  private final AgentCommand agent;

  private CommandFixer(AgentCommand agent) {
    this.agent = agent;
  }

  /**
   * Takes a program and its arguments; no shell reads them. The brief comes on standard input, or
   * in a file whose path replaces {@code {file}} in an argument.
   *
   * @throws IllegalArgumentException if there is no program
   */
  public static CommandFixer of(String... command) {
    return new CommandFixer(AgentCommand.of(Duration.ofMinutes(10), command));
  }

  /**
   * Sets how long one task may take, before the program and all that it started are stopped. The
   * default is 10 minutes.
   */
  public CommandFixer withTimeout(Duration timeout) {
    return new CommandFixer(agent.withTimeLimit(timeout));
  }

  /**
   * Replaces the environment variables, by default this process's. Forge tokens are always left
   * out.
   */
  public CommandFixer withEnvironment(Map<String, String> environment) {
    return new CommandFixer(agent.withEnvironment(environment));
  }

  @Override
  public FixAttempt fix(FixTask task, Checkout checkout) {
    String answer = ForgeTokens.redact(agent.in(checkout).ask(task.brief() + RULES));
    String table =
        TABLE
            .matcher(answer)
            .results()
            .map(MatchResult::group)
            .reduce("", (earlier, later) -> later);
    return CLOSING_LINE
        .matcher(answer)
        .results()
        .reduce((earlier, later) -> later)
        .map(
            line -> {
              String detail = PlainText.oneLine(line.group(2), 300);
              return line.group(1).equals("FIXED")
                  ? FixAttempt.edited(detail)
                  : FixAttempt.declined(agent + " declined: " + detail);
            })
        .orElse(FixAttempt.edited(""))
        .withTradeOffs(table);
  }
}
