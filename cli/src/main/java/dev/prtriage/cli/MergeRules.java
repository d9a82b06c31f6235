package dev.prtriage.cli;

import dev.prtriage.TriageClient;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.Severity;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say what counts against a merge. */
final class MergeRules {
  @Option(
      names = {"-s", "--severity"},
      paramLabel = "LEVEL",
      order = 200,
      description = "Only findings of this severity or worse block. Default: all do.")
  Severity severity = Severity.NITPICK;

  @Option(
      names = "--ignore-check",
      paramLabel = "NAME",
      order = 201,
      description = "Leave out a job or workflow, such as the one that asks.")
  List<String> ignoredChecks = new ArrayList<>();

  @Option(
      names = "--required-checks-only",
      order = 202,
      description = "Count only the checks that the forge requires.")
  boolean requiredChecksOnly;

  @Option(
      names = "--require-reviewer",
      paramLabel = "BOT",
      order = 203,
      description = "A review bot that must have reviewed the head.")
  List<String> requiredReviewers = new ArrayList<>();

  @Option(
      names = "--ignore-reviewer",
      paramLabel = "BOT",
      order = 204,
      description = "A review bot never to wait for.")
  List<String> ignoredReviewers = new ArrayList<>();

  @Option(
      names = "--wait-limit",
      paramLabel = "TIME",
      order = 205,
      description = "How long to wait for checks and bots. Default: 15m.")
  Duration waitLimit = ReadinessOptions.defaults().waitLimit();

  @Option(
      names = "--quiet-period",
      paramLabel = "TIME",
      order = 206,
      description = "How long after a push a check or bot gets to start. Default: 150s.")
  Duration quietPeriod = ReadinessOptions.defaults().quietPeriod();

  @Option(
      names = "--hold-label",
      paramLabel = "LABEL",
      order = 207,
      description =
          "A label that holds the merge. Default: do-not-merge, on hold, wip, blocked and their like.")
  List<String> holdLabels = new ArrayList<>();

  ReadinessOptions options() {
    return ReadinessOptions.builder()
        .minimumSeverity(severity)
        .ignoredChecks(ignoredChecks)
        .requiredChecksOnly(requiredChecksOnly)
        .requiredReviewers(requiredReviewers)
        .ignoredReviewers(ignoredReviewers)
        .holdLabels(holdLabels.isEmpty() ? ReadinessOptions.defaults().holdLabels() : holdLabels)
        .waitLimit(waitLimit)
        .quietPeriod(quietPeriod)
        .build();
  }

  Readiness read(Session session, PrRef ref, boolean wait) {
    Terminal terminal = session.terminal();
    TriageClient client = session.client();
    return terminal.during(
        "Reading " + ref.shortForm(),
        () ->
            wait
                ? client.awaitReadiness(
                    ref, options(), soFar -> terminal.progress(ReadinessText.waitingFor(soFar)))
                : client.readiness(ref, options()));
  }
}
