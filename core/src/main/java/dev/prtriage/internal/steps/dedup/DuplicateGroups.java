package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import java.util.List;
import java.util.Map;

/** Finds the findings that a primary stands for. What hides a primary hides these too. */
public final class DuplicateGroups {
  private final Map<String, List<Finding>> byPrimary;

  public DuplicateGroups(List<Finding> findings) {
    byPrimary = Lists.groupBy(findings, Finding::primaryId);
  }

  /** Returns a primary together with its duplicates; nothing for a duplicate. */
  public List<Finding> groupOf(Finding primary) {
    return byPrimary.getOrDefault(primary.id(), List.of());
  }

  public List<Finding> duplicatesOf(Finding primary) {
    return groupOf(primary).stream().filter(one -> one.duplicateOf() != null).toList();
  }

  public List<Finding> unresolvedDuplicatesOf(Finding primary) {
    return duplicatesOf(primary).stream().filter(one -> one.state() != State.RESOLVED).toList();
  }

  /** Whether a person made the point, in the primary or in a duplicate that is still unresolved. */
  public boolean standsForAPerson(Finding primary) {
    return primary.byPerson()
        || unresolvedDuplicatesOf(primary).stream().anyMatch(Finding::byPerson);
  }
}
