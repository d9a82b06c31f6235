package dev.prtriage.snapshot;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The code in a stored snapshot. Entries are sorted, so the order of the forge's answers does not
 * show.
 */
final class CodeJson {
  private static final Comparator<RepoPath> BY_PATH =
      Comparator.comparing(RepoPath::path).thenComparing(RepoPath::commit);

  private CodeJson() {}

  static JsonObject write(Code code) {
    Diff diff = code.diff();
    return new JsonObject()
        .put(
            "files",
            sorted(code.files()),
            file ->
                write(file.getKey())
                    .put("kind", file.getValue().kind())
                    .put("text", file.getValue().text()))
        .put(
            "folders",
            sorted(code.folders()),
            folder -> write(folder.getKey()).put("files", folder.getValue()))
        .put(
            "diff",
            diff == null
                ? null
                : new JsonObject()
                    .put("complete", diff.complete())
                    .put("files", diff.files(), CodeJson::write))
        .put("skipped_sources", EnvelopeJson.write(code.skippedSources()));
  }

  private static <T> List<Map.Entry<RepoPath, T>> sorted(Map<RepoPath, T> entries) {
    return entries.entrySet().stream().sorted(Map.Entry.comparingByKey(BY_PATH)).toList();
  }

  private static JsonObject write(RepoPath place) {
    return new JsonObject().put("commit", place.commit()).put("path", place.path());
  }

  private static JsonObject write(ChangedFile file) {
    return new JsonObject()
        .put("path", file.path())
        .put("previous_path", file.previousPath())
        .put("kind", file.kind())
        .put("patch", file.patch());
  }

  static Code read(Json json) {
    Code.Builder code = Code.builder();
    for (Json file : json.get("files").itemsOrEmpty()) {
      code.putFiles(
          readPlace(file),
          new FileContent(
              file.get("kind").constant(FileContent.Kind.UNREADABLE), file.get("text").text("")));
    }
    for (Json folder : json.get("folders").itemsOrEmpty()) {
      code.putFolders(readPlace(folder), folder.get("files").each(Json::text));
    }
    return code.diff(
            json.get("diff")
                .orNull(
                    diff ->
                        new Diff(
                            diff.get("files").each(CodeJson::readChangedFile),
                            diff.get("complete").flag(false))))
        .skippedSources(EnvelopeJson.readSkipped(json.get("skipped_sources")))
        .build();
  }

  private static RepoPath readPlace(Json json) {
    return new RepoPath(json.get("commit").text(), json.get("path").text());
  }

  private static ChangedFile readChangedFile(Json json) {
    return ChangedFile.builder()
        .path(json.get("path").text())
        .previousPath(json.get("previous_path").textOrNull())
        .kind(json.get("kind").constant(ChangedFile.Kind.MODIFIED))
        .patch(json.get("patch").textOrNull())
        .build();
  }
}
