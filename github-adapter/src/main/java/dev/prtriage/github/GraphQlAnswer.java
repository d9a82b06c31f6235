package dev.prtriage.github;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.http.TransientFailure;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.model.ErrorCode;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A GraphQL answer. HTTP 200 is not success: data may be missing, with an error for each hole. */
final class GraphQlAnswer {
  private final ApiResponse response;
  private final List<Problem> problems;

  /** One entry of {@code errors}; the path's steps are joined with dots. */
  record Problem(String type, String path, String message, boolean badQuery) {
    static Problem of(ApiJson error) {
      return new Problem(
          error.get("type").text(""),
          String.join(".", error.get("path").each(ApiJson::text)),
          error.get("message").text(""),
          error.get("extensions").get("code").isPresent() && !error.get("type").isPresent());
    }

    boolean isWithin(String prefix) {
      return path.equals(prefix) || path.startsWith(prefix + ".");
    }

    boolean isForbidden() {
      return type.equals("FORBIDDEN") || type.equals("INSUFFICIENT_SCOPES");
    }

    boolean isAboutChecks() {
      return path.contains(".statusCheckRollup") || path.contains(".checkSuites");
    }

    boolean isThrottle() {
      return type.startsWith("RATE_LIMIT")
          || GitHubDialect.saysThrottled(type.equals("NOT_FOUND") ? "" : message);
    }
  }

  GraphQlAnswer(ApiResponse response) {
    this.response = response;
    this.problems = response.json().get("errors").each(Problem::of);
  }

  /** Returns whether a rate limit refused the request, and no part of it was carried out. */
  static boolean isThrottled(ApiResponse response) {
    try {
      ApiJson data = response.json().get("data");
      return new GraphQlAnswer(response).problems.stream().anyMatch(Problem::isThrottle)
          && data.keys().stream().noneMatch(key -> data.get(key).isPresent());
    } catch (JsonException e) {
      return false; // Its reader reports it.
    }
  }

  List<Problem> problems() {
    return problems;
  }

  /** Returns the data, or throws for the first error. */
  ApiJson data() {
    return data(problem -> false);
  }

  /** Returns the data, or throws for the first error that is not tolerated. */
  ApiJson data(Predicate<Problem> tolerated) {
    for (Problem problem : problems) {
      if (!tolerated.test(problem)) {
        ForgeException refusal = refusal(problem);
        throw refusal != null
            ? refusal
            : new TransientFailure(ErrorCode.SERVER_ERROR, said(problem) + "Try again later.");
      }
    }
    return response.json().get("data");
  }

  /** Returns the failure for an error that will come again, or null for one that may pass. */
  @Nullable ForgeException refusal(Problem problem) {
    ErrorCode code =
        switch (problem.type()) {
          case "NOT_FOUND" -> ErrorCode.NOT_FOUND;
          case "FORBIDDEN", "INSUFFICIENT_SCOPES" -> ErrorCode.FORBIDDEN;
          case "UNPROCESSABLE", "VALIDATION" -> ErrorCode.REFUSED;
          default -> problem.badQuery() ? ErrorCode.UNSUPPORTED : null;
        };
    if (code == null) {
      return null;
    }
    String remedy =
        switch (code) {
          case REFUSED -> "";
          case UNSUPPORTED ->
              "This server's API lacks something that is needed; it may be too old.";
          default ->
              problem.isAboutChecks() && code == ErrorCode.FORBIDDEN
                  ? GitHubDialect.CHECKS_HIDDEN
                  : new GitHubDialect().remedy(code, response);
        };
    return new ForgeException(code, describe(problem, remedy));
  }

  /** Returns an error's message. */
  String describe(Problem problem, String remedy) {
    return response.request().couldNot(said(problem) + remedy).strip();
  }

  private String said(Problem problem) {
    return "GitHub answered \"" + response.quote(problem.message()) + "\". ";
  }
}
