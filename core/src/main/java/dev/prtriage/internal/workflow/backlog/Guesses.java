package dev.prtriage.internal.workflow.backlog;

import dev.prtriage.backlog.Dimension;
import dev.prtriage.backlog.LabelGuess;
import dev.prtriage.backlog.Taxonomy;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.workflow.backlog.classifier.LabelSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Turns a labeller's guesses into proposals: one label in each dimension that an item lacks, if it
 * is sure enough.
 */
final class Guesses {
  private final Taxonomy taxonomy;
  private final int minimumConfidence;
  private final Map<IssueKey, List<LabelGuess>> byItem;
  private final Map<Dimension, LabelSet> labels = new EnumMap<>(Dimension.class);

  Guesses(List<LabelGuess> guesses, Taxonomy taxonomy, int minimumConfidence) {
    this.taxonomy = taxonomy;
    this.minimumConfidence = minimumConfidence;
    this.byItem = guesses.stream().collect(Collectors.groupingBy(LabelGuess::item));
    taxonomy.dimensions().forEach((dimension, names) -> labels.put(dimension, new LabelSet(names)));
  }

  void addTo(ItemProposal proposal) {
    labels.forEach(
        (dimension, names) -> {
          Optional<String> own = proposal.issue().labels().stream().filter(names::has).findFirst();
          if (own.isPresent()) {
            proposal.guess(dimension, own.get());
          } else {
            addBest(proposal, dimension, names);
          }
        });
  }

  private void addBest(ItemProposal proposal, Dimension dimension, LabelSet names) {
    Optional<LabelGuess> best =
        byItem.getOrDefault(proposal.issue().key(), List.of()).stream()
            .filter(guess -> names.has(guess.label()))
            .max(Comparator.comparingInt(LabelGuess::confidence));
    String doubt = "Nothing tells its type.";
    if (best.isPresent()) {
      LabelGuess guess = best.get();
      String label = names.find(guess.label()).orElseThrow();
      String reason = guess.confidence() + "% sure. " + guess.reason();
      proposal.guess(dimension, label);
      if (guess.confidence() >= minimumConfidence) {
        proposal.propose(label, reason);
        return;
      }
      doubt = "The likeliest type is " + label + ", only " + reason;
    }
    if (dimension == Dimension.TYPE) {
      proposal.propose(taxonomy.unsureLabel(), doubt);
    }
  }
}
