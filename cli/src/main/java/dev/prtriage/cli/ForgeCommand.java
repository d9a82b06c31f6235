package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.TriageClient;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that talks to a forge, with the options that set up its client. */
abstract class ForgeCommand extends BaseCommand {
  @Option(
      names = {"-R", "--repo"},
      paramLabel = "REPO",
      order = 900,
      description = "The repository, in place of the checkout's.")
  @Nullable String repo;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      order = 901,
      description = "Limit for one read or write. Default: 60s.")
  @Nullable Duration timeout;

  /** {@link Arguments} reads it, before the command runs. */
  @Option(
      names = "--config",
      paramLabel = "FILE",
      order = 902,
      description = "Take options from lines of name = value.")
  @Nullable String config;

  /** Adds what the command's own options set. */
  void configure(TriageBuilder builder, Invocation invocation) {}

  abstract int run(Session session);

  @Override
  final int run(Invocation invocation) {
    TriageBuilder builder = invocation.builders().get();
    if (timeout != null) {
      builder.timeout(timeout);
    }
    configure(builder, invocation);
    TriageClient client = builder.build();
    return run(new Session(invocation, client, repo == null ? null : client.parseRepository(repo)));
  }
}
