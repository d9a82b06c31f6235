package dev.prtriage.github;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.ErrorCode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Resolves or reopens several threads in each request. GitHub runs them in order, and one that
 * fails stops no other.
 *
 * @param resolved the state to give them
 */
record ThreadResolver(GitHubApi api, boolean resolved) {
  /** Larger batches run into GitHub's resource limits. */
  static final int BATCH = 5;

  private static final Duration THROTTLE_WAIT = Duration.ofSeconds(60);

  /** Returns the failures by thread id. */
  Map<String, ForgeException> change(List<String> threadIds) {
    Map<String, ForgeException> failures = new LinkedHashMap<>();
    List<String> ids = new ArrayList<>(threadIds);
    if (ids.remove("")) {
      failures.put(
          "",
          new ForgeException(
              ErrorCode.UNSUPPORTED,
              "GitHub shows no thread for this comment, so it cannot be resolved here. Resolve it on the site."));
    }
    for (List<String> batch : Lists.partition(ids, BATCH)) {
      try {
        failures.putAll(send(batch));
      } catch (ForgeException e) {
        batch.forEach(id -> failures.put(id, e));
      }
    }
    return failures;
  }

  private Map<String, ForgeException> send(List<String> ids) {
    ApiFields variables = new ApiFields();
    List<String> parameters = new ArrayList<>();
    List<String> fields = new ArrayList<>();
    String verb = resolved ? "resolve" : "unresolve";
    for (int i = 0; i < ids.size(); i++) {
      variables.put("t" + i, ids.get(i));
      parameters.add("$t" + i + ":ID!");
      fields.add(
          "t" + i + ":" + verb + "ReviewThread(input:{threadId:$t" + i + "}){thread{isResolved}}");
    }
    String document =
        (resolved ? "mutation Resolve(" : "mutation Unresolve(")
            + String.join(",", parameters)
            + "){"
            + String.join(" ", fields)
            + "}";
    return api.mutate(verb + " the thread", document, variables, answer -> failures(ids, answer));
  }

  private Map<String, ForgeException> failures(List<String> ids, GraphQlAnswer answer) {
    ApiJson data = answer.data(problem -> !problem.path().isEmpty());
    Map<String, ForgeException> failures = new LinkedHashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      String alias = "t" + i;
      if (data.get(alias).get("thread").get("isResolved").flag(!resolved) != resolved) {
        failures.put(
            ids.get(i),
            answer.problems().stream()
                .filter(problem -> problem.isWithin(alias))
                .findFirst()
                .map(problem -> failure(answer, problem))
                .orElseGet(
                    () ->
                        ForgeException.outcomeUnknown(
                            ErrorCode.BAD_RESPONSE,
                            "GitHub's answer does not show the thread as "
                                + (resolved ? "resolved" : "open")
                                + ". Try again.")));
      }
    }
    return failures;
  }

  private ForgeException failure(GraphQlAnswer answer, GraphQlAnswer.Problem problem) {
    if (problem.isThrottle()) {
      return ForgeException.rateLimited(
          answer.describe(problem, "Try again in a minute."), api.rest().now().plus(THROTTLE_WAIT));
    }
    if (problem.isForbidden()) {
      return new ForgeException(
          ErrorCode.FORBIDDEN,
          answer.describe(
              problem,
              "Resolving needs write access; an app or Actions token needs `contents: write` as well as `pull-requests: write`."));
    }
    return Objects.requireNonNullElseGet(
        answer.refusal(problem),
        () ->
            ForgeException.outcomeUnknown(
                ErrorCode.SERVER_ERROR, answer.describe(problem, "Try again.")));
  }
}
