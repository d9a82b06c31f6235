package dev.prtriage.gitea;

import static dev.prtriage.real.GiteaServer.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.MergeState.Gate;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PullRequest;
import dev.prtriage.real.GiteaPullRequest;
import dev.prtriage.real.GiteaServer;
import dev.prtriage.real.NeedsGitea;
import dev.prtriage.snapshot.Comment.ReviewState;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the real server says about merging, and must not be taken at its word. */
@NeedsGitea
class MergingTrapsTest extends RealServerTestBase {
  @Test
  void aFailureBlocksAlthoughTheFirstPageOfStatusesSaysSuccess() {
    pull.protect(
        new JsonObject()
            .put("enable_status_check", true)
            .put("status_check_contexts", List.of("ci / *", "scan")));
    pull.check("ci / unit/linux", Result.FAILED);
    IntStream.range(0, GiteaServer.PAGE).forEach(i -> pull.check("other " + i, Result.PASSED));
    assertThat(
            pull.server
                .admin()
                .get(pull.repo + "/commits/" + firstCommit + "/status")
                .get("state")
                .text())
        .isEqualTo("success");

    MergeState state = mergeState();

    assertThat(state.requiredChecks()).containsExactlyInAnyOrder("ci / unit/linux", "scan");
    assertThat(state.checks())
        .filteredOn(check -> check.required())
        .extracting(check -> check.result())
        .containsExactly(Result.FAILED);

    pull.check("ci / unit/linux", Result.PASSED);
    pull.server
        .admin()
        .send(
            "POST",
            pull.repo + "/statuses/" + firstCommit,
            new JsonObject().put("context", "scan").put("state", "warning"));
    merge();
  }

  @Test
  void anObjectorIsNotAskedAgainAndStillBlocksIfSomeoneElseAsks() {
    pull.protect(new JsonObject().put("block_on_rejected_reviews", true));
    pull.review("alice", ReviewState.CHANGES_REQUESTED, "Add a test.");

    assertThatThrownBy(() -> session().mergeWriter().requestReview(pullRequest(), "Alice"))
        .hasMessageContaining("was not asked again");
    assertThat(mergeState().approvals().awaited()).isEmpty();

    pull.server
        .writer("dana")
        .send(
            "POST",
            pull.repo + "/pulls/1/requested_reviewers",
            new JsonObject().put("reviewers", List.of("alice")));

    assertThat(mergeState().approvals().changesRequestedBy()).containsExactly("alice");
  }

  @Test
  void whoeverHasAnsweredIsNotAwaitedAndAReadersApprovalDoesNotCount() {
    pull.protect(new JsonObject().put("required_approvals", 1));
    session().mergeWriter().requestReview(pullRequest(), "alice");
    pull.review("alice", ReviewState.COMMENTED, "Why?");
    pull.server.reader("rita");
    pull.review("rita", ReviewState.APPROVED, "Good.");

    MergeState state = mergeState();

    assertThat(state.approvals().awaited()).isEmpty();
    assertThat(state.approvals().approvedBy()).isEmpty();
    assertThat(state.approvals().missing()).isTrue();
    assertThat(read().reviews()).hasSize(2);
  }

  @Test
  void aDraftIsNoConflictAndIsNotWorthAnotherTry() {
    pull.commit("main", "main", Map.of("notes.txt", "More.\n"));
    session().pullRequestWriter().setTitle(pullRequest(), "[wip] Add a cart");

    assertThat(mergeState().pullRequest().draft()).isTrue();
    assertThat(mergeState().conflict()).isFalse();
    assertThatThrownBy(() -> session().mergeWriter().merge(pullRequest(), MergeMethod.MERGE))
        .isInstanceOfSatisfying(
            ForgeException.class, refusal -> assertThat(refusal.isTemporary()).isFalse());
  }

  @Test
  void aConflictIsNamedOnceItLasts() {
    pull.commit("main", "main", Map.of(CART, "class Basket {}\n"));

    await("the conflict is seen", () -> mergeState().conflict());

    assertThatThrownBy(() -> session().mergeWriter().updateBranch(pullRequest()))
        .hasMessageContaining("Merge the base by hand");
  }

  @Test
  void aBranchThatIsBehindIsUpdatedOnlyAtTheHeadThatWasSeen() {
    PullRequest earlier = pullRequest();
    pull.protect(new JsonObject().put("block_on_outdated_branch", true).put("enable_push", true));
    pull.commit("main", "main", Map.of("notes.txt", "More.\n"));
    pull.push(Map.of("tax.txt", "20\n"));
    environment.put("GITEA_TOKEN", pull.server.admin().token());
    await("it is behind", () -> mergeState().gate() == Gate.BEHIND);

    assertThatThrownBy(() -> session().mergeWriter().updateBranch(earlier))
        .isInstanceOf(ForgeException.class);
    assertThat(session().mergeWriter().updateBranch(pullRequest())).isTrue();

    await("it is up to date", () -> !mergeState().behind());
  }

  @Test
  void workThatCameAfterTheMergeIsNotDeletedWithTheBranch() {
    merge();
    pull.push(Map.of("notes.txt", "More work.\n"));

    assertThat(pullRequest().headSha()).isEqualTo(firstCommit);
    assertThatThrownBy(() -> session().mergeWriter().deleteBranch(pullRequest()))
        .hasMessageContaining("commits that were not merged");
  }

  @Test
  void aBaseThatHasMergedIsNamedUntilItMovesOn() {
    pull.commit(GiteaPullRequest.BRANCH, "tax", Map.of("tax.txt", "20\n"));
    pull.server
        .writer("dana")
        .send(
            "POST",
            pull.repo + "/pulls",
            new JsonObject()
                .put("head", "tax")
                .put("base", GiteaPullRequest.BRANCH)
                .put("title", "Add tax"));
    assertThat(session().mergeState().read(2).mergedBase()).isNull();

    merge();
    assertThat(session().mergeState().read(2).mergedBase()).isEqualTo(pullRequest().ref());

    pull.push(Map.of("notes.txt", "More work.\n"));
    assertThat(session().mergeState().read(2).mergedBase()).isNull();
  }

  @Test
  void labelsAndAScheduledMergeAreRead() {
    pull.protect(
        new JsonObject()
            .put("enable_status_check", true)
            .put("status_check_contexts", List.of("ci")));
    pull.server
        .admin()
        .send(
            "POST",
            pull.repo + "/labels",
            new JsonObject().put("name", "do not merge").put("color", "#ff0000"));
    pull.server
        .admin()
        .send(
            "POST",
            pull.repo + "/issues/1/labels",
            new JsonObject().put("labels", List.of("do not merge")));
    await("it has been checked", () -> pull.json().get("mergeable").flag());
    pull.server
        .admin()
        .send(
            "POST",
            pull.repo + "/pulls/1/merge",
            new JsonObject().put("Do", "merge").put("merge_when_checks_succeed", true));

    assertThat(mergeState().labels()).containsExactly("do not merge");
    assertThat(mergeState().autoMerge()).isTrue();

    pull.server.admin().send("DELETE", pull.repo + "/pulls/1/merge", new JsonObject());
    assertThat(mergeState().autoMerge()).isFalse();
  }

  private void merge() {
    await("it may merge", () -> mergeState().gate() == Gate.OPEN);
    assertThat(session().mergeWriter().merge(pullRequest(), MergeMethod.SQUASH)).isTrue();
  }
}
