package dev.prtriage.result;

import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Status;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** All the review feedback of one pull request, as ranked findings. Immutable. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class TriageResult implements Document {
  TriageResult() {}

  @Override
  public abstract Envelope envelope();

  /** Returns the pull request. After a failed run, only its reference is known. */
  public abstract PullRequest pullRequest();

  abstract List<Finding> rankedFindings();

  /**
   * Returns the comments that hold no finding, and what a filter left out, each with the reason.
   */
  public abstract List<SetAside> setAside();

  /** Returns how each reviewer's latest review went. */
  public abstract List<ReviewerStatus> reviewers();

  /** Returns what deserves a look although nothing was lost, such as a parser that threw. */
  public abstract List<String> warnings();

  /** Returns the project's convention files, such as AGENTS.md, from the base branch. */
  public abstract List<Excerpt> conventions();

  /** Returns what was read; null after a failed run, and for a result read from JSON. */
  @Value.Auxiliary
  public abstract @Nullable Snapshot snapshot();

  /**
   * Returns all findings, resolved ones and duplicates too: open first, then worst first.
   *
   * @throws IllegalStateException if the run failed, so that it cannot pass for a clean one
   */
  public final List<Finding> findings() {
    if (hasFailed()) {
      throw new IllegalStateException(
          "The run failed, so the findings are unknown. "
              + Objects.requireNonNull(error()).message());
    }
    return rankedFindings();
  }

  /**
   * Returns the findings that need attention, worst first.
   *
   * @throws IllegalStateException if the run failed
   */
  public final List<Finding> openFindings() {
    return findings().stream().filter(Finding::isOpen).toList();
  }

  /**
   * Returns the finding with that id, if there is one.
   *
   * @throws IllegalStateException if the run failed
   */
  public final Optional<Finding> finding(String id) {
    return findings().stream()
        .filter(finding -> finding.id().equalsIgnoreCase(id.strip()))
        .findFirst();
  }

  /**
   * Returns whether the status is {@code error} or {@code tool-missing}, so that there are no
   * findings to ask for.
   */
  public final boolean hasFailed() {
    return status() == Status.ERROR || status() == Status.TOOL_MISSING;
  }

  /** Returns whether everything was read and nothing is open. */
  public final boolean isClean() {
    return status() == Status.OK && openFindings().isEmpty();
  }

  @Override
  public final String toJson() {
    return TriageResultJson.write(this);
  }

  /**
   * Reads what {@link #toJson()} wrote, in this or any other 1.x release.
   *
   * @throws IllegalArgumentException if the text is something else, or of another major version
   */
  public static TriageResult fromJson(String json) {
    return TriageResultJson.read(json);
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this result. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link TriageResult}, for testing code that takes one. */
  public static final class Builder extends ImmutableTriageResult.Builder {
    Builder() {}
  }
}
