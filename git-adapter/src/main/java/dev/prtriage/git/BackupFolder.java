package dev.prtriage.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Keeps what an undo displaces and no commit can hold. */
final class BackupFolder {
  /** Our folder inside git's. */
  static final String FOLDER = "pr-triage";

  private BackupFolder() {}

  /** Moves a file or folder away, if it exists. */
  static void store(Path gitFolder, Path path) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      Path shelf = Files.createTempDirectory(gitFolder.resolve(FOLDER), "undone-");
      Files.move(path, shelf.resolve(path.getFileName()));
    }
  }
}
