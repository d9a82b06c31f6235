package dev.prtriage.internal.workflow.backlog;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Labels, found whatever their letter case. */
final class LabelSet {
  private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  LabelSet(Collection<String> labels) {
    labels.forEach(this::add);
  }

  void add(String label) {
    spellings.putIfAbsent(label, label);
  }

  boolean has(String label) {
    return spellings.containsKey(label);
  }

  /** Returns the label as it is spelled here. GitLab would create any other spelling. */
  Optional<String> find(String label) {
    return Optional.ofNullable(spellings.get(label));
  }
}
