package dev.prtriage.http;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Exchange.Attempt;
import dev.prtriage.http.RateLimits.Limit;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.model.ErrorCode;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import okhttp3.HttpUrl;

/**
 * One forge's API for the length of one call. Reads are retried, writes are sent once, and the
 * token goes to the endpoint's origin only. Every failure is a {@link ForgeException}. Safe across
 * threads.
 */
public final class HttpApi {
  private static final System.Logger LOG = System.getLogger("dev.prtriage.http");
  private static final int ATTEMPTS = 5;
  private static final int REDIRECTS = 5;
  private static final int LOG_TAIL_BYTES = 1_000_000;
  private static final long FIRST_PAUSE_MILLIS = 250;

  private final Transport transport;
  private final Endpoint endpoint;
  private final Dialect dialect;
  private final Deadline deadline;
  private final Map<String, String> environment;
  private final AtomicLong received = new AtomicLong();

  HttpApi(Transport transport, Endpoint endpoint, Dialect dialect, CallContext context) {
    this.transport = transport;
    this.endpoint = endpoint;
    this.dialect = dialect;
    this.deadline = new Deadline(context);
    this.environment = context.environment();
  }

  public Endpoint endpoint() {
    return endpoint;
  }

  /** Returns the time to put in a snapshot. */
  public Instant now() {
    return deadline.now().truncatedTo(ChronoUnit.SECONDS);
  }

  /** Waits and returns true, unless that would use up all the time that the call has left. */
  public boolean pause(Duration wait) {
    return deadline.sleepUntil(deadline.now().plus(wait));
  }

  /** Returns an address below the API's base; each part is one encoded segment. */
  public HttpUrl url(Object... segments) {
    return Addresses.below(endpoint.site().api(), segments);
  }

  /** Reads each item side by side, and returns the results in order. A failure stops the rest. */
  public <T, R> List<R> map(List<T> items, Function<? super T, R> read) {
    return ParallelReads.map(items, transport.atOnce(), read);
  }

  /** Reads one JSON document. */
  public <T> T get(HttpUrl url, String action, Function<ApiJson, T> reader) {
    return read(ApiRequest.get(url, action), response -> reader.apply(response.json()));
  }

  /** Reads one JSON document, or returns empty if the forge has no such thing. */
  public <T> Optional<T> find(HttpUrl url, String action, Function<ApiJson, T> reader) {
    return read(
        ApiRequest.get(url, action).tolerating(404),
        response ->
            response.isSuccessful()
                ? Optional.of(reader.apply(response.json()))
                : Optional.empty());
  }

  /** Reads the end of a job's log, or returns empty if there is none or it has expired. */
  public Optional<String> log(HttpUrl url) {
    return read(
        ApiRequest.tail(url, LOG_TAIL_BYTES, "read a job's log").tolerating(404, 410),
        response -> response.isSuccessful() ? Optional.of(response.text()) : Optional.empty());
  }

  /**
   * Sends a request that changes nothing. The reader may run more than once: if it throws a {@link
   * JsonException} or a {@link TransientFailure}, the request is sent again.
   */
  public <T> T read(ApiRequest request, Function<ApiResponse, T> reader) {
    return read(failures -> request, reader);
  }

  /** Like {@link #read(ApiRequest, Function)}, but can ask for less after each failure. */
  public <T> T read(IntFunction<ApiRequest> afterFailures, Function<ApiResponse, T> reader) {
    int failures = 0;
    int refusals = 0;
    while (true) {
      ApiRequest request = afterFailures.apply(failures);
      try {
        return attempt(request, new Attempt(false, failures, refusals), reader);
      } catch (TransientFailure failure) {
        failures++;
        boolean retryIsUseless =
            failure.code() == ErrorCode.TOO_LARGE && afterFailures.apply(failures).equals(request);
        if (retryIsUseless || failures == ATTEMPTS || !backOff(failures, failure)) {
          throw new ForgeException(
              failure.code(), request.couldNot(failure.reason()), failure.getCause());
        }
      } catch (ForgeException failure) {
        Instant retryAt = failure.retryAt();
        if (retryAt == null || ++refusals == ATTEMPTS || !deadline.sleepUntil(retryAt)) {
          throw failure;
        }
      }
    }
  }

  /**
   * Sends a request once. If it may have been carried out, the failure says {@link
   * ForgeException#isOutcomeUnknown()}; if a rate limit refused it, {@link
   * ForgeException#retryAt()}.
   */
  public <T> T write(ApiRequest request, Function<ApiResponse, T> reader) {
    try {
      return attempt(request, new Attempt(true, 0, 0), reader);
    } catch (TransientFailure failure) {
      throw ForgeException.outcomeUnknown(
          failure.code(), request.couldNot(failure.reason()), failure.getCause());
    }
  }

  private boolean backOff(int failures, TransientFailure failure) {
    long most = FIRST_PAUSE_MILLIS << (failures - 1);
    Duration backOff = Duration.ofMillis(ThreadLocalRandom.current().nextLong(most / 2, most + 1));
    Duration wait = Collections.max(List.of(backOff, failure.askedWait()));
    LOG.log(Level.DEBUG, () -> "Next attempt in " + wait + ": " + failure.reason());
    return pause(wait);
  }

  private <T> T attempt(ApiRequest request, Attempt attempt, Function<ApiResponse, T> reader) {
    boolean write = attempt.write();
    Token token = endpoint.token();
    String secret = token == null ? "" : token.current();
    String account = Addresses.origin(endpoint.site().api()) + " " + secret.hashCode();
    if (awaitRateLimits(request, account, write) && token != null) {
      secret = token.current(); // It may have expired during the wait.
    }
    ApiResponse response = follow(request, secret, attempt);
    noteLimits(response, account, write, attempt.refusals());
    if (!response.isSuccessful() && !request.tolerated().contains(response.status())) {
      throw HttpErrors.of(response, dialect, write, deadline.now());
    }
    try {
      return reader.apply(response);
    } catch (JsonException e) {
      throw HttpErrors.malformed(response, e);
    }
  }

  /** Returns whether it had to wait. */
  private boolean awaitRateLimits(ApiRequest request, String account, boolean write) {
    String quota = dialect.quotaOf(request.url());
    List<String> scopes =
        write ? List.of(quota, Limit.EVERYTHING, Limit.WRITES) : List.of(quota, Limit.EVERYTHING);
    Instant now = deadline.now();
    Instant liftsAt = transport.rateLimits().liftsAt(account, scopes, now);
    if (liftsAt.isAfter(now) && !deadline.sleepUntil(liftsAt)) {
      throw HttpErrors.rateLimited(request, dialect, endpoint.token() != null, liftsAt);
    }
    return liftsAt.isAfter(now);
  }

  private void noteLimits(ApiResponse response, String account, boolean write, int refusals) {
    Instant now = deadline.now();
    Duration untilReset = RateLimits.untilReset(response, now);
    String quota = dialect.quotaOf(response.request().url());
    if (response.status() == 429 || dialect.isThrottled(response)) {
      Instant until = now.plus(RateLimits.waitAfter(response, refusals, now));
      String scope = untilReset != null ? quota : write ? Limit.WRITES : Limit.EVERYTHING;
      transport.rateLimits().block(new Limit(account, scope), until, now);
      throw HttpErrors.rateLimited(response.request(), dialect, response.hadToken(), until);
    }
    if (untilReset != null) {
      transport.rateLimits().block(new Limit(account, quota), now.plus(untilReset), now);
    }
  }

  private ApiResponse follow(ApiRequest first, String secret, Attempt attempt) {
    boolean write = attempt.write();
    ApiRequest request = first;
    for (int hops = 0; hops <= REDIRECTS; hops++) {
      String sent = isApiOrigin(request.url()) ? secret : "";
      ApiResponse response =
          new Exchange(transport, request, sent, attempt, received)
              .send(dialect, deadline, environment);
      if (response.status() / 100 != 3 || first.tolerated().contains(response.status())) {
        return response;
      }
      String location = response.header("Location");
      HttpUrl target = location == null ? null : request.url().resolve(location);
      if (write && response.status() != 307 && response.status() != 308) {
        // Only those two promise that nothing was done.
        throw new TransientFailure(
            ErrorCode.BAD_RESPONSE,
            "the answer is a redirect. If the repository has moved, use its new name.");
      }
      if (target == null || !mayFollow(request, target)) {
        throw HttpErrors.redirected(first, target, write);
      }
      request = request.at(target);
    }
    throw HttpErrors.redirected(first, null, write);
  }

  private boolean mayFollow(ApiRequest request, HttpUrl target) {
    boolean local = Addresses.isLoopback(target) && Addresses.isLoopback(endpoint.site().api());
    return isApiOrigin(target)
        || (request.download() && (target.isHttps() || local || transport.allowsPlainHttp()));
  }

  private boolean isApiOrigin(HttpUrl url) {
    return Addresses.sameOrigin(url, endpoint.site().api());
  }
}
