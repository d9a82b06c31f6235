package dev.prtriage.result;

import org.immutables.value.Value;

/** The limits of {@link TriageResult#toPackets(PacketOptions)}. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class PacketOptions {
  PacketOptions() {}

  /** Returns packets of all findings, with at most 100,000 bytes and 200 lines each. */
  public static PacketOptions defaults() {
    return builder().build();
  }

  /**
   * Returns the defaults with three quarters of a receiver's cap as {@link #maxBytes()}, which
   * leaves room for whatever wraps a packet.
   *
   * @throws IllegalArgumentException if that is less than 256 bytes
   */
  public static PacketOptions forReceiverCap(int capBytes) {
    return builder().maxBytes((int) (capBytes * 3L / 4)).build();
  }

  /**
   * Returns the most UTF-8 bytes in a packet, newlines included: 100,000 by default, 256 at least.
   */
  @Value.Default
  public int maxBytes() {
    return 100_000;
  }

  /** Returns the most lines in a packet; 200 by default. */
  @Value.Default
  public int maxLines() {
    return 200;
  }

  /** Returns whether to leave out resolved findings and duplicates; false by default. */
  @Value.Default
  public boolean openOnly() {
    return false;
  }

  /** Refuses limits that leave no room to say that a run failed. */
  @Value.Check
  void check() {
    if (maxBytes() < 256 || maxLines() < 1) {
      throw new IllegalArgumentException(
          "A packet needs room for 256 bytes and 1 line, not %s and %s."
              .formatted(maxBytes(), maxLines()));
    }
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link PacketOptions}; each setter is named after its accessor. */
  public static final class Builder extends ImmutablePacketOptions.Builder {
    Builder() {}
  }
}
