package dev.prtriage.cli;

import dev.prtriage.TriageClient;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.WritePlan;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** How every write goes: show exactly what would be written, get a yes, write, and report. */
final class Approval extends Output {
  @Option(
      names = {"-y", "--yes"},
      order = 600,
      description = "Write without asking. Needed where there is no terminal.")
  boolean yes;

  @Option(names = "--dry-run", order = 601, description = "Only show what would be written.")
  boolean dryRun;

  /** Whether to count like outcomes, as for one answer to many findings. */
  boolean brief;

  /** Returns whether this call may write at all. */
  boolean canApprove(Terminal terminal) {
    return !dryRun && (yes || terminal.canAsk());
  }

  /** Returns the user's answer, which {@code --yes} gives in advance. */
  boolean confirm(Terminal terminal, String question) {
    return canApprove(terminal) && (yes || terminal.confirm(question));
  }

  /** Previews a plan, asks and applies it, and returns the exit code. */
  int apply(Session session, WritePlan plan, ApplyOptions options) {
    TriageClient client = session.client();
    return write(
        session, () -> client.dryRun(plan, options), () -> client.apply(plan.approve(), options));
  }

  int write(Session session, Supplier<Receipt> preview, Supplier<Receipt> write) {
    return write(session, preview, write, receipt -> Optional.empty());
  }

  /**
   * Previews, asks and writes, and returns the exit code.
   *
   * @param shortfall says why a receipt with no error is still not what was asked for
   */
  int write(
      Session session,
      Supplier<Receipt> preview,
      Supplier<Receipt> write,
      Function<Receipt, Optional<String>> shortfall) {
    Terminal terminal = session.terminal();
    Receipt planned = terminal.during("Checking what to write", preview);
    if (!ReceiptText.hasPlannedWrites(planned) || !canApprove(terminal)) {
      return showOnly(session, planned, shortfall);
    }
    terminal.note(ReceiptText.of(planned, terminal.noteStyle(), brief) + "\n");
    if (!confirm(terminal, "Go ahead?")) {
      terminal.hint("Nothing was written.");
      return ExitCode.FAILED;
    }
    return report(session, terminal.during("Writing", write), shortfall);
  }

  int showOnly(Session session, Receipt planned, Function<Receipt, Optional<String>> shortfall) {
    int code = report(session, planned, shortfall);
    if (dryRun || !ReceiptText.hasPlannedWrites(planned)) {
      return code;
    }
    session
        .terminal()
        .error("Nothing was written, as there is no terminal to ask on. Add --yes to write this.");
    return ExitCode.FAILED;
  }

  private int report(
      Session session, Receipt receipt, Function<Receipt, Optional<String>> shortfall) {
    print(session, receipt, style -> ReceiptText.of(receipt, style, brief));
    if (receipt.error() != null) {
      return session.exitCode(receipt);
    }
    Optional<String> missing = shortfall.apply(receipt);
    missing.ifPresent(session.terminal()::error);
    return missing.isPresent() ? ExitCode.FAILED : ExitCode.OK;
  }
}
