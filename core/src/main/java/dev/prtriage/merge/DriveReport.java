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
public abstract class DriveReport implements Document {
  DriveReport() {}

  @Override
  public abstract Envelope envelope();

  /** Returns the pull request as it was last seen. */
  public abstract PullRequest pullRequest();

  /** Returns why driving stopped, or null if it goes on. */
  public abstract @Nullable StopReason stop();

  /** Returns what the last step did, waits for or stopped at, for a person. */
  public abstract String detail();

  /**
   * Returns when to take the next step, unless an event comes first; null exactly when it stopped.
   */
  public abstract @Nullable Instant nextStepAt();

  /** Returns how many rounds of fixes and replies there were. */
  public abstract int rounds();

  /** Returns what was fixed, dismissed, deferred and skipped, and why: the last word on each. */
  public abstract List<Disposition> dispositions();

  /** Returns the receipts of all writes, oldest first. */
  public abstract List<Receipt> receipts();

  /** Returns the readiness that the last step acted on. */
  public abstract Readiness readiness();

  /** Returns what {@link Driver#step(DriveReport)} needs to go on. Opaque to everyone else. */
  @Value.Default
  public String handle() {
    return "";
  }

  @Override
  public final String toJson() {
    return DriveReportJson.write(this);
  }

  /**
   * Reads what {@link #toJson()} wrote, in this or any other 1.x release.
   *
   * @throws IllegalArgumentException if the text is something else, or of another major version
   */
  public static DriveReport fromJson(String json) {
    return EnvelopeJson.open(json, "drive report", "dispositions", DriveReportJson::read);
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link DriveReport}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableDriveReport.Builder {
    Builder() {}
  }
}
