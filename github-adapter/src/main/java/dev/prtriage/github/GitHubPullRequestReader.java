package dev.prtriage.github;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.forge.PullRequestReader;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiFields;
import dev.prtriage.http.ApiJson;
import dev.prtriage.http.ApiRequest;
import dev.prtriage.http.PageGuard;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.text.WireNames;
import dev.prtriage.model.Commit;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Lists pull requests, and reads their commits and head repository. */
record GitHubPullRequestReader(GitHubApi api) implements PullRequestReader {
  private static final String NODES =
      "{pageInfo{hasNextPage endCursor} nodes{...on PullRequest{" + PullRequests.FIELDS + "}}}";
  private static final String LIST =
      "query ListPullRequests($owner:String!,$name:String!,$state:PullRequestState!,$head:String,$base:String,$first:Int,$after:String){repository(owner:$owner,name:$name){nameWithOwner "
          + "pullRequests(states:[$state],headRefName:$head,baseRefName:$base,orderBy:{field:CREATED_AT,direction:DESC},first:$first,after:$after)"
          + NODES
          + "}}";
  private static final String SEARCH =
      "query SearchPullRequests($owner:String!,$name:String!,$search:String!,$first:Int,$after:String){repository(owner:$owner,name:$name){nameWithOwner} "
          + "search(type:ISSUE,query:$search,first:$first,after:$after)"
          + NODES
          + "}";

  private static final String MINE =
      "query MyPullRequests($first:Int,$after:String){viewer{pullRequests(states:[OPEN],orderBy:{field:CREATED_AT,direction:DESC},first:$first,after:$after)"
          + "{pageInfo{hasNextPage endCursor} nodes{repository{nameWithOwner isArchived} "
          + PullRequests.FIELDS
          + "}}}}";

  private static final String LINKED_ISSUES =
      "query LinkedIssues($owner:String!,$name:String!,$number:Int!){repository(owner:$owner,name:$name){pullRequest(number:$number){"
          + "closingIssuesReferences(first:100){nodes{number title url state createdAt author{__typename login}}}}}}";

  private record Page(List<PullRequest> items, @Nullable String cursor, String repository) {}

  @Override
  public List<PullRequest> list(PullRequestQuery query) {
    List<PullRequest> found = new ArrayList<>();
    PageGuard guard = new PageGuard("pull requests");
    String cursor = null;
    String repository = api.repo().path();
    do {
      guard.next(String.valueOf(cursor));
      Page page =
          page(
              query,
              api.variables()
                  .put("first", Math.min(ConnectionPages.LARGEST, query.limit()))
                  .put("after", cursor),
              repository);
      page.items().stream().filter(pull -> isOnBranches(pull, query)).forEach(found::add);
      cursor = page.cursor();
      repository = page.repository();
    } while (cursor != null && found.size() < query.limit());
    return found.stream().distinct().limit(query.limit()).toList();
  }

  /**
   * Lists the token's own in all repositories, but the archived ones, where nothing can be done.
   */
  List<PullRequest> mine() {
    List<PullRequest> found = new ArrayList<>();
    PageGuard guard = new PageGuard("your pull requests");
    String cursor = null;
    do {
      guard.next(String.valueOf(cursor));
      Page page =
          api.query(
              "list your pull requests on GitHub",
              MINE,
              new ApiFields().put("first", ConnectionPages.LARGEST).put("after", cursor),
              data -> ownPage(data.get("viewer").get("pullRequests")));
      found.addAll(page.items());
      cursor = page.cursor();
    } while (cursor != null);
    return found;
  }

  private Page ownPage(ApiJson connection) {
    return new Page(
        connection.get("nodes").items().stream()
            .filter(node -> !node.get("repository").get("isArchived").flag(false))
            .map(node -> PullRequests.fromGraphQl(api.repo(), node.get("repository"), node))
            .toList(),
        cursorOf(connection),
        "");
  }

  private static @Nullable String cursorOf(ApiJson connection) {
    ApiJson info = connection.get("pageInfo");
    return info.get("hasNextPage").flag() ? info.get("endCursor").text() : null;
  }

  /** Search lags behind by seconds, so it serves only what the plain list cannot. */
  private Page page(PullRequestQuery query, ApiFields variables, String repository) {
    if (query.author() != null || query.text() != null || query.awaitingMyReview()) {
      Page page = search(query, variables, repository);
      // Search does not follow a rename, and finds nothing under the old name.
      return page.repository().equalsIgnoreCase(repository)
          ? page
          : search(query, variables, page.repository());
    }
    variables
        .put("state", query.state().name())
        .put("head", query.headBranch())
        .put("base", query.baseBranch());
    return api.query(
        "list pull requests",
        LIST,
        variables,
        data -> page(data, data.get("repository").get("pullRequests")));
  }

  private Page search(PullRequestQuery query, ApiFields variables, String repository) {
    return api.query(
        "search pull requests",
        SEARCH,
        variables.put("search", searchText(query, repository)),
        data -> page(data, data.get("search")));
  }

  private Page page(ApiJson data, ApiJson connection) {
    return new Page(
        connection.get("nodes").items().stream()
            .map(node -> PullRequests.fromGraphQl(api.repo(), data.get("repository"), node))
            .toList(),
        cursorOf(connection),
        data.get("repository").get("nameWithOwner").text(api.repo().path()));
  }

  private static String searchText(PullRequestQuery query, String repository) {
    List<String> terms =
        new ArrayList<>(
            List.of("repo:" + repository, "is:pr", "is:" + query.state(), "sort:created-desc"));
    if (query.state() == PullRequest.Lifecycle.CLOSED) {
      terms.add("-is:merged");
    }
    if (query.awaitingMyReview()) {
      terms.add("review-requested:@me");
    }
    String author = query.author();
    if (author != null) {
      terms.add(
          "author:"
              + quoted(author.endsWith("[bot]") ? "app/" + author.replace("[bot]", "") : author));
    }
    String text = query.text();
    if (text != null && !text.isBlank()) {
      terms.add("in:title,body");
      Stream.of(text.strip().split("\\s+"))
          .map(GitHubPullRequestReader::quoted)
          .forEach(terms::add);
    }
    return String.join(" ", terms);
  }

  private static String quoted(String word) {
    return '"' + word.replaceAll("[\"\\\\]", " ").strip() + '"';
  }

  /** Search knows a branch only by the start of its name. */
  private static boolean isOnBranches(PullRequest pull, PullRequestQuery query) {
    return (query.headBranch() == null || pull.headBranch().equals(query.headBranch()))
        && (query.baseBranch() == null || pull.baseBranch().equals(query.baseBranch()));
  }

  @Override
  public List<Commit> commits(PullRequest pullRequest) {
    return api.list(
        "commits", api.pullUrl(pullRequest, "commits"), GitHubPullRequestReader::commit);
  }

  @Override
  public Optional<Commit> findCommit(PullRequest pullRequest, String sha) {
    // The pages are those of the commit's files, which are not needed.
    HttpUrl url = Addresses.withQuery(api.urlFor(pullRequest, "commits", sha), "per_page", 1);
    return api.rest()
        .read(
            ApiRequest.get(url, "read commit " + sha).tolerating(404, 422),
            response ->
                response.isSuccessful() ? Optional.of(commit(response.json())) : Optional.empty());
  }

  private static Commit commit(ApiJson json) {
    String message = json.get("commit").get("message").text("");
    return Commit.builder()
        .sha(json.get("sha").text())
        .subject(message.lines().findFirst().orElse(""))
        .message(message)
        .author(json.get("commit").get("author").get("name").text(""))
        .committedAt(json.get("commit").get("committer").get("date").instantOrNull())
        .build();
  }

  @Override
  public Optional<RepoRef> headRepository(PullRequest pullRequest) {
    RepoRef own = pullRequest.ref().repo();
    if (!pullRequest.fromFork()) {
      return Optional.of(own);
    }
    return api.get(
        "read the fork",
        api.pullUrl(pullRequest),
        pull ->
            Optional.ofNullable(pull.get("head").get("repo").get("full_name").textOrNull())
                .map(path -> RepoRef.of(own.forge(), own.origin(), path)));
  }

  /** A review that only comments leaves the account's verdict as it was. */
  @Override
  public boolean hasReview(
      PullRequest pullRequest, String login, Comment.ReviewState verdict, String text) {
    return ListedComment.sent(
            api.list("reviews", api.pullUrl(pullRequest, "reviews"), RestComments::review))
        .stream()
        .filter(review -> Logins.bare(review.author().login()).equalsIgnoreCase(Logins.bare(login)))
        .filter(review -> review.reviewState() != Comment.ReviewState.COMMENTED)
        .reduce((earlier, later) -> later)
        .filter(
            review ->
                review.reviewState() == verdict && pullRequest.headSha().equals(review.commit()))
        .filter(review -> text.isEmpty() || review.body().strip().equals(text))
        .isPresent();
  }

  @Override
  public String defaultBranch() {
    return api.get("read the default branch", api.url(), repo -> repo.get("default_branch").text());
  }

  /** The list is newest first, and holds every earlier state too. */
  @Override
  public Optional<CommitStatus> status(PullRequest pullRequest, String name) {
    HttpUrl url = api.urlFor(pullRequest, "commits", pullRequest.headSha(), "statuses");
    return api.list("commit statuses", url, json -> json).stream()
        .filter(json -> json.get("context").text("").equals(name))
        .findFirst()
        .flatMap(
            json ->
                WireNames.find(CommitStatus.State.class, json.get("state").text(""))
                    .map(
                        state ->
                            new CommitStatus(
                                name,
                                state,
                                json.get("description").text(""),
                                json.get("target_url").text(""))));
  }

  @Override
  public List<Issue> linkedIssues(PullRequest pullRequest) {
    return api.query(
        "read the linked issues",
        LINKED_ISSUES,
        api.variables(pullRequest.ref().number()),
        data ->
            data
                .get("repository")
                .get("pullRequest")
                .get("closingIssuesReferences")
                .get("nodes")
                .items()
                .stream()
                .filter(ApiJson::isPresent)
                .map(GitHubPullRequestReader::linkedIssue)
                .toList());
  }

  private static Issue linkedIssue(ApiJson json) {
    return Issue.builder()
        .key(IssueKey.issue(json.get("number").intValue()))
        .title(json.get("title").text(""))
        .author(Authors.fromGraphQl(json.get("author")))
        .createdAt(json.get("createdAt").instant())
        .open(json.get("state").text().equals("OPEN"))
        .url(json.get("url").text(""))
        .build();
  }
}
