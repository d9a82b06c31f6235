package dev.prtriage.plan;

import java.time.Duration;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** How an approved plan is written. By default it replies, resolves and does nothing more. */
@Value.Immutable
@SuppressWarnings("exports")
public interface ApplyOptions {
  /** Returns whether no thread is ever resolved. The default is false. */
  @Value.Default
  default boolean replyOnly() {
    return false;
  }

  /** Returns whether to write to a closed or merged pull request. The default is false. */
  @Value.Default
  default boolean allowClosed() {
    return false;
  }

  /**
   * Returns whether to resolve, with no reply, threads that hold only praise. The default is false.
   */
  @Value.Default
  default boolean resolvePraise() {
    return false;
  }

  /**
   * Returns whether to resolve, with no reply, threads whose reviewer accepted the answer or
   * withdrew the point. The default is false.
   */
  @Value.Default
  default boolean resolveSettled() {
    return false;
  }

  /**
   * Returns whether to collapse a bot's summaries once all its findings are answered, where the
   * forge can. The default is false.
   */
  @Value.Default
  default boolean minimizeSummaries() {
    return false;
  }

  /** Returns whether to post one comment that describes each fix. The default is false. */
  @Value.Default
  default boolean roundSummary() {
    return false;
  }

  /**
   * Returns whether bots that learn from a thumb up or down get one before the reply. The default
   * is true.
   */
  @Value.Default
  default boolean reactions() {
    return true;
  }

  /** Returns the text that ends every comment. The default is none. */
  @Value.Default
  default String signature() {
    return "";
  }

  /**
   * Returns what a duplicate's reply adds to point at its primary. The default is "Same point as
   * {link}".
   */
  @Value.Default
  default String duplicateWording() {
    return "Same point as {link}";
  }

  /**
   * Returns the pause between writes; null, the default, for what the forge asks, which is none on
   * loopback.
   */
  @Nullable Duration spacing();

  /**
   * Returns how long to wait in all for a forge that throttles, before the remaining writes fail.
   * The default is 5 minutes.
   */
  @Value.Default
  default Duration maxThrottleWait() {
    return Duration.ofMinutes(5);
  }

  /** Returns the defaults. */
  static ApplyOptions defaults() {
    return builder().build();
  }

  /** Refuses a negative duration. Building calls this. */
  @Value.Check
  default void check() {
    Duration spacing = spacing();
    if (maxThrottleWait().isNegative() || (spacing != null && spacing.isNegative())) {
      throw new IllegalArgumentException("A wait cannot be negative. Use Duration.ZERO for none.");
    }
  }

  /** Returns an empty builder. */
  static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  default Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link ApplyOptions}; each setter is named after its accessor. */
  final class Builder extends ImmutableApplyOptions.Builder {
    Builder() {}
  }
}
