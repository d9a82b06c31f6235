package dev.prtriage.gitlab;

import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.gitlab.FeedbackMapper.Versions;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.ParallelReads;
import dev.prtriage.http.SkippedSources;
import dev.prtriage.model.ErrorCode;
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
    HttpUrl url = Addresses.withQuery(api.http().url("users"), "username", author.login());
    return api.read(url, "the account " + author.login(), users -> users.each(Account::of)).stream()
        .anyMatch(one -> one.username().equalsIgnoreCase(author.login()) && isDeveloper(one));
  }

  /** Inherited members count too. For anyone else GitLab answers 404. */
  private boolean isDeveloper(Account account) {
    try {
      return api.read(
          api.projectUrl("members", "all", account.id()),
          "the access of " + account.username(),
          member -> member.get("access_level").intValue(0) >= DEVELOPER);
    } catch (ForgeException e) {
      if (e.code() != ErrorCode.NOT_FOUND) {
        throw e;
      }
      return false;
    }
  }

  private List<Versions.Version> versions(int number) {
    return api.list(api.mergeRequestUrl(number, "versions"), "diff versions", Versions.Version::of)
        .all();
  }
}
