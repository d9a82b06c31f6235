package dev.prtriage.internal.steps.state;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.CommentKey;
import dev.prtriage.internal.marker.RecordedAnswers;
import dev.prtriage.internal.marker.Trust;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.parse.ParsedFeedback;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Sets each finding's state, recorded answer and fingerprint from what was said after it. */
public final class States {
  private final Reviewers reviewers;
  private final Trust trust;
  private final boolean wordsClose;

  /** Takes whether an acceptance closes a thread that the forge does not show as resolved. */
  public States(Reviewers reviewers, Trust trust, boolean wordsClose) {
    this.wordsClose = wordsClose;
    this.reviewers = reviewers;
    this.trust = trust;
  }

  /** Returns the commits that commands name as fixes. They count only if the snapshot has them. */
  public List<String> commitsToLookUp(Snapshot snapshot) {
    return new Commands(snapshot, trust, reviewers).commits();
  }

  /**
   * Parses all but our own comments, and gives each finding its state.
   *
   * @param merge marks the duplicates, which a command answers too
   */
  public ParsedFeedback read(
      Snapshot snapshot,
      Function<Snapshot, ParsedFeedback> parser,
      UnaryOperator<List<Finding>> merge) {
    Commands commands = new Commands(snapshot, trust, reviewers);
    OwnComments own = new OwnComments(snapshot, trust, commands);
    ParsedFeedback parsed = parser.apply(own.rest());
    Documents documents = parsed.documents();
    List<Finding> points = new ArrayList<>(parsed.findings());
    List<SetAside> setAside = new ArrayList<>(parsed.setAside());
    setAside.addAll(own.setAside());
    Set<SkippedSource> skipped = new LinkedHashSet<>(parsed.skippedSources());
    Set<String> warnings = new LinkedHashSet<>(parsed.warnings());
    snapshot.threads().stream()
        .flatMap(thread -> thread.replies().stream())
        .filter(reply -> documents.isCut(reply.body()))
        .map(Comment::id)
        .map("Reply %s is too long to read to its end, so it counts as an objection."::formatted)
        .forEach(warnings::add);

    List<ReviewThread> raised = raisedInReplies(snapshot, parsed, own);
    if (!raised.isEmpty()) {
      ParsedFeedback late = parser.apply(withOnly(raised, snapshot));
      points.addAll(late.findings());
      skipped.addAll(late.skippedSources());
      warnings.addAll(late.warnings());
      Set<CommentKey> withPoint = commentsOf(late.findings());
      setAside.removeIf(aside -> withPoint.contains(CommentKey.of(aside.source())));
    }
    // In an index, each of these takes the place of the thread that it was cut from.
    Snapshot all = snapshot.toBuilder().addAllThreads(raised).build();
    Exchanges exchanges =
        new Exchanges(all, reviewers, documents, own, new RecordedAnswers(points, all, trust));
    Supplier<List<Finding>> answered =
        () ->
            points.stream()
                .map(one -> exchanges.follow(one, commands.to(one), wordsClose))
                .toList();
    warnings.addAll(commands.match(() -> merge.apply(answered.get()), all));
    return new ParsedFeedback(
        answered.get(),
        setAside,
        parsed.reassurances(),
        parsed.reviewers(),
        List.copyOf(skipped),
        List.copyOf(warnings),
        documents);
  }

  /**
   * A thread may open with praise or with our own comment, and get its point from a reply. Returns
   * such threads, each opened by that reply.
   */
  private List<ReviewThread> raisedInReplies(
      Snapshot snapshot, ParsedFeedback parsed, OwnComments own) {
    Set<CommentKey> withPoint = commentsOf(parsed.findings());
    List<ReviewThread> raised = new ArrayList<>();
    for (ReviewThread thread : snapshot.threads()) {
      Comment root = thread.root();
      List<Comment> replies =
          withPoint.contains(CommentKey.of(root)) ? List.of() : thread.replies();
      for (int at = 0; at < replies.size(); at++) {
        Comment reply = own.feedbackIn(replies.get(at));
        if (reply != null && raisesPoint(reply, snapshot, parsed.documents())) {
          Comment point =
              reply.toBuilder().id(root.id()).anchor(root.anchor()).commit(root.commit()).build();
          raised.add(
              thread.toBuilder()
                  .root(point)
                  .replies(replies.subList(at + 1, replies.size()))
                  .build());
          break;
        }
      }
    }
    return raised;
  }

  private boolean raisesPoint(Comment reply, Snapshot snapshot, Documents documents) {
    ReplyReading said = new ReplyReading(reply.body(), reviewers.of(reply), documents);
    // The author mostly explains, but may also give orders to an agent under the same login.
    return reply.author().login().equalsIgnoreCase(snapshot.pullRequest().author())
        ? said.makesPoint() && (said.demands() || said.presses()) && !said.reportsWork()
        : said.makesPoint();
  }

  private static Snapshot withOnly(List<ReviewThread> threads, Snapshot snapshot) {
    return snapshot.toBuilder()
        .pullRequest(snapshot.pullRequest().toBuilder().description("").build())
        .threads(threads)
        .reviews(List.of())
        .conversation(List.of())
        .build();
  }

  private static Set<CommentKey> commentsOf(List<Finding> findings) {
    return findings.stream().map(one -> CommentKey.of(one.source())).collect(Collectors.toSet());
  }
}
