package dev.prtriage.gitlab;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.RepoFiles;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.lang.System.Logger.Level;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;

/**
 * Reads many files in one request, through GraphQL's {@code blobs}. It returns only the files that
 * an answer shows beyond doubt, and leaves the rest to REST: GitLab omits a deleted file, an
 * unknown commit and what the token may not see in the same silent way.
 */
record BlobReader(GitLabApi api, PullRequest pullRequest) {
  private static final System.Logger LOG = System.getLogger("dev.prtriage.gitlab");

  /** GitLab's largest page. With {@link #COMMIT_COST}, it keeps a query's complexity below 250. */
  private static final int BATCH_SIZE = 100;

  /** Each further commit in a query adds as much complexity as this many paths. */
  private static final int COMMIT_COST = 7;

  /** Far below GitLab's own 20 MiB, because several answers are held at once. */
  private static final int LARGEST_ANSWER = 4 * 1024 * 1024;

  private static final Pattern TOO_MUCH =
      Pattern.compile("(?i)exceeds max complexity|size limit exceeded|query too large");

  Map<RepoPath, FileContent> read(Collection<RepoPath> files) {
    Map<RepoPath, FileContent> found = new HashMap<>();
    address()
        .ifPresent(
            url ->
                api.http()
                    .map(batches(files), batch -> readBatch(url, batch))
                    .forEach(found::putAll));
    return found;
  }

  /**
   * GraphQL is beside {@code /api/v4}. Behind an API address of another shape, its place is
   * unknown.
   */
  private Optional<HttpUrl> address() {
    HttpUrl rest = api.http().endpoint().site().api();
    int last = rest.pathSize() - 1;
    return rest.pathSegments().get(last).equals("v4")
        ? Optional.of(rest.newBuilder().setPathSegment(last, "graphql").build())
        : Optional.empty();
  }

  private static List<List<RepoPath>> batches(Collection<RepoPath> files) {
    List<List<RepoPath>> batches = new ArrayList<>();
    int room = 0;
    String commit = "";
    for (RepoPath file : files.stream().sorted(Comparator.comparing(RepoPath::commit)).toList()) {
      room -= file.commit().equals(commit) ? 1 : 1 + COMMIT_COST;
      if (room < 0) {
        batches.add(new ArrayList<>());
        room = BATCH_SIZE - 1;
      }
      batches.get(batches.size() - 1).add(file);
      commit = file.commit();
    }
    return batches;
  }

  private Map<RepoPath, FileContent> readBatch(HttpUrl url, List<RepoPath> batch) {
    if (batch.size() < 2) {
      return Map.of();
    }
    Map<String, List<String>> paths =
        batch.stream()
            .collect(
                Collectors.groupingBy(
                    RepoPath::commit,
                    LinkedHashMap::new,
                    Collectors.mapping(RepoPath::path, Collectors.toList())));
    try {
      return api.http()
          .read(
              ApiRequest.of("POST", url, query(paths), "read files in a batch")
                  .tolerating(422)
                  .upTo(LARGEST_ANSWER),
              response -> contents(response, List.copyOf(paths.keySet())));
    } catch (ForgeException e) {
      LOG.log(Level.DEBUG, () -> e.failure().message());
      if (e.code() != ErrorCode.TOO_LARGE) {
        return Map.of();
      }
      int half = batch.size() / 2;
      Map<RepoPath, FileContent> found = new HashMap<>(readBatch(url, batch.subList(0, half)));
      found.putAll(readBatch(url, batch.subList(half, batch.size())));
      return found;
    }
  }

  private ApiFields query(Map<String, List<String>> pathsByCommit) {
    ApiFields variables =
        new ApiFields()
            .put("project", Project.of(pullRequest.ref().repo(), api.http().endpoint()).path());
    StringBuilder parameters = new StringBuilder();
    StringBuilder fields = new StringBuilder();
    int number = 0;
    for (Map.Entry<String, List<String>> commit : pathsByCommit.entrySet()) {
      variables.put("ref" + number, commit.getKey()).put("paths" + number, commit.getValue());
      parameters.append(",$ref#:String!,$paths#:[String!]!".replace("#", Integer.toString(number)));
      fields
          .append("at#:blobs(ref:$ref#,paths:$paths#,first:".replace("#", Integer.toString(number)))
          .append(commit.getValue().size())
          .append("){nodes{path size rawTextBlob}}");
      number++;
    }
    return new ApiFields()
        .put(
            "query",
            "query Blobs($project:ID!"
                + parameters
                + "){project(fullPath:$project){repository{"
                + fields
                + "}}}")
        .put("variables", variables);
  }

  private static Map<RepoPath, FileContent> contents(ApiResponse response, List<String> commits) {
    List<ApiJson> errors = response.json().get("errors").itemsOrEmpty();
    if (errors.stream().anyMatch(error -> TOO_MUCH.matcher(error.get("message").text("")).find())) {
      throw new ForgeException(
          ErrorCode.TOO_LARGE, response.request().couldNot(response.explanation()));
    }
    ApiJson repository = response.json().get("data").get("project").get("repository");
    Map<RepoPath, FileContent> found = new HashMap<>();
    for (int number = 0; number < commits.size(); number++) {
      String commit = commits.get(number);
      for (ApiJson node : repository.get("at" + number).get("nodes").itemsOrEmpty()) {
        content(node, errors.isEmpty())
            .ifPresent(
                content -> found.put(new RepoPath(commit, node.get("path").text("")), content));
      }
    }
    return found;
  }

  /** A null text means a binary file, unless an error put it there. */
  private static Optional<FileContent> content(ApiJson node, boolean noErrors) {
    String size = node.get("size").text("");
    if (!size.matches("\\d{1,18}") || !node.has("rawTextBlob")) {
      return Optional.empty();
    }
    String text = node.get("rawTextBlob").textOrNull();
    if (Long.parseLong(size) > RepoFiles.LARGEST_FILE || (text == null && noErrors)) {
      return Optional.of(RepoFiles.UNREADABLE);
    }
    // Any other length shows that the text was cut, or recoded from another character set.
    return Optional.ofNullable(text)
        .map(whole -> whole.getBytes(StandardCharsets.UTF_8))
        .filter(bytes -> bytes.length == Long.parseLong(size))
        .map(RepoFiles::fromBytes);
  }
}
