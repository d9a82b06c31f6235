package dev.prtriage.plan;

import static dev.prtriage.plan.Plans.COPY;
import static dev.prtriage.plan.Plans.FIRST;
import static dev.prtriage.plan.Plans.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.model.Severity;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Empty plans, groups of places, and findings that are likely fixed. */
class DecidingManyTest {
  private static final String IN_A = "11111111";
  private static final String IN_B = "22222222";
  private static final String LIKELY_FIXED = "33333333";

  private static List<String> decided(Plan plan, Decision.Kind kind) {
    return plan.entries().stream()
        .filter(entry -> entry.decision().kind() == kind)
        .map(PlanEntry::id)
        .toList();
  }

  @Test
  void anEmptyPlanHoldsOnlyWhatIsDecided() {
    Plan empty = Plan.empty(Plans.richResult());
    Plan plan =
        empty.decide(FIRST, Decision.reply("Which case?")).withSeverity(IN_A, Severity.NITPICK);

    assertThat(Plan.fromMarkdown(empty.toMarkdown()).entries()).isEmpty();
    assertThat(Plan.fromMarkdown(plan.toMarkdown()).entries())
        .extracting(PlanEntry::findingIds, PlanEntry::reply)
        .containsExactly(tuple(List.of(FIRST, COPY), "Which case?"), tuple(List.of(IN_A), ""));
  }

  @Test
  void oneDecisionCoversARuleAtEveryPlaceAndOnlyOnRequest() {
    Decision later = Decision.defer("Next week.");
    for (Plan plan :
        List.of(
            Plans.rich(),
            Plan.empty(Plans.richResult()),
            Plan.fromMarkdown(Plans.rich().toMarkdown()))) {
      assertThat(decided(plan.decideGroup(IN_B, later), later.kind()))
          .containsExactlyInAnyOrder(IN_A, IN_B);
      assertThat(decided(plan.decide(IN_B, later), later.kind())).containsExactly(IN_B);
      assertThat(decided(plan.decideGroup(COPY, later), later.kind())).hasSize(1);
    }
  }

  @Test
  void theFileShowsARuleOnceAndADeletedPlaceIsLeftAlone() {
    String file = Plans.rich().toMarkdown();
    String deferred = file.replace("** dismiss", "** defer");

    assertThat(file).containsOnlyOnce("Remove the unused import").containsOnlyOnce("**Also:**");
    assertThat(decided(Plan.fromMarkdown(deferred), Decision.Kind.DEFER))
        .containsExactly(IN_A, IN_B);
    assertThat(
            decided(
                Plan.fromMarkdown(deferred.replace(" (" + IN_B, "\n(" + IN_B)),
                Decision.Kind.DEFER))
        .containsExactly(IN_A, IN_B);
    assertThat(
            decided(
                Plan.fromMarkdown(deferred.replaceAll("- \\*\\*Also.*\n", "")),
                Decision.Kind.DEFER))
        .containsExactly(IN_A);
    assertThatThrownBy(() -> Plan.fromMarkdown(file.replace("(" + IN_B, "(44444444")))
        .hasMessageContaining("unknown id");
    assertThat(Plans.rich().decide(IN_B, Decision.fix()).toMarkdown())
        .contains("## " + IN_A, "## " + IN_B);
  }

  @Test
  void oneCallOrOneWordClosesWhatIsLikelyFixed() {
    String file = Plans.rich().toMarkdown();
    for (Plan plan :
        List.of(
            Plans.rich().closeLikelyFixed(),
            Plan.empty(Plans.richResult()).closeLikelyFixed(),
            Plan.fromMarkdown(file).closeLikelyFixed(),
            Plan.fromMarkdown(file.replace("**Close:** no", "**Close:** Yes")))) {
      assertThat(plan.entries())
          .filteredOn(entry -> entry.decision().kind() == Decision.Kind.FIXED)
          .extracting(PlanEntry::id, PlanEntry::reply)
          .containsExactly(
              tuple(LIKELY_FIXED, "Already fixed as of c0ffee0. `close()` was added at line 11."));
    }
    assertThat(decided(Plan.fromMarkdown(file), Decision.Kind.LEAVE))
        .containsExactly(SECOND, LIKELY_FIXED);
    assertThat(
            decided(
                Plans.rich().decide(LIKELY_FIXED, Decision.fix()).closeLikelyFixed(),
                Decision.Kind.FIXED))
        .isEmpty();
    assertThatThrownBy(() -> Plan.fromMarkdown(file.replace("**Close:** no", "**Close:** some")))
        .hasMessageContaining("\"yes\" or \"no\"");
  }
}
