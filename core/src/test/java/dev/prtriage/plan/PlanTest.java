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
import dev.prtriage.model.Agent;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.Snapshots;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTest {
  private static PlanEntry proposed(Finding.Builder... group) {
    return Plan.propose(result(group)).entries().get(0);
  }

  @ParameterizedTest
  @CsvSource({"FIX,FIX", "DISMISS,DISMISS", "ASK,LEAVE", "WAIT,LEAVE", "NONE,LEAVE"})
  void turnsActionsIntoDecisions(Action action, Decision.Kind expected) {
    assertThat(proposed(finding(FIRST, action)).decision().kind()).isEqualTo(expected);
  }

  @Test
  void neverProposesToCloseAPersonsPointEvenAsADuplicate() {
    assertThat(proposed(finding(FIRST, Action.DISMISS).byPerson(true)).decision())
        .isEqualTo(Decision.leave());
    assertThat(
            proposed(
                    finding(FIRST, Action.DISMISS),
                    finding(COPY, Action.NONE).duplicateOf(FIRST).byPerson(true))
                .decision())
        .isEqualTo(Decision.leave());
  }

  @Test
  void callsAnAppliedSuggestionFixedRatherThanDismissed() {
    PlanEntry entry =
        proposed(
            finding(FIRST, Action.DISMISS)
                .addEvidence(new Evidence(Evidence.Kind.ALREADY_APPLIED, ""))
                .reason("It is in the file."));

    assertThat(entry.decision().commit()).isEqualTo(Snapshots.HEAD);
    assertThat(entry.reply()).isEqualTo("Already fixed as of c0ffee0. It is in the file.");
  }

  @Test
  void aDuplicateThatIsDecidedLeavesItsGroup() {
    for (Plan plan : List.of(Plans.sample(), Plan.fromMarkdown(Plans.sample().toMarkdown()))) {
      assertThat(
              plan.decide(COPY.toUpperCase(Locale.ROOT), Decision.reply("Which line?")).entries())
          .extracting(PlanEntry::findingIds, entry -> entry.decision().kind())
          .containsExactly(
              tuple(List.of(FIRST), Decision.Kind.FIX),
              tuple(List.of(SECOND), Decision.Kind.DISMISS),
              tuple(List.of(COPY), Decision.Kind.REPLY));
      assertThat(plan.entries().get(1).findingIds()).containsExactly(SECOND, COPY);
    }
  }

  @Test
  void aFixKeepsItsApprovedWordingThroughTheFile() {
    PlanOptions german = PlanOptions.builder().fixedWording("Behoben in {commit}: {note}").build();
    String file = Plan.propose(result(finding(FIRST, Action.FIX)), german).toMarkdown();

    assertThat(
            Plan.fromMarkdown(file)
                .decide(FIRST, Decision.fixed("ABCDEF012345", "long"))
                .entries()
                .get(0)
                .reply())
        .isEqualTo("Behoben in abcdef0: long");
  }

  @Test
  void theCallersMistakesThrowAtOnce() {
    TriageResult failed =
        result().toBuilder()
            .envelope(
                Envelope.failed(
                    Agent.UNKNOWN, Snapshots.NOW, new Failure(ErrorCode.TIMEOUT, "Too slow.")))
            .build();

    assertThatThrownBy(() -> Plan.propose(failed)).hasMessageContaining("Too slow.");
    assertThatThrownBy(() -> Plans.sample().decide("ffffffff", Decision.leave()))
        .hasMessageContaining("no finding \"ffffffff\"");
    assertThatThrownBy(() -> Decision.fixed("HEAD", "")).hasMessageContaining("hex digits");
    assertThatThrownBy(() -> Decision.dismiss(" ")).hasMessageContaining("needs text");
    assertThatThrownBy(() -> PlanOptions.builder().fixedWording("Done.").build())
        .hasMessageContaining("{commit}");
  }

  @Test
  void aReceiptWithAFailedOrUnknownResultIsNeverOk() {
    Receipt receipt =
        Receipt.builder()
            .envelope(Envelope.of(Agent.UNKNOWN, Snapshots.NOW, List.of()))
            .addOutcomes(Outcome.of(FIRST, "reply", Outcome.Result.ALREADY_DONE, ""))
            .stillOpen(List.of(SECOND))
            .build();

    assertThat(Receipt.fromJson(receipt.toJson())).isEqualTo(receipt);
    assertThat(Receipt.fromJson(receipt.toJson().replace("already_done", "mislaid")).status())
        .isEqualTo(Status.PARTIAL);
  }
}
