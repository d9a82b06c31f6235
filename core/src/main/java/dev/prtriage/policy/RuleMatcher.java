package dev.prtriage.policy;

import dev.prtriage.model.Action;
import dev.prtriage.model.Finding;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** A rule's conditions, prepared once for many findings. */
final class RuleMatcher {
  private final Rule rule;
  private final List<Glob> paths;
  private final List<String> reviewers;
  private final List<String> texts;

  RuleMatcher(Rule rule) {
    this.rule = rule;
    paths = rule.paths().stream().map(Glob::new).toList();
    reviewers = rule.reviewers().stream().map(RuleMatcher::bare).toList();
    texts = rule.texts().stream().map(RuleMatcher::lower).toList();
  }

  Rule rule() {
    return rule;
  }

  boolean matches(Finding finding) {
    String path = finding.path();
    return meets(rule.categories(), finding.category()::equals)
        && meets(rule.severities(), finding.severity()::equals)
        && meets(paths, glob -> path != null && glob.matches(path))
        && (reviewers.isEmpty() || matchesReviewers(finding))
        && meets(
            texts,
            text -> lower(finding.title()).contains(text) || lower(finding.body()).contains(text));
  }

  /** Muting one reviewer must not mute another who found the same. */
  private boolean matchesReviewers(Finding finding) {
    Predicate<String> listed =
        name ->
            reviewers.contains(bare(name))
                || (name.equals(finding.reviewer()) && reviewers.contains(bare(finding.author())));
    boolean onlyAsks = rule.action() == Action.ASK && rule.newSeverity() == null;
    return onlyAsks
        ? finding.reviewers().stream().anyMatch(listed)
        : finding.reviewers().stream().allMatch(listed);
  }

  private static <T> boolean meets(List<T> condition, Predicate<T> test) {
    return condition.isEmpty() || condition.stream().anyMatch(test);
  }

  /** The forges spell one bot's login with and without the suffix. */
  private static String bare(String login) {
    return lower(login.strip()).replace("[bot]", "");
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
