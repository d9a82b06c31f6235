package dev.prtriage.cli;

import java.util.ArrayList;
import java.util.List;

/** The commands, in the order of the help. Only the one that runs is loaded. */
enum Subcommand {
  DEMO("Read", "Show the findings of a made-up sample, with no token"),
  STATUS("Read", "Show where each of your open pull requests stands"),
  LIST("Read", "List a pull request's open findings, worst first"),
  SHOW("Read", "Show one finding in full, with its code and replies"),
  GATE("Read", "Fail while a finding of some severity is open"),
  READY("Read", "Say whether a pull request may merge, and if not, why"),
  REVIEWERS("Read", "Show which reviewers' findings get fixed"),
  WALK("Answer", "Decide the findings one at a time, with a key each"),
  REPLY("Answer", "Reply to a finding and leave it open"),
  DISMISS("Answer", "Decline a finding with a reason, and resolve it"),
  DEFER("Answer", "Say that a finding is postponed"),
  FIXED("Answer", "Say which commit fixed a finding, and resolve it"),
  RESOLVE("Answer", "Close a finding without a reply"),
  UNRESOLVE("Answer", "Open a finding again, to answer it anew"),
  PLAN("Answer", "Write a plan for all open findings, to edit and apply"),
  APPLY("Answer", "Post a plan's replies and resolve its threads"),
  PUBLISH("Answer", "Keep one summary comment on the pull request current"),
  FIX("Work", "Edit, test, commit and push fixes, then answer them"),
  VET("Work", "Screen a pull request's diff, then run its tests"),
  MERGE("Work", "Merge a pull request that is ready"),
  LAND("Work", "Land a fork's pull request with fixes that it could not take"),
  DRIVE("Work", "Fix, answer and wait in rounds, up to the merge"),
  BACKLOG("Work", "Propose labels for open issues and pull requests"),
  PRS("Pull requests", "List a repository's pull requests"),
  VIEW("Pull requests", "Show a pull request's files, commits and reviews"),
  CREATE("Pull requests", "Open a pull request for the current branch"),
  COMMENT("Pull requests", "Comment on a pull request, or on lines of it"),
  REVIEW("Pull requests", "Approve, request changes, or have an agent review the diff"),
  EDIT("Pull requests", "Change the title, description or labels"),
  CLOSE("Pull requests", "Close a pull request without merging it"),
  REOPEN("Pull requests", "Reopen a closed pull request"),
  FOLLOW_UP("Pull requests", "Open an issue for each deferred finding"),
  MCP("Set up", "Serve findings to a coding agent over MCP"),
  COMPLETION("Set up", "Print the completion script for bash and zsh");

  private static final String FOOTER =
      """

      Examples:
        pr-triage list https://github.com/acme/shop/pull/12
        pr-triage show a1b2c3d4
        pr-triage dismiss a1b2c3d4 "This file is generated."
        pr-triage ready --wait && pr-triage merge --squash

      A pull request is a URL, owner/repo#12, group/project!12, or in a checkout
      its number. Left out, it is that of the CI job or of the current branch.
      The token comes from GH_TOKEN, GITHUB_TOKEN, gh, GITLAB_TOKEN or GITEA_TOKEN.
      A write is shown first, and needs your answer or --yes.
      Exit codes: 0 success, 1 the answer is no, 2 not read, written or understood.

      Run pr-triage COMMAND --help for a command's options and examples.
      """;

  private final String group;
  private final String summary;

  Subcommand(String group, String summary) {
    this.group = group;
    this.summary = summary;
  }

  static Subcommand named(String name) {
    List<String> names = new ArrayList<>();
    for (Subcommand command : values()) {
      if (command.toString().equals(name)) {
        return command;
      }
      names.add(command.toString());
    }
    throw new IllegalArgumentException(
        name.startsWith("-")
            ? "The command comes before its options, as in pr-triage list --format json."
            : ("\"" + name + "\" is not a command. " + Spelling.suggest(name, names))
                + "See pr-triage --help.");
  }

  static String overview() {
    StringBuilder text =
        new StringBuilder(
            "Turn a pull request's review comments into one ranked list, and answer them.");
    text.append("\n\nUsage: pr-triage COMMAND [OPTIONS]\n");
    String group = "";
    for (Subcommand command : values()) {
      if (!command.group.equals(group)) {
        group = command.group;
        text.append("\n").append(group).append(":\n");
      }
      String name = command.toString();
      text.append("  " + name + " ".repeat(12 - name.length()) + command.summary + "\n");
    }
    return text.append(FOOTER).toString();
  }

  String summary() {
    return summary;
  }

  /** The result is an Object so that verifying this method loads no command's class. */
  Object create() {
    return switch (this) {
      case DEMO -> new DemoCommand();
      case STATUS -> new StatusCommand();
      case LIST -> new ListCommand();
      case SHOW -> new ShowCommand();
      case GATE -> new GateCommand();
      case READY -> new ReadyCommand();
      case REVIEWERS -> new ReviewersCommand();
      case WALK -> new WalkCommand();
      case REPLY -> new AnswerCommand.Reply();
      case DISMISS -> new AnswerCommand.Dismiss();
      case DEFER -> new AnswerCommand.Defer();
      case FIXED -> new FixedCommand();
      case RESOLVE -> new AnswerCommand.Resolve();
      case UNRESOLVE -> new AnswerCommand.Unresolve();
      case PLAN -> new PlanCommand();
      case APPLY -> new ApplyCommand();
      case PUBLISH -> new PublishCommand();
      case FIX -> new FixCommand();
      case VET -> new VetCommand();
      case MERGE -> new MergeCommand();
      case LAND -> new LandCommand();
      case DRIVE -> new DriveCommand();
      case BACKLOG -> new BacklogCommand();
      case PRS -> new PrsCommand();
      case VIEW -> new ViewCommand();
      case CREATE -> new CreateCommand();
      case COMMENT -> new CommentCommand();
      case REVIEW -> new ReviewCommand();
      case EDIT -> new OperationCommand.Edit();
      case CLOSE -> new OperationCommand.Close();
      case REOPEN -> new OperationCommand.Reopen();
      case FOLLOW_UP -> new FollowUpCommand();
      case MCP -> new McpCommand();
      case COMPLETION -> new CompletionCommand();
    };
  }

  @Override
  public String toString() {
    return Spelling.nameOf(this);
  }
}
