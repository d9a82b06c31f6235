package dev.prtriage.benchmarks.forge;

import dev.prtriage.benchmarks.input.Generator;
import dev.prtriage.benchmarks.input.Shape;
import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.PromptSockets;
import dev.prtriage.model.PrRef;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.net.ssl.SSLSocketFactory;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * Serves one generated pull request. It asks the fake forge for each answer once and keeps it, so
 * that from the second run on an answer costs the delay and no more.
 */
public final class SlowForge implements AutoCloseable {
  private final FakeForge fake;
  private final OkHttpClient toFake =
      new OkHttpClient.Builder().readTimeout(Duration.ofMinutes(5)).build();
  private final MockWebServer server = new MockWebServer();
  private final Map<String, MockResponse> answers = new ConcurrentHashMap<>();
  private final Queue<Traffic.Call> calls = new ConcurrentLinkedQueue<>();
  private final String origin;
  private volatile Duration latency = Duration.ZERO;

  /** Starts it: with TLS and HTTP/2, or with plain HTTP if {@code tls} is null. */
  public SlowForge(Dialect dialect, Shape shape, @Nullable SSLSocketFactory tls)
      throws IOException {
    fake = FakeForge.start(dialect);
    Seeding.seed(fake.pullRequest(), Generator.snapshot(shape, 1));
    server.setServerSocketFactory(new PromptSockets());
    server.setDispatcher(new Delaying());
    if (tls != null) {
      server.useHttps(tls);
    }
    server.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
    origin = (tls == null ? "http" : "https") + "://127.0.0.1:" + server.getPort();
  }

  public void setLatency(Duration latency) {
    this.latency = latency;
  }

  /** Returns the variables that lead a client here. */
  public Map<String, String> environment() {
    return fake.dialect().environment(origin, FakeForge.TOKEN);
  }

  public PrRef ref() {
    return fake.ref();
  }

  /** Returns the requests that were answered while the work ran. */
  public Traffic trafficOf(Runnable work) {
    calls.clear();
    work.run();
    return new Traffic(List.copyOf(calls));
  }

  private MockResponse askFake(RecordedRequest recorded) {
    Request request =
        new Request.Builder()
            .url(fake.origin() + recorded.getTarget())
            .header("Authorization", "Bearer " + FakeForge.TOKEN)
            .method(
                recorded.getMethod(),
                recorded.getMethod().equals("GET")
                    ? null
                    : RequestBody.create(recorded.getBody(), null))
            .build();
    try (Response response = toFake.newCall(request).execute()) {
      return new MockResponse.Builder()
          .code(response.code())
          .headers(response.headers())
          .body(new Buffer().write(response.body().bytes()))
          .build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    server.close();
    fake.close();
  }

  private final class Delaying extends Dispatcher {
    @Override
    public MockResponse dispatch(RecordedRequest request) throws InterruptedException {
      long start = System.nanoTime();
      String body = request.getBody() == null ? "" : request.getBody().utf8();
      MockResponse answer =
          answers.computeIfAbsent(request.getTarget() + body, unused -> askFake(request));
      Thread.sleep(latency.toMillis());
      calls.add(new Traffic.Call(body, start, System.nanoTime()));
      return answer;
    }
  }
}
