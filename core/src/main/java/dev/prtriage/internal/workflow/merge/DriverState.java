package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.merge.Blocker;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.Answer;
import dev.prtriage.model.Commit;
import dev.prtriage.model.Finding;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What a step knows of the steps before it. It travels in the report. Not thread-safe. */
final class DriverState {
  int rounds;

  /** The keys of the findings that the last round answered. */
  final Set<String> answered = new TreeSet<>();

  /** The keys of the findings and checks that it left alone. */
  final Set<String> left = new TreeSet<>();

  /** How many rounds running have tried a key in vain. */
  final Map<String, Integer> attempts = new TreeMap<>();

  /** The heads for which an update of the branch was started. */
  final Set<String> updatedHeads = new TreeSet<>();

  /** Whether the branch is to be updated before anything else. */
  boolean updateDue;

  /** When the {@link #activity} last changed. */
  Instant changedAt;

  /** A digest of what was last seen. */
  private String activity = "";

  DriverState(Instant changedAt) {
    this.changedAt = changedAt;
  }

  /** The same for as long as nobody raises the point in another comment. */
  static String key(Finding finding) {
    return finding.id() + "+" + finding.duplicateSources().size();
  }

  /** The same when the point comes back in a new comment. */
  static String keyOfWords(Finding finding) {
    return Marker.digestOfWords(finding.path() + " " + finding.title());
  }

  static String keyOfCheck(String name) {
    return "check " + name;
  }

  /** Works out what it can from the forge alone. */
  static DriverState from(ReadinessRules rules, List<Commit> commits) {
    MergeObservation seen = rules.seen;
    long reviews =
        seen.feedback().findings().stream()
            .filter(finding -> finding.answer() == Answer.FIXED)
            .map(Finding::reviewedCommit)
            .distinct()
            .count();
    DriverState state = new DriverState(Collections.min(List.of(seen.at(), seen.lastEvent())));
    state.rounds = Math.max((int) reviews, RoundProposal.roundsBehind(commits));
    state.activity = activityOf(rules);
    return state;
  }

  static String activityOf(ReadinessRules rules) {
    Readiness readiness = rules.readiness();
    List<Blocker> telling = new ArrayList<>(readiness.blockers());
    // The forge computes anew whenever the base moves, which is no sign of life.
    telling.removeIf(
        one -> one.kind() == Blocker.Kind.UNKNOWN || one.kind() == Blocker.Kind.BEHIND);
    String lastEvent = rules.seen.lastEvent().toString();
    return Hashes.hex(
        16, rules.pull.headSha(), lastEvent, telling.toString(), readiness.status().toString());
  }

  void see(String activity, Instant now) {
    if (!activity.equals(this.activity)) {
      this.activity = activity;
      changedAt = now;
    }
  }

  /** Returns all but the rounds, which the report shows. */
  String toHandle() {
    return new JsonObject()
        .put("answered", answered)
        .put("left", left)
        .put("attempts", attempts)
        .put("activity", activity)
        .put("changed_at", changedAt)
        .put("updated_heads", updatedHeads)
        .put("update_due", updateDue)
        .toLine();
  }

  static DriverState of(DriveReport report) {
    try {
      Json json = Json.parse(report.handle());
      DriverState state = new DriverState(json.get("changed_at").instant());
      state.rounds = report.rounds();
      state.answered.addAll(json.get("answered").each(Json::text));
      state.left.addAll(json.get("left").each(Json::text));
      Json attempts = json.get("attempts");
      attempts.keys().forEach(key -> state.attempts.put(key, attempts.get(key).intValue()));
      state.activity = json.get("activity").text("");
      state.updatedHeads.addAll(json.get("updated_heads").each(Json::text));
      state.updateDue = json.get("update_due").flag(false);
      return state;
    } catch (JsonException e) {
      throw new IllegalArgumentException(
          "This report's handle was changed. Pass the report as a step gave it, or start afresh from the reference.",
          e);
    }
  }
}
