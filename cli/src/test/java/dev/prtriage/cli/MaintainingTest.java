package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Finding;
import dev.prtriage.testing.InMemoryForge;
import dev.prtriage.testing.RecordedWrite;
import dev.prtriage.testing.RecordedWrite.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MaintainingTest extends AgentTestBase {
  private static final String NEVER_CALLED =
      """
      {"path": "Cart.java", "start_line": 3, "severity": "minor", "title": "Nothing reads the new field.", "body": "Remove it, @alice."}
      """;
  private static final String OVERFLOWS =
      """
      {"path": "Cart.java", "start_line": 2, "severity": "major", "title": "The total overflows for large carts.", "body": "Use a long.", "suggestion": "  long total;"}
      """;
  private static final String PHANTOM =
      """
      {"path": "Cart.java", "start_line": 1, "severity": "major", "title": "The class needs a capital letter.", "suggestion": "class Cart {"}
      """;
  private static final String STALE_PROSE =
      """
      {"path": "README.md", "start_line": 9, "severity": "minor", "title": "The table of fields lacks the new one.", "body": "Add a row."}
      """;

  private void reviewerFinds(String... points) throws IOException {
    agent("reviewer", answering("Here it is: {\"points\": [" + String.join(",", points) + "]}"));
  }

  private Run reviewWith(String... options) {
    return run(
        Stream.concat(Stream.of("review", REF, "--agent", "reviewer"), Stream.of(options))
            .toArray(String[]::new));
  }

  private List<Finding> findings() {
    return forge.triage().build().run(pull.ref()).openFindings();
  }

  @Test
  void newPointsThatHoldArePostedAsOneReviewAfterApprovalAndOnlyOnce() throws IOException {
    pull.thread("alice", "Cart.java", 2, "Major: the total overflows for large carts. Use a long.");
    reviewerFinds(NEVER_CALLED, OVERFLOWS, PHANTOM, STALE_PROSE);

    Run shown = reviewWith();
    assertThat(shown.out()).contains("Verdict: changes", "Nothing reads the new field.");
    assertThat(shown.code()).isEqualTo(2);
    assertThat(writes()).isEmpty();
    assertThat(atHome("reviewer.prompts"))
        .contains("2 +  int total;", "nothing calls", "no test covers", "mirrors");

    assertThat(reviewWith("--yes").code()).isZero();
    assertThat(reviewWith("--yes").code()).isZero();

    assertThat(writes()).containsExactly(Kind.REQUEST_CHANGES);
    assertThat(findings())
        .extracting(Finding::path)
        .containsExactlyInAnyOrder("Cart.java", "Cart.java", "README.md");
    assertThat(forge.triage().build().run(pull.ref()).snapshot().toJson())
        .contains("alice.")
        .doesNotContain("@alice");
    assertThat(calls("reviewer")).hasSize(1);
  }

  @Test
  void theVerdictFollowsWhatIsOpen() throws IOException {
    reviewerFinds(NEVER_CALLED);
    assertThat(reviewWith("--dry-run", "--format", "json", "--no-cache").out())
        .contains("\"verdict\": \"notes\"", "\"reviewer\": \"agent\"", "\"severity\": \"minor\"");

    reviewerFinds(PHANTOM);
    assertThat(reviewWith("--yes").out()).contains("Verdict: approve");
    assertThat(writes()).containsExactly(Kind.APPROVE);
    assertThat(findings()).isEmpty();
  }

  @Test
  void theTeamsRulesApplyToTheAgentsPoints() throws IOException {
    reviewerFinds(STALE_PROSE);
    Path rules =
        Files.writeString(
            home.resolve("rules.json"),
            """
        {"schema_version": "1.0.0",
         "rules": [{"when": {"reviewer": "agent"}, "severity": "major", "reason": "We trust it."}]}
        """);

    assertThat(reviewWith("--rules", rules.toString(), "--dry-run").out())
        .contains("Verdict: changes");
  }

  @Test
  void aReviewWhoseAnswerIsLostIsNotSentAgain() throws IOException {
    reviewerFinds(NEVER_CALLED);
    forge.loseNextAnswer(Kind.REVIEW);

    assertThat(reviewWith("--yes").code()).isZero();

    assertThat(findings()).hasSize(1);
  }

  @Test
  void yourOwnPullRequestGetsCommentsAndNoVerdict() throws IOException {
    pull.edit(details -> details.author(InMemoryForge.VIEWER));
    reviewerFinds(OVERFLOWS);

    assertThat(reviewWith("--yes").code()).isZero();

    assertThat(writes()).containsExactly(Kind.REVIEW);
  }

  @Test
  void aReviewerThatFailsOrBreaksOffApprovesNothing() throws IOException {
    for (String script :
        List.of(
            "echo 'Out of credit.'; exit 3",
            "echo 'Out of credit. {\"points\": [{\"title\": \"A\"}, '")) {
      agent("reviewer", script);

      Run review = reviewWith("--yes");

      assertThat(review.code()).isEqualTo(2);
      assertThat(words(review.err())).contains("Out of credit.").doesNotContain("Exception");
    }
    assertThat(writes()).isEmpty();
  }

  @Test
  void anAgentProposesNewAreasAndPrioritiesThatOnlyApprovalCreates() throws IOException {
    int issue =
        forge.issue(
            "acme/shop",
            "carol",
            "Checkout charges twice",
            "Steps: pay, then reload. Version 1.2.");
    agent(
        "labeller",
        answering(
            """
            {"guesses": [
              {"item": "#N", "label": "bug", "dimension": "type", "confidence": 95, "reason": "It is a fault."},
              {"item": "#N", "label": "area: checkout", "dimension": "area", "confidence": 0.9, "reason": "It is about paying."},
              {"item": "#N", "label": "P1", "dimension": "priority", "confidence": 85, "reason": "Money is lost."},
              {"item": "#N", "label": "a,b", "dimension": "area", "confidence": 99},
              {"item": "#N", "label": "toaster", "dimension": "platform", "confidence": 99},
              {"item": "#999", "label": "area: none", "dimension": "area", "confidence": 99}]}
            """
                .replace("#N", "#" + issue)));

    assertThat(run("backlog", "acme/shop", "--agent", "labeller", "-o", "table.md").code())
        .isZero();
    assertThat(read("table.md"))
        .contains("It is about paying.")
        .doesNotContain("toaster", "a,b", "area: none");
    assertThat(writes()).isEmpty();

    assertThat(run("backlog", "--apply", "table.md", "--yes").code()).isZero();
    assertThat(forge.writes())
        .filteredOn(write -> write.kind() == Kind.CREATE_LABEL)
        .extracting(RecordedWrite::text)
        .contains("area: checkout", "P1");
  }

  @Test
  void aLabellerThatFailsIsQuoted() throws IOException {
    agent("labeller", "echo 'Not signed in.' >&2; exit 1");

    Run backlog = run("backlog", "acme/shop", "--agent", "labeller");

    assertThat(backlog.code()).isEqualTo(2);
    assertThat(words(backlog.err())).contains("Not signed in.");
  }

  @Test
  void aLabellerWhoseGuessesNameNoItemHasFailed() throws IOException {
    agent("labeller", answering("{\"guesses\": [{\"item\": \"the first\", \"label\": \"bug\"}]}"));

    Run backlog = run("backlog", "acme/shop", "--agent", "labeller");

    assertThat(backlog.code()).isEqualTo(2);
    assertThat(words(backlog.err())).contains("No guess names an item");
  }
}
