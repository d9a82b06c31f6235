package dev.prtriage.result;

import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.model.Verdict;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counts of findings, for a whole result or for one reviewer. Maps of constants hold every
 * constant, zeros too, in declared order. Immutable.
 */
public final class Statistics {
  private final List<Finding> findings;

  Statistics(List<Finding> findings) {
    this.findings = findings;
  }

  /** Returns how many findings there are, resolved ones and duplicates too. */
  public int findings() {
    return findings.size();
  }

  /** Returns how many are open. */
  public int open() {
    return (int) findings.stream().filter(Finding::isOpen).count();
  }

  /** Returns how many repeat another finding. */
  public int duplicates() {
    return findings() - (int) primaries().count();
  }

  int resolved() {
    return findings() - open() - duplicates();
  }

  /** Returns the findings in each state, without duplicates. */
  public Map<State, Integer> byState() {
    return count(State.class, primaries().map(Finding::state));
  }

  /** Returns the open findings of each severity. */
  public Map<Severity, Integer> openBySeverity() {
    return count(Severity.class, findings.stream().filter(Finding::isOpen).map(Finding::severity));
  }

  /** Returns the open findings with each proposed action. */
  public Map<Action, Integer> openByAction() {
    return count(Action.class, findings.stream().filter(Finding::isOpen).map(Finding::action));
  }

  /** Returns the findings with each verdict. Unjudged ones are in none. */
  public Map<Verdict, Integer> byVerdict() {
    return count(Verdict.class, findings.stream().flatMap(one -> Stream.ofNullable(one.verdict())));
  }

  /** Returns the findings that have each kind of evidence. */
  public Map<Evidence.Kind, Integer> byEvidence() {
    return count(
        Evidence.Kind.class,
        findings.stream().flatMap(one -> one.evidence().stream().map(Evidence::kind).distinct()));
  }

  /** Returns the same counts for each reviewer that has a finding, ordered by name. */
  public Map<String, Statistics> byReviewer() {
    Map<String, Statistics> reviewers = new TreeMap<>();
    Lists.groupBy(findings, Finding::reviewer)
        .forEach((reviewer, own) -> reviewers.put(reviewer, new Statistics(own)));
    return Collections.unmodifiableMap(reviewers);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Statistics that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the counts as one line of JSON, as in the envelope. */
  @Override
  public String toString() {
    return toJsonObject().toLine();
  }

  private Stream<Finding> primaries() {
    return findings.stream().filter(finding -> finding.duplicateOf() == null);
  }

  private static <E extends Enum<E>> Map<E, Integer> count(Class<E> type, Stream<E> values) {
    Map<E, Integer> counts = new EnumMap<>(type);
    EnumSet.allOf(type).forEach(constant -> counts.put(constant, 0));
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    return Collections.unmodifiableMap(counts);
  }

  /** The {@code statistics} object. It is derived from the findings, so it is never read back. */
  JsonObject toJsonObject() {
    JsonObject reviewers = new JsonObject();
    byReviewer().forEach((name, own) -> reviewers.put(name, own.counts()));
    return counts().put("by_reviewer", reviewers);
  }

  private JsonObject counts() {
    return new JsonObject()
        .put("findings", findings())
        .put("open", open())
        .put("duplicates", duplicates())
        .put("by_state", withoutZeros(byState()))
        .put("open_by_severity", withoutZeros(openBySeverity()))
        .put("open_by_action", withoutZeros(openByAction()))
        .put("by_verdict", withoutZeros(byVerdict()))
        .put("by_evidence", withoutZeros(byEvidence()));
  }

  static JsonObject withoutZeros(Map<? extends Enum<?>, Integer> counts) {
    JsonObject json = new JsonObject();
    counts.forEach((key, count) -> json.putIfPresent(key.toString(), count == 0 ? null : count));
    return json;
  }
}
