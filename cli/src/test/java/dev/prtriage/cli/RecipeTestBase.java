package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okio.Buffer;
import okio.ByteString;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.dataformat.yaml.YAMLMapper;

/**
 * Runs the CI recipes' own shell code in a copy of {@code gate}. The forge is a mock, and the
 * launcher a script that notes its arguments and exits with {@code EXIT_COMMAND}.
 */
abstract class RecipeTestBase {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  final Map<String, String> environment = new HashMap<>();
  final List<String> posted = new CopyOnWriteArrayList<>();
  private final Map<String, MockResponse> answers = new ConcurrentHashMap<>();
  private final MockWebServer forge = new MockWebServer();

  @TempDir Path folder;
  Path tool;
  Path job;
  String origin;

  record Run(int code, String log) {}

  @BeforeEach
  void copyTheRecipes() throws IOException {
    assumeTrue(
        Stream.of("bash", "curl", "jq").allMatch(RecipeTestBase::isInstalled),
        "The recipes need bash, curl and jq.");
    tool = folder.resolve("the tool");
    job = Files.createDirectories(folder.resolve("job"));
    Files.createDirectories(tool.resolve("gate"));
    try (Stream<Path> files = Files.list(ROOT.resolve("gate"))) {
      for (Path file : files.toList()) {
        Files.copy(file, tool.resolve(ROOT.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    script(
        tool.resolve("bin/pr-triage"),
        """
        #!/bin/sh
        if [ "$1" = --version ]; then
          built=$(dirname "$0")/../cli/target/launcher
          mkdir -p "$built" && echo built | tee -a "$CALLS.builds" >"$built/pr-triage.jar"
          exit
        fi
        (IFS='|'; echo "$*") >>"$CALLS"
        eval "exit \\${EXIT_$1:-0}"
        """);
    for (String source : List.of("pom.xml", "core/pom.xml", "core/src/main/Main.java")) {
      script(tool.resolve(source), source);
    }
    forge.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) {
            String path = request.getUrl().encodedPath();
            if (!path.contains("/releases/")
                && !"Bearer secret".equals(request.getHeaders().get("Authorization"))) {
              return new MockResponse.Builder().code(401).build();
            }
            if (request.getMethod().equals("POST")) {
              posted.add(path);
            }
            return answers.getOrDefault(path, new MockResponse.Builder().body("{}").build());
          }
        });
    forge.start(InetAddress.getLoopbackAddress(), 0);
    origin = "http://127.0.0.1:" + forge.getPort();
    environment.put("PATH", System.getenv("PATH"));
    environment.put("TMPDIR", folder.toString());
    environment.put("CALLS", folder.resolve("calls").toString());
  }

  @AfterEach
  void stopTheForge() {
    forge.close();
  }

  void answer(String path, int code, String json) {
    answers.put(path, new MockResponse.Builder().code(code).body(json).build());
  }

  /** Serves a file of release 0.3.0 with its checksum, and returns the release's address. */
  String release(String name, byte[] content, String checksum) {
    String path = "/acme/tool/releases/download/v0.3.0";
    answers.put(
        path + "/" + name, new MockResponse.Builder().body(new Buffer().write(content)).build());
    answer(path + "/checksums_sha256.txt", 200, "0  install.sh\n" + checksum + "  " + name + "\n");
    return origin + path;
  }

  static String sha256(byte[] content) {
    return ByteString.of(content).sha256().hex();
  }

  /** The commands that the recipe ran, each of which the real command line must understand. */
  List<String> commands() throws IOException {
    Path calls = folder.resolve("calls");
    List<String> lines = Files.exists(calls) ? Files.readAllLines(calls) : List.of();
    for (String line : lines) {
      List<String> words = List.of(line.split("\\|", -1));
      Arguments.parse(Subcommand.named(words.get(0)), words.subList(1, words.size()));
    }
    return lines.stream().map(line -> line.replace('|', ' ')).toList();
  }

  Run bash(String script) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-eo", "pipefail", "-c", script)
            .directory(job.toFile())
            .redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), log);
  }

  static JsonNode yaml(String file) {
    return new YAMLMapper().readTree(ROOT.resolve(file));
  }

  static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
