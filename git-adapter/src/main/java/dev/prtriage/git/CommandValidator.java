package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.ValidationRequest;
import dev.prtriage.policy.Validator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Asks an agent's command line whether findings hold. Immutable.
 *
 * <p>The program gets a prompt with the findings as JSON, and prints a JSON array of {@code {"id",
 * "verdict", "confidence", "reason"}}; prose around it is ignored. A missing program ends the run
 * as {@code tool-missing}. Any other failure leaves those findings unjudged, with a warning.
 */
public final class CommandValidator implements Validator {
  private final AgentCommand agent;

  private CommandValidator(AgentCommand agent) {
    this.agent = agent;
  }

  /**
   * Takes a program and its arguments; no shell reads them. The prompt comes on standard input, or
   * in a file whose path replaces {@code {file}} in an argument.
   *
   * @throws IllegalArgumentException if there is no program
   */
  public static CommandValidator of(String... command) {
    return new CommandValidator(AgentCommand.of(Duration.ofMinutes(2), command));
  }

  /**
   * Sets how long one call may take, before the program and all that it started are stopped. The
   * default is 2 minutes; the client's own limit for validators holds too.
   */
  public CommandValidator withTimeout(Duration timeout) {
    return new CommandValidator(agent.withTimeLimit(timeout));
  }

  /**
   * Replaces the environment variables, by default this process's. Forge tokens are always left
   * out.
   */
  public CommandValidator withEnvironment(Map<String, String> environment) {
    return new CommandValidator(agent.withEnvironment(environment));
  }

  /**
   * Runs the program in a folder whose files it may read. The default is an empty one, because an
   * agent obeys the settings that it finds in a checkout.
   */
  public CommandValidator withFolder(Path folder) {
    return new CommandValidator(agent.withFolder(folder));
  }

  @Override
  public List<Judgement> validate(ValidationRequest request) {
    try {
      return ValidatorProtocol.judgements(agent.ask(ValidatorProtocol.prompt(request)));
    } catch (CheckoutException e) {
      throw new ForgeException(e.code(), e.failure().message());
    }
  }
}
