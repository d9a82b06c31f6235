package dev.prtriage.gitlab;

import dev.prtriage.http.ApiJson;
import dev.prtriage.snapshot.ReviewThread;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A thread or a plain comment, as GitLab sends it.
 *
 * @param notes without system notes, so perhaps none
 * @param events the system notes
 * @param position where an inline thread stands
 */
record Discussion(
    String id,
    boolean isThread,
    ReviewThread.Resolution resolution,
    List<Note> notes,
    List<Note> events,
    @Nullable Position position) {
  static Discussion of(ApiJson discussion) {
    // System notes also stand inside threads, under the name of whoever pushed.
    List<ApiJson> notes =
        discussion.get("notes").items().stream()
            .filter(note -> !note.get("system").flag(false))
            .toList();
    ReviewThread.Resolution resolution = resolution(notes);
    Position position = notes.isEmpty() ? null : Position.of(notes.get(0).get("position"));
    boolean isThread =
        !discussion.get("individual_note").flag(false)
            || resolution != ReviewThread.Resolution.UNKNOWN
            || position != null;
    return new Discussion(
        discussion.get("id").text(),
        isThread,
        resolution,
        notes.stream().map(Note::of).toList(),
        discussion.get("notes").items().stream()
            .filter(note -> note.get("system").flag(false) && note.get("author").isObject())
            .map(Note::of)
            .toList(),
        position);
  }

  /** Only recent servers state this for the discussion as a whole. */
  private static ReviewThread.Resolution resolution(List<ApiJson> notes) {
    List<ApiJson> resolvable =
        notes.stream().filter(note -> note.get("resolvable").flag(false)).toList();
    if (resolvable.isEmpty()) {
      return ReviewThread.Resolution.UNKNOWN;
    }
    return resolvable.stream().allMatch(note -> note.get("resolved").flag(false))
        ? ReviewThread.Resolution.RESOLVED
        : ReviewThread.Resolution.UNRESOLVED;
  }
}
