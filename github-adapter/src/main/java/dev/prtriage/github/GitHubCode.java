package dev.prtriage.github;

import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Gaps;
import dev.prtriage.http.SideBySide;
import dev.prtriage.internal.json.Json;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.RepoPath;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/** Reads files, folders and the diff, all in one round trip. */
final class GitHubCode implements CodeReader {
  private static final int MOST_CHANGED_FILES = 3_000;

  private final GitHubApi api;

  GitHubCode(GitHubApi api) {
    this.api = api;
  }

  @Override
  public Code read(PullRequest pullRequest, CodeRequest request) {
    Gaps gaps = new Gaps();
    Code.Builder code = Code.builder();
    try (SideBySide tasks = new SideBySide()) {
      Supplier<Optional<Diff>> diff =
          request.diff()
              ? tasks.start(() -> gaps.attempt("changed files", () -> diff(pullRequest)))
              : Optional::empty;
      List<RepoPath> paths =
          Stream.concat(request.files().stream(), request.folders().stream()).distinct().toList();
      Map<RepoPath, GitObject> objects = new GitObjects(api, gaps).read(paths);
      for (RepoPath path : paths) {
        GitObject object = objects.get(path);
        if (object != null && request.files().contains(path)) {
          code.putFiles(path, object.content());
        }
        if (object != null && request.folders().contains(path)) {
          code.putFolders(path, object.files());
        }
      }
      diff.get().ifPresent(code::diff);
    } catch (ForgeException e) {
      gaps.add("code", e.failure().message());
    }
    return code.skippedSources(gaps.list()).build();
  }

  /** Only REST has patches and former names. */
  private Diff diff(PullRequest pullRequest) {
    int stated = PullRequests.changedFiles(pullRequest);
    HttpUrl url = api.urlFor(pullRequest, "pulls", pullRequest.ref().number(), "files");
    List<ChangedFile> files =
        new RestPages<>(api.rest(), "changed files", url, GitHubCode::changedFile)
            .readAll(Math.min(stated, MOST_CHANGED_FILES));
    return new Diff(files, files.size() >= stated && files.size() < MOST_CHANGED_FILES);
  }

  private static ChangedFile changedFile(Json file) {
    String status = file.get("status").text("");
    ChangedFile.Kind kind =
        status.equals("copied")
            ? ChangedFile.Kind.ADDED
            : file.get("status").constant(ChangedFile.Kind.MODIFIED);
    return ChangedFile.builder()
        .path(file.get("filename").text())
        .previousPath(
            kind == ChangedFile.Kind.RENAMED ? file.get("previous_filename").textOrNull() : null)
        .kind(kind)
        .patch(file.get("patch").textOrNull())
        .build();
  }
}
