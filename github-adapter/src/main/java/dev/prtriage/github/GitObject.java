package dev.prtriage.github;

import dev.prtriage.http.RepoFiles;
import dev.prtriage.internal.json.Json;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.util.List;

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

  static GitObject fromGraphQl(RepoPath at, Json object) {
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

  static GitObject fromRest(RepoPath at, Json contents) {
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

  private static List<String> files(RepoPath folder, Json entries, String fileType) {
    String prefix = folder.path().isEmpty() ? "" : folder.path() + "/";
    return entries.itemsOrEmpty().stream()
        .filter(entry -> entry.get("type").text().equals(fileType))
        .map(entry -> prefix + entry.get("name").text())
        .toList();
  }
}
