package dev.prtriage.benchmarks.forge;

import dev.prtriage.benchmarks.input.Generator;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.Map;
import java.util.stream.Collectors;

/** Puts a generated pull request on the fake forge. */
final class Seeding {
  private Seeding() {}

  static void seed(FakePullRequest pull, Snapshot generated) {
    pull.description = generated.pullRequest().description();
    pull.files().putAll(filesAt(Generator.REVIEWED, generated));
    generated.threads().forEach(thread -> open(pull, thread));
    for (Comment review : generated.reviews()) {
      pull.review(review.author().login(), review.reviewState(), review.body());
    }
    for (Comment comment : generated.conversation()) {
      pull.comment(comment.author().login(), comment.body());
    }
    pull.push(filesAt(generated.pullRequest().headSha(), generated));
  }

  private static void open(FakePullRequest pull, ReviewThread generated) {
    Comment root = generated.root();
    Anchor anchor = root.anchor();
    FakeThread thread =
        pull.thread(
            root.author().login(),
            anchor.path(),
            anchor.originalStartLine(),
            anchor.originalEndLine(),
            root.body());
    thread.resolved = generated.resolution() == ReviewThread.Resolution.RESOLVED;
    generated.replies().forEach(reply -> thread.reply(reply.author().login(), reply.body()));
  }

  private static Map<String, String> filesAt(String commit, Snapshot generated) {
    return generated.code().files().entrySet().stream()
        .filter(file -> file.getKey().commit().equals(commit))
        .collect(Collectors.toMap(file -> file.getKey().path(), file -> file.getValue().text()));
  }
}
