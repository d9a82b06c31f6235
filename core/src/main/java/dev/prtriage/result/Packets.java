package dev.prtriage.result;

import dev.prtriage.internal.text.PlainText;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Findings as JSON Lines, in pieces that a receiver can take. Immutable. */
public final class Packets {
  private final List<String> all;
  private final Map<String, Integer> oversized;

  Packets(List<String> all, Map<String, Integer> oversized) {
    this.all = List.copyOf(all);
    this.oversized = Collections.unmodifiableMap(oversized);
  }

  /**
   * Returns the packets, in the findings' order. A line is a finding as in the envelope, after the
   * keys {@code status} and {@code pull_request}. If the result is not ok, the very first line has
   * no {@code id} and says what went wrong, so a failed run gives one packet.
   */
  public List<String> all() {
    return all;
  }

  /** Returns the id of each finding that fits no packet, with the bytes that it needs. */
  public Map<String, Integer> oversized() {
    return oversized;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Packets that
        && all.equals(that.all)
        && oversized.equals(that.oversized);
  }

  @Override
  public int hashCode() {
    return Objects.hash(all, oversized);
  }

  @Override
  public String toString() {
    return PlainText.count(all.size(), "packet") + ", oversized " + oversized;
  }
}
