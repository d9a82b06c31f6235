package dev.prtriage.github;

import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.github.GitObjects.GitObject;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.RepoFiles;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.RepoPath;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/** Reads files, folders and the diff, all in one round trip. */
record GitHubCodeReader(GitHubApi api) implements CodeReader {
  private static final int MOST_LISTED = 3_000;

  @Override
  public Code read(PullRequest pullRequest, CodeRequest request) {
    return RepoFiles.read(
        request,
        () -> diff(pullRequest),
        (code, skipped) -> {
          List<RepoPath> paths =
              Stream.concat(request.files().stream(), request.folders().stream())
                  .distinct()
                  .toList();
          Map<RepoPath, GitObject> objects = new GitObjects(api, skipped).read(paths);
          for (RepoPath path : paths) {
            GitObject object = objects.get(path);
            if (object != null && request.files().contains(path)) {
              code.putFiles(path, object.content());
            }
            if (object != null && request.folders().contains(path)) {
              code.putFolders(path, object.files());
            }
          }
        });
  }

  /** Only REST has patches and former names. */
  private Diff diff(PullRequest pullRequest) {
    int stated = PullRequests.changedFiles(pullRequest);
    HttpUrl url = api.pullUrl(pullRequest, "files");
    List<ChangedFile> files =
        new RestPages<>(api.rest(), "changed files", url, GitHubCodeReader::file)
            .readAll(Math.min(stated, MOST_LISTED));
    return new Diff(files, files.size() >= stated && files.size() < MOST_LISTED);
  }

  private static ChangedFile file(ApiJson json) {
    ChangedFile.Kind kind =
        json.get("status").text("").equals("copied")
            ? ChangedFile.Kind.ADDED
            : json.get("status").constant(ChangedFile.Kind.MODIFIED);
    return ChangedFile.builder()
        .path(json.get("filename").text())
        .previousPath(
            kind == ChangedFile.Kind.RENAMED ? json.get("previous_filename").textOrNull() : null)
        .kind(kind)
        .patch(json.get("patch").textOrNull())
        .additions(json.get("additions").orNull(ApiJson::intValue))
        .deletions(json.get("deletions").orNull(ApiJson::intValue))
        .build();
  }
}
