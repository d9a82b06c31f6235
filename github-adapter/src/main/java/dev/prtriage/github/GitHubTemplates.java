package dev.prtriage.github;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.PullRequestTemplate;
import dev.prtriage.model.ErrorCode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/** Finds the pull request templates on the default branch. */
record GitHubTemplates(GitHubApi api) {
  private static final List<String> FOLDERS = List.of(".github", "", "docs");
  private static final Pattern NAME =
      Pattern.compile("(?i)(.*/)?pull_request_template(\\.md|\\.txt)?");

  private record Entry(String path, boolean isFile) {}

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

  /** Returns a list, and none if GitHub has no such thing. */
  static <T> List<T> orNone(Supplier<List<T>> read) {
    try {
      return read.get();
    } catch (ForgeException e) {
      if (e.code() == ErrorCode.NOT_FOUND) {
        return List.of();
      }
      throw e;
    }
  }

  private List<Entry> list(String folder) {
    return orNone(
        () ->
            api.get(
                "look for a pull request template",
                contents(folder),
                json ->
                    json.isArray()
                        ? json.each(
                            entry ->
                                new Entry(
                                    entry.get("path").text(),
                                    entry.get("type").text("").equals("file")))
                        : List.of()));
  }

  private List<Instant> lastChange(String path) {
    HttpUrl url =
        api.url("commits")
            .newBuilder()
            .setQueryParameter("path", path)
            .setQueryParameter("per_page", "1")
            .build();
    return orNone(
        () ->
            api.get(
                "read the template's age",
                url,
                commits ->
                    commits.each(
                        commit -> commit.get("commit").get("committer").get("date").instant())));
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
