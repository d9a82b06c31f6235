package dev.prtriage.gitlab;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Diff;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a merge request changes. */
record DiffReader(GitLabApi api, PullRequest pullRequest) {
  private static final String WHAT = "changed files";

  /**
   * What only the merge request says of its diff: the count is "1000+" if cut, "" while computed.
   */
  private record Extent(String head, String count) {
    static Extent of(ApiJson mergeRequest) {
      return new Extent(
          MergeRequests.headSha(mergeRequest), mergeRequest.get("changes_count").text(""));
    }
  }

  Diff read() {
    try (ParallelReads reads = new ParallelReads()) {
      Supplier<List<ChangedFile>> listed = reads.start(this::files);
      Extent extent = api.read(api.mergeRequestUrl(pullRequest), WHAT, Extent::of);
      if (!extent.head().equals(pullRequest.headSha())) {
        throw new ForgeException(
            ErrorCode.HEAD_MOVED,
            "Could not read " + WHAT + ": a commit was pushed during the run. Run again.");
      }
      List<ChangedFile> files = listed.get();
      return new Diff(files, extent.count().equals(Integer.toString(files.size())));
    }
  }

  private List<ChangedFile> files() {
    try {
      return api.list(api.mergeRequestUrl(pullRequest, "diffs"), WHAT, DiffReader::file).all();
    } catch (ForgeException e) {
      if (e.code() != ErrorCode.NOT_FOUND) {
        throw e;
      }
      // Servers before 15.7 have only this route.
      return api.read(
          api.mergeRequestUrl(pullRequest, "changes"),
          WHAT,
          json -> json.get("changes").items().stream().map(DiffReader::file).toList());
    }
  }

  private static ChangedFile file(ApiJson json) {
    ChangedFile.Kind kind = kind(json);
    return ChangedFile.builder()
        .path(json.get("new_path").text())
        .kind(kind)
        .previousPath(kind == ChangedFile.Kind.RENAMED ? json.get("old_path").text() : null)
        .patch(hunks(json.get("diff").text("")))
        .build();
  }

  private static ChangedFile.Kind kind(ApiJson json) {
    if (json.get("deleted_file").flag(false)) {
      return ChangedFile.Kind.REMOVED;
    }
    if (json.get("new_file").flag(false)) {
      return ChangedFile.Kind.ADDED;
    }
    return json.get("renamed_file").flag(false)
        ? ChangedFile.Kind.RENAMED
        : ChangedFile.Kind.MODIFIED;
  }

  /** Old servers put file headers first; a binary or oversized file has no hunk. */
  private static @Nullable String hunks(String diff) {
    int start = ("\n" + diff).indexOf("\n@@");
    return start < 0 ? null : diff.substring(start);
  }
}
