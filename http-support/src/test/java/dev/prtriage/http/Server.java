package dev.prtriage.http;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** A loopback server with scripted answers, and calls to it on a clock that moves only in waits. */
final class Server extends Clock implements Dialect, AutoCloseable {
  static final String SECRET = "very-secret-token";
  static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

  // It warns of each connection that a test breaks on purpose.
  private static final Logger MOCK_LOG = Logger.getLogger(MockWebServer.class.getName());

  final MockWebServer mock = new MockWebServer();
  final List<Duration> sleeps = new CopyOnWriteArrayList<>();
  final Transport transport;
  private volatile Instant now = START;

  Server() {
    this(null);
  }

  Server(@Nullable OkHttpClient client) {
    transport = new Transport(new ForgeSettings(null, null, null, client, false, null), 4);
    MOCK_LOG.setLevel(Level.SEVERE);
    try {
      mock.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static MockResponse.Builder status(int code) {
    return new MockResponse.Builder().code(code);
  }

  static MockResponse.Builder ok() {
    return status(200).body("{\"value\": \"read\"}");
  }

  void answers(MockResponse.Builder... responses) {
    Stream.of(responses).forEach(response -> mock.enqueue(response.build()));
  }

  HttpUrl url() {
    return HttpUrl.get("http://127.0.0.1:" + mock.getPort() + "/api");
  }

  HttpApi call() {
    return call(Token.of(SECRET), Duration.ofSeconds(60));
  }

  HttpApi call(Token token, Duration timeout) {
    CallContext context =
        CallContext.builder().clock(this).sleeper(this::sleep).deadline(now.plus(timeout)).build();
    return transport.open(new Endpoint(new Site(url(), url()), token, true), this, context);
  }

  String read() {
    return read(call());
  }

  String read(HttpApi call) {
    return call.read(
        ApiRequest.get(url(), "read it"), response -> response.json().get("value").text());
  }

  String write() {
    return call()
        .write(
            ApiRequest.of("POST", url(), new ApiFields().put("a", 1), "write it"),
            response -> response.json().get("value").text());
  }

  static ForgeException failureOf(Runnable call) {
    return org.junit.jupiter.api.Assertions.assertThrows(ForgeException.class, call::run);
  }

  private void sleep(Duration duration) {
    sleeps.add(duration);
    now = now.plus(duration);
  }

  @Override
  public String name() {
    return "The forge";
  }

  @Override
  public String remedy(ErrorCode code, ApiResponse response) {
    return "Mend it.";
  }

  @Override
  public Instant instant() {
    return now;
  }

  @Override
  public ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public Clock withZone(ZoneId zone) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() {
    mock.close();
  }
}
