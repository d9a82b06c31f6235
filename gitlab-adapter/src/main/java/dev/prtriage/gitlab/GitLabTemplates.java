package dev.prtriage.gitlab;

import dev.prtriage.forge.PullRequestTemplate;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import java.time.Instant;
import java.util.List;
import okhttp3.HttpUrl;

/** Finds the merge request templates on a branch. */
record GitLabTemplates(GitLabApi api, String branch) {
  private static final String FOLDER = ".gitlab/merge_request_templates";

  List<PullRequestTemplate> read() {
    HttpUrl tree =
        Addresses.withQuery(api.projectUrl("repository", "tree"), "path", FOLDER, "ref", branch);
    List<String> paths =
        api
            .list(tree, "merge request templates", entry -> entry.get("path").text())
            .allOrNone()
            .stream()
            .filter(path -> path.endsWith(".md"))
            .toList();
    // Only this one is filled in unasked.
    if (paths.stream().noneMatch((FOLDER + "/default.md")::equalsIgnoreCase)) {
      return List.of();
    }
    return paths.stream()
        .flatMap(
            path ->
                lastChange(path).stream().map(since -> new PullRequestTemplate(text(path), since)))
        .toList();
  }

  private List<Instant> lastChange(String path) {
    HttpUrl url =
        Addresses.withQuery(api.projectUrl("repository", "commits"), "path", path, "per_page", 1);
    return api.read(
        url,
        "the template's age",
        commits -> commits.each(commit -> commit.get("committed_date").instant()));
  }

  private String text(String path) {
    HttpUrl url =
        Addresses.withQuery(api.projectUrl("repository", "files", path, "raw"), "ref", branch);
    return api.http().read(ApiRequest.get(url, "read a merge request template"), ApiResponse::text);
  }
}
