package dev.prtriage.fake;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;

/** Finds the handler of a request. Of two that match, the later one answers. */
public final class Router {
  private final Deque<Route> routes = new ArrayDeque<>();
  private final Map<String, Function<FakeRequest, FakeResponse>> operations = new HashMap<>();

  Router() {}

  /**
   * Adds a route such as {@code "GET /repos/:owner/:name/contents/*path"}, where {@code :x} takes
   * one segment and {@code *x} the rest. After a handler's {@link NoSuchElementException} the next
   * matching route answers, or else a 404.
   */
  public Router on(String route, Function<FakeRequest, FakeResponse> handler) {
    String[] parts = route.split(" /", 2);
    routes.addFirst(new Route(parts[0], List.of(parts[1].split("/", -1)), handler));
    return this;
  }

  /** Adds a GraphQL query or mutation by its operation name. */
  public Router onOperation(String name, Function<FakeRequest, FakeResponse> handler) {
    operations.put(name, handler);
    return this;
  }

  FakeResponse answer(FakeRequest request) {
    try {
      return request.isGraphQl() ? answerOperation(request) : answerRoute(request);
    } catch (NoSuchElementException e) {
      return FakeResponse.graphQlError("NOT_FOUND", "Could not resolve to a node.");
    } catch (ForgeException refusal) {
      return request.isGraphQl()
          ? FakeResponse.graphQlError("UNPROCESSABLE", refusal.getMessage())
          : FakeResponse.error(
              refusal.code() == ErrorCode.HEAD_MOVED ? 409 : 405, refusal.getMessage());
    } catch (RuntimeException e) {
      return FakeResponse.error(400, "The fake failed on " + request + ": " + e);
    }
  }

  private FakeResponse answerOperation(FakeRequest request) {
    Function<FakeRequest, FakeResponse> handler = operations.get(request.operation());
    return handler == null
        ? FakeResponse.error(400, "The fake has no " + request)
        : handler.apply(request);
  }

  private FakeResponse answerRoute(FakeRequest request) {
    String reason = "The fake has no " + request;
    for (Route route : routes) {
      Optional<Map<String, String>> params = route.match(request);
      if (params.isPresent()) {
        try {
          return route.handler().apply(request.withParams(params.get()));
        } catch (NoSuchElementException e) {
          reason = "404 Not found";
        }
      }
    }
    return FakeResponse.error(404, reason);
  }

  private record Route(
      String method, List<String> pattern, Function<FakeRequest, FakeResponse> handler) {
    Optional<Map<String, String>> match(FakeRequest request) {
      List<String> segments = request.url().pathSegments();
      boolean takesRest = pattern.get(pattern.size() - 1).startsWith("*");
      if (!method.equals(request.method())
          || (takesRest ? segments.size() < pattern.size() : segments.size() != pattern.size())) {
        return Optional.empty();
      }
      Map<String, String> params = new HashMap<>();
      for (int i = 0; i < pattern.size(); i++) {
        String part = pattern.get(i);
        if (part.startsWith(":")) {
          params.put(part.substring(1), segments.get(i));
        } else if (part.startsWith("*")) {
          params.put(part.substring(1), String.join("/", segments.subList(i, segments.size())));
        } else if (!part.equals(segments.get(i))) {
          return Optional.empty();
        }
      }
      return Optional.of(params);
    }
  }
}
