package dev.prtriage.git;

import dev.prtriage.internal.text.Hashes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An agent's answers, one file for each, in a folder that only this user can read. It keeps the
 * latest, and may be deleted at any time. A cache that cannot be used only costs a new answer.
 */
record AnswerCache(Path folder) {
  private static final int MOST_ANSWERS = 2_000;
  private static final int LONGEST_ANSWER = 50_000;
  private static final String ENDING = ".answer";

  /** Takes a text that holds all on which the answer depends. */
  Optional<String> get(String question) {
    try {
      makePrivate();
      return Optional.of(Files.readString(fileOf(question)));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  void put(String question, String answer) {
    if (answer.length() > LONGEST_ANSWER) {
      return;
    }
    try {
      makePrivate();
      Path draft = Files.createTempFile(folder, "draft", ENDING);
      Files.write(draft, answer.getBytes(StandardCharsets.UTF_8));
      Files.move(draft, fileOf(question), StandardCopyOption.ATOMIC_MOVE);
      dropOldest();
    } catch (IOException | UncheckedIOException expected) {
      // The answer itself is at hand.
    }
  }

  /** Fails on another user's folder, whose answers could be forged. */
  private void makePrivate() throws IOException {
    Files.createDirectories(folder);
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
  }

  private void dropOldest() throws IOException {
    Map<Path, Long> ages = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(file -> file.toString().endsWith(ENDING))
          .forEach(file -> ages.put(file, file.toFile().lastModified()));
    }
    for (Map.Entry<Path, Long> old :
        ages.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .skip(MOST_ANSWERS)
            .toList()) {
      Files.deleteIfExists(old.getKey());
    }
  }

  private Path fileOf(String question) {
    return folder.resolve(Hashes.hex(32, question) + ENDING);
  }
}
