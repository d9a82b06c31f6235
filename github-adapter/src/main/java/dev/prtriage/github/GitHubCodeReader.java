package dev.prtriage.github;

import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.github.GitObjects.GitObject;
import dev.prtriage.http.RepoFiles;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.RepoPath;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads files, folders and the diff, all in one round trip. */
record GitHubCodeReader(GitHubApi api) implements CodeReader {

  @Override
  public Code read(PullRequest pullRequest, CodeRequest request) {
    return RepoFiles.read(
        request,
        new DiffReader(api, pullRequest)::read,
        (code, gaps) -> {
          List<RepoPath> paths =
              Stream.concat(request.files().stream(), request.folders().stream())
                  .distinct()
                  .toList();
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
        });
  }
}
