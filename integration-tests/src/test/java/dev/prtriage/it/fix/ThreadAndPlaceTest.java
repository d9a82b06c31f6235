package dev.prtriage.it.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Fixer;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.result.TriageResult;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** What stands around a suggestion: its thread, its lines, the hooks and the branch's habits. */
class ThreadAndPlaceTest {
  private static final String FILE = "ship.py";
  private static final String CODE =
      """
      RETRIES = 3
      TIMEOUT = 30
      # The carrier bills each label.
      check(order)
      label = carrier.print_label(order.address)
      width = config.get("width")
      height = config.get("height")
      depth = config.get("depth")
      weight = config.get("depth")
      """;

  @TempDir Path folder;

  private Project project(FakeForge forge) {
    return new Project(forge, folder, Map.of(), Map.of(FILE, CODE));
  }

  private static FakeThread suggest(Project project, int line, String code) {
    return project.suggest(FILE, line, line, "Change line " + line + " like this.", code + "\n");
  }

  private static Finding only(Project project) {
    return project.client().run(project.forge.ref()).openFindings().get(0);
  }

  private static Receipt fixAsProposed(Project project) {
    return project.fix(
        Plan.propose(project.client().run(project.forge.ref())), FixOptions.defaults());
  }

  @OnEachForge
  void onlyRepliesThatAreProvenHarmlessLeaveASuggestionToBeFixed(FakeForge forge) {
    List<String> harmless =
        List.of(
            "+1", "👍", "Good catch, thanks!", "Agreed.", "I agree", "LGTM", "Makes sense to me.");
    List<String> others =
        List.of(
            "I disagree.",
            "👎",
            "-1",
            "Accounting wants 30 here.",
            "Agreed, but use 45.",
            "Bitte nicht ändern.",
            "The current code is fine.",
            "This is fine.",
            "Looks good as is.",
            "Fine as it is",
            "The old one was good.",
            "It is correct.",
            "No thanks.",
            "Really?",
            "+1\n\n```\nTIMEOUT = 45\n```",
            "Not needed.",
            "Works for me already.");
    Project project = project(forge);
    List<String> fixed = new ArrayList<>();
    for (List<String> replies : List.of(harmless, others)) {
      for (String reply : replies) {
        forge.pullRequest().threads.clear();
        suggest(project, 2, "TIMEOUT = 60").reply("bob", reply);
        if (only(project).action() == Action.FIX) {
          fixed.add(reply);
        }
      }
    }
    assertThat(fixed).isEqualTo(harmless);
  }

  @OnEachForge
  void aDebatedSuggestionIsShownWithItsRepliesAndPushedOnlyByDecision(FakeForge forge) {
    Project project = project(forge);
    FakeThread thread = suggest(project, 2, "TIMEOUT = 60");
    thread.reply("bob", "The gateway gives up at 45.");
    thread.reply("carol", "Thanks!");
    Plan plan = Plan.propose(project.client().run(forge.ref()));

    assertThat(plan.toMarkdown()).contains("gives up at 45", "Thanks!");
    assertThat(Plan.fromMarkdown(plan.toMarkdown()).toMarkdown()).isEqualTo(plan.toMarkdown());
    assertThat(Project.steps(fixAsProposed(project), "fix"))
        .singleElement()
        .asString()
        .contains("skipped", "bob: The gateway gives up at 45.");
    assertThat(project.pushedFixes()).isEmpty();

    Receipt preview =
        project
            .client()
            .checkout(project.open(project.clone))
            .previewFix(project.plan(), FixOptions.defaults());
    assertThat(Project.steps(preview, "fix").get(0)).contains("planned", "gives up at 45");
    project.fix();
    assertThat(project.pushed(FILE)).contains("TIMEOUT = 60");
  }

  @OnEachForge
  void aSavedPlanHoldsAfterTheAuthorsThanksButNotAfterAThirdPersonsDoubt(FakeForge forge) {
    Project project = project(forge);
    FakeThread agreed = suggest(project, 1, "RETRIES = 5");
    FakeThread doubted = suggest(project, 2, "TIMEOUT = 60");
    String saved = project.plan().toMarkdown();
    agreed.reply(project.client().run(forge.ref()).pullRequest().author(), "Thanks!");
    doubted.reply("bob", "This is fine.");

    Receipt receipt = project.fix(Plan.fromMarkdown(saved), FixOptions.defaults());

    assertThat(project.pushed(FILE)).startsWith("RETRIES = 5\nTIMEOUT = 30\n");
    assertThat(Project.steps(receipt, "fix")).anyMatch(step -> step.contains("bob replied"));
  }

  @OnEachForge
  void anObjectionInADuplicatesThreadOutdatesThePlan(FakeForge forge) {
    Project project = project(forge);
    String point = "The timeout of 30 seconds is too short for the carrier, so labels fail.";
    project.suggest(FILE, 2, 2, point, "TIMEOUT = 60\n");
    FakeThread copy = forge.pullRequest().thread("carol", FILE, 2, 2, point);
    Plan plan = project.plan();
    assertThat(plan.entries()).hasSize(1);
    copy.reply("bob", "I disagree, the gateway gives up at 45.");

    project.fix(plan, FixOptions.defaults());

    assertThat(project.pushedFixes()).isEmpty();
  }

  @OnEachForge
  void anObjectionThatComesWhileTheFixIsMadeStopsThePush(FakeForge forge) {
    Project project = project(forge);
    FakeThread thread = suggest(project, 2, "TIMEOUT = 60");
    Fixer slow =
        (task, checkout) -> {
          thread.reply("bob", "Please don't, the gateway gives up at 45.");
          return Fixer.suggestions().fix(task, checkout);
        };

    Receipt receipt = project.fix(project.plan(), FixOptions.builder().fixer(slow).build());

    assertThat(project.pushedFixes()).isEmpty();
    assertThat(receipt.toJson()).contains("Nothing was pushed");
  }

  @OnEachForge
  void anEarlierCommitThatIsDebatedByNowGoesAlongOnlyByDecision(FakeForge forge) {
    Project project = project(forge);
    FakeThread thread = suggest(project, 2, "TIMEOUT = 60");
    String id = only(project).id();
    project.fix(project.plan(), FixOptions.builder().push(false).build());
    thread.reply("bob", "Please don't, the gateway gives up at 45.");
    suggest(project, 9, "weight = config.get(\"weight\")");
    Plan proposed = Plan.propose(project.client().run(forge.ref()));

    for (Plan plan : List.of(proposed, proposed.decide(id, Decision.dismiss("It stays at 30.")))) {
      assertThat(project.fix(plan, FixOptions.defaults()).toJson()).contains("unpushed commit");
      assertThat(project.pushedFixes()).isEmpty();
    }
    project.fix();
    assertThat(project.pushed(FILE)).contains("TIMEOUT = 60");
  }

  @OnEachForge
  void theReviewersNewerSuggestionReplacesTheOlderAndOutdatesItsPlan(FakeForge forge) {
    Project project = project(forge);
    FakeThread thread = suggest(project, 2, "TIMEOUT = 60");
    Plan older = project.plan();
    thread.reply(
        "alice", "On second thought:\n\n```suggestion:-1+0\nRETRIES = 2\nTIMEOUT = 45\n```");

    project.fix(older, FixOptions.defaults());
    assertThat(project.pushedFixes()).isEmpty();
    fixAsProposed(project);
    assertThat(project.pushed(FILE)).startsWith("RETRIES = 2\nTIMEOUT = 45\n# The carrier");
  }

  @OnEachForge
  void aNewerSuggestionInAThreadOfItsOwnWinsToo(FakeForge forge) {
    Project project = project(forge);
    suggest(project, 2, "TIMEOUT = 60");
    forge.clock().advance(Duration.ofHours(1));
    project.suggest(FILE, 2, 2, "Read it from the settings.", "TIMEOUT = settings.wait\n");

    fixAsProposed(project);

    assertThat(project.pushed(FILE)).contains("settings.wait").doesNotContain("60");
  }

  @OnEachForge
  void aSuggestionThatEditsALineNearbyIsNotPushed(FakeForge forge) {
    Project project = project(forge);
    suggest(project, 1, "TIMEOUT = 60");
    suggest(project, 3, "label = carrier.print_label(order.address.strip())");
    suggest(project, 6, "height = config.get(\"height\", 0)");
    suggest(project, 4, "validate(order, carrier)");
    suggest(project, 9, "weight = config.get(\"weight\")");

    Receipt receipt = project.fix();

    assertThat(Project.steps(receipt, "fix"))
        .filteredOn(step -> step.startsWith("skipped"))
        .hasSize(3)
        .anyMatch(step -> step.contains("hangs on line 3 and seems to edit line 5"));
    assertThat(project.pushed(FILE))
        .isEqualTo(
            CODE.replace("check(order)", "validate(order, carrier)")
                .replace("weight = config.get(\"depth", "weight = config.get(\"weight"));
  }

  @OnEachForge
  void theBriefStartsWithItsFindingAndShowsTheCodeAfterEarlierFixes(FakeForge forge) {
    Project project = project(forge);
    project.suggest(
        FILE,
        5,
        5,
        "This crashes on a missing address.",
        "label = carrier.print_label(order.address or HOME)\n");
    forge.pullRequest().thread("alice", FILE, 4, 4, "nit: rename `check`.");
    List<String> briefs = new ArrayList<>();
    Fixer agent =
        (task, checkout) -> {
          briefs.add(task.brief());
          return Fixer.suggestions().fix(task, checkout);
        };

    project.fix(project.plan(), FixOptions.builder().fixer(agent).build());

    assertThat(briefs.get(1))
        .containsSubsequence(
            "rename",
            "5 | label = carrier.print_label(order.address or HOME)",
            "crashes",
            "has just been fixed")
        .doesNotContain("print_label(order.address)");
  }

  @OnEachForge
  void aPushedFixWithoutItsReplyIsFoundAndAnswered(FakeForge forge) {
    Project project = project(forge);
    suggest(project, 2, "TIMEOUT = 60");
    project.fix(project.plan(), FixOptions.builder().push(false).build());
    project.git("push");
    project.tellForge();
    TriageResult result = project.client().run(forge.ref());
    String id = result.openFindings().get(0).id();

    assertThat(project.client().checkout(project.open(project.clone)).findUnansweredFixes(result))
        .isEqualTo(Map.of(id, project.git("rev-parse", "HEAD")));
  }

  @OnEachForge
  void aHookThatRepairsAndFailsGetsOneMoreTry(FakeForge forge) {
    Project project = project(forge);
    suggest(project, 2, "TIMEOUT  = 60");
    hook(
        project,
        "grep -q 'T  =' ship.py || exit 0; sed 's/T  =/T =/' ship.py > .git/new; cat .git/new > ship.py; exit 1");

    assertThat(project.fix().error()).isNull();
    assertThat(project.pushed(FILE)).contains("TIMEOUT = 60");
    assertThat(project.status()).isEmpty();
  }

  @OnEachForge
  void aHooksRepairMustPassTheGuardsAndTheSecondTryIsTheLast(FakeForge forge) {
    Project project = project(forge);
    suggest(project, 2, "TIMEOUT = 60");

    hook(project, "test -f other.py && exit 0; echo x > other.py; exit 1");
    assertThat(Project.steps(project.fix(), "commit").get(0)).contains("failed", "other.py");
    hook(project, "echo >> .git/tries; echo 'more()' >> ship.py; exit 1");
    assertThat(Project.steps(project.fix(), "commit").get(0)).startsWith("failed");

    assertThat(project.clone.resolve(".git/tries")).hasContent("\n\n");
    assertThat(project.pushedFixes()).isEmpty();
    assertThat(project.status()).isEmpty();
  }

  @OnEachForge
  void commitsAreSignedOffOnRequestAndASignedBranchWarnsWithout(FakeForge forge) {
    Project project = project(forge);
    suggest(project, 2, "TIMEOUT = 60");
    assertThat(previewOfSignOff(project)).isEmpty();
    project.git("commit", "--amend", "--signoff", "--no-edit");
    project.git("push", "--force");
    forge.pullRequest().push(project.git("rev-parse", "HEAD"), Map.of());
    assertThat(previewOfSignOff(project)).singleElement().asString().contains("Set signoff");

    Receipt receipt = project.fix(project.plan(), FixOptions.builder().signoff(true).build());

    assertThat(receipt.warnings()).isEmpty();
    assertThat(project.run(project.remote, "log", "-1", "--format=%(trailers)", "feature"))
        .startsWith("Triage-Fix: ")
        .endsWith("\nSigned-off-by: Mia <mia@example.com>");
  }

  private static List<String> previewOfSignOff(Project project) {
    return project
        .client()
        .checkout(project.open(project.clone))
        .previewFix(project.plan(), FixOptions.defaults())
        .warnings();
  }

  private static void hook(Project project, String script) {
    Project.hook(project.clone.resolve(".git"), "pre-commit", script);
  }
}
