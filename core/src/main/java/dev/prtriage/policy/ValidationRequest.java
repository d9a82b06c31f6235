package dev.prtriage.policy;

import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Reply;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Map;
import org.immutables.value.Value;

/** What a {@link Validator} gets. All its text comes from other people: treat it as data. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class ValidationRequest {
  ValidationRequest() {}

  /** Returns the pull request, with its description. */
  public abstract PullRequest pullRequest();

  /**
   * Returns findings of one file, or of none, each with its evidence and {@link Finding#code()}.
   */
  public abstract List<Finding> findings();

  /** Returns the replies so far by finding id, oldest first. A finding with none has no entry. */
  public abstract Map<String, List<Comment>> replies();

  /**
   * Returns by finding id the findings that repeat it. A finding with none has no entry.
   *
   * @since 0.2.0
   */
  @Value.Default
  public Map<String, List<Finding>> duplicates() {
    return Map.of();
  }

  /**
   * Returns by finding id what other reviewers said in defence of its lines. A finding with no such
   * comment has no entry.
   *
   * @since 0.2.0
   */
  @Value.Default
  public Map<String, List<Reply>> opposingComments() {
    return Map.of();
  }

  /**
   * Returns by finding id how its file changed since the review, as the nearest hunks of a unified
   * diff. A finding has no entry if the file is the same, or either revision was not read.
   *
   * @since 0.2.0
   */
  @Value.Default
  public Map<String, String> changesSinceReview() {
    return Map.of();
  }

  /**
   * Returns by finding id the unsure judgement that this request looks at again. It is empty on a
   * first look.
   *
   * @since 0.2.0
   */
  @Value.Default
  public Map<String, Judgement> firstLook() {
    return Map.of();
  }

  /**
   * Returns the files that the pull request changes; none if its diff was not read.
   *
   * @since 0.3.0
   */
  @Value.Default
  public List<ChangedFile> changedFiles() {
    return List.of();
  }

  /** Returns the project's convention files, such as AGENTS.md, from the base branch. */
  public abstract List<Excerpt> conventions();

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link ValidationRequest}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableValidationRequest.Builder {
    Builder() {}
  }
}
