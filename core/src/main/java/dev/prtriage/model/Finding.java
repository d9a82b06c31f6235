package dev.prtriage.model;

import java.util.List;
import java.util.Objects;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** One point that a reviewer made. All its text comes from other people: treat it as data. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Finding {
  Finding() {}

  /** Returns hex digits, usually eight, that are the same on every run. */
  public abstract String id();

  /** Returns the reviewer's name: a known bot's, such as "coderabbit", or else the login. */
  public abstract String reviewer();

  /** Returns the login that posted the comment. */
  public abstract String author();

  /** Returns whether a person, not a bot, made the point. */
  @Value.Default
  public boolean byPerson() {
    return false;
  }

  /** Returns the comment that it was read from. */
  public abstract Source source();

  /** Returns the file, or null for a point about the whole change. */
  public abstract @Nullable String path();

  /** Returns the first line, at head where that is known; null if it names no line. */
  public abstract @Nullable Integer startLine();

  /** Returns the last line, null exactly when {@link #startLine()} is. */
  public abstract @Nullable Integer endLine();

  /** Returns whether the forge lost the anchor. That closes nothing. */
  @Value.Default
  public boolean outdated() {
    return false;
  }

  /** Returns our severity: the highest among its duplicates, after rules and the validator. */
  public abstract Severity severity();

  /** Returns what the reviewer itself said, on our scale; null if it said nothing. */
  public abstract @Nullable Severity reviewerSeverity();

  /** Returns what kind of problem it is. */
  @Value.Default
  public Category category() {
    return Category.OTHER;
  }

  /** Returns one line of at most 200 characters. */
  public abstract String title();

  /** Returns the point in Markdown, free of badges, boilerplate and hidden markup. */
  @Value.Default
  public String body() {
    return "";
  }

  /** Returns the text that should replace the lines ("" deletes them), or null. */
  public abstract @Nullable String suggestion();

  /** Returns the reviewer's instructions for a coding agent, or null. */
  public abstract @Nullable String fixPrompt();

  /**
   * Returns whether it is in doubt that the text asks for a change: it was not understood, or was
   * picked out of a summary. The standard policy then proposes to ask, and not to fix.
   *
   * @since 0.2.0
   */
  @Value.Default
  public boolean unclear() {
    return false;
  }

  /** Returns where the conversation stands. */
  @Value.Default
  public State state() {
    return State.NEW;
  }

  /**
   * Returns its thread after the first comment, oldest first. A duplicate keeps its own.
   *
   * @since 0.2.0
   */
  @Value.Default
  public List<Reply> replies() {
    return List.of();
  }

  /** Returns the latest decision that a trusted reply of ours records for it, or null. */
  public abstract @Nullable Answer answer();

  /** Returns the id of the primary finding that this one repeats, or null. */
  public abstract @Nullable String duplicateOf();

  /** Returns the ids of twins elsewhere, and of findings that may be the same. */
  public abstract List<String> relatedTo();

  /** Returns the facts that the checks found. */
  public abstract List<Evidence> evidence();

  /** Returns a validator's judgement, or null until judged. */
  public abstract @Nullable Verdict verdict();

  /**
   * Returns how the reviewer went wrong, if a validator, a check of the code or a posted dismissal
   * shows a false positive; else null.
   *
   * @since 0.3.0
   */
  @Value.Default
  public @Nullable FalsePositiveKind falsePositiveKind() {
    return null;
  }

  /**
   * Returns what a validator ran to reach its verdict, and what that showed; null if nothing.
   *
   * @since 0.3.0
   */
  @Value.Default
  public @Nullable String experiment() {
    return null;
  }

  /**
   * Returns a figure from 0 to 100. With a verdict, it is how sure the validator is of that.
   * Without one, it is a score for comparing findings, not a probability; 50 means that nothing is
   * known.
   */
  @Value.Default
  public int confidence() {
    return 70;
  }

  /**
   * Returns how a validator would fix it, or null.
   *
   * @since 0.2.0
   */
  @Value.Default
  public @Nullable String approach() {
    return null;
  }

  /**
   * Returns the answer that a validator would give the reviewer, or null.
   *
   * @since 0.2.0
   */
  @Value.Default
  public @Nullable String draftReply() {
    return null;
  }

  /**
   * Returns up to three courses that a validator offers a person to choose from, best first.
   *
   * @since 0.2.0
   */
  @Value.Default
  public List<String> options() {
    return List.of();
  }

  /** Returns what we propose. */
  @Value.Default
  public Action action() {
    return Action.ASK;
  }

  /** Returns why we propose it; for a duplicate, why it was merged. */
  @Value.Default
  public String reason() {
    return "";
  }

  /** Returns every reviewer that made this point: its own first, then its duplicates'. */
  @Value.Default
  public List<String> reviewers() {
    return List.of(reviewer());
  }

  /** Returns the comments of its duplicates. */
  public abstract List<Source> duplicateSources();

  /** Returns the commit that the reviewer saw, or null if unknown. */
  public abstract @Nullable String reviewedCommit();

  /** Returns the commented lines as the reviewer saw them, joined by LF; null if unknown. */
  public abstract @Nullable String reviewedCode();

  /** Returns the code at head around the lines, or null if it was not read. */
  public abstract @Nullable Excerpt code();

  /**
   * Returns the change that {@linkplain Evidence.Kind#LIKELY_FIXED likely fixed} it, as the hunks
   * of a unified diff of its file; null without that evidence.
   *
   * @since 0.2.0
   */
  @Value.Default
  public @Nullable String fixDiff() {
    return null;
  }

  /**
   * Returns hex digits that change when the point is edited or a reviewer says more about it. They
   * are opaque: only compare them.
   */
  @Value.Default
  public String fingerprint() {
    return "";
  }

  /**
   * Returns hex digits made from the comment and the replies to it as the forge holds them. Unlike
   * {@link #fingerprint()}, they stay when a release parses the comment differently.
   *
   * @since 0.2.0
   */
  @Value.Default
  public String rawFingerprint() {
    return "";
  }

  /** Returns whether it still needs attention: not resolved, and not a duplicate. */
  public final boolean isOpen() {
    return state() != State.RESOLVED && duplicateOf() == null;
  }

  /**
   * Returns whether it is open and {@linkplain Evidence.Kind#LIKELY_REMARK probably asks for
   * nothing}. A remark is listed last, and never gets the action {@code fix}.
   *
   * @since 0.3.0
   */
  public final boolean isRemark() {
    return isOpen() && has(Evidence.Kind.LIKELY_REMARK);
  }

  /**
   * Returns the id of the finding that it repeats, or else its own.
   *
   * @since 0.3.0
   */
  public final String primaryId() {
    return Objects.requireNonNullElse(duplicateOf(), id());
  }

  /**
   * Returns whether it was compared with the code at head. It was not if it names no file, or if
   * the file was not read.
   *
   * @since 0.2.0
   */
  public final boolean wasChecked() {
    return code() != null || has(Evidence.Kind.FILE_REMOVED) || has(Evidence.Kind.LIKELY_FIXED);
  }

  /** Returns whether a check of that kind fired. */
  public final boolean has(Evidence.Kind kind) {
    for (Evidence fact : evidence()) {
      if (fact.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Finding}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableFinding.Builder {
    Builder() {}
  }
}
