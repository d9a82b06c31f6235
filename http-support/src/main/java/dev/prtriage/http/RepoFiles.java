package dev.prtriage.http;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Set;
import java.util.stream.Stream;

/** What counts as a source file, on any forge. */
public final class RepoFiles {
  public static final FileContent MISSING = new FileContent(FileContent.Kind.MISSING, "");
  public static final FileContent UNREADABLE = new FileContent(FileContent.Kind.UNREADABLE, "");

  /** A longer one, once encoded, may not fit in a request's address. */
  private static final int LONGEST_PATH = 1_024;

  private RepoFiles() {}

  /** Returns whether git could hold such a path. One from a comment's text may be anything. */
  public static boolean isPossible(RepoPath at) {
    String path = at.path();
    return !at.commit().isEmpty()
        && !at.commit().contains(":")
        && path.length() <= LONGEST_PATH
        && path.indexOf('\0') < 0
        && (path.isEmpty()
            || Stream.of(path.split("/", -1)).noneMatch(Set.of("", ".", "..")::contains));
  }

  /** Reads a file's content. One with a NUL is binary, as git judges it. */
  public static FileContent fromBase64(Json content) {
    byte[] bytes;
    try {
      bytes = Base64.getMimeDecoder().decode(content.text());
    } catch (IllegalArgumentException e) {
      throw new JsonException(content.path() + " must be Base64.");
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    return bytes.length > Limits.FILE_BYTES || text.indexOf('\0') >= 0
        ? UNREADABLE
        : new FileContent(FileContent.Kind.TEXT, text);
  }
}
