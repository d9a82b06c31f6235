package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.BacklogChange;
import dev.prtriage.backlog.BacklogItem;
import dev.prtriage.backlog.Dimension;
import dev.prtriage.backlog.Reproduction;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.forge.Issue;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is proposed for one item so far. It lets in no label that the item has, or that contradicts
 * one.
 */
final class ItemProposal {
  private final Issue issue;
  private final Conflicts conflicts;
  private final Map<String, String> reasonsByLabel = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<Dimension, String> bestGuess = new EnumMap<>(Dimension.class);
  private final BacklogChange.Builder change = BacklogChange.builder();
  private @Nullable Reproduction reproduction;

  ItemProposal(Issue issue, Taxonomy taxonomy) {
    this.issue = issue;
    this.conflicts = new Conflicts(taxonomy);
  }

  Issue issue() {
    return issue;
  }

  boolean isIssue() {
    return issue.key().kind() == Issue.Kind.ISSUE;
  }

  boolean has(String label) {
    return issue.labels().stream().anyMatch(label::equalsIgnoreCase);
  }

  /** Returns the labels that it has, and then those proposed. */
  List<String> labels() {
    return Stream.concat(issue.labels().stream(), reasonsByLabel.keySet().stream()).toList();
  }

  /** Returns whether the label is now proposed. */
  boolean propose(String label, String reason) {
    if (has(label)) {
      return false;
    }
    Optional<String> conflict = conflicts.find(label, labels());
    conflict.ifPresentOrElse(
        other -> note("Not " + label + ", which would contradict " + other + ". " + reason),
        () -> reasonsByLabel.put(label, reason));
    return conflict.isEmpty();
  }

  void withdraw(Predicate<String> labels) {
    reasonsByLabel.keySet().removeIf(labels);
  }

  void note(String reason) {
    notes.add(reason);
  }

  void guess(Dimension dimension, String label) {
    bestGuess.put(dimension, label);
  }

  void comment(String text, boolean close) {
    change.comment(text).close(close);
  }

  void verdict(Reproduction verdict) {
    reproduction = verdict;
  }

  BacklogItem toItem() {
    BacklogItem.Builder item =
        BacklogItem.builder().issue(issue).bestGuess(bestGuess).reproduction(reproduction);
    reasonsByLabel.forEach((label, reason) -> item.addReasons(label + ": " + reason));
    return item.addAllReasons(notes)
        .proposal(change.labels(reasonsByLabel.keySet()).build())
        .build();
  }
}
