package dev.prtriage.http;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.FileContent;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** What reading source files has in common on every forge. */
public final class RepoFiles {
  public static final FileContent MISSING = new FileContent(FileContent.Kind.MISSING, "");
  public static final FileContent UNREADABLE = new FileContent(FileContent.Kind.UNREADABLE, "");

  /** The most bytes of a source file that is read as text. */
  public static final int LARGEST_FILE = 512_000;

  private RepoFiles() {}

  /** Reads a file's content from Base64. */
  public static FileContent fromBase64(ApiJson content) {
    byte[] bytes;
    try {
      bytes = Base64.getMimeDecoder().decode(content.text());
    } catch (IllegalArgumentException e) {
      throw new JsonException(content.path() + " must be Base64.");
    }
    return fromBytes(bytes);
  }

  /** Reads a file's content. One with a NUL is binary, as git judges it. */
  public static FileContent fromBytes(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    return bytes.length > LARGEST_FILE || text.indexOf('\0') >= 0
        ? UNREADABLE
        : new FileContent(FileContent.Kind.TEXT, text);
  }

  /**
   * Reads the diff, if it is asked for, while {@code readPaths} reads the files and folders. A read
   * that fails becomes a skipped source.
   */
  public static Code read(
      CodeRequest request,
      Supplier<Diff> readDiff,
      BiConsumer<Code.Builder, SkippedSources> readPaths) {
    SkippedSources skipped = new SkippedSources();
    Code.Builder code = Code.builder();
    try (ParallelReads reads = new ParallelReads()) {
      Supplier<Optional<Diff>> diff =
          request.diff()
              ? reads.start(() -> skipped.attempt("changed files", readDiff))
              : Optional::empty;
      readPaths.accept(code, skipped);
      diff.get().ifPresent(code::diff);
    } catch (ForgeException e) {
      skipped.add("code", e.failure().message());
    }
    return code.skippedSources(skipped.list()).build();
  }
}
