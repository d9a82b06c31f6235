package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Commit;
import dev.prtriage.model.Finding;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a step knows of the steps before it. It travels in the report.
 *
 * @param activity a digest of what was last seen
 * @param changedAt when that last changed
 * @param updatedHeads the heads for which an update of the branch was started
 * @param updateDue whether the base has moved since the branch was last updated, as far as we know
 */
record DriverState(
    int rounds,
    LastRound lastRound,
    String activity,
    Instant changedAt,
    Set<String> updatedHeads,
    boolean updateDue) {
  /**
   * What the last round did, by {@linkplain WorkKeys key}.
   *
   * @param attempts how many rounds running have tried it in vain
   */
  record LastRound(Set<String> answered, Set<String> left, Map<String, Integer> attempts) {
    static final LastRound NONE = new LastRound(Set.of(), Set.of(), Map.of());
  }

  static DriverState starting(Instant now, boolean updateDue) {
    return new DriverState(0, LastRound.NONE, "", now, Set.of(), updateDue);
  }

  /** Works out what it can from the forge alone. */
  static DriverState from(ReadinessRules rules, List<Commit> commits) {
    MergeObservation seen = rules.seen();
    long rounds =
        seen.feedback().findings().stream()
            .filter(finding -> finding.answer() == Answer.FIXED)
            .map(Finding::reviewedCommit)
            .distinct()
            .count();
    return new DriverState(
        Math.max((int) rounds, RoundProposal.roundsBehind(commits)),
        LastRound.NONE,
        activityOf(rules),
        Collections.min(List.of(seen.at(), seen.lastEvent())),
        Set.of(),
        false);
  }

  static String activityOf(ReadinessRules rules) {
    MergeObservation seen = rules.seen();
    // The forge computes anew whenever the base moves, which is no sign of life.
    List<Blocker> telling =
        rules.readiness().blockers().stream()
            .filter(
                blocker ->
                    blocker.kind() != Blocker.Kind.UNKNOWN && blocker.kind() != Blocker.Kind.BEHIND)
            .toList();
    return Hashes.hex(
        16,
        seen.pullRequest().headSha(),
        seen.lastEvent().toString(),
        telling.toString(),
        rules.readiness().status().toString());
  }

  DriverState seeing(String activity, Instant now) {
    return activity.equals(this.activity)
        ? this
        : new DriverState(rounds, lastRound, activity, now, updatedHeads, updateDue);
  }

  DriverState after(LastRound round) {
    return new DriverState(rounds + 1, round, activity, changedAt, updatedHeads, updateDue);
  }

  DriverState updating(Set<String> heads, Instant now) {
    return new DriverState(
        rounds,
        lastRound,
        activity,
        now,
        Stream.concat(updatedHeads.stream(), heads.stream()).collect(Collectors.toSet()),
        false);
  }

  Duration silence(Instant now) {
    return Duration.between(changedAt, now);
  }

  /** Returns all but the rounds, which the report shows. */
  String toHandle() {
    return new JsonObject()
        .put("answered", new TreeSet<>(lastRound.answered()))
        .put("left", new TreeSet<>(lastRound.left()))
        .put("attempts", new TreeMap<>(lastRound.attempts()))
        .put("activity", activity)
        .put("changed_at", changedAt)
        .put("updated_heads", new TreeSet<>(updatedHeads))
        .put("update_due", updateDue)
        .toLine();
  }

  static DriverState of(DriveReport report) {
    try {
      Json json = Json.parse(report.handle());
      Json attempts = json.get("attempts");
      LastRound lastRound =
          new LastRound(
              Set.copyOf(json.get("answered").each(Json::text)),
              Set.copyOf(json.get("left").each(Json::text)),
              attempts.keys().stream()
                  .collect(Collectors.toMap(key -> key, key -> attempts.get(key).intValue())));
      return new DriverState(
          report.rounds(),
          lastRound,
          json.get("activity").text(""),
          json.get("changed_at").instant(),
          Set.copyOf(json.get("updated_heads").each(Json::text)),
          json.get("update_due").flag(false));
    } catch (JsonException e) {
      throw new IllegalArgumentException(
          "This report's handle was changed. Pass the report as a step gave it, or start afresh from the reference.",
          e);
    }
  }
}
