package dev.prtriage.examples;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.github.GitHub;
import dev.prtriage.github.GitHubWebhook;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.plan.Receipt;
import dev.prtriage.pulls.SummaryPlan;
import dev.prtriage.result.TriageResult;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Response;

/**
 * A GitHub App that keeps a summary on each pull request, and hands on each open finding as JSON.
 * Run it with the app's id and key file, and WEBHOOK_SECRET set, behind a proxy that adds HTTPS.
 */
public final class ReviewService {
  private static final int LARGEST_DELIVERY = 25 << 20;

  private final TriageClient client;
  private final GitHubWebhook webhook;
  private final Executor worker;
  private final Consumer<String> findings;

  ReviewService(TriageClient client, String secret, Executor worker, Consumer<String> findings) {
    this.client = client;
    this.webhook = GitHubWebhook.withSecret(secret);
    this.worker = worker;
    this.findings = findings;
  }

  public static void main(String[] args) throws IOException {
    Metrics metrics = new Metrics();
    OkHttpClient http = new OkHttpClient.Builder().addInterceptor(metrics).build();
    GitHub github =
        GitHub.builder().app(args[0], Files.readString(Path.of(args[1]))).httpClient(http).build();
    TriageClient client = Triage.builder().forge(github).trustWriters(true).build();
    String secret = System.getenv().getOrDefault("WEBHOOK_SECRET", "");
    // One worker, so that an older read never overwrites a newer summary.
    new ReviewService(client, secret, Executors.newSingleThreadExecutor(), System.out::print)
        .listen(8080, metrics);
  }

  HttpServer listen(int port, Metrics metrics) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/webhook", this::receive);
    server.createContext("/metrics", exchange -> answer(exchange, 200, metrics.toString()));
    server.start();
    return server;
  }

  /** GitHub waits only ten seconds for the answer, so the work comes afterwards. */
  private void receive(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST_DELIVERY);
    try {
      webhook
          .pullRequest(exchange.getRequestHeaders()::getFirst, body)
          .ifPresent(ref -> worker.execute(() -> refresh(ref)));
      answer(exchange, 202, "Accepted.");
    } catch (SecurityException e) {
      answer(exchange, 401, "The signature is wrong.");
    } catch (IllegalArgumentException e) {
      answer(exchange, 400, "The body is no event.");
    }
  }

  /** Its own comment causes one more delivery, which finds nothing to write. */
  private void refresh(PrRef ref) {
    TriageResult result = client.run(ref);
    Receipt receipt = client.apply(SummaryPlan.propose(result).withCommitStatus().approve());
    if (receipt.error() != null) {
      System.err.println(ref + ": " + receipt.error().message());
    }
    if (!result.hasFailed()) {
      for (Finding finding : result.openFindings()) {
        findings.accept(result.toJson(finding.id()));
      }
    }
  }

  private static void answer(HttpExchange exchange, int status, String text) throws IOException {
    try (exchange) {
      exchange.sendResponseHeaders(status, 0);
      exchange.getResponseBody().write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Counts and times the requests to GitHub, in the text format of Prometheus. */
  static final class Metrics implements Interceptor {
    private final Map<String, Long> counters = new ConcurrentSkipListMap<>();

    @Override
    public Response intercept(Chain chain) throws IOException {
      long start = System.nanoTime();
      String status = "none";
      try {
        Response response = chain.proceed(chain.request());
        status = Integer.toString(response.code());
        return response;
      } finally {
        counters.merge("github_requests_total{status=\"" + status + "\"}", 1L, Long::sum);
        counters.merge("github_request_nanoseconds_total", System.nanoTime() - start, Long::sum);
      }
    }

    @Override
    public String toString() {
      return counters.entrySet().stream()
          .map(one -> one.getKey() + " " + one.getValue() + "\n")
          .collect(Collectors.joining());
    }
  }
}
