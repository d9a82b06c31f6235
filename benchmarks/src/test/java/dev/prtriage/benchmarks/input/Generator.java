package dev.prtriage.benchmarks.input;

import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Generates a pull request that was reviewed at one commit and has had a push since. */
public final class Generator {
  /** The commit that the reviewers saw. */
  public static final String REVIEWED = "a".repeat(40);

  private static final String HEAD = "b".repeat(40);
  private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

  private final Shape shape;
  private final Random random;
  private final Sentences sentences;
  private final Bodies bodies;
  private final List<EditedFile> files = new ArrayList<>();
  private final Snapshot.Builder snapshot = Snapshot.builder();
  private int comments;

  private Generator(Shape shape, long seed) {
    this.shape = shape;
    random = new Random(seed);
    sentences = new Sentences(random);
    bodies = new Bodies(random, sentences);
  }

  public static Snapshot snapshot(Shape shape, long seed) {
    return new Generator(shape, seed).generate();
  }

  private Snapshot generate() {
    for (int number = 0; number < shape.files(); number++) {
      files.add(EditedFile.generate(number, shape.lines(), random, sentences));
    }
    addThreads();
    for (int round = 0; round < Math.max(1, shape.threads() / Shape.TYPICAL.threads()); round++) {
      addReview(Bodies.CODERABBIT, bodies.reviewWithNitpicks(somePaths(4), shape.lines()));
      addReview(Bodies.COPILOT, bodies.overview(somePaths(6)));
    }
    addConversation(Bodies.CODERABBIT, bodies.walkthrough(somePaths(6)));
    addConversation(Bodies.PERSON, sentences.paragraph(300));
    PullRequest pullRequest =
        PullRequest.builder()
            .ref(PrRef.parse("acme/shop#12"))
            .author("dana")
            .description(sentences.paragraph(1200))
            .headSha(HEAD)
            .build();
    return snapshot.readAt(START).pullRequest(pullRequest).code(code()).build();
  }

  /** One thread in eight repeats the point before it, at the same place. */
  private void addThreads() {
    Anchor anchor = null;
    String point = "";
    for (int i = 0; i < shape.threads(); i++) {
      if (i % 8 != 7) {
        anchor = files.get(i % files.size()).anchor(1 + random.nextInt(shape.lines() - 2));
        point = sentences.paragraph(250 + random.nextInt(400));
      }
      String reviewer = bodies.reviewer();
      Comment root =
          comment(Source.Kind.THREAD, reviewer, bodies.inline(reviewer, point))
              .anchor(anchor)
              .build();
      ReviewThread.Builder thread = ReviewThread.builder().id("T" + root.id()).root(root);
      if (i % 10 == 4) {
        thread.resolution(ReviewThread.Resolution.RESOLVED);
      }
      if (i % 10 == 6) {
        thread.addReplies(comment(Source.Kind.THREAD, "dana", sentences.paragraph(230)).build());
      }
      snapshot.addThreads(thread.build());
    }
  }

  private void addReview(String login, String body) {
    snapshot.addReviews(
        comment(Source.Kind.REVIEW, login, body)
            .reviewState(Comment.ReviewState.COMMENTED)
            .build());
  }

  private void addConversation(String login, String body) {
    snapshot.addConversation(comment(Source.Kind.CONVERSATION, login, body).build());
  }

  private Comment.Builder comment(Source.Kind kind, String login, String body) {
    String id = Long.toString(3_000_000_000L + ++comments);
    return Comment.builder()
        .id(id)
        .kind(kind)
        .author(new Author(login, login.endsWith("[bot]") ? Author.Kind.BOT : Author.Kind.PERSON))
        .body(body)
        .url("https://github.com/acme/shop/pull/12#discussion_r" + id)
        .createdAt(START.plusSeconds(comments))
        .commit(REVIEWED);
  }

  private List<String> somePaths(int count) {
    return random.ints(count, 0, files.size()).mapToObj(i -> files.get(i).path()).toList();
  }

  private Code code() {
    Code.Builder code = Code.builder();
    for (EditedFile file : files) {
      code.putFiles(new RepoPath(REVIEWED, file.path()), EditedFile.content(file.reviewed()));
      code.putFiles(new RepoPath(HEAD, file.path()), EditedFile.content(file.head()));
    }
    return code.diff(new Diff(files.stream().map(EditedFile::change).toList(), true)).build();
  }
}
