package dev.prtriage.it.concurrency;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

class SharedClientTest {
  private static final int THREADS = 32;

  @OnEachForge
  void thirtyTwoThreadsGetWhatOneAloneGets(FakeForge forge) throws Exception {
    List<PrRef> refs = open(forge, 4);
    List<TriageResult> alone = refs.stream().map(forge.triage().build()::run).toList();
    TriageClient shared = forge.triage().build();
    CyclicBarrier together = new CyclicBarrier(THREADS);
    List<Callable<String>> runs = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      PrRef ref = refs.get(i % refs.size());
      runs.add(
          () -> {
            together.await();
            return shared.run(ref).toJson();
          });
    }

    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    List<Future<String>> results = threads.invokeAll(runs);
    threads.shutdown();

    assertThat(alone).extracting(TriageResult::status).containsOnly(Status.OK);
    assertThat(alone.get(0).toJson()).contains("Merged because", "likely_fixed");
    for (int i = 0; i < THREADS; i++) {
      assertThat(results.get(i).get()).isEqualTo(alone.get(i % refs.size()).toJson());
    }
  }

  @OnEachForge
  void aRateLimitThatOneRunMeetsHoldsBackTheWholeBatchUntilItLifts(FakeForge forge) {
    List<PrRef> refs = open(forge, 20);
    TriageClient client = forge.triage().concurrency(2).build();
    Instant now = forge.clock().instant();
    Duration hour = Duration.ofHours(1);
    forge
        .faults()
        .replace(
            request -> forge.clock().instant().isBefore(now.plus(hour)),
            request -> forge.dialect().quotaUsedUp(request, now, now.plus(hour)));

    assertThat(runAll(client, refs))
        .hasSameSizeAs(refs)
        .extracting(result -> result.error().code())
        .containsOnly(ErrorCode.RATE_LIMITED);
    // Only the first two runs can have asked, and a run opens with at most four requests.
    assertThat(forge.requests()).hasSizeBetween(1, 2 * 4);

    forge.clock().advance(hour.plusMinutes(1));

    assertThat(runAll(client, refs))
        .hasSameSizeAs(refs)
        .extracting(TriageResult::status)
        .containsOnly(Status.OK);
  }

  private static List<TriageResult> runAll(TriageClient client, List<PrRef> refs) {
    List<TriageResult> results = new ArrayList<>();
    client.runAll(refs, (result, done, total) -> results.add(result));
    return results;
  }

  /** Each pull request differs from the others, and gives every step something to do. */
  private static List<PrRef> open(FakeForge forge, int count) {
    List<PrRef> refs = new ArrayList<>();
    for (int number = 100; number < 100 + count; number++) {
      String path = "src/Cart" + number + ".java";
      String point = "`cachedTotal` is never refreshed after item " + number + " is removed.";
      FakePullRequest pull = forge.repository().open(number);
      pull.file(path, "class Cart {\n  int total = cachedTotal;\n  log.debug(secretToken);\n}\n");
      pull.thread("coderabbitai[bot]", path, 2, "_🟠 Major_\n\n**Stale total.**\n\n" + point);
      pull.thread("alice", path, 2, point).reply("dana", "I will look at it.");
      pull.thread("bob", path, 3, "This logs a secret.");
      pull.comment("carol", "Please add a test for the empty cart.");
      pull.push(Map.of(path, "class Cart {\n  int total = cachedTotal;\n}\n"));
      refs.add(forge.repoRef().pullRequest(number));
    }
    return refs;
  }
}
