package dev.prtriage.plan;

import dev.prtriage.internal.HandBuiltValueStyle;
import java.time.Duration;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** How an approved plan is written. By default it replies, resolves and does nothing more. */
@Value.Immutable
@HandBuiltValueStyle
@SuppressWarnings("exports")
public abstract class ApplyOptions {
  ApplyOptions() {}

  /** Returns whether threads are never resolved. */
  @Value.Default
  public boolean replyOnly() {
    return false;
  }

  /** Returns whether a closed or merged pull request is written to. */
  @Value.Default
  public boolean allowClosed() {
    return false;
  }

  /**
   * Returns whether the last thread is resolved even if auto-merge then passes open findings.
   *
   * @since 0.3.0
   */
  @Value.Default
  public boolean allowAutoMerge() {
    return false;
  }

  /** Returns whether threads that hold only praise are resolved. */
  @Value.Default
  public boolean resolvePraise() {
    return false;
  }

  /** Returns whether threads that their reviewer has settled are resolved. */
  @Value.Default
  public boolean resolveSettled() {
    return false;
  }

  /** Returns whether a bot's answered summaries are collapsed. */
  @Value.Default
  public boolean minimizeSummaries() {
    return false;
  }

  /** Returns whether one comment describes each fix. */
  @Value.Default
  public boolean roundSummary() {
    return false;
  }

  /** Returns whether bots that learn from a thumb get one. */
  @Value.Default
  public boolean reactions() {
    return true;
  }

  /** Returns the text that ends every comment. */
  @Value.Default
  public String signature() {
    return "";
  }

  /**
   * Returns whether the caller's own words are posted as typed.
   *
   * @since 0.3.0
   */
  @Value.Default
  public boolean verbatim() {
    return false;
  }

  /** Returns what a duplicate's reply adds to point at its primary. */
  @Value.Default
  public String duplicateWording() {
    return "Same point as {link}";
  }

  /** Returns the pause between writes, or null for what the forge asks. */
  public abstract @Nullable Duration spacing();

  /** Returns how long to wait in all for a forge that throttles. */
  @Value.Default
  public Duration maxThrottleWait() {
    return Duration.ofMinutes(5);
  }

  /** Returns the defaults. */
  public static ApplyOptions defaults() {
    return builder().build();
  }

  /** Refuses a negative duration. */
  @Value.Check
  void check() {
    Duration spacing = spacing();
    if (maxThrottleWait().isNegative() || (spacing != null && spacing.isNegative())) {
      throw new IllegalArgumentException("A wait cannot be negative. Use zero for none.");
    }
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    Builder builder = new Builder();
    builder.values.from(this);
    return builder;
  }

  /** Builds an {@link ApplyOptions}. */
  public static final class Builder {
    private final ImmutableApplyOptions.Builder values = new ImmutableApplyOptions.Builder();

    private Builder() {}

    /** Sets whether no thread is ever resolved. The default is false. */
    public Builder replyOnly(boolean replyOnly) {
      values.replyOnly(replyOnly);
      return this;
    }

    /** Sets whether to write to a closed or merged pull request. The default is false. */
    public Builder allowClosed(boolean allowClosed) {
      values.allowClosed(allowClosed);
      return this;
    }

    /**
     * Sets whether to resolve the last thread that holds auto-merge back, although findings are
     * still open. The default is false, which leaves that thread open.
     *
     * @since 0.3.0
     */
    public Builder allowAutoMerge(boolean allowAutoMerge) {
      values.allowAutoMerge(allowAutoMerge);
      return this;
    }

    /**
     * Sets whether to resolve, with no reply, threads that hold only praise. The default is false.
     */
    public Builder resolvePraise(boolean resolvePraise) {
      values.resolvePraise(resolvePraise);
      return this;
    }

    /**
     * Sets whether to resolve, with no reply, threads whose reviewer accepted the answer or
     * withdrew the point. The default is false.
     */
    public Builder resolveSettled(boolean resolveSettled) {
      values.resolveSettled(resolveSettled);
      return this;
    }

    /**
     * Sets whether to collapse a bot's summaries once all its findings are answered, where the
     * forge can. The default is false.
     */
    public Builder minimizeSummaries(boolean minimizeSummaries) {
      values.minimizeSummaries(minimizeSummaries);
      return this;
    }

    /** Sets whether to post one comment that describes each fix. The default is false. */
    public Builder roundSummary(boolean roundSummary) {
      values.roundSummary(roundSummary);
      return this;
    }

    /**
     * Sets whether bots that learn from a thumb up or down get one before the reply. The default is
     * true.
     */
    public Builder reactions(boolean reactions) {
      values.reactions(reactions);
      return this;
    }

    /** Sets the text that ends every comment. The default is none. */
    public Builder signature(String signature) {
      values.signature(signature);
      return this;
    }

    /**
     * Sets whether your own words are posted as typed, so that mentions and closing keywords act.
     * Only this library's marker and GitLab's quick actions are defused. A reply that was proposed,
     * or that a validator or a fixer wrote, stays defused. The default is false.
     *
     * @since 0.3.0
     */
    public Builder verbatim(boolean verbatim) {
      values.verbatim(verbatim);
      return this;
    }

    /**
     * Sets what a duplicate's reply adds to point at its primary. The default is "Same point as
     * {link}".
     */
    public Builder duplicateWording(String duplicateWording) {
      values.duplicateWording(duplicateWording);
      return this;
    }

    /**
     * Sets the pause between writes; null, the default, for what the forge asks, which is none on
     * loopback.
     */
    public Builder spacing(@Nullable Duration spacing) {
      values.spacing(spacing);
      return this;
    }

    /**
     * Sets how long to wait in all for a forge that throttles, before the remaining writes fail.
     * The default is 5 minutes.
     */
    public Builder maxThrottleWait(Duration maxThrottleWait) {
      values.maxThrottleWait(maxThrottleWait);
      return this;
    }

    /**
     * Returns the value.
     *
     * @throws IllegalArgumentException if the settings cannot work, saying why
     */
    public ApplyOptions build() {
      return values.build();
    }
  }
}
