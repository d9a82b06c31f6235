package dev.prtriage.testing;

import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.forge.MergeWriter;
import dev.prtriage.forge.PullRequestReader;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.model.Commit;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads one repository of an in-memory forge, and hands out its writers. */
record InMemorySession(InMemoryForge forge, RepoRef repo)
    implements ForgeSession, FeedbackReader, CodeReader, PullRequestReader {
  @Override
  public FeedbackReader feedback() {
    return this;
  }

  @Override
  public CodeReader code() {
    return this;
  }

  @Override
  public PullRequestReader pullRequests() {
    return this;
  }

  @Override
  public MergeStateReader mergeState() {
    return new InMemoryMerging(forge, repo);
  }

  @Override
  public MergeWriter mergeWriter() {
    return new InMemoryMerging(forge, repo);
  }

  @Override
  public FeedbackWriter writer() {
    return new InMemoryFeedbackWriter(forge);
  }

  @Override
  public PullRequestWriter pullRequestWriter() {
    return new InMemoryPullRequestWriter(forge, repo);
  }

  @Override
  public Snapshot read(int number) {
    return forge.read(
        () -> {
          InMemoryPullRequest pull = forge.find(repo.pullRequest(number));
          return Snapshot.builder()
              .readAt(forge.clock().instant())
              .pullRequest(pull.details())
              .threads(pull.threads.stream().map(InMemoryThread::read).toList())
              .reviews(pull.reviews)
              .conversation(pull.conversation)
              .viewer(InMemoryForge.VIEWER)
              .build();
        });
  }

  @Override
  public boolean hasWriteAccess(Author author) {
    return forge.read(() -> forge.hasWriteAccess(author.login()));
  }

  @Override
  public Code read(PullRequest pullRequest, CodeRequest request) {
    try {
      return forge.read(() -> readCode(forge.find(pullRequest.ref()), request));
    } catch (ForgeException e) {
      return Code.builder()
          .addSkippedSources(new SkippedSource("code", e.failure().message()))
          .build();
    }
  }

  private static Code readCode(InMemoryPullRequest pull, CodeRequest request) {
    Code.Builder code = Code.builder();
    for (RepoPath file : request.files()) {
      code.putFiles(file, revision(pull, file.commit()).read(file.path()));
    }
    for (RepoPath folder : request.folders()) {
      code.putFolders(folder, revision(pull, folder.commit()).filesDirectlyIn(folder.path()));
    }
    return code.diff(request.diff() ? new Diff(pull.head().changesSince(pull.base()), true) : null)
        .build();
  }

  /** A commit that the forge does not know has no files. */
  private static Revision revision(InMemoryPullRequest pull, String id) {
    return Stream.concat(Stream.of(pull.base()), pull.commits().stream())
        .filter(revision -> revision.id.equals(id))
        .findFirst()
        .orElseGet(() -> new Revision(id, Map.of(), "", Instant.EPOCH));
  }

  @Override
  public List<PullRequest> list(PullRequestQuery query) {
    return forge.read(
        () ->
            forge.allIn(repo).stream()
                .filter(
                    pull ->
                        !query.awaitingMyReview()
                            || pull.conditions.awaited.contains(InMemoryForge.VIEWER))
                .map(InMemoryPullRequest::details)
                .filter(pull -> matches(pull, query))
                .limit(query.limit())
                .toList());
  }

  @Override
  public boolean hasReview(
      PullRequest pullRequest, String login, Comment.ReviewState verdict, String text) {
    return forge.read(
        () ->
            forge.find(pullRequest.ref()).reviews.stream()
                .filter(review -> review.author().login().equals(login))
                .reduce((earlier, later) -> later)
                .filter(
                    last ->
                        last.reviewState() == verdict
                            && pullRequest.headSha().equals(last.commit()))
                .filter(last -> text.isEmpty() || text.equals(last.body()))
                .isPresent());
  }

  private static boolean matches(PullRequest pull, PullRequestQuery query) {
    String text = (pull.title() + "\n" + pull.description()).toLowerCase(Locale.ROOT);
    String wanted = Objects.requireNonNullElse(query.text(), "").toLowerCase(Locale.ROOT);
    return pull.state() == query.state()
        && (query.headBranch() == null || pull.headBranch().equals(query.headBranch()))
        && (query.baseBranch() == null || pull.baseBranch().equals(query.baseBranch()))
        && (query.author() == null || pull.author().equalsIgnoreCase(query.author()))
        && text.contains(wanted);
  }

  @Override
  public List<Commit> commits(PullRequest pullRequest) {
    return forge.read(
        () -> forge.find(pullRequest.ref()).commits().stream().map(Revision::toCommit).toList());
  }

  @Override
  public Optional<RepoRef> headRepository(PullRequest pullRequest) {
    return pullRequest.fromFork() ? Optional.empty() : Optional.of(pullRequest.ref().repo());
  }
}
