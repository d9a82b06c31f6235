package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of the manual that is made from the command line's own output. */
final class GeneratedFile {
  private GeneratedFile() {}

  /** Compares the file in docs with this text, after rewriting it under -Dgolden.update=true. */
  static void assertCurrent(String name, String text) throws IOException {
    Path file = Path.of("..", "docs", name);
    if (Boolean.getBoolean("golden.update")) {
      Files.writeString(file, text);
    }
    assertThat(Files.readString(file))
        .as("%s is out of date. Run this test with -Dgolden.update=true.", name)
        .isEqualTo(text);
  }
}
