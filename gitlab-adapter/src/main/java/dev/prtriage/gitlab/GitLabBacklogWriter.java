package dev.prtriage.gitlab;

import dev.prtriage.forge.BacklogWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.ApiResponse;
import dev.prtriage.model.ErrorCode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Labels, comments on and closes issues. GitLab answers 200 to an edit that it drops, so each
 * answer is checked.
 */
record GitLabBacklogWriter(GitLabApi api) implements BacklogWriter {
  @Override
  public void createLabel(String name) {
    api.write(
        "POST",
        api.projectUrl("labels"),
        new ApiFields().put("name", name).put("color", "#ededed"),
        "create a label",
        label -> label.get("id").text());
  }

  @Override
  public void addLabels(IssueKey key, List<String> labels) {
    if (labels.stream().anyMatch(label -> label.contains(","))) {
      throw new ForgeException(
          ErrorCode.REFUSED,
          "GitLab would split a label at its comma, and create the parts. Rename the label.");
    }
    edit(
        key,
        "label",
        new ApiFields().put("add_labels", String.join(",", labels)),
        answer -> answer.get("labels").each(ApiJson::text).containsAll(labels));
  }

  @Override
  public void comment(int issue, String body) {
    postComment(issue, body);
  }

  @Override
  public Optional<String> postComment(int issue, String body) {
    return api.write(
        "POST",
        api.projectUrl("issues", issue, "notes"),
        new ApiFields().put("body", body),
        "comment on #" + issue,
        note -> Optional.of(note.get("id").text()));
  }

  @Override
  public void deleteComment(int issue, String id) {
    ApiRequest request =
        ApiRequest.of(
            "DELETE", api.projectUrl("issues", issue, "notes", id), null, "delete comment " + id);
    api.http().write(request.tolerating(404), ApiResponse::status);
  }

  @Override
  public void close(int issue) {
    edit(
        IssueKey.issue(issue),
        "close",
        new ApiFields().put("state_event", "close"),
        answer -> answer.get("state").text().equals("closed"));
  }

  private void edit(IssueKey key, String verb, ApiFields body, Predicate<ApiJson> tookEffect) {
    String action = verb + " " + key;
    if (!api.write(
        "PUT",
        api.projectUrl(GitLabBacklogReader.listOf(key.kind()), key.number()),
        body,
        action,
        tookEffect::test)) {
      throw new ForgeException(
          ErrorCode.FORBIDDEN,
          "Could not "
              + action
              + ": GitLab dropped the change. Use a token whose role may edit it.");
    }
  }
}
