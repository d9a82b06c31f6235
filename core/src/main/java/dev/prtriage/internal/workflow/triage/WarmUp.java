package dev.prtriage.internal.workflow.triage;

import dev.prtriage.internal.cues.Phrases;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.check.Checker;
import dev.prtriage.internal.steps.decide.Decider;
import dev.prtriage.internal.steps.parse.FeedbackParser;
import dev.prtriage.internal.steps.rank.Filter;
import dev.prtriage.internal.steps.state.States;
import dev.prtriage.internal.util.DaemonThreads;
import dev.prtriage.model.Agent;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.policy.Policy;
import dev.prtriage.policy.Rules;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Triages a made-up pull request on a spare core while a JVM's first run waits for the forge. That
 * loads the steps' classes and compiles their patterns, which is most of a cold run's own time. It
 * calls none of the user's code, and its result is thrown away.
 */
final class WarmUp {
  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static final String PATH = "src/Cart.java";
  private static final String BEFORE = "int total(Item item) {\n  return item.price * count;\n}\n";
  private static final String AFTER = BEFORE.replace("item.price", "requireNonNull(item).price");
  private static final String POINT = "`item` can be null here, so check it before `item.price`.";

  private WarmUp() {}

  static void startOnce() {
    if (!STARTED.getAndSet(true) && Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new DaemonThreads("pr-triage-warm-up").newThread(WarmUp::run);
      // A container may unload the library meanwhile. Any real fault shows in the run itself.
      thread.setUncaughtExceptionHandler((unused, failure) -> {});
      thread.start();
    }
  }

  static TriageResult run() {
    Reviewers reviewers = new Reviewers(Map.of(), List.of());
    CodeCheckOptions checks = CodeCheckOptions.defaults();
    Clock stopped = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);

    return new Pipeline(
            new Host(List.of(), Map.of(), stopped, pause -> {}, Duration.ZERO, Agent.UNKNOWN),
            Trust.OWN_ACCOUNT,
            new FeedbackParser(List.of(), reviewers, Phrases::builtIn),
            new States(reviewers, Trust.OWN_ACCOUNT, true),
            new Checker(checks),
            new Decider(Rules.of(), Policy.standard(), null, null, checks, reviewers),
            new Filter(Set.of(), Severity.NITPICK, Set.of(), List.of()))
        .replay(sample());
  }

  private static Snapshot sample() {
    String marked = "_Potential issue_ | _Major_\n\n**Guard the item.**\n\n" + POINT;
    String folded = "\n\n<details>\n<summary>Fix</summary>\n\n```diff\n-a\n+b\n```\n\n</details>";
    return Snapshot.builder()
        .readAt(Instant.EPOCH)
        .pullRequest(
            PullRequest.builder().ref(PrRef.parse("a/b#1")).author("dev").headSha("new").build())
        .addThreads(
            thread("1", "coderabbitai[bot]", marked + folded).build(),
            thread("2", "copilot[bot]", POINT).build(),
            thread("3", "reviewer", "Nice. Why not a `long`?")
                .addReplies(comment("4", "dev", "Thanks, done.").build())
                .build())
        .addReviews(
            comment("5", "copilot[bot]", "## Overview\n\nAdds a cart.\n\n| File |\n|---|\n| a |")
                .kind(Source.Kind.REVIEW)
                .build())
        .code(
            Code.builder()
                .putFiles(new RepoPath("old", PATH), new FileContent(FileContent.Kind.TEXT, BEFORE))
                .putFiles(new RepoPath("new", PATH), new FileContent(FileContent.Kind.TEXT, AFTER))
                .build())
        .build();
  }

  private static ReviewThread.Builder thread(String id, String login, String body) {
    Anchor line = Anchor.builder().path(PATH).originalStartLine(2).originalEndLine(2).build();
    return ReviewThread.builder().id(id).root(comment(id, login, body).anchor(line).build());
  }

  private static Comment.Builder comment(String id, String login, String body) {
    return Comment.builder()
        .id(id)
        .kind(Source.Kind.THREAD)
        .author(new Author(login, Author.Kind.UNKNOWN))
        .commit("old")
        .body(body);
  }
}
