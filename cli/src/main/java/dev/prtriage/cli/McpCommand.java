package dev.prtriage.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "It speaks the Model Context Protocol on standard input and output, and ends when its input does.",
    footer = {
      "  claude mcp add pr-triage -- pr-triage mcp",
      "  pr-triage mcp --allow-writes --trust-writers"
    })
final class McpCommand extends TriageCommand {
  @Option(
      names = "--allow-writes",
      description =
          "Offer the tools that answer findings. They post at once, so let your client ask before each call.")
  boolean allowWrites;

  @Mixin final ReplyOptions replies = new ReplyOptions();

  @Override
  int run(Session session) {
    McpTools tools = new McpTools(session, replies.options());
    List<McpTool> offered = new ArrayList<>(tools.reading());
    if (allowWrites) {
      offered.addAll(tools.writing());
    }
    McpStdioServer.serve(offered, session.terminal());
    return ExitCode.OK;
  }
}
