package dev.prtriage.github;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedAnswersTest {
  private static final String PULL = "https://github.com/acme/shop/pull/12";
  private static final String ROOT =
      inline(
          3_000_000_001L,
          "'line': 4, 'start_line': 3, 'original_line': 4, 'original_start_line': 3",
          "Größe can be null. ✨");
  private static final String REPLY =
      inline(3_000_000_002L, "'in_reply_to_id': 3.000000001e9", "True.");
  private static final String OUTDATED =
      inline(3_000_000_003L, "'line': null, 'original_line': 9", "Close the stream.");
  private static final String REVIEW =
      "{'id': 7, 'user': null, 'state': 'CHANGES_REQUESTED', 'body': 'Add a test.', 'html_url': '"
          + PULL
          + "#pullrequestreview-7'}";
  private static final String NOTE =
      "{'id': 8, 'user': {'login': 'bob'}, 'body': 'Does it scale?', 'issue_url': 'https://api.github.com/repos/acme/shop/issues/12'}";

  @TempDir Path folder;

  static Stream<String> layouts() {
    return Stream.of(
        "[%s,%s,%s]",
        "[%s,%s][%s]",
        "[%s]\r\n[%s,%s]\r\n[]\r\n",
        "%s\n%s\n%s\n",
        "[[%s,%s],[%s]]",
        "{'value': [%s,%s,%s], 'Count': 3}",
        "[%3$s,%2$s,%1$s,%1$s]");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void pagesLinesAndWrappersGiveTheSameThreads(String layout) {
    Snapshot snapshot = replay(layout.formatted(ROOT, REPLY, OUTDATED)).snapshot();

    assertThat(snapshot.pullRequest().ref()).hasToString(PULL);
    assertThat(snapshot.threads())
        .extracting(
            thread -> thread.root().id(),
            thread -> thread.replies().size(),
            thread -> thread.root().anchor().startLine(),
            thread -> thread.root().anchor().outdated())
        .containsExactly(tuple("3000000001", 1, 3, false), tuple("3000000003", 0, null, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void whatPowerShellSavesIsRead(String charset) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("comments.json"),
            "\uFEFF[" + ROOT.replace('\'', '"') + "]\r\n",
            Charset.forName(charset));

    assertThat(client().replay(file).snapshot().threads().get(0).root().body())
        .isEqualTo("Größe can be null. ✨");
  }

  @Test
  void whatTheFilesLackIsNamed() {
    TriageResult result = replay(ROOT);

    assertThat(result.envelope().status()).isEqualTo(Status.PARTIAL);
    assertThat(result.envelope().skippedSources())
        .extracting(SkippedSource::source)
        .containsExactly("conversation comments", "resolved state", "reviews");
  }

  @Test
  void severalFilesMakeOnePullRequestAndGraphQlAddsWhatIsResolved() {
    String pull =
        "{'number': 12, 'title': 'Add a cart', 'body': 'Text.', 'state': 'closed', 'merged_at': '2026-01-02T00:00:00Z', 'head': {'sha': 'abc'}, 'html_url': '"
            + PULL
            + "'}";

    Snapshot snapshot =
        replay(ROOT, REVIEW, NOTE, pull, threads("{'databaseId': 3000000001}", false)).snapshot();

    assertThat(snapshot.skippedSources()).isEmpty();
    assertThat(snapshot.pullRequest())
        .extracting(PullRequest::title, PullRequest::state)
        .containsExactly("Add a cart", PullRequest.Lifecycle.MERGED);
    assertThat(snapshot.threads())
        .extracting(ReviewThread::id, ReviewThread::resolution)
        .containsExactly(tuple("PRRT_1", ReviewThread.Resolution.RESOLVED));
    assertThat(snapshot.reviews())
        .extracting(review -> review.author().login())
        .containsExactly("ghost");
    assertThat(snapshot.conversation()).extracting(Comment::body).containsExactly("Does it scale?");
  }

  @Test
  void aGraphQlAnswerAloneIsReadAndAMissingPageIsNamed() {
    Snapshot snapshot =
        replay(threads("{'body': 'Rename it.', 'author': {'login': 'alice'}}", true)).snapshot();

    assertThat(snapshot.threads())
        .extracting(thread -> thread.root().body())
        .containsExactly("Rename it.");
    assertThat(snapshot.skippedSources())
        .extracting(SkippedSource::source)
        .contains("review threads");
  }

  @Test
  void theCommentsOfAnUnsentReviewAreLeftOut() {
    Snapshot snapshot =
        replay(
                inline(5, "'pull_request_review_id': 7", "A draft."),
                ROOT,
                REVIEW.replace("CHANGES_REQUESTED", "PENDING"))
            .snapshot();

    assertThat(snapshot.threads()).hasSize(1);
    assertThat(snapshot.reviews()).isEmpty();
  }

  @Test
  void aSavedErrorOrAnUnknownCommentIsNeverPassedOver() {
    Snapshot snapshot =
        replay(
                "[" + ROOT + "]{'message': 'Slow down', 'documentation_url': ''}",
                "{'body': 'Whose is this?'}",
                NOTE.replace("body", "text"))
            .snapshot();

    assertThat(snapshot.skippedSources())
        .extracting(SkippedSource::source)
        .contains("a saved answer", "an unknown kind of comment", "a comment without its text");
  }

  @Test
  void aFirstPageThatWasSavedAloneDoesNotPassForTheWholeList() {
    String thirty =
        IntStream.range(0, 30)
            .mapToObj(i -> NOTE.replace("'id': 8", "'id': " + i))
            .toList()
            .toString();
    String pull =
        "{'number': 12, 'head': {}, 'comments': %d, 'review_comments': 0, 'html_url': '"
            + PULL
            + "'}";

    assertThat(replay(thirty, REVIEW).snapshot().skippedSources())
        .extracting(SkippedSource::source)
        .contains("conversation comments");
    assertThat(replay(thirty, REVIEW, pull.formatted(30)).snapshot().skippedSources()).isEmpty();
    assertThat(replay(NOTE, REVIEW, pull.formatted(2)).snapshot().skippedSources())
        .extracting(SkippedSource::source)
        .containsExactly("conversation comments");
  }

  @Test
  void theOutputOfGhPrViewIsReadAndItsMissingThreadsAreNamed() {
    String item =
        "{'id': '%s', 'author': {'login': 'bob'}, 'authorAssociation': 'MEMBER', 'body': '%s'}";

    Snapshot snapshot =
        replay(
                "{'url': '%s', 'comments': [%s], 'reviews': [%s]}"
                    .formatted(
                        PULL,
                        item.formatted("IC_1", "Does it scale?"),
                        item.formatted("PRR_1", "Add a test.")))
            .snapshot();

    assertThat(snapshot.conversation()).extracting(Comment::body).containsExactly("Does it scale?");
    assertThat(snapshot.reviews()).extracting(Comment::body).containsExactly("Add a test.");
    assertThat(snapshot.skippedSources())
        .extracting(SkippedSource::source)
        .containsExactly("review threads");
  }

  @Test
  void commentsThatAFilterLeftWithoutIdsOrInsideStringsAreKept() {
    String bare = "{'user': 'alice', 'path': 'Cart.java', 'line': 4, 'body': '%s'}";
    String quoted = "'" + bare.formatted("Quoted.").replace("'", "\\'") + "'";

    Snapshot snapshot =
        replay(bare.formatted("One."), bare.formatted("Two."), quoted, "'Only a body.'").snapshot();

    assertThat(snapshot.threads())
        .extracting(thread -> thread.root().body())
        .containsExactlyInAnyOrder("One.", "Two.", "Quoted.");
    assertThat(snapshot.skippedSources())
        .extracting(SkippedSource::source)
        .contains("text between the answers");
  }

  @Test
  void unusableFilesSayWhy() {
    assertThatThrownBy(() -> replay("[" + ROOT + ", {'id': "))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("cut off");
    assertThatThrownBy(() -> replay(ROOT, NOTE.replace("/12", "/13")))
        .hasMessageContaining("2 pull requests");
    assertThatThrownBy(() -> replay("{'message': 'Not Found', 'documentation_url': ''}"))
        .hasMessageContaining("an error of GitHub's");
    assertThatThrownBy(() -> replay("{'name': 'something else'}"))
        .hasMessageContaining("neither a snapshot nor");
  }

  private static String inline(long id, String fields, String body) {
    return "{'id': %d, 'user': {'login': 'alice', 'type': 'User'}, 'path': 'Cart.java', %s, 'body': '%s', 'html_url': '%s#discussion_r%1$d'}"
        .formatted(id, fields, body, PULL);
  }

  private static String threads(String comment, boolean more) {
    return "{'data': {'repository': {'pullRequest': {'reviewThreads': {'pageInfo': {'hasNextPage': %s}, 'nodes': [{'id': 'PRRT_1', 'isResolved': true, 'comments': {'nodes': [%s]}}]}}}}}"
        .formatted(more, comment);
  }

  private TriageResult replay(String... texts) {
    Path[] files = new Path[texts.length];
    try {
      for (int i = 0; i < texts.length; i++) {
        files[i] = Files.writeString(folder.resolve(i + ".json"), texts[i].replace('\'', '"'));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return client().replay(files[0], Arrays.copyOfRange(files, 1, files.length));
  }

  private static TriageClient client() {
    return Triage.builder().environment(Map.of()).build();
  }
}
