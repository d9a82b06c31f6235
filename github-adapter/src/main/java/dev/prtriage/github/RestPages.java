package dev.prtriage.github;

import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.HttpApi;
import dev.prtriage.http.PageGuard;
import dev.prtriage.http.ParallelReads;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * Reads a REST list, its pages side by side. Of a {@code Link} header only the page numbers and the
 * cursor are believed, never the address.
 */
final class RestPages<T> {
  private static final int SIZE = 100;

  /** Half of what the adapter allows, so that one long list holds up no other. */
  private static final int AT_ONCE = GitHub.REQUESTS_AT_ONCE / 2;

  private static final Pattern LAST =
      Pattern.compile("[?&]page=(\\d{1,9})(?:&[^>]{0,500})?>;\\s*rel=\"last\"");
  private static final Pattern NEXT = Pattern.compile("<([^<>]{1,2000})>;\\s*rel=\"next\"");

  private final HttpApi http;
  private final String what;
  private final HttpUrl url;
  private final Function<ApiJson, T> item;
  private final PageGuard guard;

  private record Page<T>(
      List<T> items, String digest, boolean hasNext, int last, @Nullable String cursor) {}

  RestPages(HttpApi http, String what, HttpUrl url, Function<ApiJson, T> item) {
    this.http = http;
    this.what = what;
    this.url = url;
    this.item = item;
    this.guard = new PageGuard(what);
  }

  /** Takes the number of items that are expected, if known, to ask for all their pages at once. */
  List<T> readAll(int expected) {
    List<T> items = new ArrayList<>();
    int from = 1;
    int to = Math.max(1, (expected + SIZE - 1) / SIZE);
    String cursor = null;
    while (true) {
      guard.expectPages(to);
      String after = cursor;
      for (Page<T> page :
          ParallelReads.map(
              IntStream.rangeClosed(from, to).boxed().toList(),
              AT_ONCE,
              number -> read(number, after, expected))) {
        guard.next(page.digest());
        guard.count(page.items().size());
        items.addAll(page.items());
        if (!page.hasNext()) {
          return items;
        }
        from++;
        to = Math.max(to, Math.max(from, page.last()));
        cursor = page.cursor();
      }
      // A list with cursors refuses high page numbers, and a cursor leads to one page only.
      if (cursor != null) {
        to = from;
      }
    }
  }

  private Page<T> read(int number, @Nullable String after, int expected) {
    HttpUrl page = Addresses.withQuery(url, "per_page", SIZE, "page", number, "after", after);
    return http.read(
        ApiRequest.get(page, "read the " + what),
        response -> {
          String link = Objects.requireNonNullElse(response.header("Link"), "");
          List<T> items = response.json().items().stream().map(item).toList();
          Matcher last = LAST.matcher(link);
          return new Page<>(
              items,
              response.digest(),
              // A proxy may drop the header, so a full page without one is the end only if the
              // count says so.
              link.isEmpty()
                  ? items.size() == SIZE && number * SIZE != expected
                  : link.contains("rel=\"next\""),
              last.find() ? Integer.parseInt(last.group(1)) : number,
              cursorIn(link));
        });
  }

  private @Nullable String cursorIn(String link) {
    Matcher next = NEXT.matcher(link);
    HttpUrl address = next.find() ? url.resolve(next.group(1)) : null;
    return address == null ? null : address.queryParameter("after");
  }
}
