package dev.prtriage.real;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import okhttp3.Cookie;
import okhttp3.Credentials;
import okhttp3.FormBody;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;

/** Acts as one account: through the API, or through the forms that the pages post. */
public final class GiteaAccount {
  static final OkHttpClient HTTP =
      new OkHttpClient.Builder()
          .proxy(Proxy.NO_PROXY)
          .followRedirects(false)
          .readTimeout(Duration.ofMinutes(2))
          .build();

  private final HttpUrl site;
  private final String login;
  private final String password;
  private final String token;
  private final Map<String, String> cookies = new LinkedHashMap<>();

  GiteaAccount(HttpUrl site, String login, String password) {
    this.site = site;
    this.login = login;
    this.password = password;
    token = newToken("all");
  }

  static boolean isUp(HttpUrl site) {
    try (Response response =
        HTTP.newCall(new Request.Builder().url(site + "api/v1/version").build()).execute()) {
      return response.isSuccessful();
    } catch (IOException notYet) {
      return false;
    }
  }

  public String token() {
    return token;
  }

  public String newToken(String... scopes) {
    JsonObject wanted =
        new JsonObject().put("name", UUID.randomUUID().toString()).put("scopes", List.of(scopes));
    return api(
            "users/" + login + "/tokens",
            new Request.Builder().post(body(wanted)),
            Credentials.basic(login, password))
        .get("sha1")
        .text();
  }

  /** Reads a path below the API's address. */
  public Json get(String path) {
    return api(path, new Request.Builder(), "token " + token);
  }

  public Json send(String method, String path, JsonObject fields) {
    return api(path, new Request.Builder().method(method, body(fields)), "token " + token);
  }

  /** Posts a page's form, as a browser that is signed in. */
  synchronized void submit(String path, Map<String, String> fields) {
    if (cookies.isEmpty()) {
      post("user/login", Map.of("user_name", login, "password", password));
      browse(new Request.Builder().url(site + "user/settings/appearance"));
    }
    post(path, fields);
  }

  private void post(String path, Map<String, String> fields) {
    FormBody.Builder form = new FormBody.Builder().add("_csrf", cookies.getOrDefault("_csrf", ""));
    fields.forEach(form::add);
    browse(new Request.Builder().url(site + path).post(form.build()));
  }

  private void browse(Request.Builder request) {
    call(
        request.header(
            "Cookie",
            cookies.entrySet().stream().map(String::valueOf).collect(Collectors.joining("; "))),
        cookies);
  }

  private Json api(String path, Request.Builder request, String authorization) {
    String answer =
        call(
            request.url(site + "api/v1/" + path).header("Authorization", authorization),
            new LinkedHashMap<>());
    return Json.parse(answer.isBlank() ? "{}" : answer);
  }

  private String call(Request.Builder request, Map<String, String> jar) {
    try (Response response = HTTP.newCall(request.build()).execute()) {
      String answer = response.body().string();
      if (response.code() >= 400) {
        throw new IllegalStateException(response + " " + answer);
      }
      Cookie.parseAll(site, response.headers())
          .forEach(cookie -> jar.put(cookie.name(), cookie.value()));
      return answer;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static RequestBody body(JsonObject fields) {
    return RequestBody.create(fields.toLine(), MediaType.get("application/json"));
  }
}
