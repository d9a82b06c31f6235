package dev.prtriage.gitea;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CommitStatus;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.model.PullRequest;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A commit's checks, which on Gitea are its statuses. */
final class Statuses {
  private Statuses() {}

  /** Returns the last status of each name. The answer's own summary covers only its page. */
  static List<CheckRun> of(GiteaApi api, PullRequest pull, String commit) {
    return api.complete(
        api.repoUrlOf(pull, "commits", commit, "status"),
        "checks",
        json -> json.get("statuses").each(Statuses::toCheck));
  }

  static Optional<CommitStatus> find(GiteaApi api, PullRequest pull, String name) {
    return of(api, pull, pull.headSha()).stream()
        .filter(check -> check.name().equals(name) && check.result() != CheckRun.Result.PENDING)
        .map(check -> new CommitStatus(name, stateOf(check), check.summary(), check.url()))
        .findFirst();
  }

  static void set(GiteaApi api, PullRequest pull, CommitStatus status) {
    api.write(
        "POST",
        api.repoUrlOf(pull, "statuses", pull.headSha()),
        new ApiFields()
            .put("context", status.name())
            .put("state", status.state().name().toLowerCase(Locale.ROOT))
            .put("description", status.description())
            .put("target_url", status.url()),
        "set the status " + status.name(),
        Statuses::toCheck);
  }

  private static CommitStatus.State stateOf(CheckRun check) {
    if (check.result() == CheckRun.Result.PASSED) {
      return CommitStatus.State.SUCCESS;
    }
    return check.handle().equals("error") ? CommitStatus.State.ERROR : CommitStatus.State.FAILURE;
  }

  private static CheckRun toCheck(ApiJson status) {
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
