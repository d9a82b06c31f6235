package dev.prtriage.github;

import dev.prtriage.http.ApiJson;
import dev.prtriage.http.SkippedSources;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which of a pull request's three lists the saved answers do not hold to their end. */
final class SavedListCompleteness {
  /** A list of just this length, with nothing to say that it ends, is probably a first page. */
  private static final Set<Integer> PAGE_SIZES = Set.of(30, 100);

  private final Set<FeedbackList<?>> seen = new HashSet<>();
  private final Set<FeedbackList<?>> ended = new HashSet<>();
  private boolean sawConnection;

  /** Notes an item that stands in no GraphQL connection. */
  void addItem(FeedbackList<?> list) {
    seen.add(list);
  }

  void addWhole(FeedbackList<?> list) {
    ended.add(list);
  }

  void addConnection(FeedbackList<?> list, ApiJson connection) {
    ApiJson more = connection.get("pageInfo").get("hasNextPage");
    int size = connection.get("nodes").items().size();
    sawConnection = true;
    if (more.flag(connection.get("totalCount").intValue(0) > size)) {
      return;
    }
    if (more.isPresent() || connection.has("totalCount")) {
      ended.add(list);
    } else {
      seen.add(list);
    }
  }

  boolean isEmpty() {
    return seen.isEmpty() && ended.isEmpty() && !sawConnection;
  }

  /**
   * Notes a skipped source unless the list is whole.
   *
   * @param stated how many items the saved pull request counts, if it does
   */
  void check(FeedbackList<?> list, int saved, @Nullable Integer stated, SkippedSources skipped) {
    boolean whole =
        stated != null
            ? saved >= stated
            : ended.contains(list) || (seen.contains(list) && !PAGE_SIZES.contains(saved));
    if (!whole) {
      skipped.add(
          list.what(),
          "The files hold "
              + (saved == 0 ? "none" : saved + ", which may not be all")
              + ". If there are more, also pass the output of `gh api --paginate repos/OWNER/REPO/"
              + list.restPath()
              + "`.");
    }
  }
}
