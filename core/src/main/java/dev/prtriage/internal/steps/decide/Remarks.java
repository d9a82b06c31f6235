package dev.prtriage.internal.steps.decide;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.steps.dedup.DuplicateGroups;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.steps.parse.prose.Guesses;
import dev.prtriage.model.Category;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.model.Verdict;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Comment.ReviewState;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Optional;

/** Marks the open findings that probably ask for nothing. It is a guess, so it closes none. */
final class Remarks {
  private final SnapshotIndex comments;
  private final String author;
  private final Documents documents;
  private final DuplicateGroups groups;

  Remarks(DuplicateGroups groups, Snapshot snapshot, Documents documents) {
    this.groups = groups;
    comments = new SnapshotIndex(snapshot);
    author = snapshot.pullRequest().author();
    this.documents = documents;
  }

  /** A primary stands for its duplicates, so it is a remark only if each of them is. */
  Finding mark(Finding finding) {
    if (!finding.isOpen()
        || finding.verdict() == Verdict.VALID
        || finding.has(Evidence.Kind.LIKELY_FIXED)) {
      return finding;
    }
    List<Finding> repeats = groups.unresolvedDuplicatesOf(finding);
    return why(finding)
        .filter(why -> repeats.stream().allMatch(repeat -> why(repeat).isPresent()))
        .map(why -> new Evidence(Evidence.Kind.LIKELY_REMARK, why))
        .map(evidence -> finding.toBuilder().addEvidence(evidence).build())
        .orElse(finding);
  }

  private Optional<String> why(Finding finding) {
    ReviewState review = comments.comment(finding.source()).map(Comment::reviewState).orElse(null);
    if (review == ReviewState.CHANGES_REQUESTED || isSurelyAPoint(finding)) {
      return Optional.empty();
    }
    Document text = documents.of(finding);
    if (Reassurance.isAllOf(finding, text)) {
      return Optional.of("The reviewer calls this correct, and asks for nothing.");
    }
    if (finding.reviewerSeverity() != null || text.isCut()) {
      return Optional.empty();
    }
    // Such a remark does not hold the merge, so no score may outweigh a sign of a request.
    if (review == ReviewState.APPROVED) {
      return Optional.of("It is part of an approval, and shows no request, question or code.")
          .filter(why -> !showsRequest(text) && !showsCode(text));
    }
    if (!finding.byPerson()
        && finding.unclear()
        && finding.path() == null
        && Guesses.isIdle(text)) {
      return Optional.of("It only praises or describes the change.");
    }
    if (finding.byPerson()
        && finding.unclear()
        && Guesses.answersAReview(text)
        && !text.has(Cue.QUESTION)) {
      return Optional.of("It answers a review, and reports what was done.");
    }
    boolean likely =
        finding.byPerson()
            && RemarkScore.canRead(text)
            && RemarkScore.of(RemarkScore.signals(finding, text, author)) >= RemarkScore.THRESHOLD;
    return Optional.of("Comments of this kind and wording seldom ask for anything.")
        .filter(why -> likely);
  }

  private boolean isSurelyAPoint(Finding finding) {
    return finding.suggestion() != null
        || finding.fixPrompt() != null
        || finding.state() == State.REJECTED
        || finding.severity().isAtLeast(Severity.MAJOR)
        || finding.category() == Category.SECURITY
        || finding.replies().stream().anyMatch(this::asks);
  }

  private boolean asks(Reply reply) {
    return !reply.author().equalsIgnoreCase(author) && showsRequest(documents.of(reply.body()));
  }

  private static boolean showsRequest(Document text) {
    return text.asks() || text.findsFault() || text.hasAny(Cue.QUESTION, Cue.TURN, Cue.BLOCKING);
  }

  private static boolean showsCode(Document text) {
    return text.hasCode()
        || text.sentences().stream()
            .flatMap(sentence -> sentence.tokens().stream())
            .anyMatch(token -> token.kind() == Token.Kind.CODE);
  }
}
