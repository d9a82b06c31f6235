package dev.prtriage.internal.marker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class MarkerTest {
  private static final String POINT = "The schema change needs a migration for old orders.";
  private static final String LINE =
      "<!-- pr-triage:v1 key=0123456789abcdef finding=a1b2c3d4 answer=dismissed seen=89abcdef later=x -->";

  private static Snapshot.Builder feedback() {
    return Snapshots.snapshot().addConversation(Snapshots.conversation(1, "alice", POINT));
  }

  /** Posted comments cannot be rewritten, so the id, the digest and the key must never drift. */
  @Test
  void everyReleaseHonoursAndWouldNotRepeatAStoredComment() throws IOException {
    try (InputStream stored = MarkerTest.class.getResourceAsStream("/formats/marker-1.md")) {
      String body = new String(stored.readAllBytes(), StandardCharsets.UTF_8);
      Comment ours =
          Snapshots.conversation(2, "ci-account", body).toBuilder().byViewer(true).build();
      Finding finding = Snapshots.triage(feedback()).findings().get(0);

      assertThat(body).contains(Marker.answering(finding, Answer.DISMISSED, "").key());
      assertThat(Snapshots.triage(feedback().addConversation(ours)).isClean()).isTrue();
    }
  }

  @Test
  void ignoresUnknownFieldsAndRecordsNothingFromAnotherVersion() {
    assertThat(Marker.in("Why.\r\n\r\n" + LINE + "\r\n"))
        .containsExactly(
            new Marker("0123456789abcdef", "a1b2c3d4", Answer.DISMISSED, "89abcdef", "", null));
    assertThat(Marker.in(LINE.replace(":v1", ":v2")))
        .containsExactly(new Marker("", "", null, "", "", null));
  }

  @Test
  void aQuotedOrPastedMarkerIsText() {
    assertThat(Marker.in("> " + LINE + "\n```\n" + LINE + "\n```")).isEmpty();
    assertThat(Marker.in(" ```\n" + LINE + "\n ```")).isEmpty();
    assertThat(Marker.in(">>>\n" + LINE + "\n>>>")).isEmpty();
    assertThat(Marker.in("<blockquote>\n\n" + LINE + "\n\nSo they said.</blockquote>")).isEmpty();
    assertThat(Marker.in("<pre>\n" + LINE + "\n</pre>")).isEmpty();
  }

  @Test
  void aTagThatOurOwnTextLeavesOpenDoesNotHideItsMarker() {
    assertThat(Marker.in("Use <pre> here.\n>>>\n\n" + LINE)).hasSize(1);
  }
}
