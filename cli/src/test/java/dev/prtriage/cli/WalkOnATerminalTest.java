package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.impl.jni.JniNativePty;
import org.jline.terminal.impl.jni.JniTerminalProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code walk} as a process of its own, on a real pseudo-terminal. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WalkOnATerminalTest {
  private static final Path SAMPLE =
      Path.of("../examples/src/main/resources/dev/prtriage/examples/sample-snapshot.json");

  @TempDir Path folder;
  private JniNativePty pty;
  private InputStream screen;
  private Process walk;

  @BeforeEach
  void start() throws IOException {
    pty = (JniNativePty) new JniTerminalProvider().open(null, Size.of(80, 24));
    screen = pty.getMasterInput();
    File device = new File(pty.getName());
    ProcessBuilder builder =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djdk.net.hosts.file=" + System.getProperty("jdk.net.hosts.file"),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "walk",
                "--from",
                SAMPLE.toAbsolutePath().toString())
            .directory(folder.toFile())
            .redirectInput(device)
            .redirectOutput(device)
            .redirectError(device);
    builder.environment().put("TERM", "xterm");
    walk = builder.start();
    await("? help");
  }

  @AfterEach
  void stop() throws IOException {
    walk.destroyForcibly();
    pty.close();
  }

  @Test
  void takesSingleKeysEditsALineAndSavesAtCtrlC() throws Exception {
    type("\033[C", "2 of ");
    type("d", "dismiss> ");
    type("is generated.\001It \r", "3 of ");
    type("\003", "walk --plan walk-12.md");

    assertThat(walk.waitFor()).isZero();
    assertThat(folder.resolve("walk-12.md")).content().contains("It is generated.");
    assertThat(pty.getAttr().getLocalFlag(Attributes.LocalFlag.ECHO)).isTrue();
  }

  @Test
  void savesWhenItIsEndedFromOutside() throws Exception {
    type("c", "2 of ");
    walk.destroy();
    walk.waitFor();

    assertThat(folder.resolve("walk-12.md")).content().contains("resolve");
    assertThat(pty.getAttr().getLocalFlag(Attributes.LocalFlag.ECHO)).isTrue();
  }

  private void type(String keys, String expected) throws IOException {
    pty.getMasterOutput().write(keys.getBytes(StandardCharsets.UTF_8));
    await(expected);
  }

  private void await(String text) throws IOException {
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf(text) < 0) {
      int next = screen.read();
      assertThat(next).as("Waited for %s in %s", text, seen).isNotNegative();
      seen.append((char) next);
    }
  }
}
