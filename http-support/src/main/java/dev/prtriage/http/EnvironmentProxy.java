package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.Authenticator;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.Route;
import org.jspecify.annotations.Nullable;

/**
 * The proxy that {@code HTTPS_PROXY} or {@code HTTP_PROXY} names, read as {@code gh} reads it. It
 * is a value, because OkHttp shares a connection only between equal authenticators.
 *
 * @param credentials the value of {@code Proxy-Authorization}, or null
 */
record EnvironmentProxy(String variable, Proxy proxy, @Nullable String credentials)
    implements Authenticator {
  private static final String HEADER = "Proxy-Authorization";
  private static final Pattern SOCKS = Pattern.compile("(?i)^socks5h?://");
  private static final Pattern NETWORK =
      Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){3})/(3[0-2]|[12]?\\d)");

  /** The proxy wants a password, or another one. The request has not reached the forge. */
  static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
      super(message);
    }
  }

  /**
   * Returns the proxy for an address, or null for loopback, for a host in {@code NO_PROXY}, and
   * where the JVM has a proxy of its own.
   *
   * @throws ForgeException if the variable names no proxy that can be used
   */
  static @Nullable EnvironmentProxy of(HttpUrl url, Map<String, String> environment) {
    String variable = url.isHttps() ? "HTTPS_PROXY" : "HTTP_PROXY";
    String text = read(environment, variable);
    if (text.isEmpty()
        || Addresses.isLoopback(url)
        || System.getProperty(url.scheme() + ".proxyHost") != null
        || Stream.of(read(environment, "NO_PROXY").split("[,\\s]+"))
            .anyMatch(entry -> covers(entry, url))) {
      return null;
    }
    boolean socks = SOCKS.matcher(text).find();
    HttpUrl address =
        HttpUrl.parse(
            text.contains("://") ? SOCKS.matcher(text).replaceFirst("http://") : "http://" + text);
    if (address == null || address.isHttps() || (socks && !address.username().isEmpty())) {
      // The text is left out, because it may hold a password.
      throw new ForgeException(
          ErrorCode.MISCONFIGURED,
          variable
              + " must be http://[user:password@]host:port or socks5://host:port. Correct it, or add "
              + url.host()
              + " to NO_PROXY.");
    }
    return new EnvironmentProxy(
        variable,
        new Proxy(
            socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
            InetSocketAddress.createUnresolved(address.host(), address.port())),
        address.username().isEmpty()
            ? null
            : Credentials.basic(address.username(), address.password(), StandardCharsets.UTF_8));
  }

  private static String read(Map<String, String> environment, String variable) {
    String value = environment.getOrDefault(variable, "").strip();
    return value.isEmpty()
        ? environment.getOrDefault(variable.toLowerCase(Locale.ROOT), "").strip()
        : value;
  }

  /**
   * An entry is "*", a host with its subdomains and perhaps a port, or a network such as
   * 10.0.0.0/8.
   */
  private static boolean covers(String entry, HttpUrl url) {
    Matcher network = NETWORK.matcher(entry);
    if (network.matches()) {
      return NETWORK.matcher(url.host() + "/0").matches()
          && (number(network.group(1)) ^ number(url.host()))
                  >> (32 - Integer.parseInt(network.group(2)))
              == 0;
    }
    String name =
        "."
            + entry
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^\\*?\\.", "")
                .replaceAll("[\\[\\]]", "");
    return entry.equals("*")
        || ("." + url.host()).endsWith(name)
        || ("." + url.host() + ":" + url.port()).endsWith(name);
  }

  private static long number(String address) {
    return Stream.of(address.split("\\."))
        .mapToLong(Long::parseLong)
        .reduce(0, (high, low) -> high << 8 | low);
  }

  /**
   * A tunnel gets the password when it opens. A plain request carries it, since a write is never
   * sent again.
   */
  void configure(OkHttpClient.Builder client, HttpUrl url) {
    client.proxy(proxy).proxyAuthenticator(this);
    String value = credentials;
    if (value != null && !url.isHttps()) {
      client.addInterceptor(
          chain -> chain.proceed(chain.request().newBuilder().header(HEADER, value).build()));
    }
  }

  @Override
  public @Nullable Request authenticate(@Nullable Route route, Response response) throws Refusal {
    if (response.challenges().stream()
        .noneMatch(challenge -> challenge.scheme().equalsIgnoreCase("OkHttp-Preemptive"))) {
      throw new Refusal(
          "the proxy "
              + (credentials == null ? "wants a password" : "refused the password")
              + ". Set "
              + variable
              + " to http://user:password@host:port.");
    }
    return credentials == null
        ? null
        : response.request().newBuilder().header(HEADER, credentials).build();
  }

  @Override
  public String toString() {
    return proxy.toString();
  }
}
