package dev.prtriage.gitea;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.RepoFiles;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/**
 * Reads files, many to a request. It never uses the "raw" call, which answers for an unknown or
 * abbreviated commit with the default branch's file.
 */
record FileBatches(GiteaApi api) {
  /** A server answers for this many by default. */
  private static final int BATCH = 30;

  /** Proxies refuse a much longer address. */
  private static final int LONGEST_ADDRESS = 6_000;

  /** Anything else, such as "main", would be read as a branch that has since moved. */
  private static final Pattern COMMIT = Pattern.compile("\\p{XDigit}{7,64}");

  static boolean isAskable(RepoPath at) {
    return at.isPossible() && COMMIT.matcher(at.commit()).matches();
  }

  /** Returns the files that could be read, and notes a failure in {@code skipped}. */
  Map<RepoPath, FileContent> read(Collection<RepoPath> files, SkippedSources skipped) {
    Map<RepoPath, FileContent> found = new LinkedHashMap<>();
    Map<String, List<RepoPath>> byCommit = new LinkedHashMap<>();
    for (RepoPath file : files) {
      if (isAskable(file) && !file.path().isEmpty()) {
        byCommit.computeIfAbsent(file.commit(), commit -> new ArrayList<>()).add(file);
      } else {
        found.put(file, RepoFiles.MISSING);
      }
    }
    List<List<RepoPath>> batches = byCommit.values().stream().flatMap(this::split).toList();
    api.http()
        .map(batches, batch -> skipped.attempt("files", () -> readAll(batch)))
        .forEach(batch -> batch.ifPresent(found::putAll));
    return found;
  }

  private Stream<List<RepoPath>> split(List<RepoPath> files) {
    int size = files.size();
    if (size == 1 || (size <= BATCH && batchUrl(files).toString().length() <= LONGEST_ADDRESS)) {
      return Stream.of(files);
    }
    return Stream.concat(split(files.subList(0, size / 2)), split(files.subList(size / 2, size)));
  }

  /** A server cuts its answer with no sign of it, so this asks again for the rest. */
  private Map<RepoPath, FileContent> readAll(List<RepoPath> files) {
    Map<RepoPath, FileContent> found = new LinkedHashMap<>();
    while (found.size() < files.size()) {
      List<RepoPath> rest = files.subList(found.size(), files.size());
      List<FileContent> answers = batch(rest);
      if (answers.isEmpty()) {
        answers = api.http().map(rest, this::single);
      }
      for (int i = 0; i < Math.min(answers.size(), rest.size()); i++) {
        found.put(rest.get(i), answers.get(i));
      }
    }
    return found;
  }

  /** Returns nothing if the server lacks the commit or, as Forgejo does, this call. */
  private List<FileContent> batch(List<RepoPath> files) {
    try {
      return api.http()
          .find(batchUrl(files), "read files", json -> json.each(FileBatches::toContent))
          .orElse(List.of());
    } catch (ForgeException e) {
      if (e.code() != ErrorCode.TOO_LARGE) {
        throw e;
      }
      return List.of();
    }
  }

  private FileContent single(RepoPath file) {
    return api.http()
        .find(contentsUrl(file), "read a file", FileBatches::toContent)
        .orElse(RepoFiles.MISSING);
  }

  HttpUrl contentsUrl(RepoPath at) {
    Object[] names = at.path().isEmpty() ? new Object[0] : at.path().split("/", -1);
    return Addresses.withQuery(Addresses.below(api.repoUrl("contents"), names), "ref", at.commit());
  }

  /** The form with a POST would need a token that may write. */
  private HttpUrl batchUrl(List<RepoPath> files) {
    String body = new ApiFields().put("files", files, RepoPath::path).toLine();
    return Addresses.withQuery(
        api.repoUrl("file-contents"), "ref", files.get(0).commit(), "body", body);
  }

  private static FileContent toContent(ApiJson file) {
    if (!file.isPresent()) {
      return RepoFiles.MISSING;
    }
    return file.get("type").text("").equals("file") && file.get("content").isPresent()
        ? RepoFiles.fromBase64(file.get("content"))
        : RepoFiles.UNREADABLE;
  }
}
