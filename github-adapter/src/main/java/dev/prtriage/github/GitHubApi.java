package dev.prtriage.github;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.HttpApi;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * One repository's GraphQL and REST APIs, for one call. Each {@code action} completes "Could not …"
 * in an error. Values travel as variables or encoded segments, never inside a query's text. Readers
 * run within the retries.
 *
 * @param repo the repository as it was asked for, with its site
 */
record GitHubApi(HttpApi rest, HttpApi graphQl, RepoRef repo) {

  boolean hasToken() {
    return rest.endpoint().token() != null;
  }

  /** Returns an address below {@code /repos/owner/name}. */
  HttpUrl url(Object... segments) {
    return url(repo, segments);
  }

  /**
   * Like {@link #url(Object...)}, under the name that was read: a renamed repository redirects the
   * old one.
   */
  HttpUrl urlFor(PullRequest pullRequest, Object... segments) {
    return url(pullRequest.ref().repo(), segments);
  }

  /** Returns an address below the pull request's own, {@code /pulls/N}. */
  HttpUrl pullUrl(PullRequest pullRequest, Object... segments) {
    return Addresses.below(urlFor(pullRequest, "pulls", pullRequest.ref().number()), segments);
  }

  private HttpUrl url(RepoRef named, Object[] segments) {
    String[] path = named.path().split("/", 2);
    return Addresses.below(rest.url("repos", path[0], path[1]), segments);
  }

  /** Returns new variables that hold {@code $owner} and {@code $name}. */
  ApiFields variables() {
    String[] path = repo.path().split("/", 2);
    return new ApiFields().put("owner", path[0]).put("name", path[1]);
  }

  /** Returns new variables that also hold {@code $number}. */
  ApiFields variables(int number) {
    return variables().put("number", number);
  }

  /** Reads one REST document. */
  <T> T get(String action, HttpUrl url, Function<ApiJson, T> reader) {
    return rest.get(url, action, reader);
  }

  /** Reads a REST list to its end; {@code what} names it, such as "changed files". */
  <T> List<T> list(String what, HttpUrl url, Function<ApiJson, T> item) {
    return new RestPages<>(rest, what, url, item).readAll(0);
  }

  /** Sends a REST POST, once, and reads its JSON answer. */
  <T> T post(String action, HttpUrl url, ApiFields body, Function<ApiJson, T> reader) {
    return send(action, "POST", url, body, response -> reader.apply(response.json()));
  }

  /** Sends a REST write, once. */
  <T> T send(
      String action,
      String method,
      HttpUrl url,
      @Nullable ApiFields body,
      Function<ApiResponse, T> reader) {
    return write(ApiRequest.of(method, url, body, action), reader);
  }

  /** Sends a REST write, once. */
  <T> T write(ApiRequest request, Function<ApiResponse, T> reader) {
    return rest.write(withToken(request), reader);
  }

  /** Runs a query and reads its {@code data}. Any GraphQL error fails it. */
  <T> T query(String action, String document, ApiFields variables, Function<ApiJson, T> reader) {
    return query(
        failures -> graphQl(action, document, variables), answer -> reader.apply(answer.data()));
  }

  /** Runs a query that may ask for less after each failure, and whose reader judges the errors. */
  <T> T query(IntFunction<ApiRequest> afterFailures, Function<GraphQlAnswer, T> reader) {
    return graphQl.read(afterFailures, response -> reader.apply(new GraphQlAnswer(response)));
  }

  /**
   * Sends a mutation, once. Its reader calls {@link GraphQlAnswer#data()} or judges the errors
   * itself.
   */
  <T> T mutate(
      String action, String document, ApiFields variables, Function<GraphQlAnswer, T> reader) {
    return graphQl.write(
        graphQl(action, document, variables),
        response -> reader.apply(new GraphQlAnswer(response)));
  }

  ApiRequest graphQl(String action, String document, ApiFields variables) {
    ApiFields body = new ApiFields().put("query", document).put("variables", variables);
    return withToken(ApiRequest.of("POST", graphQl.endpoint().site().api(), body, action));
  }

  private ApiRequest withToken(ApiRequest request) {
    if (!hasToken()) {
      throw new ForgeException(
          ErrorCode.UNAUTHORIZED,
          request.couldNot("this needs a token. " + GitHubDialect.NO_TOKEN));
    }
    return request;
  }
}
