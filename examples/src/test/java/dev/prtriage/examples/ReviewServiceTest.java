package dev.prtriage.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.prtriage.TriageClient;
import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.github.FakeApp;
import dev.prtriage.github.GitHub;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.ByteString;
import org.junit.jupiter.api.Test;

class ReviewServiceTest {
  private static final ByteString EVENT =
      ByteString.encodeUtf8(
          "{\"pull_request\":{\"number\":12},\"repository\":{\"html_url\":\"https://github.com/acme/shop\"}}");

  private final OkHttpClient browser = new OkHttpClient();

  @Test
  void aSignedDeliveryPublishesOnceAndIsCounted() throws IOException {
    try (FakeForge forge = FakeForge.start(Dialect.GITHUB)) {
      forge.pullRequest().comment("alice", "Blocker: the total overflows for large carts.");
      ReviewService.Metrics metrics = new ReviewService.Metrics();
      OkHttpClient http =
          new OkHttpClient.Builder()
              .addInterceptor(metrics)
              .addInterceptor(new FakeApp(forge.clock()))
              .build();
      TriageClient client =
          forge
              .triage()
              .forge(GitHub.builder().app(FakeApp.ID, FakeApp.key()).httpClient(http).build())
              .build();
      List<String> findings = new CopyOnWriteArrayList<>();
      HttpServer server =
          new ReviewService(client, "secret", Runnable::run, findings::add).listen(0, metrics);
      String address = "http://127.0.0.1:" + server.getAddress().getPort();
      try {
        assertThat(deliver(address, "another")).isEqualTo(401);
        assertThat(forge.requests()).isEmpty();

        assertThat(deliver(address, "secret")).isEqualTo(202);
        assertThat(deliver(address, "secret")).isEqualTo(202);

        assertThat(forge.writes())
            .extracting(write -> write.kind())
            .containsExactly("comment", "status");
        assertThat(findings.get(0)).startsWith("{\n  \"id\": ").contains("total overflows");
        try (Response page =
            browser.newCall(new Request.Builder().url(address + "/metrics").build()).execute()) {
          assertThat(page.body().string()).contains("github_requests_total{status=\"201\"} 3\n");
        }
      } finally {
        server.stop(0);
      }
    }
  }

  private int deliver(String address, String secret) throws IOException {
    Request request =
        new Request.Builder()
            .url(address + "/webhook")
            .header(
                "X-Hub-Signature-256",
                "sha256=" + EVENT.hmacSha256(ByteString.encodeUtf8(secret)).hex())
            .post(RequestBody.create(EVENT, null))
            .build();
    try (Response response = browser.newCall(request).execute()) {
      return response.code();
    }
  }
}
