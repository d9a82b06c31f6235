package dev.prtriage.gitea;

import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.HttpApi;
import dev.prtriage.http.Site;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds out which of the newer calls a server has, from its own description of its API. Version
 * numbers would not tell, because Gitea, its enterprise edition and Forgejo count differently.
 */
final class ServerCalls {
  /** A call that Gitea 1.25 lacks. */
  enum Call {
    RESOLVE("pulls/comments/{}/resolve"),
    UNRESOLVE("pulls/comments/{}/unresolve"),
    REPLY("pulls/{}/comments/{}/replies"),
    /** Forgejo's way to reply. */
    ADD_TO_REVIEW("pulls/{}/reviews/{}/comments");

    private final String path;

    Call(String path) {
      this.path = "/repos/{}/{}/" + path;
    }
  }

  private final Map<Site, Set<Call>> known = new ConcurrentHashMap<>();

  /** Asks each site once. One that hides its description is taken to have none of the calls. */
  Set<Call> of(HttpApi http) {
    Site site = http.endpoint().site();
    Set<Call> calls = known.get(site);
    if (calls == null) {
      ApiRequest request =
          ApiRequest.get(
              Addresses.below(site.web(), "swagger.v1.json"), "read which calls the server has");
      calls =
          http.read(
              request.tolerating(302, 303, 401, 403, 404),
              response -> response.isSuccessful() ? in(response.json().get("paths")) : Set.of());
      known.put(site, calls);
    }
    return calls;
  }

  private static Set<Call> in(ApiJson paths) {
    Set<String> posts =
        paths.keys().stream()
            .filter(path -> path.contains("/pulls/") && paths.get(path).has("post"))
            .map(path -> path.replaceAll("\\{\\w+}", "{}"))
            .collect(Collectors.toSet());
    return Stream.of(Call.values())
        .filter(call -> posts.contains(call.path))
        .collect(Collectors.toSet());
  }
}
