package example;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.github.GitHub;
import dev.prtriage.model.PrRef;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.result.TriageResult;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Triages one pull request on each forge, from a server of its own on loopback. */
public final class Main {
  private static final String COMMENT =
      """
      "id": 7, "body": "LINT|high|Close the stream.", "created_at": "2026-01-01T00:00:00Z"
      """;

  private static final Map<String, String> ANSWERS =
      Map.of(
          "/api/v4/user",
              """
          {"id": 1, "username": "me"}""",
          "/api/v4/projects/acme/shop/merge_requests/12",
              """
          {"iid": 12, "project_id": 3, "title": "Cart", "state": "opened", "sha": "abc1234"}""",
          "/api/v4/projects/acme/shop/merge_requests/12/discussions",
              """
          [{"id": "d1", "individual_note": true, "notes": [{%s, "author": {"id": 2, "username": "ci"}}]}]"""
                  .formatted(COMMENT),
          "/repos/acme/shop/pulls/12",
              """
          {"number": 12, "title": "Cart", "state": "open", "head": {"sha": "abc1234"}}""",
          "/repos/acme/shop/issues/12/comments",
              """
          [{%s, "user": {"login": "ci[bot]", "type": "Bot"}}]"""
                  .formatted(COMMENT),
          "/api/v1/repos/acme/shop/pulls/12",
              """
          {"number": 12, "state": "open", "base": {"repo": {"full_name": "acme/shop"}}}""",
          "/api/v1/repos/acme/shop/issues/12/comments",
              """
          [{%s, "user": {"id": 2, "login": "ci"}}]"""
                  .formatted(COMMENT));

  private Main() {}

  public static void main(String[] args) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", Main::answer);
    server.start();
    try {
      String address = "http://127.0.0.1:" + server.getAddress().getPort();
      // GitHub's adapter is set up by hand. The others and the parser are found as services.
      TriageClient client =
          Triage.builder()
              .environment(Map.of("CI_API_V4_URL", address + "/api/v4", "GITLAB_TOKEN", "token"))
              .forge(GitHub.builder().apiUrl(address).build())
              .codeCheck(CodeCheckOptions.builder().readCode(false).build())
              .build();
      expectTheFinding(client.run(PrRef.parse("acme/shop!12")));
      expectTheFinding(client.run(PrRef.parse("acme/shop#12")));
      expectTheFinding(client.run(PrRef.parse(address + "/acme/shop/pulls/12")));
    } finally {
      server.stop(0);
    }
  }

  private static void expectTheFinding(TriageResult result) {
    List<String> found =
        TriageResult.fromJson(result.toJson()).openFindings().stream()
            .map(finding -> finding.reviewer() + " " + finding.severity())
            .toList();
    if (!found.equals(List.of("lint-bot major"))) {
      throw new AssertionError(result.toJson());
    }
    System.out.print(result.toCompact());
  }

  private static void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] body =
          ANSWERS
              .getOrDefault(exchange.getRequestURI().getPath(), "[]")
              .getBytes(StandardCharsets.UTF_8);
      exchange.getResponseHeaders().add("Content-Type", "application/json");
      exchange.getResponseHeaders().add("X-Next-Page", "");
      exchange.sendResponseHeaders(200, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
