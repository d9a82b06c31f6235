package dev.prtriage.parser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.internal.text.Hashes;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  private static final List<String> LOGINS =
      List.of(
          "dana",
          "never-seen[bot]",
          "coderabbitai[bot]",
          "copilot[bot]",
          "greptile-apps[bot]",
          "qodo-code-review[bot]",
          "claude[bot]",
          "cursor[bot]",
          "codacy-production[bot]",
          "chatgpt-codex-connector[bot]",
          "devin-ai-integration[bot]",
          "kilo-code-bot[bot]",
          "gitguardian[bot]",
          "reviewdog[bot]",
          "gitar-bot[bot]",
          "sourcery-ai[bot]");
  private static final List<String> PIECES =
      List.of(
          "<details>",
          "</details>",
          "<summary>",
          "</summary>",
          "<blockquote>",
          "<!--",
          "-->",
          "```",
          "```suggestion:-9+9",
          "~~~",
          "`",
          "**",
          "_",
          "\n",
          "\n",
          "\n\n",
          "\r\n",
          "\r",
          "> ",
          "- ",
          "1. ",
          "## ",
          "---",
          "|",
          "    ",
          "<pre>",
          "<img ",
          "[",
          "](",
          ")",
          "&#0;",
          "\0",
          "\ud83d",
          "🔴 ",
          "閉じる",
          "שלום",
          "Close the file",
          "Issues",
          "nit: ",
          "P1",
          "Severity: ",
          "`3-5`: ",
          "`a.py:0`",
          "a.py:99999999999",
          "Nitpick comments (2)",
          "Additional Comments (1)",
          "Suppressed comments (1)",
          "Previously missed (1)",
          "Code Review by Qodo",
          "Found 2 issues:",
          "devin-review-comment {",
          "<tr><td>",
          "Hey");

  private static Snapshot.Builder everywhere(
      Snapshot.Builder snapshot, int id, String login, String body) {
    return snapshot
        .addThreads(Snapshots.thread(id, login, body))
        .addReviews(Snapshots.review(id + 1, login, body))
        .addConversation(Snapshots.conversation(id + 2, login, body));
  }

  private static Snapshot jumble(Random random) {
    Snapshot.Builder snapshot = Snapshots.snapshot();
    for (int id = 0; id < 90; id += 3) {
      String body =
          random
              .ints(1 + random.nextInt(30), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining());
      everywhere(snapshot, id, LOGINS.get(random.nextInt(LOGINS.size())), body + ".");
    }
    return snapshot.build();
  }

  private static <T> List<T> shuffled(List<T> list, Random random) {
    List<T> copy = new ArrayList<>(list);
    Collections.shuffle(copy, random);
    return copy;
  }

  private static void assertNothingLost(TriageResult result, int comments) {
    assertThat(
            Stream.concat(
                    result.findings().stream().map(Finding::source),
                    result.setAside().stream().map(SetAside::source))
                .distinct())
        .hasSize(comments);
    assertThat(result.findings()).extracting(Finding::id).doesNotHaveDuplicates();
    assertThat(result.findings())
        .extracting(Finding::title)
        .allMatch(title -> !title.isBlank() && title.length() <= 200 && title.lines().count() == 1);
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("failed on"));
  }

  @Test
  void jumbledMarkupLosesNoComment() {
    Random random = new Random(3);
    for (int round = 0; round < Integer.getInteger("rounds", 25); round++) {
      assertNothingLost(Snapshots.triage(jumble(random).toBuilder()), 90);
    }
  }

  @Test
  void theOrderOfCommentsDoesNotMatter() {
    Random random = new Random(4);
    for (int round = 0; round < 5; round++) {
      Snapshot snapshot = jumble(random);
      Snapshot.Builder reordered =
          snapshot.toBuilder()
              .threads(shuffled(snapshot.threads(), random))
              .reviews(shuffled(snapshot.reviews(), random))
              .conversation(shuffled(snapshot.conversation(), random));

      assertThat(Snapshots.triage(reordered).toJson())
          .isEqualTo(Snapshots.triage(snapshot.toBuilder()).toJson());
    }
  }

  @Test
  void aPersonsWordsSurviveMarkupThatIsCutOffAnywhere() {
    String markup =
        "<details><summary><b>More</b></summary>\n\n<!-- note -->\n> ```js\n> x\n> ```\n![a](b) <pre>\n</pre></details>";
    for (int cut = 0; cut <= markup.length(); cut++) {
      Finding finding = Parsing.inline("dana", markup.substring(0, cut) + "\n\nClose the file");

      assertThat(finding.title() + finding.body()).contains("Close the file");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<details>",
        "<details><summary>a (1)</summary>\n",
        "> ",
        "- ",
        "<!--",
        "`a``",
        "**a ",
        "![a](",
        "<picture>",
        "a/"
      })
  void tenThousandOfAnythingIsJustText(String piece) {
    assertNothingLost(
        Snapshots.triage(
            everywhere(Snapshots.snapshot(), 1, "coderabbitai[bot]", piece.repeat(10_000) + "end")),
        3);
  }

  @Test
  void twoCommentsWhoseShortIdsClashGetDifferentIds() {
    Map<String, Integer> seen = new HashMap<>();
    int newer = 0;
    while (seen.putIfAbsent(Hashes.hex(8, "thread " + newer), newer) == null) {
      newer++;
    }
    ReviewThread older =
        Snapshots.thread(seen.get(Hashes.hex(8, "thread " + newer)), "dana", "Close the file.");
    String alone = Snapshots.triage(Snapshots.snapshot().addThreads(older)).findings().get(0).id();

    TriageResult both =
        Snapshots.triage(
            Snapshots.snapshot()
                .addThreads(Snapshots.thread(newer, "dana", "Sort the imports."), older));

    assertThat(both.findings())
        .extracting(finding -> finding.id().length())
        .containsExactlyInAnyOrder(8, 12);
    assertThat(both.finding(alone)).map(Finding::title).contains("Close the file.");
  }

  @Test
  void aMegabyteOnOneLineIsJustText() {
    assertThat(Parsing.conversation("dana", "[a <b> *".repeat(131_072)).findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.body()).hasSizeGreaterThan(1_000_000));
  }
}
