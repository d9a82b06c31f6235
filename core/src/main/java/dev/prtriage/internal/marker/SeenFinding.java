package dev.prtriage.internal.marker;

import dev.prtriage.model.Finding;
import java.time.Instant;

/**
 * What a marker or a plan remembers of a finding, perhaps from a release that parsed it otherwise.
 *
 * @param pointDigest the {@linkplain Marker#digestOf digest} of the parsed point
 * @param rawDigest the {@linkplain Marker#rawDigestOf digest} of the comment; "" from 0.1.0
 * @param heading text with its title, place and link as they were then, or ""
 * @param at it was seen at this time, or later
 */
public record SeenFinding(
    String id, String pointDigest, String rawDigest, String heading, Instant at) {
  /** Either digest will do: one outlasts a new parser, the other an edit to another point. */
  public boolean hasDigestOf(Finding finding) {
    return pointDigest.equals(Marker.digestOf(finding))
        || (!rawDigest.isEmpty() && rawDigest.equals(Marker.rawDigestOf(finding)));
  }
}
