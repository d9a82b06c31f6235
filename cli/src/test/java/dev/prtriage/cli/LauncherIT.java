package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.QueueDispatcher;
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
    try (MockWebServer forge = new MockWebServer()) {
      QueueDispatcher answers = new QueueDispatcher();
      answers.setFailFast(new MockResponse.Builder().code(401).build());
      forge.setDispatcher(answers);
      forge.start(InetAddress.getLoopbackAddress(), 0);
      String origin = "http://127.0.0.1:" + forge.getPort();
      environment.putAll(
          Map.of(
              "GITHUB_API_URL",
              origin,
              "GITHUB_GRAPHQL_URL",
              origin + "/graphql",
              "CI_API_V4_URL",
              origin + "/api/v4",
              "GH_TOKEN",
              "expired",
              "GITLAB_TOKEN",
              "expired"));
      for (String ref : List.of("acme/shop#1", "acme/shop!1")) {
        int before = forge.getRequestCount();
        assertThat(run(java, "-jar", "copy.jar", "list", ref).err()).containsIgnoringCase("token");
        assertThat(forge.getRequestCount()).isGreaterThan(before);
      }
    }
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
    // Java 17 archives no class of a jar whose path has a space.
    environment.put("PR_TRIAGE_JAR", Files.copy(JAR, folder.resolve("copy.jar")).toString());
    String[] list = {"./link", "list", "--from", SAMPLE.toString()};
    String first = run(list).out();
    assertThat(run(list).out()).contains("SQL injection").isEqualTo(first);

    environment.put("JAVA_OPTS", "-Xlog:class+load:file=loaded");
    assertThat(run(list).out()).isEqualTo(first);
    assertThat(folder.resolve("loaded"))
        .content()
        .contains("dev.prtriage.cli.ListCommand source: shared objects file");

    try (Stream<Path> files = Files.walk(folder)) {
      Path archive = files.filter(file -> file.endsWith("archive")).findFirst().orElseThrow();
      Files.delete(archive);
      Files.writeString(archive, "damaged");
    }
    assertThat(run(list).out()).isEqualTo(first);
  }

  @Test
  void inAnArchiveItUsesTheRuntimeBesideItAndPassesOverACacheThatDoesNotFit() throws Exception {
    Files.delete(checkout.resolve("cli/pom.xml"));
    Files.copy(JAR, Files.createDirectory(checkout.resolve("lib")).resolve("pr-triage.jar"));
    Files.writeString(checkout.resolve("lib/pr-triage.jsa"), "damaged");
    Files.createSymbolicLink(checkout.resolve("runtime"), JAVA_HOME);
    environment.put("JAVA_HOME", folder.resolve("none").toString());

    assertThat(run("./link", "demo").out()).startsWith("acme/shop#12");
    assertThat(checkout.resolve("builds")).doesNotExist();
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
