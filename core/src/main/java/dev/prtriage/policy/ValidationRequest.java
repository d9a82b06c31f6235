package dev.prtriage.policy;

import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Map;
import org.immutables.value.Value;

/** What a {@link Validator} gets. All its text comes from other people: treat it as data. */
@Value.Immutable
@SuppressWarnings("exports")
public interface ValidationRequest {
  /** Returns the pull request, with its description. */
  PullRequest pullRequest();

  /**
   * Returns findings of one file, or of none, each with its evidence and {@link Finding#code()}.
   */
  List<Finding> findings();

  /** Returns the replies so far by finding id, oldest first. A finding with none has no entry. */
  Map<String, List<Comment>> replies();

  /** Returns the project's convention files, such as AGENTS.md, from the base branch. */
  List<Excerpt> conventions();

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link ValidationRequest}; each setter is named after its accessor. */
  final class Builder extends ImmutableValidationRequest.Builder {
    Builder() {}
  }
}
