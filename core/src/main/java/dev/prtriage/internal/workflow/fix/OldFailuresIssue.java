package dev.prtriage.internal.workflow.fix;

import static dev.prtriage.plan.Outcome.Result.ALREADY_DONE;
import static dev.prtriage.plan.Outcome.Result.DONE;
import static dev.prtriage.plan.Outcome.Result.FAILED;
import static dev.prtriage.plan.Outcome.Result.SKIPPED;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Outcome;
import dev.prtriage.plan.Step;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Opens a pull request's one follow-up issue for the tests that failed before any fix. */
record OldFailuresIssue(FixContext context, Job job) {
  private static final int MAX_LISTED = 100;

  /** A rebase makes every commit newer than an issue that was opened before it. */
  private static final Duration LOOK_BACK = Duration.ofDays(7);

  /** Returns false, and notes why, if the issue is there already or that cannot be told. */
  boolean isMissing() {
    try {
      Optional<String> existing = find(context.call().session());
      existing.ifPresent(url -> note(ALREADY_DONE, url));
      return existing.isEmpty();
    } catch (ForgeException e) {
      note(FAILED, e.failure().message());
      return false;
    }
  }

  void open(TestRunner tests, TestRuns baseline, String commit) {
    List<String> failures = baseline.failures();
    if (failures.isEmpty()) {
      note(SKIPPED, tests.hasTests() ? "No test fails." : tests.whyNoTests());
      return;
    }
    // The tests ran for minutes, so another call may have opened it meanwhile.
    if (!isMissing()) {
      return;
    }
    String title =
        failures.size() == 1 && !baseline.failsWithoutReport()
            ? "Failing test: " + Triggers.defuseMentions(PlainText.oneLine(failures.get(0), 150))
            : "Tests that fail in pull request " + context.pullRequest().ref().number();
    String body = context.call().bodies().compose(body(failures, commit), List.of(marker()));
    try {
      Function<ForgeSession, String> open =
          session -> session.pullRequestWriter().openIssue(title, body);
      note(DONE, context.call().writes().create(open, this::find));
    } catch (ForgeException e) {
      note(FAILED, e.failure().message());
    }
  }

  /** Names alone: what a test prints may hold secrets, and an issue may be public. */
  private String body(List<String> failures, String commit) {
    PullRequest pull = context.pullRequest();
    String link = MarkdownText.link(MarkdownText.escape(pull.ref().shortForm()), pull.url());
    StringBuilder body = new StringBuilder("These fail at " + commit + " of " + link);
    body.append(", before the fixes for its review:\n\n");
    for (String name : failures.stream().limit(MAX_LISTED).toList()) {
      boolean secret = Credentials.in(name).findAny().isPresent();
      String shown = MarkdownText.code(PlainText.oneLine(name, 300));
      body.append("- " + (secret ? "(a name that holds a credential)" : shown) + "\n");
    }
    int more = failures.size() - MAX_LISTED;
    return body + (more > 0 ? "- and " + more + " more\n" : "");
  }

  private Optional<String> find(ForgeSession session) {
    Snapshot snapshot = context.snapshot();
    Instant earliest =
        Stream.of(
                snapshot.threads().stream().map(thread -> thread.root().createdAt()),
                snapshot.conversation().stream().map(Comment::createdAt),
                session.pullRequests().commits(context.pullRequest()).stream()
                    .flatMap(commit -> Stream.ofNullable(commit.committedAt())),
                Stream.of(snapshot.readAt()))
            .flatMap(times -> times)
            .min(Comparator.naturalOrder())
            .orElseThrow();
    return session.pullRequestWriter().findOwnIssue(marker().toString(), earliest.minus(LOOK_BACK));
  }

  private Marker marker() {
    return Marker.of("old failures", Integer.toString(context.pullRequest().ref().number()));
  }

  private void note(Outcome.Result result, String detail) {
    context.note(job, Step.OPEN_ISSUE, result, detail);
  }
}
