package dev.prtriage.policy;

import dev.prtriage.internal.text.Glob;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;
import java.util.List;
import java.util.function.Predicate;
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
   * cannot edit. It may have comments and trailing commas.
   *
   * @throws IllegalArgumentException for a mistake, naming its line and the valid values. An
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
    String shown =
        matchers.stream().allMatch(matcher -> matcher.texts().isEmpty())
            ? ""
            : RuleText.of(finding);
    return matchers.stream()
        .filter(matcher -> matcher.matches(finding, shown))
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

  /** A rule's conditions, prepared once for many findings. */
  private record RuleMatcher(
      Rule rule, List<Glob> paths, List<String> reviewers, List<String> texts) {
    RuleMatcher(Rule rule) {
      this(
          rule,
          rule.paths().stream().map(Glob::new).toList(),
          rule.reviewers().stream().map(Logins::bare).toList(),
          rule.texts().stream().map(RuleText::fold).toList());
    }

    boolean matches(Finding finding, String shown) {
      String path = finding.path();
      return !(rule.botsOnly() && finding.byPerson())
          && meets(rule.categories(), finding.category()::equals)
          && meets(rule.severities(), finding.severity()::equals)
          && meets(paths, glob -> path != null && glob.matches(path))
          && (reviewers.isEmpty() || matchesReviewers(finding))
          && meets(texts, shown::contains);
    }

    /** Muting one reviewer must not mute another who found the same. */
    private boolean matchesReviewers(Finding finding) {
      Predicate<String> listed =
          name ->
              reviewers.contains(Logins.bare(name))
                  || (name.equals(finding.reviewer())
                      && reviewers.contains(Logins.bare(finding.author())));
      boolean onlyAsks = rule.action() == Action.ASK && rule.newSeverity() == null;
      return onlyAsks
          ? finding.reviewers().stream().anyMatch(listed)
          : finding.reviewers().stream().allMatch(listed);
    }

    private static <T> boolean meets(List<T> condition, Predicate<T> test) {
      return condition.isEmpty() || condition.stream().anyMatch(test);
    }
  }
}
