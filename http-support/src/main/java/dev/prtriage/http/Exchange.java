package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.util.InputLimits;
import dev.prtriage.model.ErrorCode;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.System.Logger.Level;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import okhttp3.Call;
import okhttp3.MediaType;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.Buffer;
import okio.BufferedSink;
import okio.BufferedSource;
import org.jspecify.annotations.Nullable;

/** One request and its answer, ended by the deadline or an interrupt. */
final class Exchange {
  private static final System.Logger LOG = System.getLogger("dev.prtriage.http");
  private static final int CHUNK = 64 * 1024;

  private final Transport transport;
  private final ApiRequest request;
  private final String secret;
  private final Attempt attempt;
  private final AtomicLong received;

  /**
   * Prepares a request.
   *
   * @param secret "" for no token
   * @param received counts the bytes of all the answers that its call reads
   */
  Exchange(
      Transport transport,
      ApiRequest request,
      String secret,
      Attempt attempt,
      AtomicLong received) {
    this.transport = transport;
    this.received = received;
    this.request = request;
    this.secret = secret;
    this.attempt = attempt;
  }

  ApiResponse send(Dialect dialect, Deadline deadline, Map<String, String> environment) {
    try {
      if (!transport.slots().tryAcquire(deadline.millisLeft(request), TimeUnit.MILLISECONDS)) {
        throw deadline.passed(request);
      }
    } catch (InterruptedException e) {
      throw ParallelReads.interrupted();
    }
    try {
      return await(
          transport.client(request.url(), attempt, environment).newCall(build(dialect)), deadline);
    } finally {
      transport.slots().release();
    }
  }

  private Request build(Dialect dialect) {
    Request.Builder builder =
        new Request.Builder()
            .url(request.url())
            .header("User-Agent", "pr-triage")
            .header("Accept", dialect.accept(request.url()));
    if (!secret.isEmpty()) {
      builder.header("Authorization", "Bearer " + secret);
    }
    String body = Objects.requireNonNullElse(request.body(), "");
    boolean bodiless = request.method().equals("GET") || request.method().equals("HEAD");
    return builder
        .method(request.method(), bodiless ? null : new JsonBody(body, attempt.write()))
        .build();
  }

  /** Sends on a worker thread, because a blocked socket or name look-up ignores interrupts. */
  private ApiResponse await(Call call, Deadline deadline) {
    long millis = deadline.millisLeft(request);
    Future<ApiResponse> answer = ParallelReads.submit(() -> execute(call));
    try {
      return answer.get(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      call.cancel();
      throw afterSending(ParallelReads.interrupted());
    } catch (TimeoutException e) {
      call.cancel();
      throw afterSending(deadline.passed(request));
    } catch (ExecutionException e) {
      throw translate(Objects.requireNonNull(e.getCause()));
    }
  }

  private ApiResponse execute(Call call) throws IOException {
    try (Response response = call.execute()) {
      byte[] body = readBody(response);
      LOG.log(Level.DEBUG, () -> request + ": " + response.code() + ", " + body.length + " bytes");
      return new ApiResponse(
          request, response.code(), response.headers(), body, secret, transport.largeAnswers());
    }
  }

  private byte[] readBody(Response response) throws IOException {
    int limit = response.isSuccessful() ? request.maxBytes() : ApiRequest.LARGEST_ANSWER;
    boolean keepsTail = request.download() && response.isSuccessful();
    BufferedSource source = response.body().source();
    Buffer kept = new Buffer();
    long read = 0;
    do {
      if (keepsTail) {
        kept.skip(Math.max(0, kept.size() - limit));
      } else if (Math.max(kept.size(), response.body().contentLength()) > limit) {
        throw new TransientFailure(
            ErrorCode.TOO_LARGE,
            "the answer is larger than the limit of "
                + limit
                + " bytes. Check the API address and any proxy in between.");
      } else if (!attempt.write() && received.addAndGet(read) > InputLimits.CALL_BYTES) {
        throw new TransientFailure(
            ErrorCode.TOO_LARGE,
            "the answers of this call are together larger than the limit of "
                + InputLimits.CALL_BYTES
                + " bytes. "
                + InputLimits.MORE_HEAP);
      }
      read = source.read(kept, CHUNK);
    } while (read != -1);
    return kept.readByteArray();
  }

  private RuntimeException translate(Throwable cause) {
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause instanceof TransientFailure failure) {
      return failure;
    }
    if (cause instanceof EnvironmentProxy.Refusal) {
      return new ForgeException(
          ErrorCode.UNREACHABLE, request.couldNot(String.valueOf(cause.getMessage())));
    }
    String host = Addresses.origin(request.url());
    String detail = " (" + Token.hide(secret, cause.toString()) + "). ";
    Throwable kept = Token.unlessItShows(secret, cause);
    if (cause instanceof SSLHandshakeException || cause instanceof SSLPeerUnverifiedException) {
      return new ForgeException(
          ErrorCode.UNREACHABLE,
          request.couldNot(
              "no trusted connection to "
                  + host
                  + detail
                  + "For a private certificate, start it with -Djavax.net.ssl.trustStore=FILE (in JAVA_OPTS, for the command line)."),
          kept);
    }
    if (cause instanceof ConnectException
        || cause instanceof UnknownHostException
        || cause instanceof NoRouteToHostException) {
      String reason =
          host + " cannot be reached" + detail + "Check the address, the network and any proxy.";
      return attempt.write()
          ? new ForgeException(ErrorCode.UNREACHABLE, request.couldNot(reason), kept)
          : new TransientFailure(ErrorCode.UNREACHABLE, reason, kept);
    }
    return cause instanceof InterruptedIOException
        ? new TransientFailure(
            ErrorCode.TIMEOUT, host + " went silent" + detail + "Try again later.", kept)
        : new TransientFailure(
            ErrorCode.UNREACHABLE,
            "the connection to " + host + " broke" + detail + "Try again, and check any proxy.",
            kept);
  }

  private ForgeException afterSending(ForgeException failure) {
    return attempt.write()
        ? ForgeException.outcomeUnknown(failure.code(), failure.failure().message())
        : failure;
  }

  /**
   * One try at a request.
   *
   * @param failures how many tries failed before it
   * @param refusals how many a rate limit refused before it
   */
  record Attempt(boolean write, int failures, int refusals) {
    /** Short enough to try a silent server again within a minute. */
    private static final Duration FIRST_READ_TIMEOUT = Duration.ofSeconds(20);

    /** GitLab works on a request for up to a minute, and GitHub for ten seconds. */
    private static final Duration LONGEST_READ_TIMEOUT = Duration.ofSeconds(70);

    /**
     * Returns how long to wait for the server. A write that is given up while the forge is still at
     * work would look lost, and be sent again.
     */
    Duration readTimeout() {
      return write || failures > 0 ? LONGEST_READ_TIMEOUT : FIRST_READ_TIMEOUT;
    }
  }

  /** A request's body. OkHttp never sends a one-shot body twice, whatever the server answers. */
  private static final class JsonBody extends RequestBody {
    private static final MediaType JSON = MediaType.get("application/json; charset=utf-8");

    private final byte[] bytes;
    private final boolean oneShot;

    JsonBody(String json, boolean oneShot) {
      this.bytes = json.getBytes(StandardCharsets.UTF_8);
      this.oneShot = oneShot;
    }

    @Override
    public @Nullable MediaType contentType() {
      return bytes.length == 0 ? null : JSON;
    }

    @Override
    public long contentLength() {
      return bytes.length;
    }

    @Override
    public void writeTo(BufferedSink sink) throws IOException {
      sink.write(bytes);
    }

    @Override
    public boolean isOneShot() {
      return oneShot;
    }
  }
}
