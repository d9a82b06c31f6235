package dev.prtriage.github;

import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.internal.json.JsonLimitException;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds feedback in saved output of {@code gh api}. People save it in pages, in lines, filtered and
 * wrapped, so each object is recognised by its shape, wherever it stands.
 */
final class SavedResponseReader {
  private static final Pattern GITHUB_KEYS =
      Pattern.compile(
          "\"(diff_hunk|pull_request_url|pull_request_review_id|issue_url|html_url|reviewThreads|original_line|in_reply_to_id|login)\"\\s*:");

  private final SavedPullRequest found = new SavedPullRequest();
  private boolean sawError;

  private SavedResponseReader() {}

  static Optional<Snapshot> read(List<String> texts, Instant readAt) {
    SavedResponseReader answers = new SavedResponseReader();
    for (int i = 0; i < texts.size(); i++) {
      try {
        ApiJson.parseAll(texts.get(i)).forEach(answers::visitDocument);
      } catch (JsonLimitException e) {
        throw new IllegalArgumentException(
            "Cannot read file " + (i + 1) + " of " + texts.size() + ". " + e.getMessage(), e);
      } catch (JsonException e) {
        if (texts.stream().noneMatch(GITHUB_KEYS.asPredicate())) {
          return Optional.empty();
        }
        throw new IllegalArgumentException(
            "Cannot read the saved GitHub answers in file "
                + (i + 1)
                + " of "
                + texts.size()
                + ". "
                + e.getMessage()
                + " Save them again, whole and unfiltered: gh api --paginate repos/OWNER/REPO/pulls/N/comments",
            e);
      }
    }
    Optional<Snapshot> snapshot = answers.found.toSnapshot(readAt);
    if (snapshot.isEmpty() && answers.sawError) {
      throw new IllegalArgumentException(
          "What was saved is an error of GitHub's in place of comments. Check the name and the token, and save it again.");
    }
    return snapshot;
  }

  /** A jq filter that ends in {@code @json} leaves each document inside a string. */
  private void visitDocument(ApiJson json) {
    if (json.isObject() || json.isArray()) {
      visit(json);
    } else if (json.toString().startsWith("\"{") || json.toString().startsWith("\"[")) {
      visit(ApiJson.parse(json.text()));
    } else if (json.isPresent()) {
      found.skip(
          "text between the answers",
          "It is no answer of GitHub's. Save them unfiltered, and without headers or error output.");
    }
  }

  private void visit(ApiJson json) {
    if (json.isArray()) {
      json.items().forEach(this::visit);
    } else if (json.isObject() && !take(json)) {
      json.keys().forEach(key -> visit(json.get(key)));
    }
  }

  private boolean take(ApiJson json) {
    if (json.get("errors").isPresent() || (json.has("message") && json.has("documentation_url"))) {
      sawError = true;
      found.skip(
          "a saved answer",
          "It is an error of GitHub's in place of comments. Save that page again.");
      return false;
    }
    if (json.has("reviewThreads")
        || json.get("reviews").has("nodes")
        || json.get("comments").has("nodes")
        || isPullView(json)) {
      found.addGraphQl(json);
      return true;
    }
    if (json.has("number") && json.get("head").isObject()) {
      found.addPull(json);
      return true;
    }
    if (!json.has("body")
        && Stream.of("diff_hunk", "pull_request_url", "issue_url").anyMatch(json::has)) {
      found.skip(
          "a comment without its text",
          "The object at " + json.path() + " has no body. Save the answers unfiltered.");
    }
    return json.has("body") && takeComment(json);
  }

  /** Whether it is the output of {@code gh pr view --json comments,reviews}. */
  private static boolean isPullView(ApiJson json) {
    List<ApiJson> items =
        Stream.of("comments", "reviews")
            .map(json::get)
            .filter(ApiJson::isArray)
            .flatMap(list -> list.items().stream())
            .toList();
    return !items.isEmpty()
        && !json.has("path")
        && !json.has("isResolved")
        && items.stream()
            .allMatch(
                item -> item.has("authorAssociation") && item.has("body") && !item.has("path"));
  }

  private boolean takeComment(ApiJson json) {
    boolean rest = (json.has("user") || json.has("html_url")) && !json.has("title");
    if (rest
        && Stream.of("path", "diff_hunk", "in_reply_to_id", "pull_request_review_id")
            .anyMatch(json::has)) {
      found.addInline(withId(json));
    } else if (rest && json.has("state")) {
      found.addReview(withId(json));
    } else if (rest) {
      found.addConversation(withId(json));
    } else if (!json.has("title")) {
      found.skip(
          "an unknown kind of comment",
          "The object at "
              + json.path()
              + " has a body, but not the fields of a GitHub comment. Save the answers unfiltered.");
    }
    return rest;
  }

  /** Filters often keep only the author, the place and the text. */
  private static ApiJson withId(ApiJson comment) {
    if (comment.get("id").isPresent()) {
      return comment;
    }
    ApiFields copy = new ApiFields();
    comment.keys().forEach(key -> copy.put(key, comment.get(key)));
    return ApiJson.parse(
        copy.put("id", Long.parseLong(Hashes.hex(15, comment.toString()), 16)).toLine());
  }
}
