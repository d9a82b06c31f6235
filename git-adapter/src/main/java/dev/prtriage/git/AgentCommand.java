package dev.prtriage.git;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An agent's command line. It reads its prompt from standard input or from a file, and gets no
 * forge token.
 *
 * @param folder where it runs; null for an empty folder
 */
record AgentCommand(
    List<String> command,
    Duration timeLimit,
    Map<String, String> environment,
    @Nullable Path folder) {
  private static final String FILE = "{file}";

  AgentCommand {
    if (command.isEmpty() || command.get(0).isBlank()) {
      throw new IllegalArgumentException(
          "A command needs a program, such as claude, and then its arguments.");
    }
    if (timeLimit.compareTo(Duration.ZERO) <= 0) {
      throw new IllegalArgumentException("A time limit must be positive, not " + timeLimit + ".");
    }
    command = List.copyOf(command);
    Map<String, String> passed = ForgeTokens.strip(environment, Set.of());
    passed.keySet().removeAll(Git.REPOSITORY_VARIABLES);
    passed.remove("CLAUDECODE"); // Claude Code can refuse to start inside its own session.
    environment = Map.copyOf(passed);
  }

  static AgentCommand of(Duration timeLimit, String... command) {
    return new AgentCommand(List.of(command), timeLimit, System.getenv(), null);
  }

  AgentCommand withFolder(@Nullable Path other) {
    return new AgentCommand(
        command, timeLimit, environment, other == null ? null : other.toAbsolutePath());
  }

  /** Runs in the checkout, and without the tokens that are kept from it. */
  AgentCommand in(Checkout checkout) {
    Set<String> tokens = checkout instanceof GitCheckout git ? git.tokenVariables() : Set.of();
    return withFolder(checkout.root()).withEnvironment(ForgeTokens.strip(environment, tokens));
  }

  AgentCommand withTimeLimit(Duration limit) {
    return new AgentCommand(command, limit, environment, folder);
  }

  AgentCommand withEnvironment(Map<String, String> variables) {
    return new AgentCommand(command, timeLimit, variables, folder);
  }

  /**
   * Returns what the agent prints, without an echo of the prompt and without tokens.
   *
   * @throws CheckoutException if it is missing, fails or passes its time limit
   */
  String ask(String prompt) {
    return askInCopy(prompt, empty -> {});
  }

  /** As {@link #ask}. Unless it has a folder, it runs in a temporary one that is filled first. */
  String askInCopy(String prompt, Consumer<Path> fill) {
    try (TempFolder scratch = new TempFolder()) {
      boolean byFile = command.stream().anyMatch(argument -> argument.contains(FILE));
      Path file =
          Files.write(scratch.resolve("prompt.md"), prompt.getBytes(StandardCharsets.UTF_8));
      List<String> filled =
          command.stream().map(argument -> argument.replace(FILE, file.toString())).toList();
      Path where = folder;
      if (where == null) {
        where = Files.createDirectory(scratch.resolve("work"));
        fill.accept(where);
      }
      String output =
          new ChildProcess(filled, where, environment, timeLimit, false)
              .output(byFile ? "" : prompt);
      // The echo goes first, as it would not be recognised once it is redacted.
      return ForgeTokens.redact(output.replace(prompt.strip(), ""));
    } catch (IOException e) {
      throw CheckoutFiles.failure("write the prompt to the temporary folder", e);
    }
  }

  /** Runs work that asks an agent, and reports any failure in its own words, with no class name. */
  static <T> T reporting(Callable<T> work) {
    try {
      return work.call();
    } catch (CheckoutException e) {
      throw new ForgeException(e.code(), e.failure().message());
    } catch (Exception unreadable) {
      throw new ForgeException(ErrorCode.BAD_RESPONSE, String.valueOf(unreadable.getMessage()));
    }
  }

  /** Leaves out the environment and the arguments, which may hold the agent's own key. */
  @Override
  public String toString() {
    return command.get(0);
  }
}
