package dev.prtriage.fix;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.PullRequestJson;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import java.util.List;
import org.immutables.value.Value;

/**
 * The pull request that a checkout belongs to. The status is {@code ok} only if there is exactly
 * one.
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class PullRequestLookup implements Document {
  PullRequestLookup() {}

  @Override
  public abstract Envelope envelope();

  /** Returns the one pull request, or those to choose from. */
  public abstract List<PullRequest> candidates();

  /**
   * Returns the pull request's reference.
   *
   * @throws IllegalStateException if none or several were found, or the look-up failed; the message
   *     lists the candidates
   */
  public final PrRef ref() {
    Failure error = error();
    if (error != null) {
      throw new IllegalStateException(error.message());
    }
    return candidates().get(0).ref();
  }

  @Override
  public final String toJson() {
    return EnvelopeJson.write(envelope())
        .put("candidates", candidates(), PullRequestJson::write)
        .toDocument();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link PullRequestLookup}; each setter is named after its accessor. */
  public static final class Builder extends ImmutablePullRequestLookup.Builder {
    Builder() {}
  }
}
