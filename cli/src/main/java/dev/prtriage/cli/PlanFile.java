package dev.prtriage.cli;

import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for where a plan goes. */
final class PlanFile {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the plan there, not to standard output.")
  @Nullable String name;

  @Option(names = "--force", description = "Replace that file if it exists.")
  boolean force;

  /** Writes the plan, and names the command that applies it. */
  void write(Invocation invocation, String markdown, String applyCommand) {
    if (name == null) {
      invocation.terminal().print(markdown);
      return;
    }
    if (force) {
      invocation.write(name, markdown);
    } else {
      invocation.write(name, markdown, StandardOpenOption.CREATE_NEW);
    }
    invocation.terminal().hint("Edit " + name + ", then run: " + applyCommand + " " + name);
  }
}
