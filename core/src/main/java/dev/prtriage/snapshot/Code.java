package dev.prtriage.snapshot;

import dev.prtriage.model.SkippedSource;
import java.util.List;
import java.util.Map;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The parts of the repository that were read. What is absent was not asked for, or its read failed.
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Code {
  Code() {}

  /** Returns the files. */
  public abstract Map<RepoPath, FileContent> files();

  /** Returns, for each folder that was listed, the full paths of the files directly in it. */
  public abstract Map<RepoPath, List<String>> folders();

  /** Returns what the pull request changes, or null if that was not read. */
  public abstract @Nullable Diff diff();

  /** Returns the reads that failed. */
  public abstract List<SkippedSource> skippedSources();

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Code}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableCode.Builder {
    Builder() {}
  }
}
