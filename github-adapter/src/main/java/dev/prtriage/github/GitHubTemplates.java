package dev.prtriage.github;

import dev.prtriage.forge.PullRequestTemplate;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiJson;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/** Finds the pull request templates on the default branch. */
record GitHubTemplates(GitHubApi api) {
  private static final List<String> FOLDERS = List.of(".github", "", "docs");
  private static final Pattern NAME =
      Pattern.compile("(?i)(.*/)?pull_request_template(\\.md|\\.txt)?");

  private record Entry(String path, boolean isFile) {
    static Entry of(ApiJson entry) {
      return new Entry(entry.get("path").text(), entry.get("type").text("").equals("file"));
    }
  }

  List<PullRequestTemplate> read() {
    List<Entry> found =
        api.rest().map(FOLDERS, this::list).stream()
            .flatMap(List::stream)
            .filter(entry -> NAME.matcher(entry.path()).matches())
            .toList();
    // Only a single file is filled in unasked; a folder holds optional ones.
    if (found.stream().noneMatch(Entry::isFile)) {
      return List.of();
    }
    return found.stream()
        .flatMap(entry -> entry.isFile() ? Stream.of(entry) : list(entry.path()).stream())
        .filter(Entry::isFile)
        .flatMap(
            file ->
                lastChange(file.path()).stream()
                    .map(since -> new PullRequestTemplate(text(file.path()), since)))
        .toList();
  }

  private List<Entry> list(String folder) {
    return api.rest()
        .find(
            contents(folder),
            "look for a pull request template",
            json -> json.isArray() ? json.each(Entry::of) : List.<Entry>of())
        .orElse(List.of());
  }

  private List<Instant> lastChange(String path) {
    HttpUrl url = Addresses.withQuery(api.url("commits"), "path", path, "per_page", 1);
    Function<ApiJson, Instant> date =
        commit -> commit.get("commit").get("committer").get("date").instant();
    return api.rest()
        .find(url, "read the template's age", json -> json.each(date))
        .orElse(List.of());
  }

  private String text(String path) {
    return api.get(
        "read the pull request template",
        contents(path),
        file ->
            new String(
                Base64.getMimeDecoder().decode(file.get("content").text("")),
                StandardCharsets.UTF_8));
  }

  private HttpUrl contents(String path) {
    return api.url((Object[]) ("contents/" + path).split("/", 0));
  }
}
