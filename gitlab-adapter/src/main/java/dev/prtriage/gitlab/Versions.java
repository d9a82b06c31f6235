package dev.prtriage.gitlab;

import dev.prtriage.internal.json.Json;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The heads that a merge request has had. No note says which of them its author saw. */
final class Versions {
  private final TreeMap<Instant, String> headsByTime = new TreeMap<>();

  record Version(Instant createdAt, String head) {
    static Version of(Json version) {
      return new Version(
          Objects.requireNonNullElse(version.get("created_at").instantOrNull(), Instant.MAX),
          version.get("head_commit_sha").text(""));
    }
  }

  Versions(List<Version> newestFirst) {
    newestFirst.forEach(version -> headsByTime.putIfAbsent(version.createdAt(), version.head()));
  }

  /** Returns the head at that time, or null if unknown. */
  @Nullable String headAt(Instant time) {
    Map.Entry<Instant, String> version = headsByTime.floorEntry(time);
    return version == null || version.getValue().isEmpty() ? null : version.getValue();
  }

  /**
   * Returns the head that a plain note speaks of; null if it may have been rewritten for a later
   * one.
   */
  @Nullable String headOf(Note note) {
    String head = headAt(note.createdAt());
    return Objects.equals(head, headAt(note.updatedAt())) ? head : null;
  }
}
