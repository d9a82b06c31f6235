package dev.prtriage.gitlab;

import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.RepoFiles;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.http.TransientFailure;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;

/** Reads files, folders and the diff. Many files are read in batches, and the rest side by side. */
record GitLabCodeReader(GitLabApi api) implements CodeReader {
  private static final Pattern ABSENT =
      Pattern.compile("(?i)(File|Blob|Commit) Not Found|file[_ ]path");

  /** So few files go by REST, which saves the second round trip that a missing one would take. */
  private static final int FEW_FILES = 8;

  @Override
  public Code read(PullRequest pullRequest, CodeRequest request) {
    return RepoFiles.read(
        request,
        new DiffReader(api, pullRequest)::read,
        (code, skipped) -> {
          try (ParallelReads reads = new ParallelReads()) {
            Supplier<Map<RepoPath, List<String>>> folders =
                reads.start(
                    () ->
                        readEach(
                            request.folders(), "folder", skipped, at -> folder(pullRequest, at)));
            code.files(files(pullRequest, request.files(), skipped)).folders(folders.get());
          }
        });
  }

  /** The base's files are the conventions, which mostly do not exist, so they skip the batches. */
  private Map<RepoPath, FileContent> files(
      PullRequest pullRequest, Set<RepoPath> paths, SkippedSources skipped) {
    Map<Boolean, List<RepoPath>> byBatch =
        paths.stream()
            .collect(
                Collectors.partitioningBy(
                    at -> mayBeAFile(at) && !at.commit().equals(pullRequest.baseSha())));
    List<RepoPath> many = byBatch.getOrDefault(true, List.of());
    if (many.size() <= FEW_FILES) {
      return readEach(paths, "file", skipped, at -> file(pullRequest, at));
    }
    try (ParallelReads reads = new ParallelReads()) {
      Supplier<Map<RepoPath, FileContent>> single =
          reads.start(
              () ->
                  readEach(
                      byBatch.getOrDefault(false, List.of()),
                      "file",
                      skipped,
                      at -> file(pullRequest, at)));
      Map<RepoPath, FileContent> batched = new BlobReader(api, pullRequest).read(many);
      Map<RepoPath, FileContent> files =
          readEach(
              many,
              "file",
              skipped,
              at -> Objects.requireNonNullElseGet(batched.get(at), () -> file(pullRequest, at)));
      files.putAll(single.get());
      return files;
    }
  }

  private static boolean mayBeAFile(RepoPath at) {
    return !at.path().isEmpty() && at.isPossible();
  }

  private <T> Map<RepoPath, T> readEach(
      Collection<RepoPath> paths, String kind, SkippedSources skipped, Function<RepoPath, T> read) {
    Map<RepoPath, T> results = new LinkedHashMap<>();
    api.http()
        .map(
            List.copyOf(paths),
            path ->
                skipped.attempt(
                    kind + " " + path.path() + " at " + path.commit(),
                    () -> Map.entry(path, read.apply(path))))
        .forEach(
            result -> result.ifPresent(entry -> results.put(entry.getKey(), entry.getValue())));
    return results;
  }

  /** Not the raw route: in JSON, a file that a proxy cut short cannot pass for a whole one. */
  private FileContent file(PullRequest pullRequest, RepoPath file) {
    if (!mayBeAFile(file)) {
      return RepoFiles.MISSING;
    }
    HttpUrl url =
        Addresses.withQuery(
            api.projectUrlOf(pullRequest, "repository", "files", file.path()),
            "ref",
            file.commit());
    try {
      return api.http()
          .read(
              ApiRequest.get(url, "read " + file.path())
                  .tolerating(400, 404)
                  .upTo(2 * RepoFiles.LARGEST_FILE),
              GitLabCodeReader::content);
    } catch (ForgeException e) {
      if (e.code() != ErrorCode.TOO_LARGE) {
        throw e;
      }
      return RepoFiles.UNREADABLE;
    }
  }

  private static FileContent content(ApiResponse response) {
    if (response.isSuccessful()) {
      return RepoFiles.fromBase64(response.json().get("content"));
    }
    // Any other refusal (a hidden project's, a proxy's, one cut off) says nothing of the file.
    if (!ABSENT.matcher(response.explanation()).find()) {
      throw new TransientFailure(
          ErrorCode.NOT_FOUND,
          "the answer is a "
              + response.status()
              + " that does not name the file. Check that the token's account may read the project's code.");
    }
    return RepoFiles.MISSING;
  }

  private List<String> folder(PullRequest pullRequest, RepoPath folder) {
    HttpUrl tree = api.projectUrlOf(pullRequest, "repository", "tree");
    if (!folder.isPossible()) {
      return List.of();
    }
    return api
        .list(
            Addresses.withQuery(tree, "ref", folder.commit(), "path", folder.path()),
            "files in " + folder.path() + "/",
            entry -> Map.entry(entry.get("type").text(), entry.get("path").text()))
        .allOrNone()
        .stream()
        .filter(entry -> entry.getKey().equals("blob"))
        .map(Map.Entry::getValue)
        .toList();
  }
}
