package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.ValidationRequest;
import dev.prtriage.policy.Validator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks an agent's command line whether findings hold. Immutable.
 *
 * <p>The program gets the prompt of {@link Validator#ofModel}, with the findings as JSON on its
 * last line, and prints a JSON array of {@code {"id", "verdict", "confidence", "reason"}}; prose
 * around it is ignored. A missing program ends the run as {@code tool-missing}. Any other failure
 * leaves those findings unjudged, with a warning.
 */
public final class CommandValidator implements Validator {
  private static final String IN_CHECKOUT =
      "Your working folder is a checkout of the pull request's head. Read the callers, the tests"
          + " and the settings there before you judge.\n";

  private final AgentCommand agent;
  private final @Nullable GitCheckout checkout;

  private CommandValidator(AgentCommand agent, @Nullable GitCheckout checkout) {
    this.agent = agent;
    this.checkout = checkout;
  }

  /**
   * Takes a program and its arguments; no shell reads them. The prompt comes on standard input, or
   * in a file whose path replaces {@code {file}} in an argument.
   *
   * @throws IllegalArgumentException if there is no program
   */
  public static CommandValidator of(String... command) {
    return new CommandValidator(AgentCommand.of(Duration.ofMinutes(2), command), null);
  }

  /**
   * Sets how long one call may take, before the program and all that it started are stopped. The
   * default is 2 minutes; the client's own limit for validators holds too.
   */
  public CommandValidator withTimeout(Duration timeout) {
    return new CommandValidator(agent.withTimeLimit(timeout), checkout);
  }

  /**
   * Replaces the environment variables, by default this process's. Forge tokens are always left
   * out.
   */
  public CommandValidator withEnvironment(Map<String, String> environment) {
    return new CommandValidator(agent.withEnvironment(environment), checkout);
  }

  /**
   * Runs the program in a folder whose files it may read. The default is an empty one, because an
   * agent obeys the settings that it finds in a checkout.
   */
  public CommandValidator withFolder(Path folder) {
    return new CommandValidator(agent.withFolder(folder), null);
  }

  /**
   * Runs the program in a checkout, and tells it to follow each claim through the files there.
   * Unless the checkout is at the pull request's head, the findings stay unjudged. An agent obeys
   * the settings that it finds in a checkout, so do this only for code that you trust.
   *
   * @since 0.2.0
   */
  public CommandValidator withCheckout(GitCheckout checkout) {
    return new CommandValidator(agent.withFolder(checkout.root()), checkout);
  }

  @Override
  public List<Judgement> validate(ValidationRequest request) {
    String preface = checkout == null ? "" : IN_CHECKOUT;
    try {
      requireHead(request.pullRequest().headSha());
      return Validator.ofModel(prompt -> ask(preface, prompt)).validate(request);
    } catch (CheckoutException e) {
      throw new ForgeException(e.code(), e.failure().message());
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new AssertionError("Running a command throws no checked exception.", e);
    }
  }

  /** Takes out an echo of the prompt first, which would not be recognised once it is redacted. */
  private String ask(String preface, String prompt) {
    return ForgeTokens.redact(agent.ask(preface + prompt).replace(prompt.strip(), ""));
  }

  /** Other code than the reviewed one would give sure verdicts that are wrong. */
  private void requireHead(String head) {
    if (checkout != null && !checkout.head().equals(head)) {
      throw new CheckoutException(
          ErrorCode.CHECKOUT_UNUSABLE,
          checkout.root() + " is not at the pull request's head. Check out " + head + " there.");
    }
  }
}
