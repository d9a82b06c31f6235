package dev.prtriage.internal.workflow.backlog.classifier;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Labels, found whatever their letter case. */
public final class LabelSet {
  private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public LabelSet(Collection<String> labels) {
    labels.forEach(this::add);
  }

  public void add(String label) {
    spellings.putIfAbsent(label, label);
  }

  public boolean has(String label) {
    return spellings.containsKey(label);
  }

  /** Returns the label as it is spelled here. GitLab would create any other spelling. */
  public Optional<String> find(String label) {
    return Optional.ofNullable(spellings.get(label));
  }

  /** As {@link #find}, and returns an unknown label as it is. */
  public String spelled(String label) {
    return spellings.getOrDefault(label, label);
  }
}
