package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Starts the packaged jar, and the launcher in a small checkout whose Maven only copies it. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath();
  private static final Path JAR = ROOT.resolve("cli/target/pr-triage.jar");
  private static final Path SAMPLE =
      ROOT.resolve("examples/src/main/resources/dev/prtriage/examples/sample-snapshot.json");
  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  private final Map<String, String> environment = new HashMap<>();

  @TempDir Path folder;
  private Path checkout;

  private record Run(int code, String out, String err) {}

  @BeforeEach
  void setUp() throws IOException {
    checkout = folder.resolve("my checkout");
    script(checkout.resolve("bin/pr-triage"), Files.readString(ROOT.resolve("bin/pr-triage")));
    Files.writeString(Files.createDirectories(checkout.resolve("cli")).resolve("pom.xml"), "");
    script(
        folder.resolve("tools/mvn"),
        "#!/bin/sh\necho built | tee -a builds\ncp '" + JAR + "' cli/target/\n");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/bin/pr-triage"));
    environment.put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    environment.put("JAVA_HOME", JAVA_HOME.toString());
    environment.put(
        "JAVA_TOOL_OPTIONS", "'-Djdk.net.hosts.file=" + ROOT.resolve(".mvn/test-hosts") + "'");
  }

  @Test
  void aCopyOfTheJarHasTheDemoBothForgesAndTheMcpServer() throws Exception {
    String java = JAVA_HOME.resolve("bin/java").toString();
    Files.copy(JAR, folder.resolve("copy.jar"));

    assertThat(run(java, "-jar", "copy.jar", "demo").out()).contains("SQL injection");
    assertThat(run(java, "-jar", "copy.jar", "list", "acme/shop!1").err()).contains("GITLAB_TOKEN");
    assertThat(run(java, "-jar", "copy.jar", "list", "https://git.example/acme/shop/pull/1").err())
        .contains("GITHUB_API_URL");
    assertThat(run(java, "-jar", "copy.jar", "mcp").code()).isZero();
  }

  @Test
  void buildsOnFirstUseAndAfterAChangeAndKeepsMavenOffStandardOutput() throws Exception {
    assertThat(run("./link", "--version").out()).matches("pr-triage \\d\\S+\n");
    run("./link", "--version");
    assertThat(checkout.resolve("builds")).hasContent("built");

    Files.setLastModifiedTime(
        checkout.resolve("cli/target/launcher/pr-triage.jar"), FileTime.from(Instant.EPOCH));
    run("./link", "--version");
    assertThat(checkout.resolve("builds")).hasContent("built\nbuilt");
  }

  @Test
  void theThirdListRunsFromAnArchiveAndADamagedOneDoesNoHarm() throws Exception {
    String[] list = {"./link", "list", "--from", SAMPLE.toString()};
    String first = run(list).out();
    assertThat(run(list).out()).contains("SQL injection").isEqualTo(first);

    environment.put("JAVA_OPTS", "-Xlog:class+load:file=loaded");
    assertThat(run(list).out()).isEqualTo(first);
    assertThat(folder.resolve("loaded"))
        .content()
        .contains("dev.prtriage.cli.ListCommand source: shared objects file");

    try (Stream<Path> files = Files.walk(checkout)) {
      Path archive = files.filter(file -> file.endsWith("archive")).findFirst().orElseThrow();
      Files.delete(archive);
      Files.writeString(archive, "damaged");
    }
    assertThat(run(list).out()).isEqualTo(first);
  }

  @Test
  void itsOwnFailuresNeverLookLikeAGatesNo() throws Exception {
    script(folder.resolve("tools/mvn"), "#!/bin/sh\nexit 1\n");
    assertThat(run("./link", "gate"))
        .matches(run -> run.code() == 2 && run.err().contains("The build failed"));

    script(folder.resolve("old/bin/java"), "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n");
    environment.put("JAVA_HOME", folder.resolve("old").toString());
    assertThat(run("./link", "gate"))
        .matches(run -> run.code() == 2 && run.err().contains("Java 17"));
  }

  private Run run(String... command) throws IOException, InterruptedException {
    Path err = folder.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
