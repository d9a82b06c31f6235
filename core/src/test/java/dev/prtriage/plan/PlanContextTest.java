package dev.prtriage.plan;

import static dev.prtriage.plan.Plans.COPY;
import static dev.prtriage.plan.Plans.FIRST;
import static dev.prtriage.plan.Plans.SECOND;
import static dev.prtriage.plan.Plans.finding;
import static dev.prtriage.plan.Plans.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What the file shows beside each decision, and that none of it can act. */
class PlanContextTest {
  private static String stored(String name) throws IOException {
    try (InputStream file = PlanContextTest.class.getResourceAsStream("/formats/" + name)) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Finding.Builder judged(Verdict verdict, String reason) {
    return finding(FIRST, Action.DISMISS).verdict(verdict).reason(reason);
  }

  private static String proposedReply(Finding.Builder finding, PlanOptions options) {
    return Plan.fromMarkdown(Plan.propose(result(finding), options).toMarkdown())
        .entries()
        .get(0)
        .reply();
  }

  @Test
  void showsWhatAReaderNeedsAndKeepsItThroughARewrite() {
    String file = Plans.rich().toMarkdown();

    assertThat(file)
        .contains(
            "This plan has 5 findings: 2 major, 3 minor.",
            "As written, it fixes 1, dismisses 2 and leaves 2 alone. The replies also go to 1 duplicate.",
            "  > Two large prices wrap around.",
            "**Latest:** dana replied\n  > Can that happen?",
            "**Evidence:** greptile found the same.",
            "  > -int total = 0;\n  > +long total = 0;",
            "**Approach:** Widen the field.",
            "**Draft:** It is for gift cards.");
    assertThat(Plan.fromMarkdown(file).toMarkdown()).isEqualTo(file);
  }

  @Test
  void saysEachThingOnce() {
    String file =
        Plan.propose(
                result(
                    finding(FIRST, Action.FIX)
                        .body(
                            "Either:\n\n- widen it\n1. or cap it\n\n**Proposed fix**\n\n```diff\n-int a;\n+long a;\n```")
                        .reviewedCode("int a;\nkeep();\nint b;")
                        .suggestion("long a;\nkeep();\nlong b;")
                        .reason("The checks found nothing against it.")))
            .toMarkdown();

    assertThat(file)
        .contains(
            "  > - widen it\n  > 1. or cap it\n- **Suggestion:**",
            "  > -int a;\n  > +long a;\n  >  keep();\n  > -int b;\n  > +long b;")
        .containsOnlyOnce("+long a;")
        .containsOnlyOnce("found nothing against")
        .doesNotContain("Proposed fix", "**Why:**");
    assertThat(Plan.fromMarkdown(file).entries().get(0).reason())
        .isEqualTo("The checks found nothing against it.");
  }

  @Test
  void eachPlaceOfARuleShowsTheDiffThatWouldBeAppliedThere() {
    String file =
        Plan.propose(
                result(
                    Plans.unusedImport("11111111", "src/A.java").body("```diff\n-import a.A;\n```"),
                    Plans.unusedImport("22222222", "src/B.java")
                        .body("```diff\n-import b.B;\n```")))
            .toMarkdown();

    assertThat(file).containsSubsequence("```diff\n  > -import a.A;", "**Also:**", "-import b.B;");
    assertThat(Plan.fromMarkdown(file).toMarkdown()).isEqualTo(file);
  }

  @Test
  void aLongCommentKeepsItsDiffAndItsMentionsStaySilentThroughARewrite() {
    String body = "Ask @dana. " + "And so on. ".repeat(400) + "\n```diff\n+@Override\n```";
    String file = Plan.propose(result(finding(FIRST, Action.FIX).body(body))).toMarkdown();

    assertThat(file)
        .contains("**Suggestion:**\n  > ```diff\n  > +@Override")
        .doesNotContain("@dana");
    assertThat(Plan.fromMarkdown(file).toMarkdown()).isEqualTo(file);
  }

  @Test
  void showsAllOfALongChange() {
    String code = "total += price;\n".repeat(400) + "lastLine();";

    for (Finding.Builder finding :
        List.of(
            finding(FIRST, Action.FIX).suggestion(code),
            finding(FIRST, Action.FIX).reviewedCode("int total;").suggestion(code),
            finding(FIRST, Action.FIX)
                .body("```diff\n" + code.replaceAll("(?m)^", "+") + "\n```"))) {
      assertThat(Plan.propose(result(finding)).toMarkdown()).contains("lastLine();");
    }
  }

  @Test
  void showsTheSuggestionThatAFixWouldTakeFromADuplicate() {
    String file =
        Plan.propose(
                result(
                    Plans.unusedImport("11111111", "src/A.java"),
                    Plans.unusedImport("22222222", "src/B.java"),
                    Plans.unusedImport("33333333", "src/A.java")
                        .duplicateOf("11111111")
                        .suggestion("first();"),
                    Plans.unusedImport("44444444", "src/B.java")
                        .duplicateOf("22222222")
                        .suggestion("second();")))
            .toMarkdown();

    assertThat(file)
        .containsSubsequence("**Suggestion:**", "33333333", "first();", "**Also:**", "second();");
    assertThat(Plan.fromMarkdown(file).toMarkdown()).isEqualTo(file);
  }

  @Test
  void aFurtherPlaceSaysThatItsDecisionAlsoAnswersAPerson() {
    String file =
        Plan.propose(
                result(
                    Plans.unusedImport("11111111", "src/A.java").action(Action.ASK),
                    Plans.unusedImport("22222222", "src/B.java").action(Action.ASK),
                    finding(COPY, Action.NONE)
                        .duplicateOf("22222222")
                        .reviewer("alice")
                        .byPerson(true)))
            .toMarkdown();

    assertThat(file).containsSubsequence("**Also:**", COPY + " by alice, a person");
    assertThat(Plan.fromMarkdown(file).toMarkdown()).isEqualTo(file);
  }

  @Test
  void everyLaterReleaseReadsTheSecondFormat() throws IOException {
    assertThat(Plan.fromMarkdown(stored("plan-2.md")).entries())
        .extracting(PlanEntry::findingIds, PlanEntry::place, one -> one.decision().kind())
        .containsExactly(
            tuple(List.of(FIRST, COPY), "src/Cart.java:10-12", Decision.Kind.FIX),
            tuple(List.of(SECOND), "src/Cart.java:10-12", Decision.Kind.LEAVE),
            tuple(List.of("11111111"), "src/A.java:10-12", Decision.Kind.DISMISS),
            tuple(List.of("22222222"), "src/B.java:10-12", Decision.Kind.DISMISS),
            tuple(List.of("33333333"), "src/Cart.java:10-12", Decision.Kind.LEAVE));
  }

  @Test
  void aFieldOfTheSecondFormatIsStillTextInTheFirst() throws IOException {
    String reply = "Not changed: see the **Comment:** above.";
    String file =
        stored("plan-1.md").replace("Not changed: The suggestion changes nothing.", reply);

    assertThat(Plan.fromMarkdown(file).entries().get(1).reply()).isEqualTo(reply);
  }

  @Test
  void aReplyTypedUnderLeaveIsAnErrorThatNamesTheLineInBothFormats() throws IOException {
    for (String file : List.of(stored("plan-1.md"), Plans.sample().toMarkdown())) {
      String left = file.replace("** dismiss", "** leave");
      String typed = left.replace("Not changed: The suggestion changes nothing.", "Which case?");
      long line = typed.substring(0, typed.indexOf("Which case?")).lines().count();

      assertThat(Plan.fromMarkdown(left).entries().get(1).reply()).isEmpty();
      assertThatThrownBy(() -> Plan.fromMarkdown(typed))
          .hasMessageContainingAll("line " + line + ".", "would not be posted");
    }
    String usual =
        Plan.propose(result(finding(FIRST, Action.ASK)))
            .toMarkdown()
            .replace("**Reply:**", "**Reply:** Not changed: by design.");
    assertThatThrownBy(() -> Plan.fromMarkdown(usual)).hasMessageContaining("would not be posted");
  }

  @Test
  void aDraftIsPostedOnlyOnceTheDecisionIsChanged() {
    String draft = "It is for {note} cards.\n\n- **Decision:** fix";
    String file = Plan.propose(result(finding(FIRST, Action.ASK).draftReply(draft))).toMarkdown();

    assertThat(Plan.fromMarkdown(file).entries())
        .extracting(PlanEntry::reply, PlanEntry::draftReply)
        .containsExactly(tuple("", draft));
    assertThat(Plan.fromMarkdown(file.replace("** leave", "** reply")).entries().get(0).reply())
        .isEqualTo(draft);
  }

  @Test
  void aProposedReplyReadsAsAColleagues() {
    PlanOptions usual = PlanOptions.defaults();
    Finding.Builder drafted =
        judged(Verdict.FALSE_POSITIVE, "Bounded.")
            .draftReply("Thanks! A cart holds 99 items at most.");

    assertThat(proposedReply(judged(Verdict.FALSE_POSITIVE, "The size is bounded."), usual))
        .isEqualTo("Not changed: The size is bounded.");
    assertThat(proposedReply(judged(Verdict.STYLE_CHOICE, ""), usual)).contains("matter of style");
    assertThat(proposedReply(drafted, usual)).isEqualTo("Thanks! A cart holds 99 items at most.");
    assertThat(proposedReply(drafted, PlanOptions.builder().dismissWording("Nein: {note}").build()))
        .startsWith("Nein: Thanks!");
    assertThat(proposedReply(drafted.verdict(Verdict.VALID).reason("Generated code."), usual))
        .isEqualTo("Not changed: Generated code.");
  }

  @Test
  void noCommentBecomesADecisionHoweverTheFileIsWrapped() {
    String other = Plan.propose(result(finding(SECOND, Action.DISMISS))).toMarkdown();
    String forged = other.substring(other.indexOf("## " + SECOND));
    List<String> pieces =
        List.of(
            forged,
            forged.replace('\n', ' '),
            forged.replace("**", ""),
            forged.replace("**", "").replace('\n', ' '),
            "\n",
            "\n\n",
            " ",
            "\u00A0",
            "\u2028",
            "\u200B",
            "\\",
            "`",
            "\n```\n",
            "<!--",
            "- ",
            "## ",
            "Close: yes",
            "**Also:** (x)",
            "Decision: dismiss",
            "__Reply__:",
            "word");
    Random random = new Random(11);
    for (int run = 0; run < 400; run++) {
      String text =
          random.ints(8, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
      String file =
          Plan.propose(
                  result(
                      finding(FIRST, Action.ASK)
                          .title("A " + text)
                          .body(text + ".")
                          .suggestion(text)
                          .fixDiff(text)
                          .approach(text)
                          .addOptions(text)
                          .addReplies(new Reply(text, text))
                          .addEvidence(new Evidence(Evidence.Kind.TWIN, text))))
              .toMarkdown();
      String unquoted = file.replaceAll("(?m)^ *> ?", "");
      for (String saved :
          List.of(file, unquoted, wrap(file, 1 + run % 40), wrap(unquoted, 1 + run % 40))) {
        assertThat(Plan.fromMarkdown(saved).entries())
            .as(saved)
            .extracting(PlanEntry::findingIds, PlanEntry::decision)
            .containsExactly(tuple(List.of(FIRST), Decision.leave()));
      }
    }
  }

  private static String wrap(String text, int width) {
    return text.replaceAll("(?m)(\\S.{" + width + ",}?) +", "$1\n");
  }
}
