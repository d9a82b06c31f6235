package dev.prtriage.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageBuilder;
import dev.prtriage.TriageClient;
import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;
import dev.prtriage.model.MergeMethod;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.policy.Rules;
import dev.prtriage.pulls.Operation;
import dev.prtriage.pulls.PullRequestPlan;
import dev.prtriage.result.Gate;
import dev.prtriage.result.ReviewerReport;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.InMemoryForge;
import dev.prtriage.testing.InMemoryPullRequest;
import dev.prtriage.testing.InMemoryThread;
import dev.prtriage.testing.RecordedWrite;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java of the manual's guides, run against a forge in memory. */
class GuideSnippetsTest {
  private static final String OVERFLOW =
      "The total overflows for large carts.\n```suggestion\n  long total;\n```";

  private final InMemoryForge forge = new InMemoryForge();
  private final InMemoryPullRequest pull =
      forge
          .pullRequest("acme/shop#12")
          .file("Cart.java", "class Cart {\n  int total;\n  String n;\n}\n");
  private final PrRef ref = pull.ref();
  private final RepoRef repo = RepoRef.parse("acme/shop");
  private final TriageBuilder builder = forge.triage();
  private final TriageClient client = builder.build();
  private final PrintStream console = System.out;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @BeforeEach
  void captureOutput() {
    System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
  }

  @AfterEach
  void restoreOutput() {
    System.setOut(console);
  }

  @Test
  void lists() {
    overflow();

    try (TriageClient client = builder.build()) {
      TriageResult result = client.run(PrRef.parse("acme/shop#12"));
      for (Finding finding : result.openFindings()) {
        System.out.println(finding.severity() + ": " + finding.title());
      }
    }

    assertThat(output()).startsWith("medium: The total overflows for large carts.");
  }

  @Test
  void dismisses() {
    InMemoryThread naming = pull.thread("bob", "Cart.java", 3, "Please rename this field.");
    String id = client.run(ref).openFindings().get(0).id();

    TriageResult result = client.run(PrRef.parse("acme/shop#12"));
    Plan plan = Plan.empty(result).decide(id, Decision.dismiss("It matches the column name."));
    Receipt receipt = client.apply(plan.approve());

    assertThat(receipt.status()).isEqualTo(Status.OK);
    assertThat(naming.isResolved()).isTrue();
  }

  @Test
  void fixes(@TempDir Path parent) {
    Path folder = pull.cloneInto(parent);
    overflow();

    Plan plan = Plan.propose(client.run(ref));
    Receipt receipt = client.fix(plan.approve(), GitCheckout.open(folder));

    assertThat(receipt.status()).isEqualTo(Status.OK);
    assertThat(pull.files().get("Cart.java")).contains("long total;");
  }

  @Test
  void merges() {
    Readiness readiness = client.awaitReadiness(ref, ReadinessOptions.defaults());
    if (readiness.isReady()) {
      client.apply(MergePlan.propose(readiness).withMethod(MergeMethod.SQUASH).approve());
    }

    assertThat(writes()).containsExactly(RecordedWrite.Kind.MERGE);
  }

  @Test
  void gates() {
    overflow();

    Gate gate = client.run(ref).toGate(Severity.MEDIUM);
    System.out.print(gate.message());

    assertThat(gate.exitCode()).isEqualTo(1);
    assertThat(output()).contains("The total overflows");
  }

  @Test
  void reportsOnReviewers() {
    overflow();

    ReviewerReport report = client.pullRequests().reviewers(repo, 50);

    assertThat(report.toJson()).contains("alice");
  }

  @Test
  void approves() {
    PullRequestPlan plan =
        PullRequestPlan.of(
            client.view(ref).pullRequest(), Operation.approve("Tried it on staging."));
    Receipt receipt = client.apply(plan.approve());

    assertThat(receipt.status()).isEqualTo(Status.OK);
    assertThat(forge.writes().get(0).text()).contains("Tried it on staging.");
  }

  @Test
  void labelsTheBacklog() {
    forge.issue("acme/shop", "dana", "Feature request: add support for gift cards", "Please.");

    BacklogPlan plan = BacklogPlan.propose(client.backlog(repo));
    Receipt receipt = client.apply(plan.approve());

    assertThat(receipt.status()).isEqualTo(Status.OK);
    assertThat(writes()).contains(RecordedWrite.Kind.ADD_LABELS);
  }

  @Test
  void readsAHouseBot() throws IOException {
    Path profile = Path.of("profiles/house-bot.profile");
    pull.comment("house-review", "- Cart.java:2 | must | The total overflows.");

    TriageClient client = builder.botProfile(profile).build();

    assertThat(client.run(ref).toCompact()).contains("major Cart.java:2 house-bot");
    assertThat(page("extending.md")).contains(Files.readString(profile));
  }

  @Test
  void readsDutch() throws IOException {
    Path phrases = Path.of("profiles/dutch.phrases");
    pull.comment("anna", "Ziet er goed uit, bedankt");

    assertThat(client.run(ref).isClean()).isFalse();
    assertThat(builder.phrases(phrases).build().run(ref).isClean()).isTrue();
    assertThat(page("extending.md")).contains(Files.readString(phrases));
  }

  @Test
  void followsTheRulesOfTheManual() throws IOException {
    String json = page("findings.md").split("```(json)?", -1)[1];
    pull.file("db/migrations/1.sql", "drop table carts;\n")
        .thread("copilot-pull-request-reviewer[bot]", "db/migrations/1.sql", 1, "Use IF EXISTS.");

    assertThat(builder.rules(Rules.fromJson(json)).build().run(ref).openFindings())
        .extracting(Finding::action)
        .containsExactly(Action.DISMISS);
  }

  private void overflow() {
    pull.thread("alice", "Cart.java", 2, OVERFLOW);
  }

  private List<RecordedWrite.Kind> writes() {
    return forge.writes().stream().map(RecordedWrite::kind).toList();
  }

  private String output() {
    return printed.toString(StandardCharsets.UTF_8);
  }

  private static String page(String name) throws IOException {
    return Files.readString(Path.of("..", "docs", name));
  }
}
