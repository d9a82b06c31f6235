package dev.prtriage;

import dev.prtriage.forge.Forge;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.internal.util.InputLimits;
import dev.prtriage.snapshot.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Opens files that hold a snapshot, or a forge's answers that someone saved. */
final class SavedFeedback {
  private static final Pattern OUR_DOCUMENT = Pattern.compile("\"schema_version\"\\s*:");

  private SavedFeedback() {}

  static Snapshot open(List<Path> files, List<Forge> forges) {
    List<String> texts = new ArrayList<>();
    Instant savedAt = Instant.EPOCH;
    long length = 0;
    for (Path file : files) {
      String text = read(file);
      length += text.length();
      InputLimits.checkSize(length, "The sum of " + files);
      texts.add(text);
      savedAt = Collections.max(List.of(savedAt, lastModified(file)));
    }
    if (texts.stream().anyMatch(OUR_DOCUMENT.asPredicate())) {
      if (texts.size() > 1) {
        throw new IllegalArgumentException(
            "A snapshot is whole in itself. Pass it alone, without other files.");
      }
      return Snapshot.fromJson(texts.get(0));
    }
    for (Forge forge : forges) {
      Optional<Snapshot> snapshot = forge.readSaved(texts, savedAt);
      if (snapshot.isPresent()) {
        return snapshot.get();
      }
    }
    throw new IllegalArgumentException(
        files
            + " holds neither a snapshot nor answers that an installed adapter reads. Pass a saved snapshot or, for GitHub, the output of `gh api --paginate repos/OWNER/REPO/pulls/N/comments`.");
  }

  static String read(Path file) {
    // A pipe has no size, so the reading stops at the limit too.
    try (InputStream in = Files.newInputStream(file)) {
      InputLimits.checkSize(Files.size(file), file.toString());
      return SavedText.decode(in.readNBytes(InputLimits.FILE_BYTES + 1), file.toString());
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static Instant lastModified(Path file) {
    try {
      return Files.getLastModifiedTime(file).toInstant().truncatedTo(ChronoUnit.SECONDS);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static UncheckedIOException unreadable(Path file, IOException cause) {
    return new UncheckedIOException(
        "Cannot read "
            + file.toAbsolutePath()
            + ". Check that it is a file and that you may read it.",
        cause);
  }
}
