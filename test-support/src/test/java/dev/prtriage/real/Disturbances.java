package dev.prtriage.real;

import dev.prtriage.testing.ServerFault;
import java.io.IOException;
import java.net.SocketException;
import java.util.function.Predicate;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;

/** Stands between an adapter and the server, as a proxy that can go wrong. */
public final class Disturbances {
  private volatile Interceptor rule = chain -> chain.proceed(chain.request());

  public static boolean isWrite(Request request) {
    return !request.method().equals("GET");
  }

  /** Returns a client for the adapter's builder. */
  public OkHttpClient client() {
    return GiteaAccount.HTTP.newBuilder().addInterceptor(chain -> rule.intercept(chain)).build();
  }

  /** Hands these requests to the test, in the place of any earlier rule. */
  public void intercept(Predicate<Request> which, Interceptor how) {
    rule =
        chain ->
            which.test(chain.request()) ? how.intercept(chain) : chain.proceed(chain.request());
  }

  public void fail(Predicate<Request> which, ServerFault fault) {
    intercept(which, chain -> answer(chain, fault));
  }

  private static Response answer(Interceptor.Chain chain, ServerFault fault) throws IOException {
    Request request = chain.request();
    return switch (fault) {
      case BAD_GATEWAY -> page(request, 502);
      case BAD_TOKEN -> page(request, 401);
      case LOGIN_PAGE -> page(request, 200);
      case RATE_LIMIT -> page(request, 429).newBuilder().header("Retry-After", "2").build();
      case DROPPED_CONNECTION -> throw new SocketException("Connection reset");
      case CUT_ANSWER -> {
        chain.proceed(request).close();
        throw new SocketException("Connection reset");
      }
    };
  }

  private static Response page(Request request, int status) {
    return new Response.Builder()
        .request(request)
        .protocol(Protocol.HTTP_1_1)
        .code(status)
        .message("")
        .header("Content-Type", "text/html")
        .body(
            ResponseBody.create(
                "<!DOCTYPE html><html><body>Proxy</body></html>", MediaType.get("text/html")))
        .build();
  }
}
