package dev.prtriage.gitea;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.internal.json.Json;
import dev.prtriage.model.PullRequest;
import java.util.List;

/** A commit's checks, which on Gitea are its statuses. */
final class Statuses {
  private Statuses() {}

  /** Returns the last status of each name. The answer's own summary covers only its page. */
  static List<CheckRun> of(GiteaApi api, PullRequest pull, String commit) {
    return api.paged(
        api.repoUrlOf(pull, "commits", commit, "status"),
        "checks",
        json -> json.get("statuses").each(Statuses::toCheck));
  }

  private static CheckRun toCheck(Json status) {
    String state = status.get("status").text();
    return CheckRun.builder()
        .name(status.get("context").text(""))
        .result(
            switch (state) {
              case "success", "warning", "skipped" -> CheckRun.Result.PASSED;
              case "pending" -> CheckRun.Result.PENDING;
              default -> CheckRun.Result.FAILED;
            })
        .skipped(state.equals("skipped"))
        .startedAt(status.get("created_at").instantOrNull())
        .summary(status.get("description").text(""))
        .url(status.get("target_url").text(""))
        .handle(state)
        .build();
  }
}
