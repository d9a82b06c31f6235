package dev.prtriage.it.backlog;

import static dev.prtriage.it.backlog.Backlogs.CRASH;
import static dev.prtriage.it.backlog.Backlogs.STEPS;
import static dev.prtriage.it.backlog.Backlogs.WISH;
import static dev.prtriage.it.backlog.Backlogs.item;
import static dev.prtriage.it.backlog.Backlogs.labels;
import static dev.prtriage.it.backlog.Backlogs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.backlog.BacklogOptions;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.backlog.BacklogReport;
import dev.prtriage.backlog.Dimension;
import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.backlog.Labeller;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.Faults;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.backlog.FakeBacklog;
import dev.prtriage.internal.fake.FakeIssue;
import dev.prtriage.model.Status;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class LabellingTest {
  @OnEachForge
  void proposesByGeneralSignsWhereThereAreNoLabelsAndWritesNothing(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge);
    FakeIssue bug = backlog.issue(CRASH, STEPS);
    FakeIssue question = backlog.issue("How do I change my address?", "Any help is appreciated.");
    FakeIssue vague = backlog.issue("Cart", "");

    BacklogReport report = read(forge);

    assertThat(labels(report, bug)).containsExactly("bug");
    assertThat(item(report, bug).reasons().get(0)).contains("title names a crash");
    assertThat(labels(report, question)).containsExactly("question");
    assertThat(labels(report, vague)).containsExactly("needs-categorization");
    assertThat(item(report, vague).bestGuess()).containsKey(Dimension.TYPE);
    assertThat(report.taxonomy().newLabels())
        .containsExactly("bug", "needs-categorization", "question");
    assertThat(report.summary()).contains("no labels");
    assertThat(forge.requests()).noneMatch(FakeRequest::isWrite);
  }

  @OnEachForge
  void learnsTypesAndAreasFromClosedItemsUpToTheLimit(FakeForge forge) {
    FakeBacklog backlog =
        FakeBacklog.install(forge, "kind/story", "kind/incident", "area/billing", "os/windows");
    for (int i = 0; i < 70; i++) {
      backlog
          .issue("Pager went off for invoice run " + i, "Night shift report.")
          .labelled("kind/incident", "area/billing")
          .closed();
      backlog
          .issue("As a shopper, wishlist " + i, "Acceptance criteria follow.")
          .labelled("kind/story")
          .closed();
    }
    FakeIssue incident =
        backlog.issue("Pager went off for the invoice export", "Night shift report.");
    FakeIssue story =
        backlog.issue("As a shopper, wishlist sharing on Windows", "Acceptance criteria follow.");
    FakeIssue typed =
        backlog
            .issue("Pager went off for invoice totals", "Night shift report.")
            .labelled("kind/incident");
    BacklogOptions.Builder options = BacklogOptions.builder().maxExamples(120);

    BacklogReport report = read(forge, options);

    assertThat(labels(report, incident)).containsExactly("kind/incident", "area/billing");
    assertThat(labels(report, story)).containsExactly("kind/story", "os/windows");
    assertThat(labels(report, typed)).containsExactly("area/billing");
    assertThat(report.summary()).contains("120 labelled items");
    assertThat(report.taxonomy().newLabels()).isEmpty();
    assertThat(read(forge, options).toJson()).isEqualTo(report.toJson());
  }

  @OnEachForge
  void doesNotCallEverythingABugWhereOnlyBugsAreLabelled(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge, "Type: Defect");
    IntStream.range(0, 20)
        .forEach(i -> backlog.issue(CRASH + i, STEPS).labelled("Type: Defect").closed());
    FakeIssue wish = backlog.issue(WISH, "");
    FakeIssue bug = backlog.issue(CRASH, STEPS);

    BacklogReport report = read(forge);

    assertThat(labels(report, wish)).containsExactly("Type: Feature");
    assertThat(labels(report, bug)).containsExactly("Type: Defect");
  }

  @OnEachForge
  void sortsLabelsIntoDimensionsAndFollowsTheirStyle(FakeForge forge) {
    FakeBacklog backlog =
        FakeBacklog.install(
            forge,
            "priority::high",
            "area::docs",
            "workflow::blocked",
            "linux",
            "good first issue",
            "needs triage",
            "v2",
            "Q3");
    FakeIssue bug = backlog.issue(CRASH, "");
    FakeIssue vague = backlog.issue("Cart", "");

    BacklogReport report =
        read(forge, BacklogOptions.builder().putDimensions("q3", Dimension.PRIORITY));

    assertThat(labels(report, bug)).containsExactly("type::bug", "needs-reproduction");
    assertThat(labels(report, vague)).containsExactly("needs triage");
    assertThat(report.taxonomy().dimensions())
        .isEqualTo(
            Map.of(
                Dimension.TYPE,
                List.of("type::bug"),
                Dimension.AREA,
                List.of("area::docs"),
                Dimension.PRIORITY,
                List.of("priority::high", "Q3"),
                Dimension.PLATFORM,
                List.of("linux"),
                Dimension.STATUS,
                List.of("needs triage", "needs-reproduction", "workflow::blocked")));
  }

  @OnEachForge
  void neverContradictsAPersonsLabel(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge, "bug", "question", "confirmed");
    FakeIssue question = backlog.issue(CRASH, "").labelled("question");
    FakeIssue confirmed = backlog.issue(CRASH, "").labelled("bug", "confirmed");

    BacklogReport report = read(forge);

    assertThat(labels(report, question)).isEmpty();
    assertThat(item(report, question).bestGuess()).containsEntry(Dimension.TYPE, "question");
    assertThat(labels(report, confirmed)).isEmpty();
  }

  @OnEachForge
  void asksForAReproductionOnlyWhereNothingIsGiven(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge, "bug");
    FakeIssue blankForm =
        backlog.issue(
            CRASH, "### Steps to reproduce\n<!-- such as 1.2 -->\n### Version\n_No response_");
    List<FakeIssue> given =
        Stream.of(STEPS, "Since v3.", "I get a NullPointerException", "```\nno such cart\n```", "")
            .map(body -> backlog.issue(CRASH, body))
            .toList();
    backlog.comment(given.get(4), "alice", STEPS);

    BacklogReport report =
        read(forge, BacklogOptions.builder().putLabelNames("needs-reproduction", "more info"));

    assertThat(labels(report, blankForm)).containsExactly("bug", "more info");
    assertThat(given).allSatisfy(issue -> assertThat(labels(report, issue)).containsExactly("bug"));
  }

  @OnEachForge
  void flagsASkippedOrBlankTemplateOnlyAfterItCame(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge);
    String template = "## Why\r\n<!-- Say why. -->\r\n\r\n## Checks\r\n- [ ] Tests pass\r\n";
    backlog.pullRequest("Earlier", "");
    backlog.template(template);
    backlog.pullRequest("Empty", "");
    backlog.pullRequest("Blank", template);
    backlog.pullRequest("Replaced", "## Summary\nFaster totals.");
    backlog.pullRequest("Filled", "### why\nTotals were slow.");
    backlog.pullRequest("Ticked", template.replace("[ ]", "[x]"));
    backlog.pullRequest("Bot", "Bumps a library.").author =
        forge.dialect().name().equals("github") ? "updater[bot]" : "project_7_bot";
    backlog.issue("Issue", "");

    assertThat(titlesWith(read(forge), "pr-template-rules-ignored"))
        .containsExactly("Empty", "Blank", "Replaced");
  }

  @OnEachForge
  void flagsAnAgentsLeftoversButNeverItsHelp(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge);
    backlog.issue("Citation", "Totals are rounded. :contentReference[oaicite:0]{index=0}");
    backlog.pullRequest("Local link", "See [`Cart.java`](/Users/kim/shop/Cart.java:12).");
    backlog.pullRequest("Helped", "Generated with Claude Code\n\nCo-Authored-By: Copilot");
    backlog.issue(
        "About a leak",
        "The export shows `contentReference[oaicite:0]`.\n```\n[a](sandbox:/mnt/data/a)\n```");
    backlog.issue("Own path", "It fails in /Users/kim/shop/Cart.java:12");

    assertThat(titlesWith(read(forge), "no-obvious-human-review"))
        .containsExactly("Citation", "Local link");
  }

  @OnEachForge
  void takesAUsersLabellerAndStandsInWhenItFails(FakeForge forge) {
    FakeIssue issue = FakeBacklog.install(forge, "bug", "enhancement").issue(CRASH, STEPS);
    Labeller own =
        request ->
            List.of(
                LabelGuess.of(issue.key, "ENHANCEMENT", 90, "My model."),
                LabelGuess.of(issue.key, "invented", 100, ""));

    BacklogReport broken =
        read(
            forge,
            BacklogOptions.builder()
                .labeller(
                    request -> {
                      throw new IllegalStateException("no model");
                    }));

    assertThat(labels(read(forge, BacklogOptions.builder().labeller(own)), issue))
        .containsExactly("enhancement");
    assertThat(broken.status()).isEqualTo(Status.PARTIAL);
    assertThat(labels(broken, issue)).containsExactly("bug");
  }

  @OnEachForge
  void answersPlainlyWithNoIssuesOrIssuesTurnedOff(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge, "bug");
    BacklogReport empty = read(forge);
    forge.repository().hasIssues = false;
    FakeIssue pull = backlog.pullRequest("fix: crash on an empty cart", "");

    BacklogReport off = read(forge);

    assertThat(List.of(empty.status(), off.status())).containsOnly(Status.OK);
    assertThat(empty.summary()).endsWith("There is nothing to label.");
    assertThat(empty.toJson()).contains("\"items\": []");
    assertThat(off.summary()).startsWith("Issues are turned off. 1 open pull request.");
    assertThat(Backlogs.apply(forge, BacklogPlan.propose(off)).status()).isEqualTo(Status.OK);
    assertThat(pull.labels).containsExactly("bug");
  }

  @OnEachForge
  void aFailedReadNeverLooksLikeAnEmptyOrShorterBacklog(FakeForge forge) {
    FakeBacklog backlog = FakeBacklog.install(forge, "bug");
    IntStream.range(0, 130).forEach(i -> backlog.issue("Cart " + i, ""));
    assertThat(read(forge).items()).hasSize(130);
    forge.faults().always(Faults.containing("state=closed"), Fault.SERVER_ERROR);
    assertThat(read(forge).status()).isEqualTo(Status.PARTIAL);
    forge.faults().always(request -> request.query("page", "").equals("2"), Fault.SERVER_ERROR);

    BacklogReport report = read(forge);

    assertThat(report.status()).isEqualTo(Status.ERROR);
    assertThat(report.toJson()).contains("\"items\": null");
    assertThatThrownBy(() -> BacklogPlan.propose(report)).isInstanceOf(IllegalStateException.class);
  }

  @OnEachForge
  void survivesAbsurdTextsAndLabelNames(FakeForge forge) {
    FakeBacklog backlog =
        FakeBacklog.install(forge, "bug", ":", "::", "type:", "🐛", ":bug: bug", "a-");
    backlog.template("## Why");
    for (String unit :
        List.of("<!--", "```", "<a ", "when i ", "- a\n", "](/home/", "a", "**", "\uD83D")) {
      backlog.issue(unit.repeat(100), unit.repeat(70_000 / unit.length())).labelled("bug");
      backlog.pullRequest("", unit.repeat(70_000 / unit.length()));
    }

    BacklogReport report = read(forge);

    assertThat(report.status()).isEqualTo(Status.OK);
    assertThat(BacklogPlan.fromMarkdown(BacklogPlan.propose(report).toMarkdown()).changes())
        .hasSize(18);
  }

  @OnEachForge
  void refusesToMapANameThatItNeverGives(FakeForge forge) {
    assertThatThrownBy(
            () -> read(forge, BacklogOptions.builder().putLabelNames("needs-repro", "x")))
        .hasMessageContaining("needs-reproduction");
  }

  private static List<String> titlesWith(BacklogReport report, String label) {
    return report.items().stream()
        .filter(item -> item.proposal().labels().contains(label))
        .map(item -> item.issue().title())
        .toList();
  }
}
