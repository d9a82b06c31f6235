package dev.prtriage.github;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.PageGuard;
import dev.prtriage.http.SkippedSources;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads one GraphQL connection. A cursor leads only to the next page, so a long list is read from
 * both ends at once, until the two meet. What was read stays when a page fails.
 */
final class ConnectionPages<T> {
  static final int LARGEST = 100;
  static final String FIELDS =
      "totalCount pageInfo{hasNextPage endCursor hasPreviousPage startCursor}";
  static final String PARAMETERS = "$first:Int,$after:String,$last:Int,$before:String";
  static final String ARGUMENTS = "first:$first,after:$after,last:$last,before:$before";

  private final GitHubApi api;
  private final Query<T> query;
  private final PageGuard guard;
  private final Map<String, T> front = new LinkedHashMap<>();
  private final Deque<Map<String, T>> backPages = new ArrayDeque<>();
  private final Set<String> backIds = new HashSet<>();
  private final AtomicInteger size = new AtomicInteger(LARGEST);
  private @Nullable String after;
  private @Nullable String before;
  private int total;
  private boolean complete;

  /**
   * How to ask for a page.
   *
   * @param what the list's name in errors
   * @param document declares {@link #PARAMETERS}; each node has an {@code id}
   * @param connection finds the connection in an answer
   */
  record Query<T>(
      String what,
      String document,
      Supplier<ApiFields> variables,
      Function<GraphQlAnswer, ApiJson> connection,
      Function<ApiJson, T> item) {}

  /** A page's items by node id, with the cursor that leads on; null at the end. */
  record Page<T>(Map<String, T> items, int total, @Nullable String cursor, boolean forward) {
    static <T> Page<T> of(ApiJson connection, Function<ApiJson, T> item, boolean forward) {
      Map<String, T> items = new LinkedHashMap<>();
      connection
          .get("nodes")
          .items()
          .forEach(node -> items.put(node.get("id").text(), item.apply(node)));
      ApiJson info = connection.get("pageInfo");
      boolean more = info.get(forward ? "hasNextPage" : "hasPreviousPage").flag();
      return new Page<>(
          items,
          connection.get("totalCount").intValue(0),
          more ? info.get(forward ? "endCursor" : "startCursor").text() : null,
          forward);
    }
  }

  ConnectionPages(GitHubApi api, Query<T> query) {
    this.api = api;
    this.query = query;
    this.guard = new PageGuard(query.what());
  }

  /** Halves a page's size for each failure: GitHub gives up on a query that takes it too long. */
  static int smaller(int size, int failures) {
    return Math.max(1, size >> failures);
  }

  /**
   * Reads on from a first page that came with another query, or from the start. A failure becomes a
   * skipped source.
   */
  List<T> read(@Nullable Page<T> first, SkippedSources skipped) {
    try {
      if (first != null) {
        add(first);
      }
      while (!complete) {
        boolean far = total - front.size() - backIds.size() >= size.get();
        api.rest().map(far ? List.of(true, false) : List.of(true), this::fetch).forEach(this::add);
      }
    } catch (ForgeException e) {
      skipped.add(query.what(), e.failure().message());
    }
    backPages.forEach(page -> page.forEach(front::putIfAbsent));
    return List.copyOf(front.values());
  }

  private Page<T> fetch(boolean forward) {
    int usual = size.get();
    return api.query(
        failures -> {
          int asked = smaller(usual, failures);
          size.accumulateAndGet(asked, Math::min);
          ApiFields variables =
              query
                  .variables()
                  .get()
                  .put(forward ? "first" : "last", asked)
                  .put(forward ? "after" : "before", forward ? after : before);
          return api.graphQl("read the " + query.what(), query.document(), variables);
        },
        answer -> Page.of(query.connection().apply(answer), query.item(), forward));
  }

  /** Counts change while people comment, so the ends have met only if they share an item. */
  private void add(Page<T> page) {
    Set<String> otherEnd = page.forward() ? backIds : front.keySet();
    complete |=
        page.cursor() == null || page.items().keySet().stream().anyMatch(otherEnd::contains);
    total = page.total();
    if (page.forward()) {
      front.putAll(page.items());
      after = page.cursor();
    } else {
      backPages.addFirst(page.items());
      backIds.addAll(page.items().keySet());
      before = page.cursor();
    }
    if (!complete) {
      guard.expectItems(total);
      guard.count(page.items().size());
      guard.next((page.forward() ? "after " : "before ") + page.cursor());
    }
  }
}
