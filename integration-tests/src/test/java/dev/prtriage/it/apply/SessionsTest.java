package dev.prtriage.it.apply;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.PullRequestReader;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.github.GitHub;
import dev.prtriage.model.NewPullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.plan.Step;
import dev.prtriage.pulls.OpeningPlan;
import dev.prtriage.result.TriageResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a call's many sessions cost, and what they ask of an adapter. */
class SessionsTest {
  private final FakeForge forge = FakeForge.start(Dialect.GITHUB);

  @AfterEach
  void close() {
    forge.close();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void ghIsStartedOnceForManyWritesAndALogoutIsNoticed(@TempDir Path bin) throws IOException {
    Path starts = bin.resolve("starts");
    Path gh =
        Files.writeString(
            bin.resolve("gh"), "#!/bin/sh\necho >>'" + starts + "'\necho " + FakeForge.TOKEN);
    assertThat(gh.toFile().setExecutable(true)).isTrue();
    Map<String, String> environment = forge.environment();
    environment.keySet().removeIf(name -> name.endsWith("_TOKEN"));
    environment.put("PATH", bin.toString());
    TriageClient client = forge.triage().environment(environment).build();
    for (int i = 0; i < 20; i++) {
      forge.pullRequest().thread("alice", "src/File" + i + ".java", 3, "This can be null.");
    }

    TriageResult result = client.run(forge.ref());
    Plan plan = Plan.propose(result);
    for (var finding : result.findings()) {
      plan = plan.decide(finding.id(), Decision.dismiss("Generated code."));
    }
    Receipt receipt = client.apply(plan.approve());

    assertThat(receipt.outcomes())
        .filteredOn(outcome -> outcome.step().equals(Step.REPLY))
        .hasSize(20)
        .allMatch(outcome -> outcome.result() == Outcome.Result.DONE);
    assertThat(Files.readAllLines(starts)).hasSize(1);

    Files.writeString(gh, "#!/bin/sh\nexit 1\n");
    forge.clock().advance(Duration.ofMinutes(2));
    assertThat(client.run(forge.ref()).envelope().status()).isEqualTo(Status.ERROR);
  }

  @Test
  void anAdapterThatCannotReplyCanStillOpenAPullRequest() {
    FakeMerging.install(forge);
    NewPullRequest request =
        NewPullRequest.builder().repo(forge.repoRef()).headBranch("tax").title("Tax").build();

    Receipt receipt =
        forge
            .triage()
            .forge(new OpeningOnly())
            .build()
            .apply(OpeningPlan.propose(request).approve());

    assertThat(receipt.outcomes())
        .extracting(outcome -> outcome.step() + " " + outcome.result())
        .containsExactly("open_pull_request done");
  }

  private static final class OpeningOnly implements Forge {
    @Override
    public String name() {
      return "github";
    }

    @Override
    public ForgeSession open(RepoRef repo, CallContext context) {
      ForgeSession full = new GitHub().open(repo, context);
      return new ForgeSession() {
        @Override
        public FeedbackReader feedback() {
          return full.feedback();
        }

        @Override
        public PullRequestReader pullRequests() {
          return full.pullRequests();
        }

        @Override
        public PullRequestWriter pullRequestWriter() {
          return full.pullRequestWriter();
        }
      };
    }
  }
}
