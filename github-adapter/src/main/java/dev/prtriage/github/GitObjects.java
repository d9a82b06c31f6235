package dev.prtriage.github;

import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.RepoFiles;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import okhttp3.HttpUrl;

/**
 * Reads what stands at many paths: in a few GraphQL queries, or one by one over REST without a
 * token.
 */
final class GitObjects {
  /** So that the largest files that GitHub sends still fit in one answer. */
  private static final int BATCH = 50;

  private final GitHubApi api;
  private final SkippedSources skipped;
  private final Map<RepoPath, GitObject> found = new ConcurrentHashMap<>();

  GitObjects(GitHubApi api, SkippedSources skipped) {
    this.api = api;
    this.skipped = skipped;
  }

  /** Leaves out the paths whose read failed, and notes those as skipped. */
  Map<RepoPath, GitObject> read(List<RepoPath> paths) {
    List<RepoPath> possible = paths.stream().filter(RepoPath::isPossible).toList();
    int size = api.hasToken() ? BATCH : 1;
    List<List<RepoPath>> batches = Lists.partition(possible, size);
    api.rest()
        .map(
            batches,
            batch ->
                skipped.attempt(
                    "files", () -> api.hasToken() ? queryAll(batch) : get(batch.get(0))));
    paths.stream()
        .filter(path -> !path.isPossible())
        .forEach(path -> found.put(path, GitObject.MISSING));
    return found;
  }

  private int queryAll(List<RepoPath> batch) {
    int done = 0;
    int size = batch.size();
    while (done < batch.size()) {
      size = query(batch.subList(done, Math.min(done + size, batch.size())));
      done += size;
    }
    return done;
  }

  /** Returns how many it read: fewer than all if GitHub found the query too heavy. */
  private int query(List<RepoPath> batch) {
    AtomicInteger asked = new AtomicInteger();
    return api.query(
        failures -> {
          asked.set(ConnectionPages.smaller(batch.size(), failures));
          return request(batch.subList(0, asked.get()));
        },
        answer -> {
          ApiJson repository = answer.data().get("repository");
          for (int i = 0; i < asked.get(); i++) {
            if (!repository.has("o" + i)) {
              throw new JsonException(repository.get("o" + i).path() + " is missing.");
            }
            found.put(batch.get(i), GitObject.fromGraphQl(batch.get(i), repository.get("o" + i)));
          }
          return asked.get();
        });
  }

  private ApiRequest request(List<RepoPath> batch) {
    ApiFields variables = api.variables();
    StringBuilder parameters = new StringBuilder();
    StringBuilder fields = new StringBuilder();
    for (int i = 0; i < batch.size(); i++) {
      variables.put("o" + i, batch.get(i).commit() + ":" + batch.get(i).path());
      parameters.append(",$o").append(i).append(":String!");
      fields.append(" o").append(i).append(":object(expression:$o").append(i).append("){...Found}");
    }
    String document =
        "query Objects($owner:String!,$name:String!"
            + parameters
            + "){repository(owner:$owner,name:$name){"
            + fields
            + "}} fragment Found on GitObject{"
            + GitObject.FIELDS
            + "}";
    return api.graphQl("read the commented files", document, variables);
  }

  private int get(RepoPath at) {
    Object[] segments = at.path().isEmpty() ? new Object[0] : at.path().split("/", -1);
    HttpUrl url =
        Addresses.withQuery(Addresses.below(api.url("contents"), segments), "ref", at.commit());
    found.put(
        at,
        api.rest()
            .find(url, "read the commented files", contents -> GitObject.fromRest(at, contents))
            .orElse(GitObject.MISSING));
    return 1;
  }

  /**
   * What stands at a path.
   *
   * @param content what reading it as a file gives
   * @param files the full paths of the files directly in it, if it is a folder
   */
  record GitObject(FileContent content, List<String> files) {
    static final String FIELDS =
        "__typename ...on Blob{text isTruncated} ...on Tree{entries{name type}}";
    static final GitObject MISSING = new GitObject(RepoFiles.MISSING, List.of());

    static GitObject fromGraphQl(RepoPath at, ApiJson object) {
      if (!object.isPresent()) {
        return MISSING;
      }
      boolean whole = object.get("text").isPresent() && !object.get("isTruncated").flag(false);
      return new GitObject(
          whole
              ? new FileContent(FileContent.Kind.TEXT, object.get("text").text())
              : RepoFiles.UNREADABLE,
          files(at, object.get("entries"), "blob"));
    }

    static GitObject fromRest(RepoPath at, ApiJson contents) {
      if (contents.isArray()) {
        return new GitObject(RepoFiles.UNREADABLE, files(at, contents, "file"));
      }
      boolean hasContent =
          contents.get("type").text().equals("file")
              && contents.get("encoding").text("").equals("base64");
      return new GitObject(
          hasContent ? RepoFiles.fromBase64(contents.get("content")) : RepoFiles.UNREADABLE,
          List.of());
    }

    private static List<String> files(RepoPath folder, ApiJson entries, String fileType) {
      String prefix = folder.path().isEmpty() ? "" : folder.path() + "/";
      return entries.itemsOrEmpty().stream()
          .filter(entry -> entry.get("type").text().equals(fileType))
          .map(entry -> prefix + entry.get("name").text())
          .toList();
    }
  }
}
