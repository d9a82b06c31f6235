package dev.prtriage.http;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Exchange.Attempt;
import dev.prtriage.model.ErrorCode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import okhttp3.ConnectionSpec;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;

/**
 * What an adapter keeps between calls: connections, the cap on requests at once and the rate
 * limits.
 */
public final class Transport {
  private static final int OKHTTP_READ_MILLIS = 10_000;

  private final ForgeSettings settings;
  private final int atOnce;
  private final Semaphore slots;
  private final Object largeAnswers = new Object();
  private final RateLimits rateLimits = new RateLimits();
  private final Map<Boolean, OkHttpClient> clientsByTls = new ConcurrentHashMap<>();

  /** Builds nothing heavy until the first request. */
  public Transport(ForgeSettings settings, int requestsAtOnce) {
    this.settings = settings;
    this.atOnce = requestsAtOnce;
    this.slots = new Semaphore(requestsAtOnce, true);
  }

  /**
   * Begins one call.
   *
   * @throws ForgeException if the address is plain HTTP and that is not allowed, or OkHttp cannot
   *     run
   */
  public HttpApi open(Endpoint endpoint, Dialect dialect, CallContext context) {
    requireRecentKotlin();
    HttpUrl api = endpoint.site().api();
    if (!api.isHttps() && !Addresses.isLoopback(api) && !settings.allowPlainHttp()) {
      throw new ForgeException(
          ErrorCode.MISCONFIGURED,
          Addresses.origin(api)
              + " is plain HTTP, which anyone on the way can read. Use https. Only a program that embeds the library can allow plain HTTP.");
    }
    return new HttpApi(this, endpoint, dialect, context);
  }

  /** A framework's dependency management can put an older Kotlin under OkHttp than it needs. */
  private static void requireRecentKotlin() {
    try {
      Class.forName("kotlin.enums.EnumEntriesKt", false, OkHttpClient.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new ForgeException(
          ErrorCode.MISCONFIGURED,
          "The kotlin-stdlib on the class path is older than 1.8, which OkHttp needs. Spring Boot 2.7 and 3.0 cause this: add <kotlin.version>2.1.21</kotlin.version> to the properties of your pom, or ext['kotlin.version'] = '2.1.21' to your Gradle build. Elsewhere, depend on org.jetbrains.kotlin:kotlin-stdlib:2.1.21.");
    }
  }

  /** Closes the idle connections, unless they belong to the user's own client. */
  public void release() {
    if (settings.httpClient() == null) {
      clientsByTls.values().forEach(client -> client.connectionPool().evictAll());
    }
  }

  int atOnce() {
    return atOnce;
  }

  Semaphore slots() {
    return slots;
  }

  /** Returns the lock under which this adapter parses a large answer. */
  Object largeAnswers() {
    return largeAnswers;
  }

  RateLimits rateLimits() {
    return rateLimits;
  }

  boolean allowsPlainHttp() {
    return settings.allowPlainHttp();
  }

  OkHttpClient client(HttpUrl url, Attempt attempt, Map<String, String> environment) {
    OkHttpClient shared = clientsByTls.computeIfAbsent(url.isHttps(), this::newClient);
    OkHttpClient.Builder client = shared.newBuilder();
    if (shared.readTimeoutMillis() == OKHTTP_READ_MILLIS) { // The user chose none.
      client.readTimeout(attempt.readTimeout());
    }
    EnvironmentProxy proxy =
        settings.httpClient() == null ? EnvironmentProxy.of(url, environment) : null;
    if (proxy != null) {
      proxy.configure(client, url);
    }
    return (attempt.write() ? client.retryOnConnectionFailure(false) : client).build();
  }

  private OkHttpClient newClient(boolean tls) {
    OkHttpClient given = settings.httpClient();
    OkHttpClient.Builder builder = given != null ? given.newBuilder() : new OkHttpClient.Builder();
    if (given == null) {
      builder.connectionPool(new okhttp3.ConnectionPool(atOnce, 1, TimeUnit.MINUTES));
      if (!tls) {
        builder.connectionSpecs(
            List.of(ConnectionSpec.CLEARTEXT)); // Spares loading the trust store.
      }
    }

    // OkHttp would turn a redirected write into a GET that seems to succeed.
    return builder.followRedirects(false).followSslRedirects(false).build();
  }
}
