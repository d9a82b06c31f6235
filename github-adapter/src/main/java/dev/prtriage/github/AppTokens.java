package dev.prtriage.github;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.HttpApi;
import dev.prtriage.http.Token;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Signs in as a GitHub App, and keeps each installation's token until it is about to expire. */
final class AppTokens {
  private static final Duration MARGIN = Duration.ofMinutes(5);

  private final AppKey key;

  /** By the address that was asked: a repository's for its installation, or an installation's. */
  private final Map<HttpUrl, Slot> slots = new ConcurrentHashMap<>();

  AppTokens(AppKey key) {
    this.key = key;
  }

  /** Returns the app's own token, which serves only to ask for those of its installations. */
  Token appToken(Clock clock) {
    return Token.from(() -> key.jwt(clock.instant()));
  }

  /** Returns the tokens of the installations. The API must use the {@link #appToken}. */
  Token installationTokens(HttpApi api) {
    return Token.forEachRepository(repo -> token(api, repo));
  }

  private String token(HttpApi api, RepoRef repo) {
    HttpUrl url =
        api.url("repos")
            .newBuilder()
            .addPathSegments(repo.path())
            .addPathSegment("installation")
            .build();
    return kept(
            url,
            api,
            () -> grant(api, repo, ask(api, "GET", url, repo, json -> json.get("id").longValue())))
        .token;
  }

  private Grant grant(HttpApi api, RepoRef repo, long installation) {
    HttpUrl url = api.url("app", "installations", installation, "access_tokens");
    return kept(url, api, () -> ask(api, "POST", url, repo, Grant::new));
  }

  private Grant kept(HttpUrl url, HttpApi api, Supplier<Grant> renew) {
    return slots.computeIfAbsent(url, unused -> new Slot()).get(api.now(), renew);
  }

  /** Asking for a token twice does no harm, so it is retried as a read is. */
  private <T> T ask(
      HttpApi api, String method, HttpUrl url, RepoRef repo, Function<ApiJson, T> read) {
    ApiRequest request =
        ApiRequest.of(
            method,
            url,
            method.equals("GET") ? null : new ApiFields(),
            "sign in to " + repo.path() + " as app " + key.id());
    return api.read(
        request.tolerating(401, 404),
        response ->
            switch (response.status()) {
              case 401 ->
                  throw new ForgeException(
                      ErrorCode.UNAUTHORIZED,
                      request.couldNot(
                          "GitHub refused it ("
                              + response.explanation()
                              + "). Check that the key is this app's, and that this machine's clock is right."));
              case 404 ->
                  throw new ForgeException(
                      ErrorCode.NOT_FOUND,
                      request.couldNot(
                          "the app is not installed there. Check the name, or install it on the repository."));
              default -> read.apply(response.json());
            });
  }

  /** No record, whose text would show the token. */
  private static final class Grant {
    final String token;
    final Instant expiresAt;

    Grant(ApiJson json) {
      token = json.get("token").text();
      expiresAt = json.get("expires_at").instant();
    }
  }

  /** Requests that go side by side wait here for one token. */
  private static final class Slot {
    private @Nullable Grant grant;

    synchronized Grant get(Instant now, Supplier<Grant> renew) {
      if (grant == null || !now.plus(MARGIN).isBefore(grant.expiresAt)) {
        grant = renew.get();
      }
      return grant;
    }
  }
}
