package dev.prtriage.internal.cues;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node of the trie of phrases. Spelling out every choice of every phrase would slow the start, so
 * a node holds the steps of the phrases that reach it, and makes its children when first asked.
 */
final class PhraseNode {
  /** A place in one phrase. It is only changed while its file is read. */
  static final class Step {
    final List<Edge> edges = new ArrayList<>(2);
    @Nullable Phrase ends;
  }

  /** Any of the words leads to the step. */
  record Edge(List<String> words, Step to) {}

  private final List<Step> steps = new ArrayList<>(2);
  private final List<Phrase> phrases = new ArrayList<>(0);

  /** Threads may race to make this, and then make equal ones. */
  private volatile @Nullable Map<String, PhraseNode> children;

  void add(Step step) {
    if (steps.isEmpty() || !steps.get(steps.size() - 1).equals(step)) {
      steps.add(step);
      if (step.ends != null) {
        phrases.add(step.ends);
      }
    }
  }

  /** Returns the phrases that end here. */
  List<Phrase> phrases() {
    return phrases;
  }

  @Nullable PhraseNode next(String word) {
    Map<String, PhraseNode> known = children;
    if (known == null) {
      known = new HashMap<>();
      for (Step step : steps) {
        for (Edge edge : step.edges) {
          for (String key : edge.words()) {
            known.computeIfAbsent(key, unused -> new PhraseNode()).add(edge.to());
          }
        }
      }
      children = known;
    }
    return known.get(word);
  }
}
