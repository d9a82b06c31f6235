package dev.prtriage.cli;

import dev.prtriage.TriageBuilder;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.PendingPush;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for making fixes, which {@code fix} and {@code drive} share. */
final class FixingOptions extends TestOptions {
  enum CommitPer {
    FINDING,
    FILE,
    ROUND;

    @Override
    public String toString() {
      return Spelling.nameOf(this);
    }
  }

  @Mixin final JudgeOptions agent = new JudgeOptions();
  @Mixin final ReplyOptions.ForPlans replies = new ReplyOptions.ForPlans();
  @Mixin final VerbatimOption verbatim = new VerbatimOption();

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      order = 102,
      description = "How many agents work side by side. Default: 1.")
  int jobs = 1;

  @Option(names = "--no-tests", order = 310, description = "Run no tests. The receipt says so.")
  boolean noTests;

  @Option(
      names = "--test-each",
      order = 311,
      description = "Test after each fix, not once after all.")
  boolean testEach;

  @Option(
      names = "--commit-per",
      paramLabel = "UNIT",
      order = 312,
      description = "${COMPLETION-CANDIDATES}. Default: finding.")
  CommitPer commitPer = CommitPer.FINDING;

  @Option(
      names = "--max-files",
      paramLabel = "N",
      order = 313,
      description = "Leave a fix of more files to a person. Default: ${DEFAULT-VALUE}.")
  int maxFiles = FixOptions.defaults().maxFiles();

  @Option(
      names = "--max-lines",
      paramLabel = "N",
      order = 314,
      description = "Leave a fix of more lines to a person. Default: ${DEFAULT-VALUE}.")
  int maxLines = FixOptions.defaults().maxLines();

  @Option(
      names = "--signoff",
      order = 315,
      description = "Sign off each commit, as git commit --signoff does.")
  boolean signoff;

  @Override
  FixOptions.Builder builder(Session session) {
    if (noTests && testEach) {
      throw new IllegalArgumentException("Give either --no-tests or --test-each, not both.");
    }
    FixOptions.Builder options =
        super.builder(session)
            .concurrency(jobs)
            .signoff(signoff)
            .maxFiles(maxFiles)
            .maxLines(maxLines)
            .applyOptions(verbatim.addTo(replies.options()))
            .commits(
                switch (commitPer) {
                  case FINDING -> FixOptions.Commits.PER_FINDING;
                  case FILE -> FixOptions.Commits.PER_FILE;
                  case ROUND -> FixOptions.Commits.PER_ROUND;
                });
    if (noTests || testEach) {
      options.testing(noTests ? FixOptions.Testing.NONE : FixOptions.Testing.AFTER_EACH);
    }
    agent.preset(session.invocation()).ifPresent(preset -> options.fixer(preset.fixer()));
    return options;
  }

  /** Sets up the checks and, if the findings' actions will count, the judge. */
  void configure(TriageBuilder builder, Invocation invocation, boolean judging) {
    agent.configureChecks(builder);
    if (judging) {
      agent.addJudge(builder, invocation, agent.export(builder, invocation, trustedCommit));
    }
  }

  /** Shows the diff and asks, since no preview could show an agent's edits. */
  boolean approvePush(PendingPush push, Terminal terminal, Approval approval) {
    if (agent.command == null) {
      return true;
    }
    terminal.note(terminal.noteStyle().diff(push.diff()));
    String commits = Style.count(push.subjects().size(), "commit");
    return approval.confirm(
        terminal, "Push " + commits + " to " + Style.oneLine(push.branch()) + "?");
  }
}
