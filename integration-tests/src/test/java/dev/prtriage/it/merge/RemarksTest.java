package dev.prtriage.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.result.TerminalOptions;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment.ReviewState;
import dev.prtriage.testing.InMemoryForge;
import dev.prtriage.testing.InMemoryPullRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemarksTest {
  private static final String CHAT =
      "Thanks @dana, the billing team has waited for this since spring.";

  private final InMemoryForge forge = new InMemoryForge();
  private final InMemoryPullRequest pull =
      forge
          .pullRequest("acme/shop#12")
          .file("Cart.java", "a\nb\n")
          .check("build", CheckRun.Result.PASSED);

  private TriageResult triage() {
    return forge.triage().build().run(pull.ref());
  }

  private Readiness readiness() {
    return forge.triage().build().readiness(pull.ref());
  }

  @Test
  void aRemarkStaysOpenAndIsNeverToFix() {
    pull.comment("alice", CHAT);

    TriageResult result = triage();

    assertThat(result.remarks())
        .extracting(Finding::action)
        .singleElement()
        .isNotEqualTo(Action.FIX);
    assertThat(result.isClean()).isFalse();
    assertThat(readiness().isReady()).isFalse();
  }

  @Test
  void everyListHasRemarksLastWithALineEach() {
    pull.comment("alice", CHAT + "\n\nThey meet on Tuesdays.");
    pull.thread("bob", "Cart.java", 1, "nit: rename this.");

    TriageResult result = triage();

    assertThat(result.openFindings()).extracting(Finding::isRemark).containsExactly(false, true);
    assertThat(
            List.of(
                result.toCompact(),
                result.toReport(),
                result.toTerminal(TerminalOptions.defaults()),
                result.toGate(Severity.NITPICK).message()))
        .allSatisfy(
            view ->
                assertThat(view)
                    .containsSubsequence("ename this", "Remarks (1)", "Tuesdays")
                    .doesNotContain("since spring"));
  }

  @Test
  void aRequestForChangesIsNoRemark() {
    pull.review("alice", ReviewState.CHANGES_REQUESTED, CHAT);

    assertThat(triage().openFindings()).extracting(Finding::isRemark).containsExactly(false);
  }

  @Test
  void theScoreIsNotTrustedInAnotherLanguage() {
    pull.comment("alice", "@dana toplam büyük sepetlerde taşıyor.");

    assertThat(triage().openFindings()).extracting(Finding::isRemark).containsExactly(false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CHAT,
        "請求チームが春から待っていた機能です。",
        "Das Team wartet seit dem Frühling darauf.",
        "Ekip bunu bahardan beri bekliyordu."
      })
  void aRemarkInAnApprovalIsQuotedAndHoldsNothing(String words) {
    pull.review("alice", ReviewState.APPROVED, words);

    Readiness readiness = readiness();

    assertThat(readiness.isReady()).isTrue();
    assertThat(readiness.warnings())
        .singleElement()
        .asString()
        .contains("alice approved", words.substring(15));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Please rename the field first.",
        "Looks good, but the total overflows.",
        "Neden burada?",
        "なぜここですか？",
        "テストを追加してください。",
        "Toplam `total` içinde.",
        "Böyle:\n```\nlong total;\n```"
      })
  void anApprovalWithARequestAQuestionOrCodeHoldsTheMerge(String words) {
    pull.review("alice", ReviewState.APPROVED, words);

    assertThat(readiness().isReady()).isFalse();
  }
}
