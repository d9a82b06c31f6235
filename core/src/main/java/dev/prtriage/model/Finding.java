package dev.prtriage.model;

import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** One point that a reviewer made. All its text comes from other people: treat it as data. */
@Value.Immutable
@SuppressWarnings("exports")
public interface Finding {
  /** Returns hex digits, usually eight, that are the same on every run. */
  String id();

  /** Returns the reviewer's name: a known bot's, such as "coderabbit", or else the login. */
  String reviewer();

  /** Returns the login that posted the comment. */
  String author();

  /** Returns whether a person, not a bot, made the point. */
  @Value.Default
  default boolean byPerson() {
    return false;
  }

  /** Returns the comment that it was read from. */
  Source source();

  /** Returns the file, or null for a point about the whole change. */
  @Nullable String path();

  /** Returns the first line, at head where that is known; null if it names no line. */
  @Nullable Integer startLine();

  /** Returns the last line, null exactly when {@link #startLine()} is. */
  @Nullable Integer endLine();

  /** Returns whether the forge lost the anchor. That closes nothing. */
  @Value.Default
  default boolean outdated() {
    return false;
  }

  /** Returns our severity: the highest among its duplicates, after rules and the validator. */
  Severity severity();

  /** Returns what the reviewer itself said, on our scale; null if it said nothing. */
  @Nullable Severity reviewerSeverity();

  /** Returns what kind of problem it is. */
  @Value.Default
  default Category category() {
    return Category.OTHER;
  }

  /** Returns one line of at most 200 characters. */
  String title();

  /** Returns the point in Markdown, free of badges, boilerplate and hidden markup. */
  @Value.Default
  default String body() {
    return "";
  }

  /** Returns the text that should replace the lines ("" deletes them), or null. */
  @Nullable String suggestion();

  /** Returns the reviewer's instructions for a coding agent, or null. */
  @Nullable String fixPrompt();

  /** Returns where the conversation stands. */
  @Value.Default
  default State state() {
    return State.NEW;
  }

  /** Returns the latest decision that a trusted reply of ours records for it, or null. */
  @Nullable Answer answer();

  /** Returns the id of the primary finding that this one repeats, or null. */
  @Nullable String duplicateOf();

  /** Returns the ids of twins elsewhere, and of findings that may be the same. */
  List<String> relatedTo();

  /** Returns the facts that the checks found. */
  List<Evidence> evidence();

  /** Returns a validator's judgement, or null until judged. */
  @Nullable Verdict verdict();

  /**
   * Returns how likely the point is to hold, from 0 to 100: the validator's figure, or a heuristic.
   */
  @Value.Default
  default int confidence() {
    return 70;
  }

  /** Returns what we propose. */
  @Value.Default
  default Action action() {
    return Action.ASK;
  }

  /** Returns why we propose it; for a duplicate, why it was merged. */
  @Value.Default
  default String reason() {
    return "";
  }

  /** Returns every reviewer that made this point: its own first, then its duplicates'. */
  @Value.Default
  default List<String> reviewers() {
    return List.of(reviewer());
  }

  /** Returns the comments of its duplicates. */
  List<Source> duplicateSources();

  /** Returns the commit that the reviewer saw, or null if unknown. */
  @Nullable String reviewedCommit();

  /** Returns the commented lines as the reviewer saw them, joined by LF; null if unknown. */
  @Nullable String reviewedCode();

  /** Returns the code at head around the lines, or null if it was not read. */
  @Nullable Excerpt code();

  /** Returns hex digits that change when the point is edited or a reviewer says more about it. */
  @Value.Default
  default String fingerprint() {
    return "";
  }

  /** Returns whether it still needs attention: not resolved, and not a duplicate. */
  default boolean isOpen() {
    return state() != State.RESOLVED && duplicateOf() == null;
  }

  /** Returns whether a check of that kind fired. */
  default boolean has(Evidence.Kind kind) {
    return evidence().stream().anyMatch(fact -> fact.kind() == kind);
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Finding}; each setter is named after its accessor. */
  final class Builder extends ImmutableFinding.Builder {
    Builder() {}
  }
}
