package dev.prtriage;

import static dev.prtriage.testing.Snapshots.client;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.model.Agent;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import dev.prtriage.testing.Snapshots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class TriageClientTest {
  private static final RepoRef REPO = RepoRef.of("house", null, "acme/shop");

  /** A third forge, which offers nothing but feedback. */
  private record HouseForge(FeedbackReader reader) implements Forge {
    @Override
    public String name() {
      return "house";
    }

    @Override
    public ForgeSession open(RepoRef repo, CallContext context) {
      return () -> reader;
    }
  }

  private static Snapshot feedback(int number) {
    return Snapshots.snapshot()
        .pullRequest(Snapshots.pullRequest().toBuilder().ref(REPO.pullRequest(number)).build())
        .addThreads(Snapshots.thread(number, "maintainer", "This overflows."))
        .build();
  }

  private static List<PrRef> refs(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(REPO::pullRequest).toList();
  }

  @Test
  void aMissingAdapterIsNamedAndNeverLooksClean() {
    TriageResult result = client().build().run(REPO.pullRequest(1));

    assertThat(result.status()).isEqualTo(Status.TOOL_MISSING);
    assertThat(result.error().code()).isEqualTo(ErrorCode.ADAPTER_MISSING);
    assertThat(result.error().message()).contains("dev.prtriage:pr-triage-house");
    assertThat(result.isClean()).isFalse();
    assertThatThrownBy(result::findings)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("pr-triage-house");
  }

  @Test
  void aForgeThatOnlyReadsFeedbackIsEnoughForARun() {
    TriageResult result =
        client().forge(new HouseForge(TriageClientTest::feedback)).build().run(REPO.pullRequest(1));

    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.openFindings())
        .extracting(Finding::title)
        .singleElement()
        .asString()
        .startsWith("This overflows");
  }

  @ParameterizedTest
  @CsvSource({
    "CODEX_PROFILE, CODEX",
    "GEMINI_PROFILE, GEMINI",
    "GEMINI_CLI, GEMINI",
    "CODEX_SANDBOX, CODEX",
    "CLAUDECODE, CLAUDE",
    "HOME, UNKNOWN"
  })
  void takesTheAgentFromTheEnvironment(String variable, Agent agent) {
    assertThat(
            client()
                .environment(Map.of(variable, "1"))
                .build()
                .replay(feedback(1))
                .envelope()
                .agent())
        .isEqualTo(agent);
  }

  @Test
  void aProfileOutranksAnInheritedVariableAndTheBuilderOutranksBoth() {
    TriageBuilder nested = client().environment(Map.of("CLAUDECODE", "1", "CODEX_PROFILE", "work"));
    assertThat(nested.build().replay(feedback(1)).envelope().agent()).isEqualTo(Agent.CODEX);
    assertThat(nested.agent(Agent.GEMINI).build().replay(feedback(1)).envelope().agent())
        .isEqualTo(Agent.GEMINI);
  }

  @Test
  void outsideCiThereIsNoCurrentPullRequest() {
    assertThatThrownBy(() -> client().build().currentPullRequest())
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("PrRef.parse");
  }

  @Test
  void oneFailureInABatchSpoilsNoOther() {
    TriageClient client =
        client()
            .forge(
                new HouseForge(
                    number ->
                        switch (number) {
                          case 2 ->
                              throw new ForgeException(
                                  ErrorCode.NOT_FOUND, "No such pull request.");
                          case 3 -> throw new IllegalStateException("a bug in the adapter");
                          default -> feedback(number);
                        }))
            .build();
    Map<Integer, TriageResult> results = new HashMap<>();
    List<String> progress = new ArrayList<>();

    client.runAll(
        refs(4),
        (result, done, total) -> {
          results.put(result.pullRequest().ref().number(), result);
          progress.add(done + "/" + total);
        });

    assertThat(progress).containsExactly("1/4", "2/4", "3/4", "4/4");
    assertThat(List.of(results.get(1), results.get(4)))
        .allMatch(result -> result.openFindings().size() == 1);
    assertThat(results.get(2).error().code()).isEqualTo(ErrorCode.NOT_FOUND);
    assertThat(results.get(3).error().message()).contains("a bug in the adapter");
  }

  @Test
  void aBatchUsesExactlyTheConcurrencyThatItWasGiven() {
    CyclicBarrier threeAtOnce = new CyclicBarrier(3);
    AtomicInteger running = new AtomicInteger();
    AtomicInteger peak = new AtomicInteger();
    TriageClient client =
        client()
            .concurrency(3)
            .forge(
                new HouseForge(
                    number -> {
                      peak.accumulateAndGet(running.incrementAndGet(), Math::max);
                      try {
                        threeAtOnce.await();
                      } catch (Exception e) {
                        throw new IllegalStateException(e);
                      }
                      running.decrementAndGet();
                      return feedback(number);
                    }))
            .build();
    List<Status> statuses = new ArrayList<>();

    client.runAll(refs(30), (result, done, total) -> statuses.add(result.status()));

    assertThat(statuses).hasSize(30).containsOnly(Status.OK);
    assertThat(peak).hasValue(3);
  }

  @Test
  void anInterruptedBatchAccountsForEveryPullRequest() {
    Thread caller = Thread.currentThread();
    TriageClient client =
        client()
            .concurrency(1)
            .forge(
                new HouseForge(
                    number -> {
                      caller.interrupt();
                      try {
                        new CountDownLatch(1).await();
                      } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                      }
                      return feedback(number);
                    }))
            .build();
    List<ErrorCode> codes = new ArrayList<>();

    client.runAll(refs(3), (result, done, total) -> codes.add(result.error().code()));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(codes).hasSize(3).containsOnly(ErrorCode.INTERRUPTED);
  }
}
