package dev.prtriage.it.merge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.Faults;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.MergePlan;
import dev.prtriage.merge.NextAction;
import dev.prtriage.merge.Readiness;
import dev.prtriage.merge.ReadinessOptions;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest.Lifecycle;
import dev.prtriage.model.Source;
import dev.prtriage.model.Status;
import dev.prtriage.plan.ApplyOptions;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What people say about a merge outside its checks and threads. */
class IntentTest {
  @OnEachForge
  void aLabelHoldsInItsUsualSpellings(FakeForge forge) {
    Scene scene = new Scene(forge);
    for (String label :
        List.of(
            "do-not-merge",
            "DO NOT MERGE YET",
            "do-not-merge/hold",
            "🚫 Don’t merge",
            "DoNotMerge",
            "do-not-land",
            "status: On Hold",
            "workflow::blocked",
            "blocked-by-upstream",
            "[WIP]")) {
      scene.pull.labels.add(label);
      assertThat(Scene.kinds(scene.readiness())).as(label).containsExactly(Blocker.Kind.HELD);
      scene.pull.labels.clear();
    }
    scene.pull.labels.addAll(
        List.of(
            "threshold",
            "unblocked",
            "release-blocker",
            "block editor",
            "swipe",
            "do not squash",
            "no merge commits",
            "🎉"));
    assertThat(scene.readiness().isReady()).isTrue();
  }

  @OnEachForge
  void aLabelAddedAfterTheApprovalStopsTheMergeByTheUsersOwnList(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.labels.add("wip");
    Readiness ready =
        Readiness.fromJson(
            scene.readiness(ReadinessOptions.builder().holdLabels(Set.of("Code freeze"))).toJson());
    assertThat(ready.isReady()).isTrue();

    scene.pull.labels.add("code-freeze");

    assertThat(scene.client.apply(MergePlan.propose(ready).approve()).error().message())
        .contains("code-freeze")
        .doesNotContain("wip");
    assertThat(scene.writes()).isEmpty();
  }

  @OnEachForge
  void aBaseThatHasMergedAndNotMovedHolds(FakeForge forge) {
    Scene scene = new Scene(forge);
    FakePullRequest parent = stackOn(scene, "support-ipv6", 3);

    Readiness held = scene.readiness();
    assertThat(held.nextAction()).isEqualTo(NextAction.CHANGE_BASE);
    assertThat(held.blockers())
        .singleElement()
        .extracting(Blocker::detail)
        .asString()
        .contains("support-ipv6", forge.repoRef().pullRequest(3).shortForm());

    parent.gate.branchTip = "f".repeat(40);
    assertThat(scene.readiness().isReady()).isTrue();
  }

  @OnEachForge
  void aLongLivedBaseDoesNotHold(FakeForge forge) {
    Scene scene = new Scene(forge);
    stackOn(scene, "develop", 1);
    assertThat(scene.readiness().isReady()).as("by its name").isTrue();

    stackOn(scene, "team-web", 2);
    stackOn(scene, "team-web", 3);
    assertThat(scene.readiness().isReady()).as("merged more than once").isTrue();

    stackOn(scene, "live", 4);
    forge.repository().defaultBranch = "live";
    assertThat(scene.readiness().isReady()).as("the default branch").isTrue();

    stackOn(scene, "patch-1", 5).fromFork = true;
    assertThat(scene.readiness().isReady()).as("a fork's namesake").isTrue();
  }

  @OnEachForge
  void theLastThreadStaysOpenWhileAutoMergeWouldPassAFinding(FakeForge forge) {
    Scene scene = armed(forge);
    Plan plan = dismissThreads(scene);

    assertThat(scene.client.dryRun(plan).toJson()).contains("auto-merge");
    Receipt receipt = scene.client.apply(plan.approve());

    assertThat(receipt.status()).isEqualTo(Status.OK);
    assertThat(receipt.toJson()).contains("holds auto-merge back");
    assertThat(scene.pull.threads)
        .extracting(thread -> thread.resolved)
        .containsExactly(true, false);

    scene.client.apply(plan.approve(), ApplyOptions.builder().allowAutoMerge(true).build());
    assertThat(scene.writes()).containsExactly("reply", "reply", "resolve", "resolve");
  }

  @OnEachForge
  void theLastThreadIsResolvedOnceNothingElseIsOpen(FakeForge forge) {
    Scene scene = armed(forge);

    scene.answerAll(Decision.dismiss("It is checked upstream."));

    assertThat(scene.pull.threads).allMatch(thread -> thread.resolved);
  }

  @OnEachForge
  void theLastThreadStaysOpenUntilAutoMergeIsKnownToBeOff(FakeForge forge) {
    Scene scene = armed(forge);
    scene.gate.autoMerge = false;
    Plan plan = dismissThreads(scene);
    forge
        .faults()
        .always(
            Faults.containing("MergeState").or(Faults.containing("include_diverged")),
            Fault.HTML_502);

    assertThat(scene.client.apply(plan.approve()).failures())
        .singleElement()
        .extracting(Outcome::detail)
        .asString()
        .contains("unknown whether auto-merge");
    assertThat(scene.pull.threads.get(1).resolved).isFalse();

    forge.faults().clear();
    scene.client.apply(plan.approve());
    assertThat(scene.pull.threads).allMatch(thread -> thread.resolved);
  }

  @OnEachForge
  void everyCommentOnACommitIsFeedback(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.pull.commentOnCommit("lead", "Please cap the discount, or the total goes negative.");
    assertThat(Scene.kinds(scene.readiness())).containsExactly(Blocker.Kind.OPEN_FINDINGS);

    IntStream.range(0, 130).forEach(i -> scene.pull.commentOnCommit("lead", "Point " + i));
    TriageResult result = scene.client.run(forge.ref());

    assertThat(result.status()).isEqualTo(Status.OK);
    assertThat(result.snapshot().conversation()).hasSize(131);
  }

  @OnEachForge
  void aSettledThreadThatTheForgeCountsIsTheAuthorsToResolve(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.threadsMustBeResolved = true;
    FakeThread thread =
        scene.pull.thread("lead", Scene.FILE, 2, "A refund makes the total negative.");
    thread.reply("dana", "Fixed.");
    thread.reply("lead", "Fixed, thanks.");

    assertThat(scene.readiness().nextAction()).isEqualTo(NextAction.RESOLVE_THREADS);
  }

  @OnEachForge
  void readinessAndMergingAgreeAboutAHeadThatLeftTheQueue(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.hasQueue = true;
    scene.gate.dequeuedAt = forge.clock().instant();
    assertThat(scene.details()).singleElement().asString().contains("taken out of the merge queue");

    scene.gate.dequeuedByHand = true;
    scene.client.apply(MergePlan.propose(scene.readiness()).approve());
    assertThat(scene.writes()).containsExactly("enqueue");
  }

  private static FakePullRequest stackOn(Scene scene, String branch, int number) {
    FakePullRequest parent = scene.forge.repository().open(number);
    parent.headBranch = branch;
    parent.state = Lifecycle.MERGED;
    scene.pull.baseBranch = branch;
    return parent;
  }

  private static Scene armed(FakeForge forge) {
    Scene scene = new Scene(forge);
    scene.gate.autoMerge = true;
    scene.gate.threadsMustBeResolved = true;
    scene.pull.thread("alice", Scene.FILE, 2, "The total can overflow.");
    scene.pull.thread("bob", Scene.FILE, 3, "Nothing sets the count.");
    scene.pull.comment("lead", "Blocker: shipping must check who owns the order.");
    return scene;
  }

  private static Plan dismissThreads(Scene scene) {
    TriageResult result = scene.client.run(scene.forge.ref());
    Plan plan = Plan.empty(result);
    for (Finding finding : result.findings()) {
      if (finding.source().kind() == Source.Kind.THREAD) {
        plan = plan.decide(finding.id(), Decision.dismiss("It is checked upstream."));
      }
    }
    return plan;
  }
}
