package dev.prtriage.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.gitlab.GitLab;
import dev.prtriage.model.PrRef;
import dev.prtriage.plan.Plan;
import dev.prtriage.result.TriageResult;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input that cannot fit is refused by name, in a JVM that would die of running out of memory. */
class SmallHeapTest {
  private static final String MERGE_REQUEST =
      """
      {"iid": 1, "title": "Cart", "state": "opened", "sha": "c0ffee", "author": {"username": "dev"},
       "web_url": "https://gitlab.com/acme/shop/-/merge_requests/1", "id": 1, "username": "dev",
       "source_branch": "cart", "target_branch": "main", "source_project_id": 1, "target_project_id": 1}
      """;

  @TempDir Path folder;

  @Test
  void filesPastALimit() throws Exception {
    List<String> answers =
        inSmallHeap(
            file("long.json", "\"", "a".repeat(1000), 70_000),
            file("dense.json", "[", "{},", 3_000_000),
            file("keys.json", "{\"schema_version\": [", "{\"a\":{\"b\":1}},", 600_000),
            file("lines.md", "#", "\n", 9_000_000));

    assertThat(answers).hasSize(4).allMatch(answer -> answer.contains("raise it with -Xmx"));
    assertThat(answers.get(0)).contains("long.json", "bytes");
    assertThat(answers.subList(1, 3)).allMatch(answer -> answer.contains("keys and values"));
    assertThat(answers.get(3)).contains("lines");
  }

  @Test
  void aDenseAnswer() throws Exception {
    String dense = "[" + "{},".repeat(2_000_000) + "{}]";

    assertThat(readDiscussions(page -> dense)).startsWith("error").contains("keys and values");
  }

  @Test
  void endlessFullPages() throws Exception {
    String discussion =
        """
        {"id": "d%1$d", "notes": [{"id": %1$d, "body": "Guard the total %1$d. %2$s",
         "author": {"username": "ada"}, "created_at": "2026-01-01T00:00:00Z"}]}
        """;
    IntFunction<String> fullPage =
        page ->
            IntStream.range(page * 100, page * 100 + 100)
                .mapToObj(id -> discussion.formatted(id, "It can be negative. ".repeat(150)))
                .collect(Collectors.joining(",", "[", "]"));

    assertThat(readDiscussions(fullPage)).startsWith("error").contains("the limit of");
  }

  private String readDiscussions(IntFunction<String> pages) throws Exception {
    try (MockWebServer server = new MockWebServer()) {
      server.setDispatcher(
          new Dispatcher() {
            @Override
            public MockResponse dispatch(RecordedRequest request) {
              String number = request.getUrl().queryParameter("page");
              MockResponse.Builder answer = new MockResponse.Builder();
              if (!request.getUrl().encodedPath().endsWith("/discussions")) {
                return answer.body(number == null ? MERGE_REQUEST : "[]").build();
              }
              int page = Integer.parseInt(number);
              return answer.addHeader("x-next-page", page + 1).body(pages.apply(page)).build();
            }
          });
      server.start();
      return inSmallHeap(server.url("/api/v4").toString()).get(0);
    }
  }

  private String file(String name, String start, String repeated, int times) throws IOException {
    Path file = folder.resolve(name);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(start);
      for (int i = 0; i < times; i++) {
        out.write(repeated);
      }
    }
    return file.toString();
  }

  private static List<String> inSmallHeap(String... inputs) throws Exception {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx64m",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:TieredStopAtLevel=1",
            "-Djdk.net.hosts.file=" + System.getProperty("jdk.net.hosts.file"),
            "-cp",
            System.getProperty("java.class.path"),
            Reader.class.getName());
    java.command().addAll(List.of(inputs));
    Process process = java.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }

  /** Reads each file or API address, and prints a line on how that ended. */
  static final class Reader {
    private Reader() {}

    public static void main(String[] inputs) throws IOException {
      for (String input : inputs) {
        try {
          System.out.println(read(input));
        } catch (IllegalArgumentException refused) {
          System.out.println(refused.getMessage());
        }
      }
    }

    private static String read(String input) throws IOException {
      if (input.endsWith(".md")) {
        return Plan.fromMarkdown(Files.readAllBytes(Path.of(input))).toString();
      }
      if (input.endsWith(".json")) {
        return Triage.builder().build().replay(Path.of(input)).status().toString();
      }
      TriageClient client =
          Triage.builder().forge(GitLab.builder().apiUrl(input).token("test").build()).build();
      TriageResult result = client.run(PrRef.parse("acme/shop!1"));
      return result.status() + " " + result.error();
    }
  }
}
