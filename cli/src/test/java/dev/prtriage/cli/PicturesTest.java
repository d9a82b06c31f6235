package dev.prtriage.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Draws the manual's pictures from what the commands show for the sample. */
class PicturesTest extends CommandTestBase {
  private static final String SAMPLE =
      Path.of("../examples/src/main/resources/dev/prtriage/examples/sample-snapshot.json")
          .toAbsolutePath()
          .toString();
  private static final String CLEAR_SCREEN = "\033[H\033[J";

  @Test
  void theList() throws IOException {
    Run list =
        run(Tty.of(7, environment, () -> "100"), stream(""), "list", "--from", SAMPLE, "--all");

    GeneratedFile.assertCurrent("terminal.svg", TerminalPicture.draw(list.out(), 100));
  }

  @Test
  void theWalk() throws IOException {
    List<String> screens =
        List.of(typing("sq", "walk", "--from", SAMPLE).err().split(Pattern.quote(CLEAR_SCREEN)));

    GeneratedFile.assertCurrent("walk.svg", TerminalPicture.draw(screens.get(1), 80));
  }
}
