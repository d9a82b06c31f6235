package dev.prtriage.git;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A folder that only this user can read, removed on closing. */
final class TempFolder implements AutoCloseable {
  private final Path folder;

  TempFolder() throws IOException {
    folder = Files.createTempDirectory("pr-triage");
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  @Override
  public void close() {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException | UncheckedIOException expected) {
      // Windows keeps a file that a daemon still has open. That must not fail the work.
    }
  }
}
