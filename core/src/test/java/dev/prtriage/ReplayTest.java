package dev.prtriage;

import static dev.prtriage.testing.Snapshots.HEAD;
import static dev.prtriage.testing.Snapshots.client;
import static dev.prtriage.testing.Snapshots.snapshot;
import static dev.prtriage.testing.Snapshots.thread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
  private static final Snapshot SNAPSHOT =
      snapshot()
          .addThreads(
              thread(
                  1,
                  "maintainer",
                  "Größe may be négative 😱",
                  Snapshots.reply(2, Snapshots.AUTHOR, "It cannot.")))
          .addReviews(Snapshots.review(3, "maintainer", "Please add a test for the empty cart."))
          .addConversation(
              Snapshots.conversation(4, "ci[bot]", "Build passed.").toBuilder()
                  .editedAt(Snapshots.NOW)
                  .minimized(true)
                  .handle("IC_4")
                  .build())
          .viewer("me")
          .addWriters("maintainer")
          .addSkippedSources(new SkippedSource("reviews", "Page 2 failed."))
          .code(
              Code.builder()
                  .putFiles(
                      new RepoPath(HEAD, "src/Cart.java"),
                      new FileContent(FileContent.Kind.TEXT, "a\r\nb\n"))
                  .putFolders(new RepoPath(HEAD, "src"), List.of("src/Cart.java"))
                  .diff(
                      new Diff(
                          List.of(
                              ChangedFile.builder()
                                  .path("src/Cart.java")
                                  .previousPath("Cart.java")
                                  .kind(ChangedFile.Kind.RENAMED)
                                  .patch("@@ -1 +1 @@")
                                  .build()),
                          true))
                  .addSkippedSources(new SkippedSource("AGENTS.md", "Timed out."))
                  .build())
          .build();

  @TempDir Path folder;

  @Test
  void aSnapshotSurvivesItsJsonWhole() {
    assertThat(Snapshot.fromJson(SNAPSHOT.toJson())).isEqualTo(SNAPSHOT);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false"})
  void aSavedSnapshotGivesTheSameBytesHoweverItWasEncoded(Charset charset, boolean bom)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("pr.json"),
            (bom ? "\uFEFF" : "") + SNAPSHOT.toJson().replace("\n", "\r\n"),
            charset);
    TriageResult replayed = client().build().replay(file);

    assertThat(replayed.toJson()).isEqualTo(client().build().replay(SNAPSHOT).toJson());
    assertThat(replayed.status()).isEqualTo(Status.PARTIAL);
    assertThat(replayed.envelope().timestamp()).isEqualTo(Snapshots.NOW);
  }

  @Test
  void refusesALegacyCodePageRatherThanGuessing() throws IOException {
    Path file =
        Files.write(
            folder.resolve("pr.json"), SNAPSHOT.toJson().getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> client().build().replay(file))
        .hasMessageContaining("pr.json")
        .hasMessageContaining("Save it as UTF-8");
  }

  @Test
  void aDamagedSnapshotIsAnErrorAndNeverAnEmptyPullRequest() {
    String json = SNAPSHOT.toJson();
    assertThatThrownBy(() -> Snapshot.fromJson(json.substring(0, json.length() / 2)))
        .hasMessageContaining("cut off");
    assertThatThrownBy(() -> Snapshot.fromJson(json.replace("\"conversation\"", "\"renamed\"")))
        .hasMessageContaining("$.conversation is missing");
    assertThatThrownBy(() -> Snapshot.fromJson(json.replace("1.2.0", "2.0.0")))
        .hasMessageContaining("2.0.0");
    assertThatThrownBy(() -> Snapshot.fromJson(client().build().replay(SNAPSHOT).toJson()))
        .hasMessageContaining("not a snapshot");
  }

  @Test
  void namesAFileThatIsMissingOrHoldsSomethingElse() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "to do");
    assertThatThrownBy(() -> client().build().replay(notes))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("notes.txt");
    assertThatThrownBy(() -> client().build().replay(folder.resolve("gone.json")))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("gone.json");
  }
}
