package dev.prtriage.plan;

import static dev.prtriage.plan.Plans.FIRST;
import static dev.prtriage.plan.Plans.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.model.Action;
import dev.prtriage.model.Agent;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.Severity;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFileTest {
  private static final String FILE = Plans.sample().toMarkdown();

  private static int lineOf(String file, String text) {
    return (int) file.substring(0, file.indexOf(text) + 1).lines().count();
  }

  private static String wrap(String text, int width) {
    return text.replaceAll("(?m)(\\S.{" + width + ",}?) +", "$1\n");
  }

  @Test
  void aFileKeepsTheCallersOwnWordsApartFromProposedOnes() {
    Plan plan = Plans.sample().decide(Plans.FIRST, Decision.reply("What do you think, @mika?"));

    assertThat(Plan.fromMarkdown(plan.toMarkdown()).entries())
        .extracting(PlanEntry::ownWords)
        .containsExactly(true, false);
  }

  @Test
  void aReplyOfNothingButBackslashesSurvivesTheFile() {
    Plan plan = Plans.sample().decide("e5f6a7b8", Decision.reply("\\".repeat(65_000) + " {note}"));

    assertThat(Plan.fromMarkdown(plan.toMarkdown()).entries().get(1).reply())
        .isEqualTo(plan.entries().get(1).reply());
  }

  @Test
  void everyReleaseReadsTheFirstFormat() throws IOException {
    try (InputStream stored = PlanFileTest.class.getResourceAsStream("/formats/plan-1.md")) {
      Plan plan = Plan.fromMarkdown(stored.readAllBytes());

      assertThat(plan.ref()).isEqualTo(PrRef.parse(Snapshots.URL));
      assertThat(plan.headSha()).isEqualTo(Snapshots.HEAD);
      assertThat(plan.tasks()).isEqualTo(Plans.sample().tasks());
      assertThat(plan.entries()).isEqualTo(Plans.sample().entries());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatWindowsSaves(String charset) {
    byte[] saved = ("\uFEFF" + FILE.replace("\n", "\r\n")).getBytes(Charset.forName(charset));

    assertThat(Plan.fromMarkdown(saved).toMarkdown()).isEqualTo(FILE);
  }

  @Test
  void readsRewrappedLines() {
    for (int width = 2; width < 80; width++) {
      for (String saved : List.of(FILE, FILE.replaceAll("(?<!\n)\n(?!\n)", " "))) {
        Plan plan = Plan.fromMarkdown(wrap(saved, width));
        assertThat(plan.entries()).isEqualTo(Plans.sample().entries());
        assertThat(plan.toMarkdown()).isEqualToNormalizingWhitespace(FILE);
      }
    }
  }

  @Test
  void readsAnyLetterCase() {
    for (String changed : List.of(FILE.toUpperCase(Locale.ROOT), FILE.toLowerCase(Locale.ROOT))) {
      Plan plan = Plan.fromMarkdown(changed);

      assertThat(plan.toMarkdown()).isEqualToIgnoringCase(FILE);
      assertThat(plan.entries().get(0).isCurrent(Plans.finding(FIRST, Action.FIX).build()))
          .isTrue();
    }
  }

  @Test
  void takesAPersonsEdits() {
    String edited =
        FILE.replace("**Decision:** fix", "Decision: `Defer`")
            .replace("Fixed in {commit}. {note}", "After the\nrelease:\n\n  - totals\n  - refunds")
            .replaceFirst("(?<=\\* )major", "Minor\n- **Later:** a field of a later release")
            .replace("**Decision:** dismiss", "**Decision**: fixed in ABCDEF0123")
            .replace("Not changed: The suggestion changes nothing.", "");

    assertThat(Plan.fromMarkdown(edited).entries())
        .extracting(entry -> entry.decision().toString(), PlanEntry::reply, PlanEntry::severity)
        .containsExactly(
            tuple("defer", "After the release:\n\n- totals\n- refunds", Severity.MINOR),
            tuple("fixed abcdef0123", "Fixed in abcdef0.", Severity.MAJOR));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "## e5f6a7b8 | ## deadbeef | ## deadbeef | unknown id",
        "e5f6a7b8 | deadbeef | **Seen:** deadbeef | unknown id",
        "** dismiss | ** discard | ** discard | unknown decision",
        "** dismiss | ** fixed | ** fixed | needs its commit",
        "Fixed in {commit}. | Done. | Done. | must name its commit",
        "Not changed: The | Fixed in 4f2a9c1. The | Fixed in 4f | a reply of its own",
        "Not changed: The | {note} The | {note} The | a reply of its own",
        "** fix | ** defer | Fixed in | a reply of its own",
        "** major | ** huge | ** huge | unknown severity",
        "**Format:** 2 | **Format:** 4 | **Format | format \"4\"",
        "**Hint:** Use | **Reply:** Use | **Reply:** Use | stands twice",
        "**URL:** https | **URL:** nonsense | **URL | nonsense"
      })
  void namesTheLineOfAMistake(String before, String after, String place, String complaint) {
    String edited = FILE.replace(before, after);

    assertThatThrownBy(() -> Plan.fromMarkdown(edited))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("line " + lineOf(edited, place) + ".", complaint);
  }

  @Test
  void refusesAnEntryThatIsCutShortOrThereTwice() {
    String entry = FILE.substring(FILE.indexOf("## " + SECOND), FILE.indexOf("## Task"));

    assertThatThrownBy(() -> Plan.fromMarkdown(FILE.substring(0, FILE.indexOf("Not changed") + 8)))
        .hasMessageContaining("\"Seen\" line is missing");
    assertThatThrownBy(() -> Plan.fromMarkdown(FILE + "\n" + entry))
        .hasMessageContaining("already has a decision");
    assertThatThrownBy(() -> Plan.fromMarkdown("{}")).hasMessageContaining("not a plan");
    assertThat(Plan.fromMarkdown(FILE.replace(entry, "")).entries()).hasSize(1);
  }

  @Test
  void saysWhatThePartialRunBehindItMissed() {
    TriageResult partial =
        Plans.result().toBuilder()
            .envelope(
                Envelope.of(
                    Agent.UNKNOWN,
                    Snapshots.NOW,
                    List.of(new SkippedSource("reviews", "Timed out."))))
            .build();

    assertThat(Plan.propose(partial).toMarkdown()).contains("**Unread:** Not fully read: reviews");
  }

  @Test
  void noTextInATitleOrAReplyChangesThePlan() {
    List<String> pieces =
        List.of(
            "\n",
            "\n",
            "\n\n",
            " ",
            "  ",
            "word",
            "{commit}",
            "{Note}",
            "\\",
            "`",
            "```",
            "- ",
            "## ",
            "##",
            "**Decision:** fix",
            "**Seen\\:**",
            "Reply:",
            "**Other:**",
            "> ",
            "1. ",
            "é");
    Random random = new Random(7);
    for (int run = 0; run < 1_000; run++) {
      String text =
          random
              .ints(12, 0, pieces.size())
              .mapToObj(pieces::get)
              .collect(Collectors.joining("", "", "end"));
      Plan plan =
          Plan.propose(
                  Plans.result(
                      Plans.finding(FIRST, Action.ASK).title(text).path(text).reason(text)))
              .decide(FIRST, Decision.reply(text));

      assertThat(Plan.fromMarkdown(plan.toMarkdown()).entries())
          .as(text)
          .extracting(entry -> entry.decision().kind(), PlanEntry::reply)
          .containsExactly(tuple(Decision.Kind.REPLY, text.strip().replaceAll("(?m) +$", "")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dismiss | fix | Fixed in {commit}. {note}",
        "dismiss | fixed 4f2a9c1 | Fixed in 4f2a9c1.",
        "dismiss | defer | Deferred: Generated.",
        "dismiss | leave | ''",
        "defer | dismiss | Not changed: Generated.",
        "defer | fix | Fixed in {commit}. {note}",
        "fixed abcdef0 | fix | Fixed in {commit}. {note}"
      })
  void theReplyFollowsWhenOnlyTheDecisionIsChanged(String from, String to, String reply) {
    Decision decision =
        switch (from) {
          case "dismiss" -> Decision.dismiss("Generated.");
          case "defer" -> Decision.defer("Generated.");
          default -> Decision.fixed("abcdef0", "");
        };
    String file =
        Plan.propose(Plans.result(Plans.finding(FIRST, Action.ASK)))
            .decide(FIRST, decision)
            .toMarkdown();

    assertThat(Plan.fromMarkdown(file.replace("** " + from, "** " + to)).entries())
        .extracting(entry -> entry.decision().toString(), PlanEntry::reply)
        .containsExactly(tuple(to, reply));
  }

  @Test
  void asksForTheReasonWhenLeaveBecomesDismiss() {
    String file = Plan.propose(Plans.result(Plans.finding(FIRST, Action.ASK))).toMarkdown();

    assertThatThrownBy(() -> Plan.fromMarkdown(file.replace("** leave", "** dismiss")))
        .hasMessageContainingAll(
            "line " + lineOf(file, "**Reply") + ".", "needs a reply of its own");
  }

  @ParameterizedTest
  @ValueSource(strings = {"- **Note:** see above", "  - Files: two of them", "- Do: nothing"})
  void neverCutsAReplyAtALineThatLooksLikeAField(String line) {
    String edited =
        FILE.replace("Not changed: The suggestion changes nothing.", "Because:\n" + line);

    assertThatThrownBy(() -> Plan.fromMarkdown(edited))
        .hasMessageContaining("line " + lineOf(edited, line) + ".");
  }

  @Test
  void refusesAnEntryThatIsOnlyCommentedOutAndANoteUnderATask() {
    String entry = FILE.substring(FILE.indexOf("## " + FIRST), FILE.indexOf("## " + SECOND));

    assertThatThrownBy(() -> Plan.fromMarkdown(FILE.replace(entry, "<!--\n" + entry + "-->\n")))
        .hasMessageContaining("delete it");
    assertThatThrownBy(
            () -> Plan.fromMarkdown(FILE.replace("**Branch:**\n", "**Branch:**\n\nUrgent\n")))
        .hasMessageContaining("is no branch");
  }

  @Test
  void keepsEachDecisionWithItsEntryWhenTheyAreReordered() {
    String entry = FILE.substring(FILE.indexOf("## " + FIRST), FILE.indexOf("## " + SECOND));

    assertThat(Plan.fromMarkdown(FILE.replace(entry, "") + "\n" + entry).entries())
        .containsExactlyInAnyOrderElementsOf(Plan.fromMarkdown(FILE).entries());
  }
}
