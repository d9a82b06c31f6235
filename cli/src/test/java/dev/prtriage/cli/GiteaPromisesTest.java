package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.Triage;
import dev.prtriage.TriageBuilder;
import dev.prtriage.gitea.Gitea;
import dev.prtriage.internal.json.Json;
import dev.prtriage.model.Finding;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.real.Disturbances;
import dev.prtriage.real.NeedsGitea;
import dev.prtriage.result.TriageResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Nothing is lost or written twice, and a failed run never looks clean, on a real Gitea. */
@NeedsGitea
class GiteaPromisesTest extends GiteaTestBase {
  private static final String ANSWER = "This file is generated.";
  private static final int KILLED = 137;

  @BeforeEach
  void planThreeAnswers() throws IOException {
    real.thread("alice", "Cart.java", 2, 2, "The total overflows. Use a long.");
    real.thread("bob", "Cart.java", 3, 3, "Please rename this field.");
    real.comment("carol", "Please add a test for refunds.");
    TriageResult result = result();
    Plan plan = Plan.empty(result);
    for (Finding finding : result.openFindings()) {
      plan = plan.decide(finding.id(), Decision.dismiss(ANSWER));
    }
    write("plan.md", plan.toMarkdown());
  }

  @Override
  TriageBuilder builder() {
    return super.builder().forge(real.adapter());
  }

  @Test
  void anApplyWritesNothingUnapprovedAndNothingWhenItIsRepeated() {
    assertThat(run("apply", "plan.md").code()).isEqualTo(2);
    assertThat(answers()).isEmpty();

    succeed("apply", "plan.md", "--yes");
    succeed("apply", "plan.md", "--yes");

    assertEachIsAnsweredOnce();
  }

  @Test
  void anApplyThatIsKilledHalfWayIsFinishedByTheNext() throws IOException {
    ProcessBuilder dying =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djdk.net.hosts.file=" + Path.of("../.mvn/test-hosts").toAbsolutePath(),
            "-cp",
            System.getProperty("java.class.path"),
            DyingApply.class.getName(),
            folder.resolve("plan.md").toString());
    dying.environment().putAll(environment);
    dying.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile());

    assertThat(dying.start().onExit().join().exitValue()).as(read("log")).isEqualTo(KILLED);
    assertThat(answers()).hasSize(1);
    assertThat(open()).hasSize(2);

    succeed("apply", "plan.md", "--yes");

    assertEachIsAnsweredOnce();
  }

  /** Ends its JVM when the server has taken the first write, before it reads the answer. */
  static final class DyingApply {
    public static void main(String[] args) throws IOException {
      Disturbances disturbances = new Disturbances();
      disturbances.intercept(
          Disturbances::isWrite,
          chain -> {
            chain.proceed(chain.request()).close();
            Runtime.getRuntime().halt(KILLED);
            throw new AssertionError();
          });
      Triage.builder()
          .forge(Gitea.builder().httpClient(disturbances.client()).build())
          .build()
          .apply(Plan.fromMarkdown(Files.readString(Path.of(args[0]))).approve());
    }
  }

  @Test
  void anApplyThatAnotherOvertakesWithdrawsItsCopies() {
    AtomicBoolean overtaken = new AtomicBoolean();
    real.disturbances.intercept(
        request -> Disturbances.isWrite(request) && !overtaken.getAndSet(true),
        chain -> {
          succeed("apply", "plan.md", "--yes");
          return chain.proceed(chain.request());
        });

    succeed("apply", "plan.md", "--yes");

    assertEachIsAnsweredOnce();
  }

  /** Gitea joins two reviews that one account sends at once, and may answer one with a 500. */
  @Test
  void twoAppliesThatWriteAtTheSameMomentAnswerOnce() {
    CountDownLatch bothWrite = new CountDownLatch(2);
    real.disturbances.intercept(
        Disturbances::isWrite,
        chain -> {
          bothWrite.countDown();
          try {
            bothWrite.await(2, TimeUnit.MINUTES);
          } catch (InterruptedException e) {
            throw new IOException(e);
          }
          return chain.proceed(chain.request());
        });

    CompletableFuture<Run> other =
        CompletableFuture.supplyAsync(() -> trusting("apply", "plan.md", "--yes"));
    Run own = trusting("apply", "plan.md", "--yes");

    // One's last read may meet the other's withdrawals. It must then say so, and not succeed.
    assertThat(List.of(own, other.join()))
        .allMatch(run -> run.code() == 0 || run.err().contains("unconfirmed"));
    assertEachIsAnsweredOnce();
  }

  @Test
  void aServerThatStopsInTheMiddleOfAReadGivesNoCleanResult() {
    succeed("apply", "plan.md", "--yes");
    succeed("gate", real.url());
    real.disturbances.intercept(
        request -> request.url().encodedPath().matches(".*/reviews/\\d+/comments"),
        chain -> {
          real.server.kill();
          return chain.proceed(chain.request());
        });

    Run gate = run("gate", real.url(), "--format", "json");

    assertThat(gate.code()).as(gate.toString()).isEqualTo(2);
    assertThat(Json.parse(gate.out()).get("status").text()).isIn("partial", "error");
  }

  private void assertEachIsAnsweredOnce() {
    assertThat(answers()).hasSize(3);
    assertThat(result().isClean()).isTrue();
  }

  /** Asks the server itself, as its admin, who also sees unsent reviews. */
  private List<String> answers() {
    List<Json> comments =
        new ArrayList<>(real.server.admin().get(real.repo + "/issues/1/comments").items());
    String reviews = real.repo + "/pulls/1/reviews";
    for (Json review : real.server.admin().get(reviews).items()) {
      comments.addAll(
          real.server
              .admin()
              .get(reviews + "/" + review.get("id").text() + "/comments")
              .itemsOrEmpty());
    }
    return comments.stream()
        .map(one -> one.get("body").text())
        .filter(body -> body.contains(ANSWER))
        .toList();
  }
}
