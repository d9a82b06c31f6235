package dev.prtriage.gitlab;

import dev.prtriage.model.PrRef;
import java.util.Map;
import java.util.Optional;

/** Finds the merge request of a GitLab CI job in its predefined variables. */
final class CiJob {
  private CiJob() {}

  static Optional<PrRef> mergeRequest(Map<String, String> environment) {
    String number = variable(environment, "CI_MERGE_REQUEST_IID");
    if (!number.isEmpty()) {
      // Not CI_PROJECT_PATH: a fork's pipeline runs in the fork.
      return Optional.of(
          parse(
              environment, variable(environment, "CI_MERGE_REQUEST_PROJECT_PATH") + "!" + number));
    }
    String open = variable(environment, "CI_OPEN_MERGE_REQUESTS");
    if (open.contains(",")) {
      throw new IllegalStateException(
          "This branch has several open merge requests: "
              + open
              + ". Name one, as in group/project!12, or run the job in a merge request pipeline.");
    }
    return open.isEmpty() ? Optional.empty() : Optional.of(parse(environment, open));
  }

  private static PrRef parse(Map<String, String> environment, String shortForm) {
    String site = variable(environment, "CI_SERVER_URL").replaceFirst("/$", "");
    try {
      return PrRef.parse(
          site.isEmpty() ? shortForm : site + "/" + shortForm.replace("!", "/-/merge_requests/"));
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(
          "CI_SERVER_URL, CI_MERGE_REQUEST_PROJECT_PATH and CI_MERGE_REQUEST_IID (or CI_OPEN_MERGE_REQUESTS) name no merge request. Pass them on to this process as GitLab set them.",
          e);
    }
  }

  private static String variable(Map<String, String> environment, String name) {
    return environment.getOrDefault(name, "").strip();
  }
}
