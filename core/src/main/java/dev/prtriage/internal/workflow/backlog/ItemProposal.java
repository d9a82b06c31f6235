package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.BacklogChange;
import dev.prtriage.backlog.BacklogItem;
import dev.prtriage.backlog.Dimension;
import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.backlog.Reproduction;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.forge.Issue;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.workflow.backlog.classifier.ItemType;
import dev.prtriage.internal.workflow.backlog.classifier.LabelSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is proposed for one item, from a labeller's guesses and a reproducer's verdict. It lets in
 * no label that the item has, or that contradicts one.
 */
final class ItemProposal {
  private static final int LONGEST_QUOTE = 4000;

  private final Issue issue;
  private final RepoLabels repoLabels;
  private final Taxonomy taxonomy;
  private final Map<String, String> reasonsByLabel = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final BacklogChange.Builder change = BacklogChange.builder();
  private final BacklogItem.Builder item = BacklogItem.builder();

  ItemProposal(Issue issue, RepoLabels repoLabels, Taxonomy taxonomy) {
    this.issue = issue;
    this.repoLabels = repoLabels;
    this.taxonomy = taxonomy;
  }

  Issue issue() {
    return issue;
  }

  boolean has(Flag flag) {
    return new LabelSet(issue.labels()).has(repoLabels.name(flag));
  }

  /** Returns the labels that it has, and then those proposed. */
  List<String> labels() {
    return Stream.concat(issue.labels().stream(), reasonsByLabel.keySet().stream()).toList();
  }

  /** Returns whether the label is now proposed. */
  boolean propose(Flag flag, String reason) {
    return propose(repoLabels.name(flag), reason);
  }

  private boolean propose(String label, String reason) {
    if (new LabelSet(issue.labels()).has(label)) {
      return false;
    }
    Optional<String> conflict = new Conflicts(taxonomy).find(label, labels());
    conflict.ifPresentOrElse(
        other -> notes.add("Not " + label + ", which would contradict " + other + ". " + reason),
        () -> reasonsByLabel.put(label, reason));
    return conflict.isEmpty();
  }

  /** Proposes the best guess, if the item has no label of the dimension and it is sure enough. */
  void addGuess(Dimension dimension, LabelSet names, List<LabelGuess> guesses, int minimum) {
    Optional<String> own = issue.labels().stream().filter(names::has).findFirst();
    if (own.isPresent()) {
      item.putBestGuess(dimension, own.get());
      return;
    }
    Optional<LabelGuess> best =
        guesses.stream()
            .filter(guess -> names.has(guess.label()))
            .max(Comparator.comparingInt(LabelGuess::confidence));
    String doubt = "Nothing tells its type.";
    if (best.isPresent()) {
      String label = names.find(best.get().label()).orElseThrow();
      String reason = best.get().confidence() + "% sure. " + best.get().reason();
      item.putBestGuess(dimension, label);
      if (best.get().confidence() >= minimum) {
        propose(label, reason);
        return;
      }
      doubt = "The likeliest type is " + label + ", only " + reason;
    }
    if (dimension == Dimension.TYPE) {
      propose(Flag.UNSURE, doubt);
    }
  }

  void addVerdict(Reproduction attempt) {
    item.reproduction(attempt);
    String reason =
        "The verdict is " + attempt.verdict() + ". " + PlainText.oneLine(attempt.tried(), 300);
    if (attempt.verdict() != Reproduction.Result.UNCLEAR) {
      // A real attempt overrides the guess from the text.
      reasonsByLabel.remove(repoLabels.name(Flag.NEEDS_REPRODUCTION));
    }
    switch (attempt.verdict()) {
      case REPRODUCED -> propose(Flag.REPRODUCED, reason);
      case FIXED_UNRELEASED -> propose(Flag.FIXED_UNRELEASED, reason);
      case NEEDS_ENVIRONMENT -> propose(repoLabels.needsEnvironment(attempt.environment()), reason);
      case NOT_A_DEFECT -> {
        reasonsByLabel.keySet().removeIf(ItemType.BUG::isNamedBy);
        propose(Flag.NOT_A_DEFECT, reason);
      }
      case NEEDS_INFORMATION -> {
        // If it has the label already, the reporter was asked before.
        if (propose(Flag.NEEDS_REPRODUCTION, reason)) {
          change.comment(
              "We need more to reproduce this. Please add the steps, the version that you use, and any error output."
                  + tried(attempt));
        }
      }
      case NOT_REPRODUCIBLE -> close(attempt, reason);
      case UNCLEAR -> notes.add(reason);
    }
  }

  private void close(Reproduction attempt, String reason) {
    Optional<String> objection = issue.labels().stream().filter(repoLabels::keepsOpen).findFirst();
    if (objection.isPresent()) {
      notes.add("Left open, because it is labelled " + objection.get() + ". " + reason);
      return;
    }
    reasonsByLabel.remove(repoLabels.name(Flag.UNSURE));
    notes.add("Close. " + reason);
    change.close(true);
    change.comment(
        "We could not reproduce this, so we are closing it. If it still happens, please reply with the steps and your version."
            + tried(attempt));
  }

  private static String tried(Reproduction attempt) {
    String quote = MarkdownText.quote(PlainText.shorten(attempt.tried(), LONGEST_QUOTE));
    return attempt.tried().isBlank() ? "" : "\n\nWhat was tried:\n\n" + quote;
  }

  BacklogItem toItem() {
    reasonsByLabel.forEach((label, reason) -> item.addReasons(label + ": " + reason));
    change.labels(reasonsByLabel.keySet());
    return item.issue(issue).addAllReasons(notes).proposal(change.build()).build();
  }
}
