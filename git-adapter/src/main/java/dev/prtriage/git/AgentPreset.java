package dev.prtriage.git;

import dev.prtriage.Triage;
import dev.prtriage.TriageBuilder;
import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Fixer;
import dev.prtriage.merge.Approver;
import dev.prtriage.merge.DriveOptions;
import dev.prtriage.merge.Driver;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;

/**
 * Sets up the validator, the fixer and the driver from one coding agent's command. Immutable.
 *
 * <pre>{@code
 * AgentPreset agent = AgentPreset.of("claude", "-p", "--permission-mode", "acceptEdits");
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

  /** Returns a fixer that applies what the reviewer wrote out, and hands the rest to the agent. */
  public Fixer fixer() {
    return Fixer.suggestions().orElse(fixer);
  }

  /** Returns a client's builder that has the validator. */
  public TriageBuilder triage() {
    return Triage.builder().validator(validator);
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
