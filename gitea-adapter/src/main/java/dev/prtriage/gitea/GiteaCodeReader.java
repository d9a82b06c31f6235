package dev.prtriage.gitea;

import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.RepoFiles;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import okhttp3.HttpUrl;

/** Reads files, folders and the diff, side by side. */
record GiteaCodeReader(GiteaApi api) implements CodeReader {
  @Override
  public Code read(PullRequest pullRequest, CodeRequest request) {
    return RepoFiles.read(
        request,
        () -> diff(pullRequest),
        (code, skipped) -> {
          try (ParallelReads reads = new ParallelReads()) {
            Supplier<Map<RepoPath, FileContent>> files =
                reads.start(() -> new FileBatches(api).read(request.files(), skipped));
            List<RepoPath> folders = List.copyOf(request.folders());
            List<Optional<List<String>>> listings =
                api.http().map(folders, folder -> skipped.attempt("folders", () -> list(folder)));
            for (int i = 0; i < folders.size(); i++) {
              RepoPath folder = folders.get(i);
              listings.get(i).ifPresent(paths -> code.putFolders(folder, paths));
            }
            code.putAllFiles(files.get());
          }
        });
  }

  private List<String> list(RepoPath folder) {
    if (!FileBatches.isAskable(folder)) {
      return List.of();
    }
    return api.http()
        .find(new FileBatches(api).contentsUrl(folder), "list a folder", GiteaCodeReader::filesIn)
        .orElse(List.of());
  }

  private static List<String> filesIn(ApiJson listing) {
    return listing.isObject()
        ? List.of()
        : listing.items().stream()
            .filter(entry -> entry.get("type").text().equals("file"))
            .map(entry -> entry.get("path").text())
            .toList();
  }

  /** The list of changed files has no patches, so this reads git's own diff. */
  private Diff diff(PullRequest pull) {
    HttpUrl url = api.repoUrlOf(pull, "pulls", pull.ref().number() + ".diff");
    return api.http()
        .read(
            ApiRequest.get(url, "read the diff"),
            response -> new Diff(DiffText.split(response.text()), true));
  }
}
