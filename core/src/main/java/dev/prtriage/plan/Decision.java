package dev.prtriage.plan;

import dev.prtriage.internal.text.WireNames;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What to do about one finding. Immutable. */
public final class Decision {
  private static final Pattern COMMIT = Pattern.compile("[0-9a-f]{7,64}");

  private final Kind kind;
  private final String note;
  private final @Nullable String commit;

  private Decision(Kind kind, String note, @Nullable String commit) {
    this.kind = kind;
    this.note = Objects.requireNonNull(note, "note").strip();
    this.commit = commit;
  }

  /**
   * Change the code. {@code client.fix} does that and then answers; {@code client.apply} skips it.
   */
  public static Decision fix() {
    return new Decision(Kind.FIX, "", null);
  }

  /**
   * Reply that a commit fixed it, and resolve. Nothing is posted unless the forge has that commit
   * in the pull request.
   *
   * @param note the shape of the fix, or ""
   * @throws IllegalArgumentException unless the commit is 7 to 64 hex digits
   */
  public static Decision fixed(String commitSha, String note) {
    String commit = commitSha.strip().toLowerCase(Locale.ROOT);
    if (!isCommit(commit)) {
      throw new IllegalArgumentException(
          "\""
              + commitSha
              + "\" is no commit. Give at least 7 hex digits of its SHA, as `git rev-parse HEAD` prints it.");
    }
    return new Decision(Kind.FIXED, note, commit);
  }

  /**
   * Reply with the reason for leaving the code as it is, and resolve.
   *
   * @throws IllegalArgumentException if the reason is blank
   */
  public static Decision dismiss(String reason) {
    return withText(Kind.DISMISS, reason);
  }

  /**
   * Answer a question or push back. The finding stays open.
   *
   * @throws IllegalArgumentException if the text is blank
   */
  public static Decision reply(String text) {
    return withText(Kind.REPLY, text);
  }

  /**
   * Reply that it is postponed. A thread stays open; a finding with no thread is closed.
   *
   * @throws IllegalArgumentException if the note is blank
   */
  public static Decision defer(String note) {
    return withText(Kind.DEFER, note);
  }

  /**
   * Resolve the thread, and post nothing. Where that would not close the finding, because it has no
   * thread or an objection has the last word, a comment records it in one word.
   *
   * @since 0.3.0
   */
  public static Decision resolve() {
    return new Decision(Kind.RESOLVE, "", null);
  }

  /**
   * Open a finding again, with its thread, so that it can get another answer. Where an earlier
   * answer is taken back, or there is no thread, a comment records it in one word.
   *
   * @since 0.3.0
   */
  public static Decision unresolve() {
    return new Decision(Kind.UNRESOLVE, "", null);
  }

  /** Write nothing. */
  public static Decision leave() {
    return new Decision(Kind.LEAVE, "", null);
  }

  static boolean isCommit(String text) {
    return COMMIT.matcher(text).matches();
  }

  private static Decision withText(Kind kind, String text) {
    if (text.isBlank()) {
      throw new IllegalArgumentException(
          "The decision \"" + kind + "\" needs text that tells the reviewer why.");
    }
    return new Decision(kind, text, null);
  }

  /** Fills in a wording. That of a fix keeps its placeholders until the fix is made. */
  String worded(String wording) {
    String named =
        commit == null ? wording : wording.replace(PlanOptions.COMMIT, commit.substring(0, 7));
    return kind == Kind.FIX ? wording : named.replace(PlanOptions.NOTE, note).strip();
  }

  /** Returns which decision this is. */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns the note, reason or text that it was given, or "". Read from a file, it is the whole
   * reply.
   */
  public String note() {
    return note;
  }

  /** Returns the commit in lower case; null unless the kind is {@link Kind#FIXED}. */
  public @Nullable String commit() {
    return commit;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Decision that
        && kind == that.kind
        && note.equals(that.note)
        && Objects.equals(commit, that.commit);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, note, commit);
  }

  /** Returns the decision as a plan file spells it, such as {@code fixed 4f2a9c1}. */
  @Override
  public String toString() {
    return commit == null ? kind.toString() : kind + " " + commit;
  }

  /** The decisions. Later releases may add more. */
  public enum Kind {
    /** See {@link Decision#fix()}. */
    FIX,
    /** See {@link Decision#fixed}. */
    FIXED,
    /** See {@link Decision#dismiss}. */
    DISMISS,
    /** See {@link Decision#reply}. */
    REPLY,
    /** See {@link Decision#defer}. */
    DEFER,
    /** See {@link Decision#leave()}. */
    LEAVE,
    /** See {@link Decision#resolve()}. Since 0.3.0. */
    RESOLVE,
    /** See {@link Decision#unresolve()}. Since 0.3.0. */
    UNRESOLVE;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }
}
