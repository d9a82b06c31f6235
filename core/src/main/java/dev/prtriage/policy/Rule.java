package dev.prtriage.policy;

import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Severity;
import java.util.List;
import java.util.stream.Stream;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A team's standing decision, which outranks a correct remark. A finding matches when it meets
 * every condition that is set, and meets a condition through any one of its values.
 */
@Value.Immutable
@SuppressWarnings("exports")
public interface Rule {
  /**
   * Returns path patterns in the manner of .gitignore: {@code *}, {@code ?}, {@code **} and {@code
   * {a,b}}. A bare name matches in any folder.
   */
  List<String> paths();

  /**
   * Returns reviewers' names or logins, in any letter case. Where several reviewers made a point,
   * all must be listed, unless the rule only asks.
   */
  List<String> reviewers();

  /** Returns the categories that it applies to. */
  List<Category> categories();

  /** Returns the severities that it applies to, as they are before any rule. */
  List<Severity> severities();

  /** Returns plain phrases to find in the title or the body, in any letter case. */
  List<String> texts();

  /** Returns {@link Action#DISMISS} or {@link Action#ASK}; null leaves the action to the policy. */
  @Nullable Action action();

  /** Returns the severity that a matching finding gets, or null to keep it. */
  @Nullable Severity newSeverity();

  /** Returns why the team decided so. A plan offers a dismissal's reason as the reply. */
  String reason();

  /** Refuses a rule without a condition, an effect or a reason. Building calls this. */
  @Value.Check
  default void check() {
    if (Stream.of(paths(), reviewers(), categories(), severities(), texts())
        .allMatch(List::isEmpty)) {
      throw new IllegalArgumentException(
          "A rule needs a condition: a path, reviewer, category, severity or text.");
    }
    if (Stream.concat(reviewers().stream(), texts().stream()).anyMatch(String::isBlank)) {
      throw new IllegalArgumentException("A rule's reviewer or text cannot be blank.");
    }
    if (action() == null
        ? newSeverity() == null
        : action() != Action.DISMISS && action() != Action.ASK) {
      throw new IllegalArgumentException(
          "A rule needs the action dismiss or ask, or a new severity.");
    }
    if (reason().isBlank()) {
      throw new IllegalArgumentException("A rule needs a reason.");
    }
    paths().forEach(Glob::new);
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Rule}; each setter is named after its accessor. */
  final class Builder extends ImmutableRule.Builder {
    Builder() {}
  }
}
