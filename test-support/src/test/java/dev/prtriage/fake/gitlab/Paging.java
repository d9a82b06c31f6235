package dev.prtriage.fake.gitlab;

import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import java.util.List;

/** GitLab's offset paging. */
public final class Paging {
  private Paging() {}

  /** Answers with the page of the items that the request asks for. */
  public static FakeResponse page(FakeRequest request, List<?> items) {
    int size = Math.min(100, Integer.parseInt(request.query("per_page", "20")));
    int page = Integer.parseInt(request.query("page", "1"));
    int last = Math.max(1, (items.size() + size - 1) / size);
    return FakeResponse.json(items.stream().skip((page - 1L) * size).limit(size).toList())
        .header("x-page", page)
        .header("x-per-page", size)
        .header("x-next-page", page < last ? page + 1 : "")
        .header("x-total", items.size())
        .header("x-total-pages", last);
  }
}
