package dev.prtriage.cli;

import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.pulls.PullRequestList;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    footer = {
      "  pr-triage prs",
      "  pr-triage prs acme/shop --awaiting-me",
      "  pr-triage prs --state merged --author dana"
    })
final class PrsCommand extends ForgeCommand {
  enum State {
    OPEN,
    CLOSED,
    MERGED;

    @Override
    public String toString() {
      return Spelling.nameOf(this);
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "REPO",
      description = "A URL, owner/repo or gitlab:group/project. Default: the checkout's.")
  @Nullable String repository;

  @Option(
      names = "--state",
      paramLabel = "STATE",
      description = "${COMPLETION-CANDIDATES}. Default: open.")
  State state = State.OPEN;

  @Option(names = "--awaiting-me", description = "Only those that wait for your review.")
  boolean awaitingMe;

  @Option(
      names = "--author",
      paramLabel = "LOGIN",
      description = "Only this account's; @me for yours.")
  @Nullable String author;

  @Option(names = "--base", paramLabel = "BRANCH", description = "Only those into this branch.")
  @Nullable String base;

  @Option(names = "--head", paramLabel = "BRANCH", description = "Only those from this branch.")
  @Nullable String head;

  @Option(
      names = "--search",
      paramLabel = "WORDS",
      description = "Words in the title or description.")
  @Nullable String search;

  @Option(
      names = {"-L", "--limit"},
      paramLabel = "N",
      description = "The most to list. Default: ${DEFAULT-VALUE}.")
  int limit = 30;

  @Mixin final Output output = new Output();

  @Override
  int run(Session session) {
    RepoRef ref = session.repository(repository);
    PullRequestQuery query =
        PullRequestQuery.builder()
            .state(PullRequest.Lifecycle.valueOf(state.name()))
            .awaitingMyReview(awaitingMe)
            .author(author)
            .baseBranch(base)
            .headBranch(head)
            .text(search)
            .limit(limit)
            .build();
    PullRequestList list =
        session.terminal().during("Reading " + ref.path(), () -> session.client().list(ref, query));
    boolean read = list.error() == null;
    output.print(
        session, list, style -> read ? PullRequestText.of(list.pullRequests(), style) : "");
    if (read && list.pullRequests().isEmpty()) {
      session.terminal().hint("No pull request of " + ref.path() + " matches.");
    } else if (read && list.pullRequests().size() == limit) {
      session.terminal().hint("These are the newest " + limit + ". For more, raise --limit.");
    }
    return session.exitCode(list);
  }
}
