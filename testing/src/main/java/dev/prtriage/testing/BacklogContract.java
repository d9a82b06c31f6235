package dev.prtriage.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.BacklogWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reading, labelling, answering and closing issues. */
abstract class BacklogContract extends FullContractPart {
  BacklogContract(ForgeContract.Fixture fixture) {
    super(fixture);
  }

  @Test
  void readsEveryOpenIssueAndPullRequest() {
    BacklogReader reader = reader();
    Set<IssueKey> expected = new HashSet<>(Set.of(IssueKey.pullRequest(fixture.ref().number())));
    IntStream.range(0, longList())
        .forEach(i -> expected.add(IssueKey.issue(full().issue("alice", "Issue " + i, ""))));

    List<IssueKey> keys = reader.open().stream().map(Issue::key).toList();

    assertEquals(expected, Set.copyOf(keys));
    assertEquals(expected.size(), keys.size());
    assertTrue(reader.hasIssues(), "issues are on");
    assertEquals(fixture.ref().repo().path(), reader.repository().path());
  }

  @Test
  void readsAnIssue() {
    IssueKey key = newIssue();

    Issue issue = reader().read(key);

    assertEquals(
        List.of(key, "Crash ✨", TEXT, "alice", true),
        List.of(issue.key(), issue.title(), issue.body(), issue.author().login(), issue.open()));
    assertFalse(reader().wasReopenedSince(key.number(), Instant.EPOCH), "it was never closed");
  }

  @Test
  void addsLabelsAndKeepsTheOthers() {
    IssueKey key = newIssue();
    for (String label : List.of("bug", "area: cart/tax ✨")) {
      writer().createLabel(label);
      writer().addLabels(key, List.of(label));
    }

    assertEquals(Set.of("bug", "area: cart/tax ✨"), Set.copyOf(reader().labels()));
    assertEquals(Set.of("bug", "area: cart/tax ✨"), Set.copyOf(reader().read(key).labels()));
  }

  @Test
  void labelsAndUnlabelsAPullRequest() {
    IssueKey key = IssueKey.pullRequest(fixture.ref().number());
    List.of("bug", "on hold").forEach(writer()::createLabel);
    writer().addLabels(key, List.of("bug", "on hold"));

    optionally(
        () -> ability(ForgeSession::pullRequestWriter).removeLabel(pullRequest(), "on hold"));

    assertEquals(List.of("bug"), reader().read(key).labels());
    assertEquals(List.of("bug"), mergeState().labels());
  }

  @Test
  void aRepositoryWithoutTemplatesIsNoFailure() {
    assertEquals(List.of(), reader().templates());
  }

  @Test
  void commentsAsTheViewerAndDeletesOnlyThatComment() {
    int issue = newIssue().number();
    writer().comment(issue, "First.");
    Optional<String> id = writer().postComment(issue, TEXT);

    List<Comment> comments = reader().comments(issue);
    assertEquals(List.of("First.", TEXT), bodies(comments));
    assertEquals(reader().viewer(), comments.get(0).author().login());

    assumeTrue(id.isPresent(), "The adapter does not know a new comment's id.");
    optionally(() -> writer().deleteComment(issue, id.orElseThrow()));
    writer().deleteComment(issue, id.orElseThrow());
    assertEquals(List.of("First."), bodies(reader().comments(issue)));
  }

  @Test
  void listsAClosedIssueOnlyIfItHasALabel() {
    IssueKey labelled = newIssue();
    IssueKey plain = newIssue();
    writer().createLabel("bug");
    writer().addLabels(labelled, List.of("bug"));

    writer().close(labelled.number());
    writer().close(plain.number());

    assertFalse(reader().read(plain).open(), "the issue is closed");
    assertEquals(
        List.of(labelled), reader().closedWithLabels(10).stream().map(Issue::key).toList());
  }

  @Test
  void aCommentWhoseAnswerIsLostIsPostedOnce() {
    int issue = newIssue().number();
    BacklogWriter writer = writer();

    loseAnswerOf(() -> writer.comment(issue, TEXT));

    assertEquals(List.of(TEXT), bodies(reader().comments(issue)));
  }

  @Test
  void aFailedReadIsNoEmptyBacklog() {
    BacklogReader reader = reader();
    fixture.failReads();

    assertThrows(ForgeException.class, reader::open);
    assertThrows(ForgeException.class, reader::labels);
  }

  private IssueKey newIssue() {
    return IssueKey.issue(full().issue("alice", "Crash ✨", TEXT));
  }

  private BacklogReader reader() {
    return ability(ForgeSession::backlog);
  }

  private BacklogWriter writer() {
    return ability(ForgeSession::backlogWriter);
  }
}
