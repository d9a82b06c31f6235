package dev.prtriage.git;

import dev.prtriage.backlog.Reproducer;
import dev.prtriage.backlog.Reproduction;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.Issue;
import dev.prtriage.snapshot.Comment;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks an agent's command line to reproduce an issue. Immutable.
 *
 * <p>The program gets a prompt with the issue as JSON, and ends its output with a JSON object of
 * {@code "verdict"}, {@code "tried"} and, where needed, {@code "environment"}. A missing program
 * ends the call as {@code tool-missing}. Any other failure leaves that issue without a verdict. The
 * steps are other people's, and this is no sandbox.
 */
public final class CommandReproducer implements Reproducer {
  private final AgentCommand agent;
  private final @Nullable Path folder;

  private CommandReproducer(AgentCommand agent, @Nullable Path folder) {
    this.agent = agent;
    this.folder = folder;
  }

  /**
   * Takes a program and its arguments; no shell reads them. The prompt comes on standard input, or
   * in a file whose path replaces {@code {file}} in an argument.
   *
   * @throws IllegalArgumentException if there is no program
   */
  public static CommandReproducer of(String... command) {
    return new CommandReproducer(
        new AgentCommand(List.of(command), Duration.ofMinutes(10), System.getenv()), null);
  }

  /**
   * Sets how long one issue may take, before the program and all that it started are stopped. The
   * default is 10 minutes.
   */
  public CommandReproducer withTimeout(Duration timeout) {
    return new CommandReproducer(agent.withTimeLimit(timeout), folder);
  }

  /**
   * Replaces the environment variables, by default this process's. Forge tokens are always left
   * out.
   */
  public CommandReproducer withEnvironment(Map<String, String> environment) {
    return new CommandReproducer(agent.withEnvironment(environment), folder);
  }

  /**
   * Runs the program in a folder, such as a checkout of the latest code. The default is an empty
   * one.
   */
  public CommandReproducer withFolder(Path folder) {
    return new CommandReproducer(agent, folder.toAbsolutePath());
  }

  @Override
  public Reproduction reproduce(Issue issue, List<Comment> comments) {
    try {
      return ReproducerProtocol.reproduction(
          agent.ask(ReproducerProtocol.prompt(issue, comments), folder));
    } catch (CheckoutException e) {
      throw new ForgeException(e.code(), e.failure().message());
    }
  }
}
