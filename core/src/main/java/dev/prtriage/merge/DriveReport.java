package dev.prtriage.merge;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.PullRequest;
import dev.prtriage.plan.Receipt;
import java.time.Instant;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * How far a pull request has been driven. Status {@code ok} says that nothing broke; {@link
 * #stop()} says where it ended.
 */
@Value.Immutable
@SuppressWarnings("exports")
public interface DriveReport extends Document {
  @Override
  Envelope envelope();

  /** Returns the pull request as it was last seen. */
  PullRequest pullRequest();

  /** Returns why driving stopped, or null if it goes on. */
  @Nullable StopReason stop();

  /** Returns what the last step did, waits for or stopped at, for a person. */
  String detail();

  /**
   * Returns when to take the next step, unless an event comes first; null exactly when it stopped.
   */
  @Nullable Instant nextStepAt();

  /** Returns how many rounds of fixes and replies there were. */
  int rounds();

  /** Returns what was fixed, dismissed, deferred and skipped, and why: the last word on each. */
  List<Disposition> dispositions();

  /** Returns the receipts of all writes, oldest first. */
  List<Receipt> receipts();

  /** Returns the readiness that the last step acted on. */
  Readiness readiness();

  /** Returns what {@link Driver#step(DriveReport)} needs to go on. Opaque to everyone else. */
  @Value.Default
  default String handle() {
    return "";
  }

  @Override
  default String toJson() {
    return DriveReportJson.write(this);
  }

  /**
   * Reads what {@link #toJson()} wrote, in this or any other 1.x release.
   *
   * @throws IllegalArgumentException if the text is something else, or of another major version
   */
  static DriveReport fromJson(String json) {
    return EnvelopeJson.open(json, "drive report", "dispositions", DriveReportJson::read);
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link DriveReport}; each setter is named after its accessor. */
  final class Builder extends ImmutableDriveReport.Builder {
    Builder() {}
  }
}
