package dev.prtriage.fake.github;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.fake.Routes;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeRepository;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** All of GitHub's routes, and the look-ups that they share. */
public final class GitHubRoutes implements Routes {
  public static final String REPO = "/repos/:owner/:name";
  public static final String PULL = REPO + "/pulls/:number";

  @Override
  public void addTo(Router router, FakeForge forge) {
    new FeedbackQueries(forge).addTo(router);
    new RestReads(forge).addTo(router);
    new CodeRoutes(forge).addTo(router);
    new WriteRoutes(forge).addTo(router);
    new MergeRoutes(forge).addTo(router);
    new PullRoutes(forge).addTo(router);
    new BacklogRoutes(forge).addTo(router);
  }

  /** Returns the repository that a REST path or GraphQL variables name; any other is not found. */
  public static FakeRepository repository(FakeForge forge, FakeRequest request) {
    String path = value(request, "owner") + "/" + value(request, "name");
    return Optional.of(forge.repository())
        .filter(repository -> repository.path.equalsIgnoreCase(path))
        .orElseThrow();
  }

  /** Returns the pull request that a REST path or GraphQL variables name. */
  public static FakePullRequest pullRequest(FakeForge forge, FakeRequest request) {
    return repository(forge, request)
        .pullRequest(Integer.parseInt(value(request, "number")))
        .orElseThrow();
  }

  /** Answers with a write that needs write access, or refuses it. */
  static FakeResponse asWriter(FakeForge forge, Supplier<FakeResponse> write) {
    return forge.viewer().mayWrite
        ? write.get()
        : FakeResponse.error(403, "Resource not accessible by integration");
  }

  /** Returns the page of a REST list that the request asks for. */
  public static FakeResponse page(FakeRequest request, List<?> items) {
    int size = Math.min(100, Integer.parseInt(request.query("per_page", "30")));
    int page = Integer.parseInt(request.query("page", "1"));
    int last = (items.size() + size - 1) / size;
    FakeResponse response =
        FakeResponse.json(items.stream().skip((long) (page - 1) * size).limit(size).toList());
    return page >= last
        ? response
        : response.header(
            "Link", link(request, page + 1, "next") + ", " + link(request, last, "last"));
  }

  private static String link(FakeRequest request, int page, String relation) {
    return "<"
        + request.url().newBuilder().setQueryParameter("page", Integer.toString(page))
        + ">; rel=\""
        + relation
        + "\"";
  }

  private static String value(FakeRequest request, String name) {
    return request.isGraphQl() ? request.variables().get(name).text() : request.param(name);
  }
}
