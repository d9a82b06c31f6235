package dev.prtriage.gitea;

import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.PullRequestReader;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ApiJson;
import dev.prtriage.model.Commit;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import okhttp3.HttpUrl;

/** Lists pull requests, and reads their commits. */
record GiteaPullRequestReader(GiteaApi api) implements PullRequestReader {
  @Override
  public List<PullRequest> list(PullRequestQuery query) {
    HttpUrl url =
        Addresses.withQuery(
            api.repoUrl("pulls"),
            "state",
            query.state() == PullRequest.Lifecycle.OPEN ? "open" : "closed",
            "base_branch",
            query.baseBranch());
    String reviewer = query.awaitingMyReview() ? api.requireViewer() : null;
    // The server's own filter by author is an error for a login that it does not know.
    return api.paged(
        url,
        "pull requests",
        json -> json.each(api::toPullRequest),
        pull -> matches(pull, query) && (reviewer == null || awaits(pull, reviewer)),
        query.limit());
  }

  /** Lists the open pull requests of the token's account, in all repositories. */
  List<PullRequest> mine() {
    return api.paged(
        Addresses.withQuery(
            api.http().url("repos", "issues", "search"),
            "type",
            "pulls",
            "state",
            "open",
            "created",
            true),
        "pull requests of your account",
        json ->
            json.each(
                found ->
                    PullRequest.builder()
                        .ref(
                            api.toRepo(found.get("repository"))
                                .pullRequest(found.get("number").intValue()))
                        .title(found.get("title").text(""))
                        .url(found.get("html_url").text(""))
                        .build()));
  }

  private static boolean matches(PullRequest pull, PullRequestQuery query) {
    String text = (pull.title() + "\n" + pull.description()).toLowerCase(Locale.ROOT);
    String words = Objects.requireNonNullElse(query.text(), "").toLowerCase(Locale.ROOT);
    return pull.state() == query.state()
        && (query.headBranch() == null || pull.headBranch().equals(query.headBranch()))
        && (query.baseBranch() == null || pull.baseBranch().equals(query.baseBranch()))
        && (query.author() == null || pull.author().equalsIgnoreCase(query.author()))
        && Stream.of(words.split("\\s+", -1)).allMatch(text::contains);
  }

  private boolean awaits(PullRequest pull, String login) {
    return Reviews.read(api, api.pullUrl(pull)).awaited().stream()
        .anyMatch(request -> request.isBy(login));
  }

  @Override
  public List<Commit> commits(PullRequest pullRequest) {
    List<Commit> commits =
        new ArrayList<>(
            api.paged(
                brief(api.pullUrl(pullRequest, "commits")),
                "commits",
                json -> json.each(GiteaPullRequestReader::toCommit)));
    Collections.reverse(commits);
    return commits;
  }

  @Override
  public Optional<Commit> findCommit(PullRequest pullRequest, String sha) {
    // The call also takes a branch's name, which may look like an abbreviated id.
    return sha.matches("\\p{XDigit}{4,64}")
        ? api.http()
            .find(
                brief(api.repoUrlOf(pullRequest, "git", "commits", sha)),
                "read commit " + sha,
                GiteaPullRequestReader::toCommit)
            .filter(commit -> commit.sha().startsWith(sha.toLowerCase(Locale.ROOT)))
        : Optional.empty();
  }

  @Override
  public Optional<RepoRef> headRepository(PullRequest pullRequest) {
    return api.readPull(
        pullRequest.ref().number(),
        pull -> Optional.ofNullable(pull.get("head").get("repo").orNull(api::toRepo)));
  }

  @Override
  public boolean hasReview(
      PullRequest pullRequest, String login, Comment.ReviewState verdict, String text) {
    return Reviews.read(api, api.pullUrl(pullRequest)).verdicts().stream()
        .filter(review -> review.isBy(login))
        .map(Review::comment)
        .anyMatch(
            review ->
                review.reviewState() == verdict
                    && pullRequest.headSha().equals(review.commit())
                    && (text.isEmpty() || review.body().strip().equals(text.strip())));
  }

  @Override
  public Optional<CommitStatus> status(PullRequest pullRequest, String name) {
    return Statuses.find(api, pullRequest, name);
  }

  @Override
  public String defaultBranch() {
    return api.read(api.repoUrl(), "the repository", repo -> repo.get("default_branch").text());
  }

  /** Leaves out what takes the server long to work out for each commit. */
  private static HttpUrl brief(HttpUrl url) {
    return Addresses.withQuery(url, "verification", false, "files", false, "stat", false);
  }

  private static Commit toCommit(ApiJson json) {
    ApiJson commit = json.get("commit");
    String message = commit.get("message").text("").stripTrailing();
    return Commit.builder()
        .sha(json.get("sha").text())
        .subject(message.lines().findFirst().orElse(""))
        .message(message)
        .author(commit.get("author").get("name").text(""))
        .committedAt(commit.get("committer").get("date").instantOrNull())
        .build();
  }
}
