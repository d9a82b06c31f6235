package dev.prtriage.github;

import dev.prtriage.internal.json.Json;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Diff;
import java.util.List;
import okhttp3.HttpUrl;

/** Reads what a pull request changes. Only REST has patches and former names. */
record DiffReader(GitHubApi api, PullRequest pullRequest) {
  private static final int MOST_LISTED = 3_000;

  Diff read() {
    int stated = PullRequests.changedFiles(pullRequest);
    HttpUrl url = api.pullUrl(pullRequest, "files");
    List<ChangedFile> files =
        new RestPages<>(api.rest(), "changed files", url, DiffReader::file)
            .readAll(Math.min(stated, MOST_LISTED));
    return new Diff(files, files.size() >= stated && files.size() < MOST_LISTED);
  }

  private static ChangedFile file(Json json) {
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
        .build();
  }
}
