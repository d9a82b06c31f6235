package dev.prtriage.cli;

import dev.prtriage.plan.ApplyOptions;
import picocli.CommandLine.Option;

/** The options for how replies are posted. */
class ReplyOptions extends SignatureOption {
  @Option(names = "--no-resolve", order = 400, description = "Reply, but resolve no thread.")
  boolean replyOnly;

  @Option(
      names = "--no-reactions",
      order = 401,
      description = "Give no thumb to bots that learn from one.")
  boolean noReactions;

  @Option(
      names = "--allow-closed",
      order = 403,
      description = "Write even to a closed or merged pull request.")
  boolean allowClosed;

  @Option(
      names = "--allow-auto-merge",
      order = 404,
      description = "Resolve the last thread even if auto-merge then passes open findings.")
  boolean allowAutoMerge;

  @Override
  ApplyOptions options() {
    return super.options().toBuilder()
        .replyOnly(replyOnly)
        .reactions(!noReactions)
        .allowClosed(allowClosed)
        .allowAutoMerge(allowAutoMerge)
        .build();
  }

  /** Adds the tidying up that only a whole plan does. */
  static final class ForPlans extends ReplyOptions {
    @Option(
        names = "--resolve-settled",
        order = 410,
        description = "Also resolve threads that their reviewer has settled.")
    boolean resolveSettled;

    @Option(
        names = "--resolve-praise",
        order = 411,
        description = "Also resolve threads that hold only praise.")
    boolean resolvePraise;

    @Option(
        names = "--minimize-summaries",
        order = 412,
        description = "Collapse a bot's summaries once it is answered.")
    boolean minimizeSummaries;

    @Option(
        names = "--round-summary",
        order = 413,
        description = "Post one comment that describes each fix.")
    boolean roundSummary;

    @Override
    ApplyOptions options() {
      return super.options().toBuilder()
          .resolveSettled(resolveSettled)
          .resolvePraise(resolvePraise)
          .minimizeSummaries(minimizeSummaries)
          .roundSummary(roundSummary)
          .build();
    }
  }
}
