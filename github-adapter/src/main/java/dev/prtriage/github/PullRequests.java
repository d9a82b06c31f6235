package dev.prtriage.github;

import dev.prtriage.http.ApiJson;
import dev.prtriage.internal.json.JsonException;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;

/** Reads a pull request's own fields, from either API. */
final class PullRequests {
  /** What {@link #fromGraphQl} needs of a {@code pullRequest}. */
  static final String FIELDS =
      "id number url title body state isDraft headRefOid headRefName baseRefOid baseRefName isCrossRepository changedFiles author{__typename login}";

  private PullRequests() {}

  /** Takes a {@code repository} that has {@code nameWithOwner} and a {@code pullRequest}. */
  static PullRequest fromGraphQl(RepoRef asked, ApiJson repository) {
    return fromGraphQl(asked, repository, repository.get("pullRequest"));
  }

  /** Takes a pull request from a list. */
  static PullRequest fromGraphQl(RepoRef asked, ApiJson repository, ApiJson pull) {
    return PullRequest.builder()
        .ref(ref(asked, repository.get("nameWithOwner").text(), pull))
        .url(pull.get("url").text(""))
        .title(pull.get("title").text(""))
        .description(pull.get("body").text(""))
        .author(Authors.fromGraphQl(pull.get("author")).login())
        .state(pull.get("state").constant(PullRequest.Lifecycle.UNKNOWN))
        .draft(pull.get("isDraft").flag(false))
        .headSha(pull.get("headRefOid").text())
        .headBranch(pull.get("headRefName").text(""))
        .baseSha(pull.get("baseRefOid").text(""))
        .baseBranch(pull.get("baseRefName").text(""))
        .fromFork(pull.get("isCrossRepository").flag(false))
        .handle(handle(pull.get("id"), pull.get("changedFiles")))
        .build();
  }

  static PullRequest fromRest(RepoRef asked, ApiJson pull) {
    String name = pull.get("base").get("repo").get("full_name").text(asked.path());
    ApiJson head = pull.get("head");
    return PullRequest.builder()
        .ref(ref(asked, name, pull))
        .url(pull.get("html_url").text(""))
        .title(pull.get("title").text(""))
        .description(pull.get("body").text(""))
        .author(Authors.fromRest(pull.get("user")).login())
        .state(
            pull.get("merged_at").isPresent()
                ? PullRequest.Lifecycle.MERGED
                : pull.get("state").constant(PullRequest.Lifecycle.UNKNOWN))
        .draft(pull.get("draft").flag(false))
        .headSha(head.get("sha").text(""))
        .headBranch(head.get("ref").text(""))
        .baseSha(pull.get("base").get("sha").text(""))
        .baseBranch(pull.get("base").get("ref").text(""))
        .fromFork(head.has("repo") && !head.get("repo").get("full_name").text("").equals(name))
        .handle(handle(pull.get("node_id"), pull.get("changed_files")))
        .build();
  }

  private static PrRef ref(RepoRef asked, String currentName, ApiJson pull) {
    try {
      return RepoRef.of(GitHub.NAME, asked.origin(), currentName)
          .pullRequest(pull.get("number").intValue());
    } catch (IllegalArgumentException e) {
      throw new JsonException(pull.path() + " is no pull request with a repository and a number.");
    }
  }

  /** The count lets the code reader ask for all pages of the diff at once. */
  private static String handle(ApiJson nodeId, ApiJson changedFiles) {
    return nodeId.text("") + " " + changedFiles.intValue(0);
  }

  /** Returns the id that mutations take. */
  static String nodeId(PullRequest pullRequest) {
    return pullRequest.handle().split(" ", -1)[0];
  }

  /** Returns how many files it changes, or 0 if unknown. */
  static int changedFiles(PullRequest pullRequest) {
    String count = pullRequest.handle().substring(pullRequest.handle().indexOf(' ') + 1);
    return count.matches("\\d{1,9}") ? Integer.parseInt(count) : 0;
  }
}
