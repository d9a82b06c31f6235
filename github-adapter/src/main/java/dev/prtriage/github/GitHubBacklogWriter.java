package dev.prtriage.github;

import dev.prtriage.forge.BacklogWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.model.ErrorCode;
import java.util.List;
import java.util.Optional;

/** Labels, comments on and closes issues. */
record GitHubBacklogWriter(GitHubApi api) implements BacklogWriter {
  @Override
  public void createLabel(String name) {
    api.post(
        "create a label",
        api.url("labels"),
        new ApiFields().put("name", name).put("color", "ededed"),
        json -> json);
  }

  @Override
  public void addLabels(IssueKey key, List<String> labels) {
    api.post(
        "label " + key,
        api.url("issues", key.number(), "labels"),
        new ApiFields().put("labels", labels),
        json -> json);
  }

  @Override
  public void comment(int issue, String body) {
    postComment(issue, body);
  }

  @Override
  public Optional<String> postComment(int issue, String body) {
    return api.post(
        "comment on #" + issue,
        api.url("issues", issue, "comments"),
        new ApiFields().put("body", body),
        json -> Optional.of(json.get("id").text()));
  }

  @Override
  public void deleteComment(int issue, String id) {
    ApiRequest request =
        ApiRequest.of("DELETE", api.url("issues", "comments", id), null, "delete comment " + id);
    api.write(request.tolerating(404), ApiResponse::status);
  }

  @Override
  public void close(int issue) {
    ApiFields body = new ApiFields().put("state", "closed").put("state_reason", "not_planned");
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
}
