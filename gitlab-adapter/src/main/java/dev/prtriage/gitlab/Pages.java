package dev.prtriage.gitlab;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.HttpApi;
import dev.prtriage.http.PageGuard;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.ErrorCode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** One reading of a list: its first page, then the rest side by side if GitLab says how many. */
final class Pages<T> {
  private static final int LARGEST_PAGE = 100;

  /** Some releases answer 500 to any larger page of a diff, and a slow server needs less too. */
  private static final int SAFE_PAGE = 30;

  private static final int ATTEMPTS = 3;

  private final HttpApi http;
  private final HttpUrl url;
  private final String what;
  private final Function<ApiJson, T> itemReader;
  private final ConcurrentSkipListMap<Long, Page<T>> pages = new ConcurrentSkipListMap<>();
  private volatile int pageSize = LARGEST_PAGE;

  Pages(HttpApi http, HttpUrl url, String what, Function<ApiJson, T> itemReader) {
    this.http = http;
    this.url = url;
    this.what = what;
    this.itemReader = itemReader;
  }

  /** Returns every item, or throws. */
  List<T> all() {
    return first(Integer.MAX_VALUE);
  }

  /** Returns the first items, or throws. */
  List<T> first(int limit) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      readPages(limit);
      if (!hasShrunk()) {
        return items().limit(limit).toList();
      }
    }
    throw new ForgeException(
        ErrorCode.BAD_RESPONSE,
        "Could not read "
            + what
            + ": some were deleted between pages, again and again. Try again later.");
  }

  /** Returns every item, and none if GitLab has no such list. */
  List<T> allOrNone() {
    try {
      return all();
    } catch (ForgeException e) {
      if (e.code() == ErrorCode.NOT_FOUND && pages.isEmpty()) {
        return List.of();
      }
      throw e;
    }
  }

  /**
   * Returns what could be read, and notes a skipped source if that is not all. Throws if no page
   * could.
   */
  List<T> allOrPart(SkippedSources skipped) {
    try {
      return all();
    } catch (ForgeException e) {
      if (pages.isEmpty()) {
        throw e;
      }
      skipped.add(what, e.failure().message());
      return items().toList();
    }
  }

  private void readPages(int limit) {
    PageGuard guard = new PageGuard(what);
    pages.clear();
    Page<T> last = read(1, guard);
    if (last.hasNext() && last.pageCount() != null) {
      long wanted = Math.min(last.pageCount(), (limit - 1L) / pageSize + 1);
      guard.expectPages(wanted);
      readSideBySide(IntStream.rangeClosed(2, (int) wanted).boxed().toList(), guard);
      last = pages.lastEntry().getValue();
    }
    // A short or empty page is not the end: GitLab removes hidden items after paging.
    while (last.hasNext()
        && pages.values().stream().mapToInt(page -> page.items().size()).sum() < limit) {
      last = read(pages.lastKey() + 1, guard);
    }
  }

  /** Lets every page finish before it throws, so that one failure costs no other page. */
  private void readSideBySide(List<Integer> numbers, PageGuard guard) {
    for (Optional<ForgeException> failure : http.map(numbers, number -> tryToRead(number, guard))) {
      if (failure.isPresent()) {
        throw failure.get();
      }
    }
  }

  private Optional<ForgeException> tryToRead(int number, PageGuard guard) {
    try {
      read(number, guard);
      return Optional.empty();
    } catch (ForgeException e) {
      return Optional.of(e);
    }
  }

  private Page<T> read(long number, PageGuard guard) {
    Page<T> page =
        http.read(failures -> request(number, failures), response -> Page.of(response, itemReader));
    // Known by its content, so that a server which ignores the number is caught.
    guard.next(page.items().isEmpty() ? "empty " + number : page.digest());
    guard.count(page.items().size());
    pages.put(number, page);
    return page;
  }

  /** Only the first page may change the size: the numbers of the others count in it. */
  private ApiRequest request(long number, int failures) {
    if (number == 1 && failures > 0) {
      pageSize = SAFE_PAGE;
    }
    return ApiRequest.get(
        Addresses.withQuery(url, "per_page", pageSize, "page", number),
        "read " + what + (number == 1 ? "" : ", page " + number));
  }

  /** A deletion moves an item back onto a page that was already read. */
  private boolean hasShrunk() {
    List<Long> totals =
        pages.values().stream().map(Page::itemCount).filter(Objects::nonNull).toList();
    return IntStream.range(1, totals.size()).anyMatch(i -> totals.get(i) < totals.get(i - 1));
  }

  /** An insertion moves an item onto the next page, where it is read again. */
  private Stream<T> items() {
    return pages.values().stream().flatMap(page -> page.items().stream()).distinct();
  }

  /**
   * One page of a list, and what its headers say. GitLab leaves the counts out of very long lists.
   *
   * @param digest tells pages of different content apart
   */
  private record Page<T>(
      List<T> items,
      boolean hasNext,
      @Nullable Long pageCount,
      @Nullable Long itemCount,
      String digest) {
    static <T> Page<T> of(ApiResponse response, Function<ApiJson, T> itemReader) {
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
}
