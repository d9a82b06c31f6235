package dev.prtriage.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  source <(pr-triage completion)",
      "  pr-triage completion > ~/.pr-triage-completion.sh"
    })
final class CompletionCommand extends BaseCommand {
  enum Shell {
    BASH,
    ZSH;

    @Override
    public String toString() {
      return Spelling.nameOf(this);
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "SHELL",
      description = "bash or zsh. One script serves both.")
  Shell shell = Shell.BASH;

  @Override
  int run(Invocation invocation) {
    CommandLine all = new CommandLine(CommandSpec.create().name("pr-triage"));
    for (Subcommand subcommand : Subcommand.values()) {
      String name = subcommand.toString();
      all.addSubcommand(name, Arguments.parser(subcommand).setCommandName(name));
    }
    invocation.terminal().print(AutoComplete.bash("pr-triage", all));
    return ExitCode.OK;
  }
}
