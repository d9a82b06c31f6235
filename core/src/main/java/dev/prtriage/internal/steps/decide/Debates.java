package dev.prtriage.internal.steps.decide;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.diff.CodeBlock;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.index.NewerSuggestion;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells when something that was said after a finding keeps it from being fixed unasked. */
public final class Debates {
  private static final Set<Cue> HARMLESS =
      EnumSet.of(
          Cue.ENDORSES,
          Cue.SECONDS,
          Cue.CONCEDES,
          Cue.CONSENTS,
          Cue.THANKS,
          Cue.INTERJECTION,
          Cue.FILLER);

  private final Map<String, List<Finding>> byPrimary;
  private final Map<String, List<Finding>> suggestionsByPath;
  private final SnapshotIndex index;
  private final String author;
  private final Reviewers reviewers;
  private final Documents documents;

  public Debates(
      List<Finding> findings, Snapshot snapshot, Reviewers reviewers, Documents documents) {
    this.byPrimary = Lists.groupBy(findings, Finding::primaryId);
    this.suggestionsByPath =
        Lists.groupBy(
            findings.stream()
                .filter(one -> one.suggestion() != null && !one.has(Evidence.Kind.CODE_GONE))
                .toList(),
            one -> Objects.toString(one.path(), ""));
    this.index = new SnapshotIndex(snapshot);
    this.author = snapshot.pullRequest().author();
    this.reviewers = reviewers;
    this.documents = documents;
  }

  /** Returns why a person must decide, going by its own thread and those of its duplicates. */
  public Optional<String> about(Finding finding) {
    List<Finding> group = byPrimary.getOrDefault(finding.primaryId(), List.of());
    return group.stream()
        .flatMap(one -> index.thread(one.source()).stream())
        .flatMap(this::repliesToWeigh)
        .filter(reply -> speaksAgainst(documents.of(reply.body()), group))
        .findFirst()
        .map(
            reply ->
                PlainText.oneLine(reply.author().login())
                    + " replied in the thread, so a person decides.")
        .or(
            () ->
                replacementOf(finding)
                    .map(
                        newer ->
                            "Its reviewer has since suggested other code for these lines, in "
                                + newer.id()
                                + "."));
  }

  /**
   * What the reviewer said up to a newer suggestion is settled by it, unless it offers a choice.
   */
  private Stream<Comment> repliesToWeigh(ReviewThread thread) {
    Optional<NewerSuggestion> newer = NewerSuggestion.in(thread);
    List<Comment> settled =
        thread
            .replies()
            .subList(0, newer.map(one -> thread.replies().indexOf(one.reply()) + 1).orElse(0));
    return Stream.concat(
        newer.filter(one -> one.blocks().size() > 1).map(NewerSuggestion::reply).stream(),
        thread.replies().stream()
            .filter(reply -> !isBy(reply, author) && !reviewers.of(reply).isBot())
            .filter(
                reply ->
                    !(isBy(reply, thread.root().author().login()) && settled.contains(reply))));
  }

  /**
   * Written code is pushed with nobody reading the thread, so only proof lets it pass: "+1, good
   * catch" does, and "Hm, accounting rounds down" does not. Any other fix is written by someone who
   * reads the replies, and only an objection stops it.
   */
  private static boolean speaksAgainst(Document reply, List<Finding> group) {
    return group.stream().anyMatch(Debates::hasWrittenCode)
        ? reply.isCut() || reply.showsMore() || !reply.isCoveredBy(HARMLESS)
        : reply.has(Cue.OBJECTS);
  }

  private static boolean hasWrittenCode(Finding finding) {
    return finding.suggestion() != null
        || CodeBlock.in(finding.body()).stream().anyMatch(CodeBlock::isDiff);
  }

  /** Finds the reviewer's later suggestion for the same lines, in a thread of its own. */
  private Optional<Finding> replacementOf(Finding finding) {
    LineRange lines = LineRange.of(finding.startLine(), finding.endLine()).orElse(null);
    if (lines == null || finding.suggestion() == null) {
      return Optional.empty();
    }
    return suggestionsByPath.getOrDefault(finding.path(), List.of()).stream()
        .filter(other -> other.author().equals(finding.author()) && other.state() != State.RESOLVED)
        .filter(
            other ->
                LineRange.of(other.startLine(), other.endLine())
                    .filter(lines::overlaps)
                    .isPresent())
        .filter(other -> !Objects.equals(other.suggestion(), finding.suggestion()))
        .filter(other -> postedAt(other).isAfter(postedAt(finding)))
        .findFirst();
  }

  private Instant postedAt(Finding finding) {
    return index.comment(finding.source()).map(Comment::createdAt).orElse(Instant.EPOCH);
  }

  private static boolean isBy(Comment reply, String login) {
    return reply.author().login().equalsIgnoreCase(login);
  }
}
