package dev.prtriage.gitlab;

import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.HttpApi;
import dev.prtriage.model.PullRequest;
import java.util.function.Function;
import okhttp3.HttpUrl;

/** GitLab's REST API for one project. Each part of an address is one encoded segment. */
record GitLabApi(HttpApi http, Project project) {
  /** Returns an address below the project, by its path. */
  HttpUrl projectUrl(Object... segments) {
    return Addresses.below(http.url("projects", project.path()), segments);
  }

  /**
   * Returns an address below the project, by its id: a project that moved takes no write by path.
   */
  HttpUrl projectUrlOf(PullRequest pullRequest, Object... segments) {
    return Addresses.below(
        http.url(
            "projects", pullRequest.handle().isEmpty() ? project.path() : pullRequest.handle()),
        segments);
  }

  HttpUrl mergeRequestUrl(int number, Object... segments) {
    return Addresses.below(projectUrl("merge_requests", number), segments);
  }

  HttpUrl mergeRequestUrl(PullRequest pullRequest, Object... segments) {
    return Addresses.below(
        projectUrlOf(pullRequest, "merge_requests", pullRequest.ref().number()), segments);
  }

  /** Reads one object. {@code what} completes "Could not read …". */
  <T> T read(HttpUrl url, String what, Function<ApiJson, T> reader) {
    return http.get(url, "read " + what, reader);
  }

  /** Begins to read a list, in which equal items count once. {@code what} names them. */
  <T> Pages<T> list(HttpUrl url, String what, Function<ApiJson, T> itemReader) {
    return new Pages<>(http, url, what, itemReader);
  }

  /** Sends a write once. {@code action} completes "Could not …". */
  <T> T write(
      String method, HttpUrl url, ApiFields body, String action, Function<ApiJson, T> reader) {
    return http.write(
        ApiRequest.of(method, url, body, action), response -> reader.apply(response.json()));
  }

  /** A note that is already gone is no failure. */
  void deleteNote(PullRequest pullRequest, String id) {
    HttpUrl url = mergeRequestUrl(pullRequest, "notes", id);
    http.write(
        ApiRequest.of("DELETE", url, null, "delete note " + id).tolerating(404),
        ApiResponse::status);
  }

  <T> T readMergeRequest(int number, Function<ApiJson, T> reader) {
    return read(mergeRequestUrl(number), project.path() + "!" + number, reader);
  }

  /** Maps a merge request, alone or from a list. */
  PullRequest toPullRequest(ApiJson mergeRequest) {
    return MergeRequests.toPullRequest(mergeRequest, project);
  }

  /** Reads the token's own account. */
  Account viewer() {
    return read(
        http.url("user"),
        "the token's account",
        user -> new Account(user.get("id").text(), user.get("username").text()));
  }
}
