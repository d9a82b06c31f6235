package dev.prtriage.github;

import dev.prtriage.http.ApiJson;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells which pull request a GitHub Actions job runs for. */
final class ActionsJob {
  private static final Pattern REF =
      Pattern.compile(
          "refs/(?:pull/(\\d{1,9})/(?:merge|head)|heads/gh-readonly-queue/.+/pr-(\\d{1,9})-\\p{XDigit}+)");

  private ActionsJob() {}

  /** The reference names no site, because the job's own variables do. */
  static Optional<PrRef> pullRequest(Map<String, String> environment) {
    String repository = environment.getOrDefault("GITHUB_REPOSITORY", "").strip();
    // Gitea Actions sets the same variables.
    if (repository.isEmpty() || "true".equals(environment.get("GITEA_ACTIONS"))) {
      return Optional.empty();
    }
    return fromRef(environment.getOrDefault("GITHUB_REF", ""))
        .or(() -> fromEventFile(environment.getOrDefault("GITHUB_EVENT_PATH", "")))
        .map(number -> RepoRef.of(GitHub.NAME, null, repository).pullRequest(number));
  }

  private static Optional<Integer> fromRef(String ref) {
    Matcher named = REF.matcher(ref.strip());
    return named.matches()
        ? Optional.of(Integer.valueOf(named.group(named.group(1) != null ? 1 : 2)))
        : Optional.empty();
  }

  private static Optional<Integer> fromEventFile(String file) {
    if (file.isBlank()) {
      return Optional.empty();
    }
    try {
      return fromEvent(ApiJson.parse(SavedText.decode(Files.readAllBytes(Path.of(file)), file)));
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalStateException(
          "Cannot read the job's event from GITHUB_EVENT_PATH ("
              + file
              + "): "
              + e.getMessage()
              + " In a container, mount that file; or name the pull request, as in owner/repo#12.",
          e);
    }
  }

  /** A job gets the same event as a webhook does. */
  static Optional<Integer> fromEvent(ApiJson event) {
    if (event.get("pull_request").isPresent()) {
      return Optional.of(event.get("pull_request").get("number").intValue());
    }
    if (event.get("issue").get("pull_request").isPresent()) {
      return Optional.of(event.get("issue").get("number").intValue());
    }
    // These list every pull request that has the commit as its head; of several, none is the job's.
    String repositoryId = event.get("repository").get("id").text("");
    List<ApiJson> listed =
        Stream.of("workflow_run", "check_run", "check_suite")
            .flatMap(key -> event.get(key).get("pull_requests").itemsOrEmpty().stream())
            .filter(
                pull ->
                    pull.get("base").get("repo").get("id").text(repositoryId).equals(repositoryId))
            .toList();
    return listed.size() == 1
        ? Optional.of(listed.get(0).get("number").intValue())
        : Optional.empty();
  }
}
