package dev.prtriage.it.merge;

import static dev.prtriage.fake.Faults.containing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.merge.FakeMerging;
import dev.prtriage.internal.fake.FakeGate;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.PlanEntry;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * A pull request that changes one file, was pushed an hour ago, and is ready until a test says
 * otherwise.
 */
final class Scene {
  static final String FILE = "src/Cart.java";
  static final String RABBIT = "coderabbitai[bot]";
  static final String CODEX = "chatgpt-codex-connector[bot]";

  final FakeForge forge;
  final FakeMerging merging;
  final FakeGate gate;
  final FakePullRequest pull;
  final TriageClient client;

  Scene(FakeForge forge) {
    this.forge = forge;
    merging = FakeMerging.install(forge);
    gate = merging.gate();
    pull = forge.pullRequest().file(FILE, "class Cart {\n  int total;\n  int count;\n}\n");
    client = forge.triage().build();
    pass(Duration.ofHours(1));
  }

  void pass(Duration time) {
    forge.clock().advance(time);
  }

  void after(Duration delay, Runnable event) {
    forge.clock().after(delay, event);
  }

  String push() {
    return pull.push(Map.of("notes.txt", "push " + pull.pushes.size() + "\n"));
  }

  Readiness readiness() {
    return client.readiness(forge.ref());
  }

  Readiness readiness(ReadinessOptions.Builder options) {
    return client.readiness(forge.ref(), options.build());
  }

  Readiness await() {
    return client.awaitReadiness(forge.ref(), ReadinessOptions.defaults());
  }

  List<String> writes() {
    return forge.writes().stream().map(FakeWrite::kind).toList();
  }

  Duration slept() {
    return forge.clock().sleeps().stream().reduce(Duration.ZERO, Duration::plus);
  }

  /** Answers every request that holds the text. */
  void answer(String request, Object json) {
    forge
        .faults()
        .replace(containing(request), unused -> FakeResponse.json(json).header("x-next-page", ""));
  }

  List<String> details(ReadinessOptions.Builder options) {
    return readiness(options).blockers().stream().map(Blocker::detail).toList();
  }

  List<String> details() {
    return details(ReadinessOptions.builder());
  }

  /** Makes each request of a readiness read fail in turn. */
  void assertNeverReady() {
    forge.requests().clear();
    readiness();
    for (String signature :
        forge.requests().stream().map(FakeRequest::signature).distinct().toList()) {
      forge.faults().always(request -> request.signature().equals(signature), Fault.SERVER_ERROR);
      Readiness readiness = readiness();
      assertThat(readiness.isReady()).as(signature).isFalse();
      assertThat(readiness.blockers()).as(signature).isNotEmpty();
      forge.faults().clear();
    }
  }

  void answerAll(Decision decision) {
    Plan plan = Plan.propose(client.run(forge.ref()));
    assertThat(client.apply(decideAll(plan, decision)).failures()).isEmpty();
    forge.writes().clear();
  }

  static Plan.Approved decideAll(Plan plan, Decision decision) {
    Plan decided = plan;
    for (PlanEntry entry : plan.entries()) {
      decided = decided.decide(entry.id(), decision);
    }
    return decided.approve();
  }

  static List<Blocker.Kind> kinds(Readiness readiness) {
    return readiness.blockers().stream().map(Blocker::kind).toList();
  }
}
