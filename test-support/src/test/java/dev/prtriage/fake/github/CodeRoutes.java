package dev.prtriage.fake.github;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Router;
import dev.prtriage.internal.fake.FakeRepository;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** The routes that read files, folders and the diff. */
record CodeRoutes(FakeForge forge) {
  private static final int LONGEST_TEXT = 512_000;

  void addTo(Router router) {
    router
        .onOperation("Objects", this::objects)
        .on(
            "GET " + GitHubRoutes.REPO + "/contents/*path",
            request -> contents(request, request.param("path")))
        .on("GET " + GitHubRoutes.REPO + "/contents", request -> contents(request, ""))
        .on("GET " + GitHubRoutes.PULL + "/files", this::changedFiles);
  }

  private FakeResponse objects(FakeRequest request) {
    FakeRepository repository = GitHubRoutes.repository(forge, request);
    Json variables = request.variables();
    JsonObject objects = new JsonObject();
    for (int i = 0; variables.has("o" + i); i++) {
      String[] expression = variables.get("o" + i).text().split(":", 2);
      List<JsonObject> entries = entries(expression[0], expression[1], "blob", "tree");
      JsonObject tree =
          entries.isEmpty()
              ? null
              : new JsonObject().put("__typename", "Tree").put("entries", entries);
      objects.put(
          "o" + i,
          repository.file(expression[0], expression[1]).map(CodeRoutes::blob).orElse(tree));
    }
    return FakeResponse.data(Map.of("repository", objects));
  }

  private static JsonObject blob(String text) {
    return new JsonObject()
        .put("__typename", "Blob")
        .put(
            "text",
            text.contains("\0") ? null : text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
        .put("isTruncated", text.length() > LONGEST_TEXT);
  }

  private List<JsonObject> entries(
      String commit, String folder, String fileType, String folderType) {
    return forge.repository().list(commit, folder).stream()
        .map(
            path ->
                new JsonObject()
                    .put("name", path.replaceFirst("/$", "").replaceFirst(".*/", ""))
                    .put("type", path.endsWith("/") ? folderType : fileType))
        .toList();
  }

  private FakeResponse contents(FakeRequest request, String path) {
    String commit = request.query("ref", "");
    List<JsonObject> entries = entries(commit, path, "file", "dir");
    if (!entries.isEmpty()) {
      return FakeResponse.json(entries);
    }
    byte[] bytes =
        GitHubRoutes.repository(forge, request)
            .file(commit, path)
            .orElseThrow()
            .getBytes(StandardCharsets.UTF_8);
    return FakeResponse.json(
        Map.of(
            "type",
            "file",
            "size",
            bytes.length,
            "encoding",
            "base64",
            "content",
            Base64.getMimeEncoder().encodeToString(bytes)));
  }

  private FakeResponse changedFiles(FakeRequest request) {
    return GitHubRoutes.page(
        request,
        GitHubRoutes.pullRequest(forge, request).changedFiles().stream()
            .limit(3_000)
            .map(
                file ->
                    new JsonObject()
                        .put("filename", file.path())
                        .put("status", file.kind())
                        .putIfPresent("previous_filename", file.previousPath())
                        .putIfPresent("patch", file.patch()))
            .toList());
  }
}
