package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.git.CommandValidator;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.git.HeadExport;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.policy.Policy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for how findings are checked, judged and given their action. */
class JudgeOptions extends AgentOption {
  /** For the fetch, screen and export that come before the agent's own time begins. */
  private static final Duration PREPARATION = Duration.ofMinutes(15);

  @Option(
      names = "--judge",
      paramLabel = "COMMAND",
      order = 110,
      description = "The agent that judges, in place of --agent.")
  @Nullable String judge;

  @Option(
      names = "--second-look",
      order = 111,
      description = "Ask again where the judge is not sure.")
  boolean secondLook;

  @Option(
      names = "--second-judge",
      paramLabel = "COMMAND",
      order = 112,
      description = "Another agent for the second look.")
  @Nullable String secondJudge;

  @Option(
      names = "--no-cache",
      order = 113,
      description = "Use and keep no earlier answer of the judge.")
  boolean noCache;

  @Option(
      names = "--conventions",
      paramLabel = "PATH",
      order = 114,
      description = "A file of the base branch to follow, besides AGENTS.md and CLAUDE.md.")
  List<String> conventions = new ArrayList<>();

  @Option(
      names = "--siblings",
      order = 115,
      description = "Look for the flagged code in other files too.")
  boolean siblings;

  @Option(
      names = "--acknowledge-nitpicks",
      order = 116,
      description = "Propose to close nitpicks without a fix.")
  boolean acknowledgeNitpicks;

  @Option(
      names = "--fix-major",
      order = 117,
      description = "Propose to fix major findings too, not to ask.")
  boolean fixMajor;

  /** For the commands that run no tests, and so lack the option of {@link TestOptions}. */
  static final class ForReading extends JudgeOptions {
    @Option(
        names = "--trust-commit",
        paramLabel = "SHA",
        order = 118,
        description =
            "Give the judge this commit's files, which you have read, from a fork or against the screen's advice.")
    @Nullable String trustedCommit;

    void configure(TriageBuilder builder, Invocation invocation, SavedFiles saved) {
      configureChecks(builder);
      // The screen reads the forge, and saved files are read offline.
      addJudge(
          builder,
          invocation,
          saved.files.isEmpty() ? export(builder, invocation, trustedCommit) : null);
    }
  }

  final void configureChecks(TriageBuilder builder) {
    Policy policy = fixMajor ? Policy.automatic() : Policy.standard();
    builder
        .policy(acknowledgeNitpicks ? policy.acknowledgingNitpicks() : policy)
        .codeCheck(
            CodeCheckOptions.builder()
                .conventionFiles(conventions)
                .searchSiblings(siblings)
                .validatorTimeout(timeout.plus(PREPARATION))
                .requireVerdicts(true)
                .build());
  }

  /** Lets the agent, if there is one, judge each open finding. */
  final void addJudge(TriageBuilder builder, Invocation invocation, @Nullable HeadExport export) {
    String first = judgeLine();
    boolean looksTwice = secondLook || secondJudge != null;
    if (first == null) {
      if (looksTwice) {
        throw new IllegalArgumentException(
            "A second look needs a first one. Name an agent with --agent or --judge.");
      }
      return;
    }
    builder.validator(validator(first, invocation, export));
    if (looksTwice) {
      builder.secondLook(
          validator(Objects.requireNonNullElse(secondJudge, first), invocation, export));
    }
  }

  final @Nullable String judgeLine() {
    return judge != null ? judge : command;
  }

  final CommandValidator validator(
      String line, Invocation invocation, @Nullable HeadExport export) {
    CommandValidator plain = preset(line, invocation).validator();
    CommandValidator validator = export == null ? plain : plain.withExport(export);
    return cacheFolder(invocation)
        .filter(folder -> !noCache)
        .map(validator::withCache)
        .orElse(validator);
  }

  /** Returns null where there is no judge or no checkout. */
  final @Nullable HeadExport export(
      TriageBuilder builder, Invocation invocation, @Nullable String trustedCommit) {
    GitCheckout checkout = judgeLine() == null ? null : invocation.findCheckout().orElse(null);
    if (checkout == null) {
      return null;
    }
    HeadExport export =
        HeadExport.of(checkout, builder.build())
            .onRefusal(refusal -> invocation.terminal().hint(note(refusal)));
    return trustedCommit == null ? export : export.trusting(trustedCommit);
  }

  private static String note(HeadExport.Refusal refusal) {
    String commit = refusal.commitToTrust();
    return "The judge gets an empty folder, and cannot look at other files. "
        + Style.oneLine(refusal.reason())
        + (commit == null ? "" : " Read the change, then add --trust-commit " + commit);
  }

  private static Optional<Path> cacheFolder(Invocation invocation) {
    return Stream.of(
            Path.of(invocation.variable("XDG_CACHE_HOME")),
            Path.of(invocation.variable("LOCALAPPDATA")),
            Path.of(invocation.variable("HOME"), ".cache"))
        .filter(Path::isAbsolute)
        .findFirst()
        .map(folder -> folder.resolve("pr-triage/verdicts"));
  }
}
