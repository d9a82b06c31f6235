package dev.prtriage.plan;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.text.PlainText;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A maintainer's own change to the code. {@code client.fix} treats it like a finding; {@code
 * client.apply} skips it.
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Task {
  private static final String RESOLVE_CONFLICTS = "Merge the base branch and resolve the conflicts";
  private static final String REPORT_OLD_FAILURES = "Open an issue for the tests that fail already";
  private static final String NOTE_DISMISSAL = "Add a NOTE in the code for the dismissal of ";
  private static final Pattern NOTE =
      Pattern.compile("(?i)" + NOTE_DISMISSAL + "`?(\\p{XDigit}{8,64})`?");

  Task() {}

  /**
   * What a task does. Each but {@link #EDIT} is told by its exact instruction, so a person can type
   * it into a plan file. Later releases may add more.
   *
   * @since 0.2.0
   */
  public enum Kind {
    /** The fixer carries out the instruction. */
    EDIT,
    /** See {@link Task#resolveConflicts()}. */
    RESOLVE_CONFLICTS,
    /** See {@link Task#noteDismissal}. */
    NOTE_DISMISSAL,
    /** See {@link Task#reportOldFailures()}. */
    REPORT_OLD_FAILURES
  }

  /** Returns what to do, such as "Write the missing tests for Cart". */
  public abstract String instruction();

  /** Returns files that it may edit or create, besides those that the pull request changes. */
  public abstract List<String> paths();

  /** Returns a name that changes to be committed together share, or "". */
  @Value.Default
  public String commitGroup() {
    return "";
  }

  /**
   * Returns the side branch of an alternative design; null, the default, for the pull request's own
   * branch.
   */
  public abstract @Nullable String sideBranch();

  /**
   * Returns "task-" and eight hex digits, which follow from the instruction's words and the side
   * branch.
   */
  public final String id() {
    return "task-" + Marker.digestOfWords(instruction() + " " + Objects.toString(sideBranch(), ""));
  }

  /** Returns a task for the pull request's own branch. */
  public static Task of(String instruction, String... paths) {
    return builder().instruction(instruction).addPaths(paths).build();
  }

  /**
   * Returns a task that merges the base branch into the pull request's, after the fixes. The fixer
   * resolves the conflicts, and the merge is pushed only if no test fails that passed on both
   * sides.
   *
   * @since 0.2.0
   */
  public static Task resolveConflicts() {
    return of(RESOLVE_CONFLICTS);
  }

  /**
   * Returns a task that writes the reason for a dismissal as a {@code NOTE} comment above the
   * finding's lines, where the next reviewer sees it. The plan must dismiss that finding.
   *
   * @throws IllegalArgumentException if the text is no finding's id
   * @since 0.2.0
   */
  public static Task noteDismissal(String findingId) {
    Task task = of(NOTE_DISMISSAL + findingId.strip());
    if (task.kind() != Kind.NOTE_DISMISSAL) {
      throw new IllegalArgumentException(
          "\"" + findingId + "\" is no finding's id. Pass one such as a1b2c3d4.");
    }
    return task;
  }

  /**
   * Returns a task that opens one follow-up issue for the tests that fail before any fix.
   *
   * @since 0.2.0
   */
  public static Task reportOldFailures() {
    return of(REPORT_OLD_FAILURES);
  }

  /**
   * Returns what it does.
   *
   * @since 0.2.0
   */
  public final Kind kind() {
    if (sideBranch() != null) {
      return Kind.EDIT;
    } else if (words().equalsIgnoreCase(RESOLVE_CONFLICTS)) {
      return Kind.RESOLVE_CONFLICTS;
    } else if (words().equalsIgnoreCase(REPORT_OLD_FAILURES)) {
      return Kind.REPORT_OLD_FAILURES;
    }
    return findingId() == null ? Kind.EDIT : Kind.NOTE_DISMISSAL;
  }

  /**
   * Returns the finding whose dismissal it notes, or null for another kind of task.
   *
   * @since 0.2.0
   */
  public final @Nullable String findingId() {
    Matcher note = NOTE.matcher(words());
    return sideBranch() == null && note.matches() ? note.group(1).toLowerCase(Locale.ROOT) : null;
  }

  /** Returns the instruction without an editor's wrapping or a final full stop. */
  private String words() {
    return PlainText.oneLine(instruction()).replaceFirst("\\.$", "");
  }

  /** Refuses a blank instruction or side branch. */
  @Value.Check
  void check() {
    String branch = sideBranch();
    if (instruction().isBlank() || (branch != null && branch.isBlank())) {
      throw new IllegalArgumentException(
          "A task needs an instruction, and its side branch, if it has one, a name.");
    }
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Task}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableTask.Builder {
    Builder() {}
  }
}
