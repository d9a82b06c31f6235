package dev.prtriage.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.prtriage.TriageClient;
import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnPhrasesTest {
  private static final Path DUTCH = Path.of("../examples/profiles/dutch.phrases");
  private static final String APPROVAL = "Ziet er heel goed uit, bedankt!";

  @TempDir Path folder;

  private static TriageResult read(TriageClient client, String comment) {
    return client.replay(
        Snapshots.snapshot().addThreads(Snapshots.thread(1, "dana", comment)).build());
  }

  private static TriageResult read(Path phrases, String comment) {
    return read(Snapshots.client().phrases(phrases).build(), comment);
  }

  @Test
  void addsALanguageToOneClient() {
    assertThat(read(DUTCH, APPROVAL).isClean()).isTrue();
    assertThat(read(DUTCH, "LGTM, bedankt").isClean()).isTrue();
    assertThat(read(Snapshots.client().build(), APPROVAL).isClean()).isFalse();
  }

  @Test
  void keepsWhatThePhrasesDoNotCover() {
    assertThat(read(DUTCH, "Ziet er niet goed uit.").isClean()).isFalse();
    assertThat(read(DUTCH, "Prima, maar kun je het bestand sluiten").findings())
        .extracting(Finding::action)
        .containsExactly(Action.FIX);
  }

  @Test
  void opensAFileInAnyUsualForm() throws IOException {
    String text = "\uFEFF" + Files.readString(DUTCH).replace("\n", "\r\n");

    assertThat(read(Files.writeString(folder.resolve("a"), text), APPROVAL).isClean()).isTrue();
    assertThat(
            read(Files.writeString(folder.resolve("c"), text.replace("\n", "")), APPROVAL)
                .isClean())
        .isTrue();
    assertThat(
            read(Files.writeString(folder.resolve("b"), text, StandardCharsets.UTF_16LE), APPROVAL)
                .isClean())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
      PRAISE: prima § line 1: a phrase file opens with
      pr-triage phrases 2 § line 1: this release reads version 1 only
      pr-triage phrases 1↵prima § line 2: write "CUE: phrase
      pr-triage phrases 1↵PRIASE: prima § line 2: "PRIASE" is no cue
      pr-triage phrases 1¶PRAISE: goed * § line 3: phrases have no wildcards
      pr-triage phrases 1↵PRAISE: (goed|prima § line 2: the brackets
      pr-triage phrases 1↵PRAISE: [goed] § line 2: "[goed]" needs a word
      pr-triage phrases 1↵PRAISE: $GOOD § line 2: $GOOD is not defined
      pr-triage phrases 1↵PRAISE: goed. prima § line 2: "." ends a clause
      """)
  void aMistakeNamesItsLine(String lines, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("own.phrases"), Parsing.lines(lines));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Snapshots.client().phrases(file))
        .withMessageContaining("own.phrases, " + message);
  }
}
