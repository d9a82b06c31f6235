package dev.prtriage.git;

import dev.prtriage.Triage;
import dev.prtriage.TriageBuilder;
import dev.prtriage.backlog.Labeller;
import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Fixer;
import dev.prtriage.merge.Approver;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.Driver;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.pulls.DiffReviewer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Sets up the validator, the fixer and the driver from one coding agent's command. Immutable.
 *
 * <pre>{@code
 * AgentPreset agent = AgentPreset.named("claude").orElseThrow();
 * DriveReport report = agent.driver(GitCheckout.open(Path.of(".")), approver).drive(ref);
 * }</pre>
 *
 * <p>The agent judges findings from an empty folder, and fixes in the checkout what no suggestion
 * or proposed diff covers. Nothing is written unless the approver agrees. To change a setting,
 * start from {@link #triage}, {@link #fixOptions} or {@link #driveOptions}.
 *
 * @since 0.2.0
 */
public final class AgentPreset {
  /** Aider's history goes beside the prompt's file, as the checkout must hold only the fix. */
  private static final String AIDER =
      "aider --yes-always --no-gitignore --no-auto-commits --no-dirty-commits --no-detect-urls"
          + " --no-check-update --no-pretty --map-tokens 0 --chat-history-file {file}.chat"
          + " --input-history-file {file}.input --message-file {file}";

  /** A judge's folder is no git repository, and one that the agent has never been told to trust. */
  private static final Map<String, String> LINES =
      Map.of(
          "claude", "claude -p --permission-mode acceptEdits",
          "codex", "codex exec --skip-git-repo-check --sandbox workspace-write -",
          "gemini", "gemini --skip-trust --approval-mode auto_edit",
          "aider", AIDER);

  private final CommandValidator validator;
  private final CommandFixer fixer;

  private AgentPreset(CommandValidator validator, CommandFixer fixer) {
    this.validator = validator;
    this.fixer = fixer;
  }

  /**
   * Takes a program and its arguments; no shell reads them. The prompt comes on standard input, or
   * in a file whose path replaces {@code {file}} in an argument.
   *
   * @throws IllegalArgumentException if there is no program
   */
  public static AgentPreset of(String... command) {
    return new AgentPreset(CommandValidator.of(command), CommandFixer.of(command));
  }

  /**
   * Returns the preset of "claude", "codex", "gemini" or "aider"; empty for any other name.
   *
   * @since 0.3.0
   */
  public static Optional<AgentPreset> named(String name) {
    return commandOf(name).map(line -> of(line.toArray(String[]::new)));
  }

  /**
   * Returns the program and arguments behind a name of {@link #named}. They both judge and fix.
   *
   * @since 0.3.0
   */
  public static Optional<List<String>> commandOf(String name) {
    return Optional.ofNullable(LINES.get(name)).map(line -> List.of(line.split(" ")));
  }

  /**
   * Lets another agent judge, or the same one with an export or a cache. This one still fixes.
   *
   * @since 0.3.0
   */
  public AgentPreset withValidator(CommandValidator other) {
    return new AgentPreset(Objects.requireNonNull(other, "other"), fixer);
  }

  /** Sets how long one run of the agent may take, whether it judges or fixes. */
  public AgentPreset withTimeout(Duration timeout) {
    return new AgentPreset(validator.withTimeout(timeout), fixer.withTimeout(timeout));
  }

  /**
   * Replaces the agent's environment variables, by default this process's. Forge tokens are always
   * left out.
   */
  public AgentPreset withEnvironment(Map<String, String> environment) {
    return new AgentPreset(
        validator.withEnvironment(environment), fixer.withEnvironment(environment));
  }

  /** Returns the validator that asks the agent. */
  public CommandValidator validator() {
    return validator;
  }

  /**
   * Returns a reviewer that asks the validator's agent, with its export and cache.
   *
   * @since 0.3.0
   */
  public DiffReviewer reviewer() {
    return new CommandDiffReviewer(validator.agent());
  }

  /**
   * Returns a labeller that asks the validator's agent. It needs no files.
   *
   * @since 0.3.0
   */
  public Labeller labeller() {
    return Labeller.ofModel(
        prompt -> AgentCommand.reporting(() -> validator.agent().command().ask(prompt)));
  }

  /** Returns a fixer that applies what the reviewer wrote out, and hands the rest to the agent. */
  public Fixer fixer() {
    return Fixer.suggestions().orElse(fixer);
  }

  /**
   * Returns a client's builder that has the validator, and proposes no fix that it failed to judge.
   */
  public TriageBuilder triage() {
    return Triage.builder()
        .validator(validator)
        .codeCheck(CodeCheckOptions.builder().requireVerdicts(true).build());
  }

  /** Returns a builder that has the fixer. */
  public FixOptions.Builder fixOptions() {
    return FixOptions.builder().fixer(fixer());
  }

  /** Returns a builder for a driver that fixes in the checkout, and asks the approver first. */
  public DriveOptions.Builder driveOptions(Checkout checkout, Approver approver) {
    Objects.requireNonNull(checkout, "checkout");
    return DriveOptions.builder()
        .approver(approver)
        .checkouts(pullRequest -> checkout)
        .fix(fixOptions().build());
  }

  /** Returns a driver with {@link #triage} and {@link #driveOptions} as they are. */
  public Driver driver(Checkout checkout, Approver approver) {
    return triage().build().driver(driveOptions(checkout, approver).build());
  }
}
