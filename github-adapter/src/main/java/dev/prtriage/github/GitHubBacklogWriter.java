package dev.prtriage.github;

import dev.prtriage.forge.BacklogWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.ErrorCode;
import java.util.List;
import okhttp3.HttpUrl;

/** Labels, comments on and closes issues. */
record GitHubBacklogWriter(GitHubApi api) implements BacklogWriter {
  @Override
  public void createLabel(String name) {
    post(
        "create a label",
        api.url("labels"),
        new JsonObject().put("name", name).put("color", "ededed"));
  }

  @Override
  public void addLabels(IssueKey key, List<String> labels) {
    post(
        "label " + key,
        api.url("issues", key.number(), "labels"),
        new JsonObject().put("labels", labels));
  }

  @Override
  public void comment(int issue, String body) {
    post(
        "comment on #" + issue,
        api.url("issues", issue, "comments"),
        new JsonObject().put("body", body));
  }

  @Override
  public void close(int issue) {
    JsonObject body = new JsonObject().put("state", "closed").put("state_reason", "not_planned");
    if (!api.send(
        "close #" + issue,
        "PATCH",
        api.url("issues", issue),
        body,
        response -> response.json().get("state").text().equals("closed"))) {
      throw new ForgeException(
          ErrorCode.FORBIDDEN,
          "GitHub left #" + issue + " open. Use a token that may write issues.");
    }
  }

  private void post(String action, HttpUrl url, JsonObject body) {
    api.post(action, url, body, json -> json);
  }
}
