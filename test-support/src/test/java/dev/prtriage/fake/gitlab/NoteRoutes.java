package dev.prtriage.fake.gitlab;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.internal.fake.FakeComment;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** GitLab's routes for answering. A line that could run a command is logged as a "quick-action". */
final class NoteRoutes {
  private static final Pattern COMMAND = Pattern.compile("/\\w+( .*)?");
  private static final Map<String, String> REACTIONS = Map.of("thumbsup", "+1", "thumbsdown", "-1");

  private static final String REQUEST_REVIEW = "/request_review @";

  private final FakeForge forge;

  NoteRoutes(FakeForge forge) {
    this.forge = forge;
  }

  void addTo(Router router) {
    router
        .on("POST " + GitLabRoutes.MR + "/discussions/:discussion/notes", this::reply)
        .on("PUT " + GitLabRoutes.MR + "/discussions/:discussion", this::resolve)
        .on("POST " + GitLabRoutes.MR + "/notes", this::comment)
        .on(
            "PUT " + GitLabRoutes.MR + "/notes/:note",
            request ->
                post(
                    request,
                    text -> DiscussionJson.note(forge.viewer().edit(request.param("note"), text))))
        .on(
            "DELETE " + GitLabRoutes.MR + "/notes/:note",
            request -> FakeResponse.deleted(() -> forge.viewer().delete(request.param("note"))))
        .on("POST " + GitLabRoutes.MR + "/notes/:note/award_emoji", this::react);
  }

  private FakeResponse reply(FakeRequest request) {
    FakeThread thread = thread(request);
    return post(
        request,
        text ->
            DiscussionJson.diffNote(
                pullRequest(request), thread, forge.viewer().reply(thread, text)));
  }

  private FakeResponse comment(FakeRequest request) {
    String text = request.json().get("body").text();
    if (text.equals("/request_changes")) {
      forge.viewer().review(pullRequest(request), Comment.ReviewState.CHANGES_REQUESTED, "");
      return commandsOnly();
    }
    if (text.startsWith(REQUEST_REVIEW)) {
      pullRequest(request).gate.request(text.substring(REQUEST_REVIEW.length()));
      return commandsOnly();
    }
    return post(
        request, body -> DiscussionJson.note(forge.viewer().comment(pullRequest(request), body)));
  }

  private static FakeResponse commandsOnly() {
    return FakeResponse.json(202, Map.of("commands_changes", Map.of()));
  }

  private FakeResponse post(FakeRequest request, Function<String, JsonObject> store) {
    Map<Boolean, List<String>> lines =
        request
            .json()
            .get("body")
            .text()
            .replace("\r", "")
            .lines()
            .collect(Collectors.partitioningBy(COMMAND.asMatchPredicate()));
    lines
        .get(true)
        .forEach(command -> forge.viewer().log("quick-action", request.param("iid"), command));
    String text = String.join("\n", lines.get(false)).stripTrailing();
    return text.isEmpty() ? commandsOnly() : FakeResponse.json(201, store.apply(text));
  }

  private FakeResponse resolve(FakeRequest request) {
    FakeThread thread = thread(request);
    if (!forge.viewer().mayWrite) {
      return FakeResponse.error(403, "403 Forbidden");
    }
    if (request.json().get("resolved").flag()) {
      forge.viewer().resolve(thread);
    } else {
      forge.viewer().unresolve(thread);
    }
    return FakeResponse.json(DiscussionJson.thread(pullRequest(request), thread));
  }

  private FakeResponse react(FakeRequest request) {
    FakeComment note =
        pullRequest(request)
            .allComments()
            .filter(comment -> request.param("note").equals(Long.toString(comment.id)))
            .findFirst()
            .orElseThrow();
    String name = request.json().get("name").text();
    return forge.viewer().react(note, REACTIONS.getOrDefault(name, name))
        ? FakeResponse.json(201, Map.of("id", forge.repository().nextId(), "name", name))
        : FakeResponse.error(404, "404 Award Emoji Name has already been taken Not Found");
  }

  private FakeThread thread(FakeRequest request) {
    return pullRequest(request).threads.stream()
        .filter(thread -> DiscussionJson.id(thread).equals(request.param("discussion")))
        .findFirst()
        .orElseThrow();
  }

  private FakePullRequest pullRequest(FakeRequest request) {
    return GitLabRoutes.pullRequest(forge, request);
  }
}
