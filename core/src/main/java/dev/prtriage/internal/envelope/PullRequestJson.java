package dev.prtriage.internal.envelope;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;

/** The {@code pull_request} object. */
public final class PullRequestJson {
  private PullRequestJson() {}

  public static JsonObject write(PullRequest pull) {
    return new JsonObject()
        .put("ref", pull.ref().shortForm())
        .put("url", pull.url())
        .put("title", pull.title())
        .put("state", pull.state())
        .put("draft", pull.draft())
        .put("head_sha", pull.headSha())
        .put("head_branch", pull.headBranch())
        .put("base_sha", pull.baseSha())
        .put("base_branch", pull.baseBranch())
        .put("from_fork", pull.fromFork())
        .put("author", pull.author())
        .put("description", pull.description())
        .put("full_ref", pull.ref())
        .put("handle", pull.handle());
  }

  public static PullRequest read(Json pull) {
    return PullRequest.builder()
        .ref(PrRef.parse(pull.get("full_ref").text(pull.get("ref").text())))
        .url(pull.get("url").text(""))
        .title(pull.get("title").text(""))
        .state(pull.get("state").constant(PullRequest.Lifecycle.UNKNOWN))
        .draft(pull.get("draft").flag(false))
        .headSha(pull.get("head_sha").text(""))
        .headBranch(pull.get("head_branch").text(""))
        .baseSha(pull.get("base_sha").text(""))
        .baseBranch(pull.get("base_branch").text(""))
        .fromFork(pull.get("from_fork").flag(false))
        .author(pull.get("author").text(""))
        .description(pull.get("description").text(""))
        .handle(pull.get("handle").text(""))
        .build();
  }
}
