package dev.prtriage.gitlab;

import dev.prtriage.http.ApiResponse;
import dev.prtriage.internal.json.Json;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list, and what its headers say. GitLab leaves the counts out of very long lists.
 *
 * @param digest tells pages of different content apart
 */
record Page<T>(
    List<T> items,
    boolean hasNext,
    @Nullable Long pageCount,
    @Nullable Long itemCount,
    String digest) {
  static <T> Page<T> of(ApiResponse response, Function<Json, T> itemReader) {
    List<T> items = response.json().items().stream().map(itemReader).toList();
    return new Page<>(
        items,
        hasNext(response, items.isEmpty()),
        response.number("x-total-pages"),
        response.number("x-total"),
        response.digest());
  }

  /** A link's address is never used: it may name another host. */
  private static boolean hasNext(ApiResponse response, boolean empty) {
    String stated = response.header("x-next-page");
    if (stated != null) {
      return !stated.isBlank();
    }
    String links = Objects.requireNonNullElse(response.header("Link"), "");
    // Where a proxy has dropped both headers, only an empty page shows the end.
    return links.contains("rel=\"next\"") || (!links.contains("rel=\"first\"") && !empty);
  }
}
