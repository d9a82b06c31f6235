package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.SkippedSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Collects what could not be read, so that one failed read spoils no other. Safe across threads.
 */
public final class SkippedSources {
  private final Map<String, String> reasons = new TreeMap<>();

  /** Returns what was read, or notes the failure under the source's name and returns empty. */
  public <T> Optional<T> attempt(String source, Supplier<T> read) {
    try {
      return Optional.of(read.get());
    } catch (ForgeException e) {
      add(source, e.failure().message());
      return Optional.empty();
    }
  }

  /** Notes a source as skipped. A source keeps its first reason. */
  public synchronized void add(String source, String reason) {
    reasons.putIfAbsent(source, reason);
  }

  /** Returns them by name, whatever order the reads ended in. */
  public synchronized List<SkippedSource> list() {
    return reasons.entrySet().stream()
        .map(entry -> new SkippedSource(entry.getKey(), entry.getValue()))
        .toList();
  }
}
