package dev.prtriage.gitlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class GitLabDiscussionsTest extends GitLabFixture {
  @Test
  void readsAnInlineThreadOfACurrentServer() {
    serve(
        "/discussions",
        """
        [{"id": "5d1f0c", "individual_note": false, "resolvable": true, "resolved": false, "notes": [
          {"id": 3900000001, "type": "DiffNote", "body": "Close the stream.",
           "author": {"id": 7, "username": "alice", "public_email": "", "name": "Alice", "state": "active", "locked": false},
           "created_at": "2026-03-01T10:00:00.250+01:00", "updated_at": "2026-03-02T09:00:00.000Z", "system": false,
           "noteable_type": "MergeRequest", "commit_id": null,
           "position": {"base_sha": "b1", "start_sha": "b1", "head_sha": "HEAD", "old_path": "Old.java", "new_path": "New.java",
                        "position_type": "text", "old_line": 5, "new_line": 8, "line_range": null},
           "resolvable": true, "resolved": false, "resolved_by": null, "resolved_at": null, "suggestions": [],
           "confidential": false, "internal": false, "commands_changes": {}}]}]
        """);

    ReviewThread thread = read().threads().get(0);

    assertThat(thread.id()).isEqualTo("5d1f0c");
    assertThat(thread.root())
        .isEqualTo(
            Comment.builder()
                .id("3900000001")
                .kind(Source.Kind.THREAD)
                .author(new Author("alice", Author.Kind.UNKNOWN))
                .body("Close the stream.")
                .url(forge.origin() + "/acme/shop/-/merge_requests/12#note_3900000001")
                .createdAt(Instant.parse("2026-03-01T09:00:00.250Z"))
                .updatedAt(Instant.parse("2026-03-02T09:00:00Z"))
                .commit(pr.headSha())
                .anchor(
                    Anchor.builder()
                        .path("New.java")
                        .startLine(8)
                        .endLine(8)
                        .originalStartLine(8)
                        .originalEndLine(8)
                        .build())
                .build());
  }

  @Test
  void skipsSystemNotesAloneAndInsideThreads() {
    serve(
        "/discussions",
        """
        [{"id": "a", "individual_note": true, "notes": [{"id": 1, "body": "added 2 commits", "system": true}]},
         {"id": "b", "individual_note": false, "notes": [
           {"id": 2, "body": "Rename it.", "resolvable": true, "resolved": true},
           {"id": 3, "body": "changed this line in version 2 of the diff", "system": true, "resolvable": false},
           {"id": 4, "body": "Renamed.", "resolvable": true, "resolved": true}]},
         {"id": "c", "individual_note": false, "notes": [{"id": 5, "body": "changed this file", "system": true}]}]
        """);

    Snapshot snapshot = read();

    assertThat(snapshot.conversation()).isEmpty();
    assertThat(snapshot.threads())
        .singleElement()
        .satisfies(
            thread -> {
              assertThat(thread.replies()).extracting(Comment::id).containsExactly("4");
              assertThat(thread.resolution()).isEqualTo(ReviewThread.Resolution.RESOLVED);
              assertThat(thread.root().anchor()).isNull();
            });
  }

  @Test
  void readsVerdictsFromSystemNotesAndFromNoOthers() {
    serve(
        "/discussions",
        """
        [{"id": "a", "individual_note": true, "notes": [
           {"id": 1, "body": "approved this merge request", "system": true, "author": {"id": 7, "username": "alice"}},
           {"id": 2, "body": "unapproved this merge request", "system": true, "author": {"id": 7, "username": "alice"}},
           {"id": 3, "body": "approved this merge request", "system": false, "author": {"id": 7, "username": "alice"}}]}]
        """);

    assertThat(read().reviews())
        .extracting(Comment::reviewState)
        .containsExactly(Comment.ReviewState.APPROVED, Comment.ReviewState.DISMISSED);
  }

  @Test
  void aThreadIsResolvedOnlyWhenEveryResolvableNoteIs() {
    serve(
        "/discussions",
        """
        [{"id": "a", "individual_note": false, "notes": [
           {"id": 1, "resolvable": true, "resolved": true}, {"id": 2, "resolvable": true, "resolved": false}]},
         {"id": "b", "individual_note": false, "notes": [{"id": 3, "type": "LegacyDiffNote", "resolvable": false}]},
         {"id": "c", "individual_note": true, "notes": [{"id": 4, "resolvable": true, "resolved": false}]}]
        """);

    assertThat(read().threads())
        .extracting(ReviewThread::resolution)
        .containsExactly(
            ReviewThread.Resolution.UNRESOLVED,
            ReviewThread.Resolution.UNKNOWN,
            ReviewThread.Resolution.UNRESOLVED);
  }

  @Test
  void keepsNotesOfDeletedAccountsAndMarksInternalOnes() {
    serve(
        "/discussions",
        """
        [{"id": "a", "individual_note": true, "notes": [{"id": 1, "body": "Old.", "author": null, "confidential": true}]},
         {"id": "b", "individual_note": true, "notes": [{"id": 2, "body": "New.", "internal": true}]},
         {"id": "c", "individual_note": true, "notes": [{"id": 3, "body": "Public.", "later_key": [1]}]}]
        """);

    assertThat(read().conversation())
        .extracting(note -> note.author().login(), Comment::internal, Comment::byViewer)
        .containsExactly(
            tuple("ghost", true, false), tuple("ghost", true, false), tuple("ghost", false, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "new_line": 20, "line_range": {"start": {"new_line": 10}, "end": {"new_line": 12}}                      | 18 | 20
      "new_line": 9, "line_range": {"start": {"old_line": 6, "line_code": "f_6_7"}, "end": {"new_line": 9}}   | 7  | 9
      "new_line": 2, "line_range": {"start": {"new_line": 10}, "end": {"new_line": 15}}                       | 1  | 2
      "new_line": 5, "line_range": {"start": {"new_line": 9}, "end": {"new_line": 5}}                         | 5  | 5
      "new_line": 5, "line_range": {"start": {}, "end": null}                                                 | 5  | 5
      "position_type": "image", "x": 10, "y": 20, "width": 64, "height": 64                                   |    |
      """)
  void trustsTheLineAndTakesOnlyTheLengthFromTheRange(String position, Integer start, Integer end) {
    serve(
        "/discussions",
        """
        [{"id": "a", "notes": [{"id": 1, "position": {"head_sha": "HEAD", "new_path": "A.java", %s}}]}]
        """
            .formatted(position));

    assertThat(read().threads().get(0).root().anchor())
        .extracting(Anchor::startLine, Anchor::endLine)
        .containsExactly(start, end);
  }

  @Test
  void aLineThatWasFollowedIsNotClaimedForTheCommitThatWasReviewed() {
    pr.file("A.java", "a\nb\n").thread("alice", "A.java", 2, "Why b?");
    String reviewed = pr.headSha();
    pr.push(Map.of("A.java", "new\na\nb\n"));

    Comment root = read().threads().get(0).root();

    assertThat(root.commit()).isEqualTo(reviewed);
    assertThat(root.anchor())
        .extracting(Anchor::endLine, Anchor::originalEndLine)
        .containsExactly(3, null);
  }

  @Test
  void aPlainNoteSpeaksOfTheHeadOfItsTimeUnlessItChangedAfterAPush() {
    String first = pr.headSha();
    pr.comment("alice", "On the first head.");
    FakeComment summary = pr.comment("bot", "Rewritten after each push.");
    String second = pr.push(Map.of("A.java", "a\n"));
    summary.editedAt = forge.clock().instant();
    pr.comment("alice", "On the second head.");

    assertThat(read().conversation())
        .extracting(Comment::commit)
        .containsExactly(first, null, second);
  }

  @Test
  void withNoVersionsThePositionStillTellsWhereTheLinesCount() {
    pr.file("A.java", "a\nb\n").thread("alice", "A.java", 2, "Why b?");
    pr.push(Map.of("A.java", "new\na\nb\n"));
    serve("/versions", "[]");

    Snapshot snapshot = read();

    assertThat(snapshot.threads().get(0).root())
        .extracting(Comment::commit, root -> root.anchor().originalEndLine())
        .containsExactly(pr.headSha(), 3);
    assertThat(snapshot.skippedSources()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "project_12_bot_9f3c, BOT",
    "project_12_bot, BOT",
    "project_12_bot2, BOT",
    "group_7_bot_ab12, BOT",
    "service_account_group_7_ab12, BOT",
    "GitLabDuo, BOT",
    "project_12_botanist, UNKNOWN",
    "my_group_7_bot_1, UNKNOWN",
    "robot, UNKNOWN"
  })
  void onlyANameThatGitLabHandsOutProvesABot(String login, Author.Kind kind) {
    pr.comment(login, "A note.");

    assertThat(read().conversation().get(0).author()).isEqualTo(new Author(login, kind));
  }

  @Test
  void readsAMergeRequestOfAnOldServerOrJustAfterItsCreation() {
    serve(
        "/merge_requests/12",
        """
        {"iid": 12, "project_id": 4711, "title": "WIP: Cart", "description": null, "state": "locked", "work_in_progress": true,
         "sha": "HEAD", "source_project_id": null, "target_project_id": 4711, "diff_refs": null, "changes_count": null}
        """);

    assertThat(read().pullRequest())
        .extracting(
            PullRequest::state,
            PullRequest::draft,
            PullRequest::headSha,
            PullRequest::description,
            PullRequest::fromFork)
        .containsExactly(PullRequest.Lifecycle.OPEN, true, pr.headSha(), "", true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "{}",
        "[{\"id\": \"a\"}]",
        "[{\"id\": \"a\", \"notes\": [{\"body\": \"no id\"}]}]",
        "[7]"
      })
  void discussionsOfAnotherShapeAreAnErrorAndNoEmptyList(String json) {
    serve("/discussions", json);

    assertThat(run().envelope().error().code()).isEqualTo(ErrorCode.BAD_RESPONSE);
  }
}
