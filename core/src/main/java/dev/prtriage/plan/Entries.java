package dev.prtriage.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A plan's entries by id. Duplicates, resolved findings and all those of an empty plan are not
 * listed until someone decides them.
 */
record Entries(
    List<PlanEntry> listed, Map<String, Integer> positions, Map<String, PlanEntry> unlisted) {
  static Entries of(List<PlanEntry> listed, List<PlanEntry> unlisted) {
    Map<String, PlanEntry> byId = new LinkedHashMap<>();
    unlisted.forEach(entry -> byId.put(entry.id(), entry));
    return of(listed, byId);
  }

  private static Entries of(List<PlanEntry> listed, Map<String, PlanEntry> unlisted) {
    Map<String, Integer> positions = new HashMap<>();
    for (int i = 0; i < listed.size(); i++) {

      positions.put(listed.get(i).id(), i);
    }
    return new Entries(List.copyOf(listed), positions, unlisted);
  }

  Entries withListed(List<PlanEntry> listed) {
    return of(listed, unlisted);
  }

  /** Returns every entry as it stands, listed or not. */
  Stream<PlanEntry> all() {
    return Stream.concat(
        listed.stream(),
        unlisted.values().stream().filter(one -> !positions.containsKey(one.id())));
  }

  Entries edit(String id, UnaryOperator<PlanEntry> change) {
    Integer position = positions.get(id);
    if (position == null) {
      return list(id).edit(id, change);
    }
    List<PlanEntry> changed = new ArrayList<>(listed);
    changed.set(position, change.apply(listed.get(position)));
    return new Entries(Collections.unmodifiableList(changed), positions, unlisted);
  }

  /** Gives a finding its own entry, so that no finding is ever under two decisions. */
  private Entries list(String id) {
    List<PlanEntry> changed = new ArrayList<>(listed());
    PlanEntry own = unlisted.get(id);
    for (int i = 0; i < changed.size(); i++) {
      PlanEntry group = changed.get(i);
      String digest = group.seen().get(id);
      if (digest != null) {
        changed.set(i, without(group, id::equals));
        // A file keeps no more of a duplicate than its id and digest.
        own =
            own != null
                ? own
                : group.toBuilder()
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
    if (own == null) {
      throw new IllegalArgumentException(
          "This plan has no finding \""
              + id
              + "\". Take the id from the plan, or from the findings that it was proposed for.");
    }
    changed.add(without(own, positions::containsKey));
    return of(changed, unlisted);
  }

  private static PlanEntry without(PlanEntry entry, Predicate<String> ids) {
    Map<String, String> seen = new LinkedHashMap<>(entry.seen());
    seen.keySet().removeIf(ids);
    return entry.toBuilder().seen(seen).build();
  }
}
