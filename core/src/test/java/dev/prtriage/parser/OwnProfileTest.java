package dev.prtriage.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.prtriage.model.Finding;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnProfileTest {
  private static final Path HOUSE_BOT = Path.of("../examples/profiles/house-bot.profile");
  private static final String REVIEW =
      """
      ## House review

      - src/Cart.java:12 | must | The file is never closed.
      - src/Cart.java:30-31 | taste | The rate needs a named constant.
        It stands twice.
      - Something odd happens in the ledger.

      Rate this review at our site.
      """;

  @TempDir Path folder;

  private static TriageResult read(Path profile, Snapshot.Builder snapshot) {
    return Snapshots.client().botProfile(profile).build().replay(snapshot.build());
  }

  private static TriageResult read(Path profile, String login, String body) {
    return read(
        profile, Snapshots.snapshot().addConversation(Snapshots.conversation(1, login, body)));
  }

  private Path write(String lines) throws IOException {
    return Files.writeString(folder.resolve("own.profile"), Parsing.lines(lines));
  }

  @Test
  void readsEachEntryAndKeepsAnItemOfAnotherForm() {
    TriageResult result = read(HOUSE_BOT, "house-review", REVIEW);

    assertThat(Parsing.points(result))
        .containsExactly(
            "major src/Cart.java:12-12 The file is never closed.",
            "medium - Something odd happens in the ledger.",
            "nitpick src/Cart.java:30-31 The rate needs a named constant.");
    assertThat(result.findings()).extracting(Finding::reviewer).containsOnly("house-bot");
    assertThat(result.findings().get(2).body()).endsWith("It stands twice.");
  }

  @Test
  void knowsTheBotsNoticesFooterAndCommand() {
    assertThat(read(HOUSE_BOT, "ci", "<!-- house-review -->\nAll clear!").reviewers())
        .extracting(ReviewerStatus::kind)
        .containsExactly(ReviewerStatus.Kind.FOUND_NOTHING);
    assertThat(Parsing.reasons(read(HOUSE_BOT, "house-review", "Reviewing now, hold on.")))
        .containsExactly("notice: review in progress");
    assertThat(Parsing.reasons(read(HOUSE_BOT, "dana", "/house review")))
        .containsExactly("bot command");
    Snapshot.Builder inline =
        Snapshots.snapshot()
            .addThreads(Snapshots.thread(1, "house-review", "Close it.\n\n👍 Rate this review"));
    assertThat(read(HOUSE_BOT, inline).findings())
        .extracting(Finding::body)
        .containsExactly("Close it.");
  }

  @Test
  void anAllClearThatGoesOnIsShown() {
    assertThat(read(HOUSE_BOT, "house-review", "All clear, but the ledger is wrong.").isClean())
        .isFalse();
  }

  @Test
  void aKnownNameAddsToTheBuiltInProfile() throws IOException {
    Path profile = write("version = 1↵name = CodeRabbit↵login = ci-review↵skipped = Out to lunch");

    assertThat(Parsing.reasons(read(profile, "ci-review", "Out to lunch today.")))
        .containsExactly("notice: review skipped");
    assertThat(Parsing.reasons(read(profile, "coderabbitai[bot]", "<!-- walkthrough_start -->")))
        .containsExactly("walkthrough");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
      under = Problems↵each = heading § ## Problems¶### Open file¶See `src/Cart.java:12`.¶## Credits¶### Dana § medium src/Cart.java:12-12 Open file
      under = High↵each = item § ### High¶- Close `src/Cart.java:12`.¶### Files¶- README § major src/Cart.java:12-12 Close `src/Cart.java:12`.
      columns = Where, Row, What § | What | Severity | Where | Row |↵|-|-|-|-|↵| Close it. | low | src/Cart.java | 12 | § minor src/Cart.java:12-12 Close it.
      each = fold↵severity = minor § <details><summary>Open file</summary>¶See `src/Cart.java:12`.¶</details> § minor src/Cart.java:12-12 Open file
      """)
  void findingsMayStandInOtherLayouts(String rule, String body, String point) throws IOException {
    Path profile = write("version = 1↵name = lint↵[findings]↵" + rule);

    assertThat(Parsing.points(read(profile, "lint", Parsing.lines(body)))).containsExactly(point);
  }

  @Test
  void theFileMayBeSavedOnWindows() throws IOException {
    String text = "\uFEFF" + Files.readString(HOUSE_BOT).replace("\n", " \r\n");
    Path saved = Files.writeString(folder.resolve("a.profile"), text, StandardCharsets.UTF_16LE);

    assertThat(read(saved, "house-review", REVIEW).findings())
        .isEqualTo(read(HOUSE_BOT, "house-review", REVIEW).findings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
      '' § line 1: A profile opens with version = 1
      name = a § line 1: A profile opens with version = 1
      version = 2 § line 1: This release reads version 1 only
      version = 1↵login = a § line 1: A profile needs a name
      version = 1↵name: a § line 2: Write key = value
      version = 1↵name = a↵name = b § line 3: name is given twice
      version = 1↵name = a¶logn = a § line 4: "logn" is no key above [findings]
      version = 1↵name = a↵login = a, b § line 3: Write one name on a line
      version = 1↵name = a↵marker = § line 3: marker needs a value
      version = 1↵name = a↵severity = huge § line 3: "huge" is not one of critical
      version = 1↵name = a↵count = some § line 3: Put {n} where
      version = 1↵name = a↵count = {n} of {n} § line 3: {n} may stand only once
      version = 1↵name = a↵footer = a {thing} § line 3: {thing} means nothing here
      version = 1↵name = a↵footer = {any} § line 3: "{any}" needs some text
      version = 1↵name = a↵[findings]↵under = b↵[findings]↵each = item § line 3: [findings] needs exactly one
      version = 1↵name = a↵[findings]↵each = item↵login = b § line 5: "login" is no key under [findings]
      """)
  void aMistakeNamesItsLine(String lines, String message) throws IOException {
    Path profile = write(lines);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Snapshots.client().botProfile(profile))
        .withMessageStartingWith(profile + ", " + message);
  }
}
