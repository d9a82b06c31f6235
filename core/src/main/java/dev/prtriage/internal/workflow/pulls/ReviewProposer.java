package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.internal.workflow.triage.Pipeline;
import dev.prtriage.model.Action;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.LineComment;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.Severity;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Source;
import dev.prtriage.model.State;
import dev.prtriage.pulls.DiffReviewRequest;
import dev.prtriage.pulls.DiffReviewer;
import dev.prtriage.pulls.ProposedReview;
import dev.prtriage.pulls.ProposedReview.Conclusion;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Triages a reviewer's points as if they were threads on the pull request, and proposes to post
 * those that are new.
 */
public final class ReviewProposer {
  private static final String ID_PREFIX = "proposed-";

  private final Snapshot read;
  private final Diff diff;
  private final Map<String, LineComment> points = new LinkedHashMap<>();

  private ReviewProposer(Snapshot read, Diff diff, List<LineComment> made) {
    this.read = read;
    this.diff = diff;
    made.forEach(point -> points.put(ID_PREFIX + (points.size() + 1), point));
  }

  public static ProposedReview run(Call call, PrRef ref, DiffReviewer reviewer) {
    Pipeline pipeline = call.pipeline();
    try {
      Snapshot read = pipeline.readChange(ref);
      Diff diff = read.code().diff();
      if (diff == null) {
        throw new ForgeException(
            ErrorCode.INCOMPLETE,
            "The diff could not be read. "
                + read.code().skippedSources().stream()
                    .map(SkippedSource::reason)
                    .collect(Collectors.joining(" ")));
      }
      DiffReviewRequest request =
          DiffReviewRequest.builder()
              .pullRequest(read.pullRequest())
              .files(diff.files())
              .conventions(pipeline.conventions(read))
              .build();
      ReviewProposer proposer = new ReviewProposer(read, diff, ask(reviewer, request));
      return proposer.propose(pipeline.resume(proposer.withPoints()));
    } catch (ForgeException e) {
      return ProposedReview.builder().result(pipeline.failed(ref, e.failure())).build();
    }
  }

  private static List<LineComment> ask(DiffReviewer reviewer, DiffReviewRequest request) {
    try {
      return List.copyOf(reviewer.review(request));
    } catch (ForgeException e) {
      throw e;
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new ForgeException(
          ErrorCode.STEP_FAILED, "The reviewer failed: " + PlainText.oneLine(e.toString(), 700));
    }
  }

  private Snapshot withPoints() {
    Snapshot.Builder all = read.toBuilder();
    for (Map.Entry<String, LineComment> point : points.entrySet()) {
      Comment root =
          Comment.builder()
              .id(point.getKey())
              .kind(Source.Kind.THREAD)
              .author(new Author(ProposedReview.REVIEWER, Author.Kind.BOT))
              .body(point.getValue().text())
              .createdAt(read.readAt())
              .commit(read.pullRequest().headSha())
              .anchor(isAboutAll(point.getValue()) ? null : anchor(point.getValue()))
              .build();
      all.addThreads(ReviewThread.builder().id(point.getKey()).root(root).build());
    }
    return all.build();
  }

  private static Anchor anchor(LineComment point) {
    return Anchor.builder()
        .path(point.path())
        .startLine(point.startLine())
        .endLine(point.endLine())
        .originalStartLine(point.startLine())
        .originalEndLine(point.endLine())
        .build();
  }

  private ProposedReview propose(TriageResult result) {
    List<Finding> open = result.openFindings().stream().filter(ReviewProposer::counts).toList();
    // A thread that was resolved while the defect stayed does not make the point.
    Set<String> madeByOthers =
        result.findings().stream()
            .filter(finding -> finding.state() != State.RESOLVED && !isPoint(finding.source()))
            .map(Finding::primaryId)
            .collect(Collectors.toSet());
    List<LineComment> fresh =
        open.stream()
            .filter(finding -> !madeByOthers.contains(finding.id()))
            .map(finding -> Objects.requireNonNull(points.get(finding.source().commentId())))
            .distinct()
            .map(ReviewProposer::postable)
            .filter(point -> !wasSaid(point))
            .toList();
    List<String> unread = unread();
    Conclusion verdict = Conclusion.NOTES;
    if (open.stream().anyMatch(finding -> finding.severity().isAtLeast(Severity.MAJOR))) {
      verdict = Conclusion.CHANGES;
    } else if (open.isEmpty() && unread.isEmpty() && result.error() == null) {
      verdict = Conclusion.APPROVE;
    }
    return ProposedReview.builder()
        .result(result.toBuilder().addAllWarnings(unread).build())
        .verdict(verdict)
        .comments(fresh.stream().filter(this::isInDiff).toList())
        .text(
            fresh.stream()
                .filter(point -> !isInDiff(point))
                .map(ReviewProposer::listed)
                .collect(Collectors.joining("\n\n")))
        .build();
  }

  private static boolean counts(Finding finding) {
    return finding.action() != Action.DISMISS && !finding.isRemark();
  }

  private boolean isPoint(Source source) {
    return points.containsKey(source.commentId());
  }

  /** Defusing a mention changes code too, which then must not be one click from a commit. */
  private static LineComment postable(LineComment point) {
    String safe = OutgoingText.safe(point.text());
    boolean changed = OutgoingText.wasChanged(point.text(), safe);
    return point.toBuilder().text(changed ? safe.replace("```suggestion", "```") : safe).build();
  }

  /** A point in a review's text has no lines by which to merge it with its repeat. */
  private boolean wasSaid(LineComment point) {
    return SnapshotIndex.openingComments(read)
        .anyMatch(comment -> comment.body().contains(listed(point)));
  }

  /** A forge refuses the whole review for one comment outside the diff. */
  private boolean isInDiff(LineComment point) {
    Set<Integer> shown =
        diff.files().stream()
            .filter(file -> file.path().equals(point.path()))
            .flatMap(file -> Patch.parse(file.patch()).lines().stream())
            .filter(line -> line.isOn(false))
            .map(line -> line.newNumber())
            .collect(Collectors.toSet());
    return IntStream.rangeClosed(point.startLine(), point.endLine()).allMatch(shown::contains);
  }

  private static boolean isAboutAll(LineComment point) {
    return point.path().equals(".");
  }

  private static String listed(LineComment point) {
    String place =
        isAboutAll(point) ? "" : " (" + MarkdownText.code(CommentPoster.place(point)) + ")";
    List<String> lines = point.text().replace("```suggestion", "```").lines().toList();
    return ("- " + lines.get(0) + place)
        + lines.stream()
            .skip(1)
            .map(line -> line.isBlank() ? "\n" : "\n  " + line)
            .collect(Collectors.joining());
  }

  private List<String> unread() {
    List<String> unread = new ArrayList<>();
    for (ChangedFile file : diff.files()) {
      boolean hasNewLines =
          file.kind() == ChangedFile.Kind.ADDED || file.kind() == ChangedFile.Kind.MODIFIED;
      if (hasNewLines && file.patch() == null) {
        unread.add(file.path() + " was not reviewed: it is binary, or its diff is too large.");
      }
    }
    if (!diff.complete()) {
      unread.add("The forge did not list every changed file.");
    }
    return unread;
  }
}
