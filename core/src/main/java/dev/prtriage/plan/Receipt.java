package dev.prtriage.plan;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Status;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * What a call wrote. Its status is {@code ok} only if nothing failed; apply the same plan again to
 * finish the rest.
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Receipt implements Document {
  Receipt() {}

  @Override
  public abstract Envelope envelope();

  /**
   * Returns the pull request as it was last read, or null if the call was about a whole repository.
   */
  public abstract @Nullable PullRequest pullRequest();

  /** Returns one outcome for each step and finding. */
  public abstract List<Outcome> outcomes();

  /** Returns the ids of the findings that the last read found open; null if that is unknown. */
  public abstract @Nullable List<String> stillOpen();

  /**
   * Returns what a person should know although nothing failed, such as that a text was changed.
   *
   * @since 0.3.0
   */
  @Value.Default
  public List<String> warnings() {
    return List.of();
  }

  /** Returns the outcomes that failed. */
  public final List<Outcome> failures() {
    return outcomes().stream()
        .filter(outcome -> outcome.result() == Outcome.Result.FAILED)
        .toList();
  }

  @Override
  public final String toJson() {
    return ReceiptJson.write(this);
  }

  /**
   * Reads what {@link #toJson()} wrote, in this or any other 1.x release.
   *
   * @throws IllegalArgumentException if the text is something else, or of another major version
   */
  public static Receipt fromJson(String json) {
    return EnvelopeJson.open(json, "receipt", "outcomes", ReceiptJson::read);
  }

  /** Makes a receipt that holds a failed step {@code partial}, if it would be {@code ok}. */
  @Value.Check
  Receipt withHonestStatus() {
    List<Outcome> failures = failures();
    if (status() != Status.OK || failures.isEmpty()) {
      return this;
    }
    Outcome first = failures.get(0);
    String more = failures.size() == 1 ? "" : " (and " + (failures.size() - 1) + " more)";
    Failure error =
        new Failure(
            ErrorCode.STEP_FAILED,
            "Failed: " + first.step() + " for " + first.finding() + more + ". " + first.detail());
    return toBuilder()
        .envelope(envelope().toBuilder().status(Status.PARTIAL).error(error).build())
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

  /** Builds a {@link Receipt}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableReceipt.Builder {
    Builder() {}
  }
}
