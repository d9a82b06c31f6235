package dev.prtriage.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Keeps files that an undo removes and that no commit can hold, such as a hook. */
final class BackupFolder {
  /** Our folder inside git's. */
  static final String FOLDER = "pr-triage";

  private BackupFolder() {}

  /** Moves a file or folder into a new backup, if it exists. */
  static void store(Path gitFolder, Path path) throws IOException {
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      Path backup =
          Files.createTempDirectory(Files.createDirectories(gitFolder.resolve(FOLDER)), "undone-");
      Files.move(path, backup.resolve(path.getFileName()));
    }
  }
}
