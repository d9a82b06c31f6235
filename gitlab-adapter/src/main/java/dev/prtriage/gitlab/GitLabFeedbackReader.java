package dev.prtriage.gitlab;

import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.gitlab.FeedbackMapper.Versions;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import okhttp3.HttpUrl;

/** Reads a merge request, its discussions, its versions and the token's account, side by side. */
record GitLabFeedbackReader(GitLabApi api) implements FeedbackReader {
  private static final int DEVELOPER = 30;

  @Override
  public Snapshot read(int number) {
    Instant readAt = api.http().now();
    SkippedSources skipped = new SkippedSources();
    try (ParallelReads reads = new ParallelReads()) {
      Supplier<List<Discussion>> discussions =
          reads.start(
              () ->
                  api.list(
                          api.mergeRequestUrl(number, "discussions"), "discussions", Discussion::of)
                      .allOrPart(skipped));
      Supplier<Optional<Account>> viewer =
          reads.start(() -> skipped.attempt("the token's account", api::viewer));
      Supplier<Optional<List<Versions.Version>>> versions =
          reads.start(() -> skipped.attempt("diff versions", () -> versions(number)));
      PullRequest pullRequest = api.readMergeRequest(number, api::toPullRequest);
      List<Discussion> feedback = discussions.get();
      return new FeedbackMapper(
              pullRequest,
              new Versions(versions.get().orElse(List.of())),
              viewer.get().orElse(null))
          .toSnapshot(feedback)
          .readAt(readAt)
          .skippedSources(skipped.list())
          .build();
    }
  }

  @Override
  public boolean hasWriteAccess(Author author) {
    HttpUrl url = Addresses.withQuery(api.projectUrl("members", "all"), "query", author.login());
    // The query also matches parts of names.
    return api.list(
            url,
            "project members",
            member ->
                member.get("username").text("").equalsIgnoreCase(author.login())
                    && member.get("access_level").intValue(0) >= DEVELOPER)
        .allOrNone()
        .contains(true);
  }

  private List<Versions.Version> versions(int number) {
    return api.list(api.mergeRequestUrl(number, "versions"), "diff versions", Versions.Version::of)
        .all();
  }
}
