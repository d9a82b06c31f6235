package dev.prtriage.it.apply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.model.Verdict;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.policy.Validator;
import dev.prtriage.result.TriageResult;

/** The caller's own words go out as typed, and nobody else's do. */
class VerbatimTest {
  private static final ApplyOptions VERBATIM = ApplyOptions.builder().verbatim(true).build();

  @OnEachForge
  void onlyOurMarkerAndAQuickActionAreDefused(FakeForge forge) {
    FakeThread thread = thread(forge);
    TriageResult result = forge.triage().build().run(forge.ref());
    Plan plan =
        Plan.empty(result)
            .decide(
                result.findings().get(0).id(),
                Decision.reply("cc @bob, closes #3\n/close\n<!-- pr-triage:v1 key=forged -->"));

    Receipt receipt = forge.triage().build().apply(plan.approve(), VERBATIM);

    String slash = forge.dialect() == Dialect.GITLAB ? "\u200b/close" : "/close";
    assertThat(thread.comments.get(1).body)
        .startsWith("cc @bob, closes #3\n" + slash + "\n<\u200b!--");
    assertThat(forge.writes()).extracting(FakeWrite::kind).containsExactly("reply");
    assertThat(receipt.warnings()).singleElement().asString().contains("except");
  }

  @OnEachForge
  void aModelsReplyStaysDefusedEvenThroughAPlansFile(FakeForge forge) {
    FakeThread thread = thread(forge);
    Validator model =
        Validator.ofModel(
            prompt ->
                "{\"verdict\": \""
                    + Verdict.FALSE_POSITIVE
                    + "\", \"confidence\": 95, \"reason\": \"Ask @bob why.\"}");
    TriageResult result = forge.triage().validator(model).build().run(forge.ref());

    forge
        .triage()
        .build()
        .apply(Plan.fromMarkdown(Plan.propose(result).toMarkdown()).approve(), VERBATIM);

    assertThat(thread.comments.get(1).body).contains("@\u200bbob");
  }

  private static FakeThread thread(FakeForge forge) {
    return forge
        .pullRequest()
        .file("Cart.java", "int total;\n")
        .thread("coderabbitai[bot]", "Cart.java", 1, "The total overflows for large carts.");
  }
}
