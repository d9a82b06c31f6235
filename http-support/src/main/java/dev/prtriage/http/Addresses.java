package dev.prtriage.http;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import java.util.Map;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Reads and compares web addresses. */
public final class Addresses {
  private static final Pattern LOOPBACK = Pattern.compile("localhost|::1|127(\\.\\d{1,3}){3}");

  private Addresses() {}

  /**
   * Reads a builder's argument.
   *
   * @throws IllegalArgumentException if it is no plain http(s) address
   */
  public static HttpUrl parse(String text, String setting) {
    HttpUrl url = HttpUrl.parse(text.strip());
    if (url == null
        || !url.username().isEmpty()
        || !url.password().isEmpty()
        || url.query() != null) {
      // The text is left out, because it may hold a token.
      throw new IllegalArgumentException(
          setting
              + " must be an address such as https://host/path, with no user, password or query.");
    }
    return url.newBuilder()
        .encodedPath(url.encodedPath().replaceFirst("(?<=.)/$", ""))
        .fragment(null)
        .build();
  }

  /**
   * Reads an environment variable, or returns null if it is unset or blank.
   *
   * @throws ForgeException if it is no plain http(s) address
   */
  public static @Nullable HttpUrl fromEnvironment(
      Map<String, String> environment, String variable) {
    String text = environment.getOrDefault(variable, "");
    try {
      return text.isBlank() ? null : parse(text, variable);
    } catch (IllegalArgumentException e) {
      throw new ForgeException(ErrorCode.MISCONFIGURED, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Reads a variable that may name just a host, which then means https.
   *
   * @throws ForgeException as {@link #fromEnvironment} does
   */
  public static @Nullable HttpUrl hostFromEnvironment(
      Map<String, String> environment, String variable) {
    String host = environment.getOrDefault(variable, "").strip();
    return fromEnvironment(
        Map.of(variable, host.isEmpty() || host.contains("://") ? host : "https://" + host),
        variable);
  }

  /** Returns the scheme, host and port, in the form of {@link RepoRef#origin()}. */
  public static String origin(HttpUrl url) {
    return url.scheme() + "://" + authority(url);
  }

  /** Returns the host, with the port unless it is the usual one. */
  public static String authority(HttpUrl url) {
    String host = url.host().contains(":") ? "[" + url.host() + "]" : url.host();
    return url.port() == HttpUrl.defaultPort(url.scheme()) ? host : host + ":" + url.port();
  }

  public static boolean sameOrigin(HttpUrl one, HttpUrl other) {
    return origin(one).equals(origin(other));
  }

  /** Judges by the name alone, and asks no name server. */
  public static boolean isLoopback(HttpUrl url) {
    return LOOPBACK.matcher(url.host()).matches();
  }

  /**
   * Appends each part as one encoded segment, so that a slash or dots in it cannot change the
   * route.
   */
  public static HttpUrl below(HttpUrl base, Object... segments) {
    HttpUrl.Builder url = base.newBuilder();
    for (Object segment : segments) {
      String text = segment.toString();
      if (text.isEmpty() || text.equals(".") || text.equals("..")) {
        throw new ForgeException(
            ErrorCode.NOT_FOUND, "Nothing on a forge is named \"" + text + "\".");
      }
      url.addPathSegment(text);
    }
    return url.build();
  }

  /** Sets query parameters, given as a name and a value in turn. A null value sets none. */
  public static HttpUrl withQuery(HttpUrl url, @Nullable Object... namesAndValues) {
    HttpUrl.Builder result = url.newBuilder();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      if (value != null) {
        result.setQueryParameter(String.valueOf(namesAndValues[i]), value.toString());
      }
    }
    return result.build();
  }
}
