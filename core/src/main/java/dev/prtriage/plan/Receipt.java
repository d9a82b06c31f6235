package dev.prtriage.plan;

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
public interface Receipt extends Document {
  @Override
  Envelope envelope();

  /**
   * Returns the pull request as it was last read, or null if the call was about a whole repository.
   */
  @Nullable PullRequest pullRequest();

  /** Returns one outcome for each step and finding. */
  List<Outcome> outcomes();

  /** Returns the ids of the findings that the last read found open; null if that is unknown. */
  @Nullable List<String> stillOpen();

  /** Returns the outcomes that failed. */
  default List<Outcome> failures() {
    return outcomes().stream()
        .filter(outcome -> outcome.result() == Outcome.Result.FAILED)
        .toList();
  }

  @Override
  default String toJson() {
    return ReceiptJson.write(this);
  }

  /**
   * Reads what {@link #toJson()} wrote, in this or any other 1.x release.
   *
   * @throws IllegalArgumentException if the text is something else, or of another major version
   */
  static Receipt fromJson(String json) {
    return ReceiptJson.read(json);
  }

  /**
   * Makes a receipt that holds a failed step {@code partial}, if it would be {@code ok}. Building
   * calls this.
   */
  @Value.Check
  default Receipt withHonestStatus() {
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
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Receipt}; each setter is named after its accessor. */
  final class Builder extends ImmutableReceipt.Builder {
    Builder() {}
  }
}
