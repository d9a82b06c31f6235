package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.cues.Phrases;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.parse.prose.Speaker;
import dev.prtriage.internal.util.Cores;
import dev.prtriage.internal.util.Deadline;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Source;
import dev.prtriage.parser.ReviewerParser;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The first step: reads every comment of a pull request. Thread-safe if the user's parsers are. */
public final class FeedbackParser {
  private static final Comparator<Comment> OLDEST_FIRST =
      Comparator.comparing(Comment::createdAt)
          .thenComparing(Comment::kind)
          .thenComparingInt(comment -> comment.id().length())
          .thenComparing(Comment::id);

  private final ParserChain parsers;
  private final Reviewers reviewers;
  private final Supplier<Phrases> phrases;

  /** Takes the user's parsers, in order. */
  public FeedbackParser(
      List<ReviewerParser> parsers, Reviewers reviewers, Supplier<Phrases> phrases) {
    this.parsers = new ParserChain(parsers, reviewers);
    this.reviewers = reviewers;
    this.phrases = phrases;
  }

  /** Returns the reader for the texts of one pull request, which all the steps share. */
  public Documents newDocuments() {
    return new Documents(phrases.get());
  }

  /**
   * Every thread, non-empty review and conversation comment gives a finding or is set aside.
   * Findings come oldest first, whatever the snapshot's order. The snapshot's diff, if it was read,
   * completes paths and changes no id.
   */
  public ParsedFeedback parse(Snapshot snapshot, Documents documents, Deadline deadline) {
    Map<String, String> threadIds = new HashMap<>();
    snapshot.threads().forEach(thread -> threadIds.put(thread.root().id(), thread.id()));
    Speakers speakers = new Speakers(snapshot, reviewers, documents);
    List<Comment> comments = SnapshotIndex.openingComments(snapshot).sorted(OLDEST_FIRST).toList();
    Function<Comment, CommentReading> read =
        comment -> {
          deadline.check();
          String threadId =
              comment.kind() == Source.Kind.THREAD ? threadIds.getOrDefault(comment.id(), "") : "";
          return read(comment, threadId, speakers.of(comment), documents);
        };
    // A user's parser is called on the caller's thread, oldest comment first.
    List<CommentReading> readings =
        parsers.hasUsers() ? comments.stream().map(read).toList() : Cores.map(comments, read);
    Optional<CommentReading> description =
        inDescription(snapshot.pullRequest())
            .map(comment -> read(comment, "", Speaker.REVIEWER, documents));
    InlineCounts counts = new InlineCounts(readings);
    SummaryReader.complete(
        Stream.concat(readings.stream(), description.stream()).toList(), counts, documents);
    FindingCollector collector =
        new FindingCollector(
            new FindingFactory(new KnownPaths(snapshot), documents),
            new Restatements(readings),
            documents);
    collector.addAll(
        Stream.concat(readings.stream(), description.filter(CommentReading::hasFindings).stream())
            .toList());
    return collector.finish(
        ReviewerStatuses.of(readings, snapshot.pullRequest().author()), counts.warnings());
  }

  private CommentReading read(
      Comment comment, String threadId, Speaker speaker, Documents documents) {
    CommentReading reading = new CommentReading(comment, threadId, reviewers.of(comment));
    parsers.read(reading, speaker, documents);
    return reading;
  }

  /** Returns whether the snapshot's diff can change what {@link #parse} gives. It seldom can. */
  public static boolean usesDiff(Snapshot snapshot) {
    return snapshot.code().diff() != null
        && SnapshotIndex.openingComments(snapshot)
            .anyMatch(comment -> comment.anchor() == null && comment.body().contains("#diff-"));
  }

  /**
   * A bot may keep its summary, findings and all, in the description. That counts as conversation
   * comment 0.
   */
  private Optional<Comment> inDescription(PullRequest pull) {
    for (Reviewer bot : reviewers.bots()) {
      for (String marker : bot.settings().all(Key.IN_DESCRIPTION)) {
        int start = pull.description().indexOf(marker);
        if (start >= 0) {
          String login = bot.logins().isEmpty() ? bot.name() : bot.logins().get(0);
          return Optional.of(
              Comment.builder()
                  .id("0")
                  .kind(Source.Kind.CONVERSATION)
                  .url(pull.url())
                  .author(new Author(login + "[bot]", Author.Kind.BOT))
                  .body(pull.description().substring(start))
                  .build());
        }
      }
    }
    return Optional.empty();
  }
}
