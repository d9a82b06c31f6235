package dev.prtriage.internal.workflow.merge;

import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * How long to pause between looks at a pull request. It needs no count of looks, only the time
 * waited.
 */
final class Polling {
  private static final Duration SHORTEST = Duration.ofSeconds(10);
  private static final Duration LONGEST_FOR_MACHINES = Duration.ofMinutes(2);
  private static final Duration LONGEST_FOR_PEOPLE = Duration.ofMinutes(5);

  private Polling() {}

  static Duration forMachines(Duration waited) {
    return pause(waited, LONGEST_FOR_MACHINES);
  }

  static Duration forPeople(Duration waited) {
    return pause(waited, LONGEST_FOR_PEOPLE);
  }

  private static Duration pause(Duration waited, Duration longest) {
    Duration half = Duration.ofSeconds(waited.toSeconds() / 2);
    return Collections.min(List.of(longest, Collections.max(List.of(SHORTEST, half))));
  }
}
