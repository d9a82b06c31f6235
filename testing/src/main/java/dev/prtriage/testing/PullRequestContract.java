package dev.prtriage.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.PullRequestReader;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.model.Commit;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequest.Lifecycle;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Listing, opening and editing pull requests, and opening threads and issues. */
abstract class PullRequestContract extends FullContractPart {
  PullRequestContract(ForgeContract.Fixture fixture) {
    super(fixture);
  }

  @Test
  void opensIntoTheDefaultBranchAndListsNewestFirst() {
    PullRequest first = pullRequest();
    PullRequest opened = open("fix/tax", false);

    assertEquals(
        List.of("Add tax", TEXT, "fix/tax", first.baseBranch()),
        List.of(opened.title(), opened.description(), opened.headBranch(), opened.baseBranch()));
    int newer = opened.ref().number();
    int older = first.ref().number();
    assertEquals(List.of(newer, older), list(PullRequestQuery.builder()));
    assertEquals(List.of(newer), list(PullRequestQuery.builder().limit(1)));
    assertEquals(List.of(newer), list(PullRequestQuery.builder().headBranch("fix/tax")));
    assertEquals(List.of(older), list(PullRequestQuery.builder().author(first.author())));
    assertEquals(List.of(), list(PullRequestQuery.builder().state(Lifecycle.MERGED)));
  }

  @Test
  void listsTheOpenPullRequestsOfTheTokensAccount() {
    PullRequest opened = open("fix/tax", false);
    assumeTrue(
        fixture.adapter().myPullRequests(context()).isPresent(), "The adapter cannot list them.");

    await(
        "it is listed with its title",
        () -> mine().contains(opened.ref().shortForm() + " Add tax"));
    assertEquals(1, mine().size(), "another account's is not listed");
    assertEquals(opened.author(), session().viewer());

    optionally(() -> writer().setOpen(opened, false));
    await("a closed one is not listed", () -> mine().isEmpty());
  }

  @Test
  void aStatusReplacesItsNamesakeOnItsOwnCommit() {
    PullRequest judged = pullRequest();
    PullRequestWriter writer = ability(ForgeSession::pullRequestWriter);
    for (CommitStatus.State state :
        List.of(CommitStatus.State.FAILURE, CommitStatus.State.SUCCESS)) {
      CommitStatus status = new CommitStatus("review", state, "It is a " + state, judged.url());
      optionally(() -> writer.setStatus(judged, status));
      assertEquals(Optional.of(status), reader().status(judged, "review"));
    }

    assertEquals(Optional.empty(), reader().status(judged, "another"));
    fixture.push(Map.of("notes.txt", "More.\n"));
    assertEquals(Optional.empty(), reader().status(pullRequest(), "review"));
  }

  @Test
  void findsTheIssueThatAMergeWouldClose() {
    optionally(() -> assertEquals(List.of(), reader().linkedIssues(pullRequest())));
    PullRequestWriter writer = ability(ForgeSession::pullRequestWriter);
    String url = writer.openIssue("Carts overflow", TEXT);
    writer.setDescription(pullRequest(), "Fixes #" + url.substring(url.lastIndexOf('/') + 1));

    assertEquals(
        List.of("Carts overflow"),
        reader().linkedIssues(pullRequest()).stream().map(Issue::title).toList());
  }

  @Test
  void listsCommitsOldestFirst() {
    String head = fixture.push(Map.of("notes.txt", "More.\n"));

    List<String> commits = reader().commits(pullRequest()).stream().map(Commit::sha).toList();

    assertEquals(
        List.of(firstCommit, head),
        commits.subList(Math.max(0, commits.size() - 2), commits.size()));
  }

  @Test
  void findsACommitByItsAbbreviation() {
    assertEquals(Optional.empty(), reader().findCommit(pullRequest(), "0123456"));
    Optional<Commit> found = reader().findCommit(pullRequest(), firstCommit.substring(0, 7));

    assumeTrue(found.isPresent(), "The adapter does not look commits up.");
    assertEquals(firstCommit, found.orElseThrow().sha());
  }

  @Test
  void namesTheBranchsRepositoryAndTheDefaultBranch() {
    PullRequest pull = pullRequest();

    assertEquals(
        Optional.of(pull.ref().repo().path()), reader().headRepository(pull).map(RepoRef::path));
    optionally(() -> assertEquals(pull.baseBranch(), reader().defaultBranch()));
  }

  @Test
  void opensAThreadOnLines() {
    String url =
        writer()
            .comment(
                pullRequest(),
                LineComment.builder().path(CART).startLine(2).endLine(3).text(TEXT).build());

    List<ReviewThread> threads = read().threads();
    assertEquals(List.of(TEXT), bodies(threads.stream().map(ReviewThread::root).toList()));
    Anchor anchor = Objects.requireNonNull(threads.get(0).root().anchor(), "the thread's place");
    assertEquals(
        List.of(CART, startOf(2, 3), 3),
        Arrays.asList(anchor.path(), anchor.startLine(), anchor.endLine()));
    assertFalse(url.isEmpty(), "the thread has an address");
  }

  @Test
  void deletesItsOwnCommentAndMindsNotIfItIsGone() {
    FeedbackWriter writer = ability(ForgeSession::writer);
    fixture.comment("alice", "Mine stays.");
    PullRequest pull = pullRequest();
    Comment own = writer.comment(pull, TEXT);

    optionally(() -> writer.delete(pull, own));
    writer.delete(pull, own);

    assertEquals(List.of("Mine stays."), bodies(read().conversation()));
  }

  @Test
  void editsTheTitleAndTheDescription() {
    PullRequest pull = pullRequest();

    optionally(() -> writer().setTitle(pull, writer().storedTitle(pull, "Round \"totals\" ✨")));
    optionally(() -> writer().setDescription(pull, TEXT));

    assertEquals("Round \"totals\" ✨", pullRequest().title());
    assertEquals(TEXT, pullRequest().description());
  }

  @Test
  void closesAndReopens() {
    optionally(() -> writer().setOpen(pullRequest(), false));

    assertEquals(Lifecycle.CLOSED, pullRequest().state());
    assertEquals(List.of(), list(PullRequestQuery.builder()));
    assertEquals(
        List.of(fixture.ref().number()), list(PullRequestQuery.builder().state(Lifecycle.CLOSED)));

    writer().setOpen(pullRequest(), true);

    assertEquals(Lifecycle.OPEN, pullRequest().state());
  }

  @Test
  void findsItsOwnIssueAtOnceAndNoOneElses() {
    full().issue("alice", "A copy", "<!-- key -->");
    assertEquals(Optional.empty(), writer().findOwnIssue("<!-- key -->", Instant.EPOCH));

    String url = writer().openIssue("Follow up", TEXT + "\n\n<!-- key -->");

    assertEquals(Optional.of(url), writer().findOwnIssue("<!-- key -->", Instant.EPOCH));
    assertEquals(Optional.empty(), writer().findOwnIssue("<!-- other -->", Instant.EPOCH));
  }

  @Test
  void aThreadWhoseAnswerIsLostIsOpenedOnce() {
    PullRequestWriter writer = writer();
    PullRequest pull = pullRequest();

    loseAnswerOf(
        () ->
            writer.comment(pull, LineComment.builder().path(CART).startLine(2).text(TEXT).build()));

    assertEquals(List.of(List.of()), read().threads().stream().map(ReviewThread::replies).toList());
  }

  private List<Integer> list(PullRequestQuery.Builder query) {
    return reader().list(query.build()).stream().map(pull -> pull.ref().number()).toList();
  }

  /** A shared server may have more, in other repositories. */
  private List<String> mine() {
    return fixture.adapter().myPullRequests(context()).orElseThrow().stream()
        .filter(pull -> pull.ref().repo().path().equals(fixture.ref().repo().path()))
        .map(pull -> pull.ref().shortForm() + " " + pull.title())
        .toList();
  }

  private PullRequestReader reader() {
    return ability(ForgeSession::pullRequests);
  }

  private PullRequestWriter writer() {
    return ability(ForgeSession::pullRequestWriter);
  }
}
