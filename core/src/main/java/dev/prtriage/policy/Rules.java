package dev.prtriage.policy;

import dev.prtriage.model.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A team's rules, in order. Of those that match a finding, the first with an action decides and the
 * first with a severity sets it. Immutable.
 */
public final class Rules {
  private final List<RuleMatcher> matchers;

  private Rules(List<Rule> rules) {
    matchers = rules.stream().map(RuleMatcher::new).toList();
  }

  /** Returns these rules, in this order. */
  public static Rules of(Rule... rules) {
    return of(List.of(rules));
  }

  /** Returns these rules, in this order. */
  public static Rules of(List<Rule> rules) {
    return new Rules(rules);
  }

  /**
   * Reads a rules file of any 1.x version. Take it from a place that the pull request's author
   * cannot edit.
   *
   * @throws IllegalArgumentException for a mistake, naming its place and the valid values. An
   *     unknown key in a rule is one, because ignoring a condition would widen the rule.
   */
  public static Rules fromJson(String json) {
    return of(RulesJson.read(json));
  }

  /** Returns the text of a rules file. */
  public String toJson() {
    return RulesJson.write(toList());
  }

  /** Returns the rules, in order. */
  public List<Rule> toList() {
    return matchers.stream().map(RuleMatcher::rule).toList();
  }

  /** Returns the rules whose conditions a finding meets, in order. */
  public List<Rule> matching(Finding finding) {
    return matchers.stream()
        .filter(matcher -> matcher.matches(finding))
        .map(RuleMatcher::rule)
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules && toList().equals(rules.toList());
  }

  @Override
  public int hashCode() {
    return toList().hashCode();
  }

  @Override
  public String toString() {
    return "Rules" + toList();
  }
}
