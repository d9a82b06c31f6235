package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.ErrorCode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The user's own git, in one checkout. */
final class Git {
  private static final Duration TIME_LIMIT = Duration.ofMinutes(15);

  /** Set when we are called from a hook; they would lead git to another repository. */
  static final Set<String> REPOSITORY_VARIABLES =
      Set.of(
          "GIT_DIR",
          "GIT_WORK_TREE",
          "GIT_INDEX_FILE",
          "GIT_COMMON_DIR",
          "GIT_PREFIX",
          "GIT_OBJECT_DIRECTORY");

  private final Path root;
  private final Map<String, String> withTokens;
  private final Map<String, String> environment;
  private final Set<String> tokenVariables;

  Git(Path root, Map<String, String> given) {
    this(root, given, Set.of());
  }

  private Git(Path root, Map<String, String> given, Set<String> tokenVariables) {
    this.tokenVariables = Set.copyOf(tokenVariables);
    this.root = root;
    this.withTokens = new HashMap<>(given);
    withTokens.keySet().removeAll(REPOSITORY_VARIABLES);
    withTokens.remove("GIT_DIFF_OPTS");
    withTokens.put("GIT_TERMINAL_PROMPT", "0");
    this.environment = ForgeTokens.strip(withTokens, tokenVariables);
  }

  private Git(Git other, Path root, Map<String, String> environment) {
    this.root = root;
    this.withTokens = other.withTokens;
    this.tokenVariables = other.tokenVariables;
    this.environment = environment;
  }

  Path root() {
    return root;
  }

  /** Returns the variables that its commands get. */
  Map<String, String> environment() {
    return environment;
  }

  /** Returns a git that takes these variables for tokens too. */
  Git withoutTokens(Set<String> variables) {
    return new Git(root, withTokens, variables);
  }

  Set<String> tokenVariables() {
    return tokenVariables;
  }

  /** Returns a git that has the user's tokens, for fetching and pushing. */
  Git withCredentials() {
    return new Git(this, root, withTokens);
  }

  /** Returns a git for another work tree. */
  Git in(Path otherRoot) {
    return new Git(this, otherRoot, environment);
  }

  /** Returns a git that can reach the user's signing key. */
  Git withSigning() {
    String agent = withTokens.get("SSH_AUTH_SOCK");
    return agent == null ? this : with(Map.of("SSH_AUTH_SOCK", agent));
  }

  Git with(Map<String, String> variables) {
    Map<String, String> all = new HashMap<>(environment);
    all.putAll(variables);
    return new Git(this, root, all);
  }

  /** Runs a command that must succeed, and returns its output less the final newline. */
  String run(String... arguments) {
    return runWithInput("", arguments);
  }

  /** As {@link #run}, with text on the standard input. */
  String runWithInput(String input, String... arguments) {
    ChildProcess.Result result = start(input, arguments);
    String name = "git " + arguments[0];
    if (result.exitCode() == null) {
      throw new CheckoutException(
          ErrorCode.TIMEOUT,
          "%s was stopped after %d minutes. Check that it runs with no prompt."
              .formatted(name, TIME_LIMIT.toMinutes()));
    }
    if (!result.succeeded()) {
      throw new CheckoutException(
          ErrorCode.CHECKOUT_UNUSABLE, name + " failed in " + root + ": " + result.tail(800));
    }
    if (result.truncated()) {
      throw new CheckoutException(
          ErrorCode.TOO_LARGE,
          name + " printed more than 32 MB. Handle a change of this size by hand.");
    }
    return chomp(result.output());
  }

  /** Runs a command that may fail, and returns its output if it succeeded. */
  Optional<String> tryRun(String... arguments) {
    ChildProcess.Result result = start("", arguments);
    return result.succeeded() ? Optional.of(chomp(result.output())) : Optional.empty();
  }

  /** As {@link #run}, for a command that prints NUL-terminated entries. */
  List<String> runForList(String... arguments) {
    String output = run(arguments);
    return output.isEmpty() ? List.of() : List.of(output.split("\0"));
  }

  String head() {
    return run("rev-parse", "--verify", "HEAD");
  }

  /** Returns the checked-out branch; empty on a detached head. */
  Optional<String> branch() {
    return tryRun("symbolic-ref", "--quiet", "HEAD")
        .map(ref -> ref.replaceFirst("^refs/heads/", ""));
  }

  Optional<String> setting(String key) {
    return tryRun("config", "--get", key);
  }

  /** Points HEAD at the branch, or detaches it at the commit. No file changes. */
  void pointHeadAt(@Nullable String branch, String commit) {
    if (branch == null) {
      run("update-ref", "--no-deref", "HEAD", commit);
    } else {
      run("symbolic-ref", "HEAD", "refs/heads/" + branch);
    }
  }

  /** Returns the text if it is an object's id, which git cannot take for an option. */
  static String id(String text) {
    if (!isId(text)) {
      throw new CheckoutException(
          ErrorCode.BAD_RESPONSE, "\"" + PlainText.oneLine(text, 80) + "\" is not a commit's id.");
    }
    return text;
  }

  static boolean isId(String text) {
    return text.matches("\\p{XDigit}{40}|\\p{XDigit}{64}");
  }

  /** Runs git even on an interrupted thread, because cleaning up after an interrupt needs git. */
  private ChildProcess.Result start(String input, String... arguments) {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
    boolean interrupted = Thread.interrupted();
    try {
      return new ChildProcess(command, root, environment, TIME_LIMIT, true).run(input);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static String chomp(String output) {
    return output.endsWith("\n") ? output.substring(0, output.length() - 1) : output;
  }
}
