package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.ValidationRequest;
import dev.prtriage.policy.Validator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  private final ReadingAgent agent;
  private final @Nullable GitCheckout checkout;

  private CommandValidator(ReadingAgent agent, @Nullable GitCheckout checkout) {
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
    return new CommandValidator(
        new ReadingAgent(AgentCommand.of(Duration.ofMinutes(2), command), null, null), null);
  }

  /**
   * Sets how long one call may take, before the program and all that it started are stopped. The
   * default is 2 minutes; the client's own limit for validators holds too.
   */
  public CommandValidator withTimeout(Duration timeout) {
    return new CommandValidator(agent.with(agent.command().withTimeLimit(timeout)), checkout);
  }

  /**
   * Replaces the environment variables, by default this process's. Forge tokens are always left
   * out.
   */
  public CommandValidator withEnvironment(Map<String, String> environment) {
    return new CommandValidator(agent.with(agent.command().withEnvironment(environment)), checkout);
  }

  /**
   * Runs the program in a folder whose files it may read. The default is an empty one, because an
   * agent obeys the settings that it finds in a checkout.
   */
  public CommandValidator withFolder(Path folder) {
    return new CommandValidator(in(folder, null), null);
  }

  /**
   * Runs the program in a checkout, and tells it to follow each claim through the files there.
   * Unless the checkout is at the pull request's head, the findings stay unjudged. An agent obeys
   * the settings that it finds in a checkout, so do this only for code that you trust.
   *
   * @since 0.2.0
   */
  public CommandValidator withCheckout(GitCheckout checkout) {
    return new CommandValidator(in(checkout.root(), null), checkout);
  }

  /**
   * Runs each call in a throwaway copy of the pull request's head, where the export allows that,
   * and tells the program to follow each claim through the files and to try the code.
   *
   * @since 0.3.0
   */
  public CommandValidator withExport(HeadExport export) {
    return new CommandValidator(in(null, Objects.requireNonNull(export, "export")), null);
  }

  /**
   * Keeps each verdict in a folder, and asks again only when the finding, its replies, the head,
   * the base branch, the command or the way of judging differs. Failures are not kept, nor verdicts
   * on a checkout with uncommitted changes. The folder is made private to the user, holds the
   * latest 2,000 answers, and may be deleted at any time.
   *
   * @since 0.3.0
   */
  public CommandValidator withCache(Path folder) {
    return new CommandValidator(
        new ReadingAgent(agent.command(), agent.export(), new AnswerCache(folder)), checkout);
  }

  private ReadingAgent in(@Nullable Path folder, @Nullable HeadExport export) {
    return new ReadingAgent(agent.command().withFolder(folder), export, agent.cache());
  }

  ReadingAgent agent() {
    return agent;
  }

  @Override
  public List<Judgement> validate(ValidationRequest request) {
    String preface = checkout == null ? "" : IN_CHECKOUT;
    Validator model =
        Validator.ofModel(prompt -> agent.ask(request.pullRequest(), preface + prompt));
    return AgentCommand.reporting(
        () -> {
          requireHead(request.pullRequest().headSha());
          return (holdsOnlyTheHead() ? new CachingValidator(agent, model) : model)
              .validate(request);
        });
  }

  /** A verdict on uncommitted changes must not be kept as one on the head. */
  private boolean holdsOnlyTheHead() {
    return checkout == null
        || checkout.git().run("status", "--porcelain", "--untracked-files=normal").isEmpty();
  }

  /** Other code than the reviewed one would give sure verdicts that are wrong. */
  private void requireHead(String head) {
    if (checkout != null && !checkout.git().head().equals(head)) {
      throw new CheckoutException(
          ErrorCode.CHECKOUT_UNUSABLE,
          checkout.root() + " is not at the pull request's head. Check out " + head + " there.");
    }
  }
}
