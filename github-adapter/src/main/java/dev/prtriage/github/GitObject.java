package dev.prtriage.github;

import dev.prtriage.http.Limits;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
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
  static final GitObject MISSING =
      new GitObject(new FileContent(FileContent.Kind.MISSING, ""), List.of());
  private static final FileContent UNREADABLE = new FileContent(FileContent.Kind.UNREADABLE, "");

  static GitObject fromGraphQl(RepoPath at, Json object) {
    if (!object.isPresent()) {
      return MISSING;
    }
    boolean whole = object.get("text").isPresent() && !object.get("isTruncated").flag(false);
    return new GitObject(
        whole ? new FileContent(FileContent.Kind.TEXT, object.get("text").text()) : UNREADABLE,
        files(at, object.get("entries"), "blob"));
  }

  static GitObject fromRest(RepoPath at, Json contents) {
    if (contents.isArray()) {
      return new GitObject(UNREADABLE, files(at, contents, "file"));
    }
    if (!contents.get("type").text().equals("file")
        || !contents.get("encoding").text("").equals("base64")
        || contents.get("size").intValue(0) > Limits.FILE_BYTES) {
      return new GitObject(UNREADABLE, List.of());
    }
    String text = decode(contents.get("content"));
    return new GitObject(
        text.indexOf('\0') < 0 ? new FileContent(FileContent.Kind.TEXT, text) : UNREADABLE,
        List.of());
  }

  private static String decode(Json content) {
    try {
      return new String(Base64.getMimeDecoder().decode(content.text()), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw new JsonException(content.path() + " must be Base64.");
    }
  }

  private static List<String> files(RepoPath folder, Json entries, String fileType) {
    String prefix = folder.path().isEmpty() ? "" : folder.path() + "/";
    return entries.itemsOrEmpty().stream()
        .filter(entry -> entry.get("type").text().equals(fileType))
        .map(entry -> prefix + entry.get("name").text())
        .toList();
  }
}
