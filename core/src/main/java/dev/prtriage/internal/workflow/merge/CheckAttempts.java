package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CheckRun.Result;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Tells which checks were replaced by a later run of the same job. In doubt, both count. */
final class CheckAttempts {
  private CheckAttempts() {}

  /** Returns the checks that still count, in their order. */
  static List<CheckRun> current(List<CheckRun> checks) {
    Map<List<String>, List<CheckRun>> byJob =
        checks.stream().collect(Collectors.groupingBy(CheckAttempts::job));
    return checks.stream()
        .filter(
            check ->
                check.wholeRun() || !isReplaced(check, byJob.getOrDefault(job(check), List.of())))
        .toList();
  }

  private static List<String> job(CheckRun check) {
    return List.of(check.workflow(), check.name());
  }

  /** Where jobs share a name, a later run must have run as many of them. */
  private static boolean isReplaced(CheckRun check, List<CheckRun> namesakes) {
    List<CheckRun> ran =
        namesakes.stream().filter(other -> !other.skipped() && !other.wholeRun()).toList();
    if (check.run() == 0) {
      return ran.stream().anyMatch(other -> other.run() == 0 && start(other).isAfter(start(check)));
    }
    long twins = ran.stream().filter(other -> other.run() == check.run()).count();
    return ran.stream()
        .filter(other -> isLater(other, check))
        .collect(Collectors.groupingBy(CheckRun::run, Collectors.counting()))
        .values()
        .stream()
        .anyMatch(count -> count >= twins);
  }

  /** An earlier run may still be going, or may have been started again and failed since. */
  private static boolean isLater(CheckRun other, CheckRun check) {
    return other.run() > check.run()
        && check.result() != Result.PENDING
        && (check.result() != Result.FAILED
            || other.startedAt() == null
            || !start(other).isBefore(start(check)));
  }

  /** One that has not started yet is the newest. */
  private static Instant start(CheckRun check) {
    return Objects.requireNonNullElse(
        check.startedAt(), check.result() == Result.PENDING ? Instant.MAX : Instant.MIN);
  }
}
