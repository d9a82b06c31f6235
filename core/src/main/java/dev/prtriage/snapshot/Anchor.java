package dev.prtriage.snapshot;

import dev.prtriage.internal.diff.LineDiff;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.text.SavedText;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The place in the diff that a comment is attached to. A comment on a whole file has no lines. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Anchor {
  Anchor() {}

  /** Returns the file, from the repository's root. */
  public abstract String path();

  /** Returns the first line at head; null if outdated, on removed lines or on the whole file. */
  public abstract @Nullable Integer startLine();

  /** Returns the last line at head, null exactly when {@link #startLine()} is. */
  public abstract @Nullable Integer endLine();

  /** Returns the first line in {@link Comment#commit()}, or on the old side; null if unknown. */
  public abstract @Nullable Integer originalStartLine();

  /** Returns the last line there, null exactly when {@link #originalStartLine()} is. */
  public abstract @Nullable Integer originalEndLine();

  /** Returns whether the forge could not follow the lines to head. */
  @Value.Default
  public boolean outdated() {
    return false;
  }

  /** Returns whether the comment is on lines that the pull request removes. */
  @Value.Default
  public boolean oldSide() {
    return false;
  }

  /** Returns the last lines of the diff up to the commented one, each with its sign, or "". */
  @Value.Default
  public String diffHunk() {
    return "";
  }

  /**
   * Returns this anchor with its lines at head, for a forge that does not follow them. It is
   * outdated if a line changed, or if the reviewed file does not have what the hunk shows.
   *
   * @param reviewed the file in {@link Comment#commit()}
   * @since 0.3.0
   */
  public final Anchor followed(FileContent reviewed, FileContent head) {
    Integer start = originalStartLine();
    Integer end = originalEndLine();
    if (start == null || end == null || oldSide()) {
      return this;
    }
    List<String> before = SavedText.lines(SavedText.withoutBom(reviewed.text()));
    List<String> shown = Patch.parse(diffHunk()).lastHunkText(false);
    boolean wasThere =
        start >= 1
            && start <= end
            && end <= before.size()
            && (shown.isEmpty()
                || shown.get(shown.size() - 1).strip().equals(before.get(end - 1).strip()));
    List<String> after = SavedText.lines(SavedText.withoutBom(head.text()));
    Optional<Integer> shift =
        wasThere
            ? Patch.shiftOf(
                LineDiff.between(before, after, line -> line), new LineRange(start, end))
            : Optional.empty();
    return toBuilder()
        .startLine(shift.map(by -> start + by).orElse(null))
        .endLine(shift.map(by -> end + by).orElse(null))
        .outdated(shift.isEmpty())
        .build();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Anchor}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableAnchor.Builder {
    Builder() {}
  }
}
