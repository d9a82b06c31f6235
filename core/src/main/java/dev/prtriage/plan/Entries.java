package dev.prtriage.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A plan's entries by id. Duplicates, resolved findings and all those of an empty plan are not
 * listed until someone decides them.
 */
record Entries(List<PlanEntry> listed, List<PlanEntry> unlisted) {
  Entries {
    listed = List.copyOf(listed);
  }

  Stream<PlanEntry> all() {
    return Stream.concat(listed.stream(), unlisted.stream());
  }

  Entries edit(String id, UnaryOperator<PlanEntry> change) {
    for (int i = 0; i < listed.size(); i++) {
      if (listed.get(i).id().equals(id)) {
        List<PlanEntry> changed = new ArrayList<>(listed);
        changed.set(i, change.apply(listed.get(i)));
        return new Entries(changed, unlisted);
      }
    }
    return list(id).edit(id, change);
  }

  /** Gives a finding its own entry, so that no finding is ever under two decisions. */
  private Entries list(String id) {
    PlanEntry own =
        unlisted.stream()
            .filter(one -> one.id().equals(id))
            .findFirst()
            .orElseGet(() -> duplicate(id));
    List<PlanEntry> changed = new ArrayList<>();
    for (PlanEntry other : listed) {
      own = without(own, other.id());
      changed.add(without(other, id));
    }
    changed.add(own);
    return new Entries(changed, unlisted.stream().filter(one -> !one.id().equals(id)).toList());
  }

  /** A file keeps no more of a duplicate than its id and digest. */
  private PlanEntry duplicate(String id) {
    for (PlanEntry primary : listed) {
      String digest = primary.seen().get(id);
      if (digest != null) {
        return primary.toBuilder()
            .id(id)
            .seen(Map.of(id, digest))
            .decision(Decision.leave())
            .reply("")
            .likelyFix("")
            .approach("")
            .draftReply("")
            .groupId(id)
            .context(Map::of)
            .build();
      }
    }
    throw new IllegalArgumentException(
        "This plan has no finding \"%s\". Take the id from the plan, or from the findings that it was proposed for."
            .formatted(id));
  }

  private static PlanEntry without(PlanEntry entry, String id) {
    if (!entry.seen().containsKey(id)) {
      return entry;
    }
    Map<String, String> seen = new LinkedHashMap<>(entry.seen());
    seen.remove(id);
    return entry.toBuilder().seen(seen).build();
  }
}
