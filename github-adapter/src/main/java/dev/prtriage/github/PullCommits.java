package dev.prtriage.github;

import dev.prtriage.model.PullRequest;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import okhttp3.HttpUrl;

/** Tells whether a commit is one of a pull request's own. */
record PullCommits(GitHubApi api, PullRequest pullRequest) {
  private static final int MOST_LISTED = 250;

  boolean contains(String commit) {
    String prefix = commit.strip().toLowerCase(Locale.ROOT);
    if (!prefix.matches("[0-9a-f]{4,64}")) {
      return false;
    }
    List<String> listed =
        api.list(
            "commits",
            api.urlFor(pullRequest, "pulls", pullRequest.ref().number(), "commits"),
            json -> json.get("sha").text());
    return listed.stream().anyMatch(sha -> sha.startsWith(prefix))
        || (listed.size() >= MOST_LISTED
            && isAncestor(prefix, pullRequest.headSha())
            && !isAncestor(prefix, pullRequest.baseSha()));
  }

  private boolean isAncestor(String commit, String of) {
    // Past the first page, the answer has the verdict without the diff.
    HttpUrl url =
        api.urlFor(pullRequest, "compare", commit + "..." + of)
            .newBuilder()
            .query("per_page=1&page=2")
            .build();
    return api.rest()
        .find(url, "look up commit " + commit, compared -> compared.get("status").text())
        .filter(Set.of("ahead", "identical")::contains)
        .isPresent();
  }
}
