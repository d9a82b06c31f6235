package dev.prtriage.gitea;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.PrRef;
import dev.prtriage.testing.FakeClock;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Serves acme/shop#12, with one review that has one comment, from a mock. */
abstract class MockServerTestBase {
  static final String REPO = "/api/v1/repos/acme/shop";
  static final String PULL = REPO + "/pulls/12";
  static final String HEAD = "a".repeat(40);
  static final String TIME = "2026-01-01T00:00:00Z";

  final MockWebServer server = new MockWebServer();
  final Map<String, Function<RecordedRequest, MockResponse>> routes = new ConcurrentHashMap<>();
  final List<RecordedRequest> requests = new CopyOnWriteArrayList<>();
  final List<String> onLines = new CopyOnWriteArrayList<>();
  final Map<String, String> environment = new HashMap<>();

  /** The site's path prefix. */
  volatile String prefix = "";

  @BeforeEach
  void start() throws IOException {
    server.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) {
            requests.add(request);
            String route = request.getMethod() + " " + request.getUrl().encodedPath();
            return route.contains(" " + prefix + "/")
                ? routes
                    .getOrDefault(route.replaceFirst(prefix, ""), unknown -> status(404))
                    .apply(request)
                : status(404);
          }
        });
    server.start();
    environment.put("GITEA_URL", server.url("/").toString());
    environment.put("GITEA_TOKEN", "secret");
    get("/api/v1/user", "{'id': 1, 'login': 'me'}");
    get("/swagger.v1.json", "{'paths': {}}");
    get(
        PULL,
        "{'number': 12, 'state': 'open', 'created_at': '"
            + TIME
            + "', 'head': {'sha': '"
            + HEAD
            + "'}, 'base': {'repo': {'full_name': 'acme/shop'}}}");
    get(PULL + ".diff", "");
    get(PULL + "/reviews", "[" + review(5) + "]");
    get(REPO + "/issues/12/comments", "[]");
    get(REPO + "/issues/12/timeline", "null");
    get(REPO + "/file-contents", "[{'type': 'file', 'content': 'aW50IHRvdGFsOwo='}]");
    routes.put("GET " + PULL + "/reviews/5/comments", request -> json(onLines.toString()));
    onLines.add(onLine(7, "alice", "'The total overflows.'"));
  }

  @AfterEach
  void stop() {
    server.close();
  }

  final PrRef ref() {
    return PrRef.parse(server.url(prefix + "/acme/shop/pulls/12").toString());
  }

  final TriageClient client() {
    FakeClock clock = new FakeClock();
    return Triage.builder().environment(environment).clock(clock, clock).build();
  }

  final void get(String path, String answer) {
    routes.put("GET " + path, request -> json(answer));
  }

  static String review(int id) {
    return "{'id': %d, 'state': 'COMMENT', 'user': {'id': 2, 'login': 'alice'}, 'comments_count': 1, 'commit_id': '%s', 'submitted_at': '%s'}"
        .formatted(id, HEAD, TIME);
  }

  /** Takes the body as JSON text. */
  static String onLine(int id, String login, String body) {
    return "{'id': %d, 'user': {'id': 2, 'login': '%s'}, 'body': %s, 'path': 'Cart.java', 'position': 1, 'pull_request_review_id': 5, 'created_at': '%s'}"
        .formatted(id, login, body, TIME);
  }

  /** Takes single quotes for double ones. */
  static MockResponse json(String text) {
    return new MockResponse.Builder().body(text.replace('\'', '"')).build();
  }

  static MockResponse status(int code) {
    return new MockResponse.Builder().code(code).build();
  }
}
