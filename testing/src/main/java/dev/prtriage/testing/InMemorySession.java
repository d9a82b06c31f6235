package dev.prtriage.testing;

import dev.prtriage.forge.BacklogReader;
import dev.prtriage.forge.BacklogWriter;
import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.CommitStatus;
import dev.prtriage.forge.FeedbackReader;
import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.forge.MergeWriter;
import dev.prtriage.forge.PullRequestReader;
import dev.prtriage.forge.PullRequestWriter;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeRepository;
import dev.prtriage.model.Commit;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    return new InMemoryFeedbackWriter(forge, repository().viewer);
  }

  @Override
  public PullRequestWriter pullRequestWriter() {
    return new InMemoryPullRequestWriter(forge, repo, repository().viewer);
  }

  @Override
  public BacklogReader backlog() {
    return new InMemoryBacklog(forge, repo, repository());
  }

  @Override
  public BacklogWriter backlogWriter() {
    return new InMemoryBacklog(forge, repo, repository());
  }

  @Override
  public Snapshot read(int number) {
    return forge.read(
        () -> {
          PullRequest pull = forge.find(repo.pullRequest(number)).details();
          FakePullRequest state = forge.state(pull);
          return Snapshot.builder()
              .readAt(forge.clock().instant())
              .pullRequest(pull)
              .threads(
                  state.threads.stream()
                      .map(thread -> InMemoryComments.thread(pull, thread))
                      .toList())
              .reviews(InMemoryComments.comments(pull, Source.Kind.REVIEW, state.reviews))
              .conversation(
                  InMemoryComments.comments(
                      pull,
                      Source.Kind.CONVERSATION,
                      Stream.concat(state.conversation.stream(), state.commitComments.stream())
                          .toList()))
              .viewer(InMemoryForge.VIEWER)
              .build();
        });
  }

  @Override
  public boolean hasWriteAccess(Author author) {
    return forge.read(() -> repository().viewer.hasWriteAccess(author.login()));
  }

  @Override
  public Code read(PullRequest pullRequest, CodeRequest request) {
    try {
      return forge.read(() -> readCode(forge.state(pullRequest), request));
    } catch (ForgeException e) {
      return Code.builder()
          .addSkippedSources(new SkippedSource("code", e.failure().message()))
          .build();
    }
  }

  private Code readCode(FakePullRequest pull, CodeRequest request) {
    Code.Builder code = Code.builder();
    for (RepoPath file : request.files()) {
      code.putFiles(file, content(repository().file(file.commit(), file.path()).orElse(null)));
    }
    for (RepoPath folder : request.folders()) {
      code.putFolders(
          folder,
          repository().list(folder.commit(), folder.path()).stream()
              .filter(path -> !path.endsWith("/"))
              .toList());
    }
    return code.diff(request.diff() ? new Diff(pull.changedFiles(), true) : null).build();
  }

  private static FileContent content(@Nullable String text) {
    if (text == null) {
      return new FileContent(FileContent.Kind.MISSING, "");
    }
    return text.contains("\0")
        ? new FileContent(FileContent.Kind.UNREADABLE, "")
        : new FileContent(FileContent.Kind.TEXT, text);
  }

  @Override
  public List<PullRequest> list(PullRequestQuery query) {
    return forge.read(
        () ->
            repository()
                .pulls()
                .filter(
                    pull ->
                        !query.awaitingMyReview()
                            || pull.gate.awaited.contains(InMemoryForge.VIEWER))
                .map(pull -> forge.find(repo.pullRequest(pull.number)).details())
                .filter(pull -> matches(pull, query))
                .limit(query.limit())
                .toList());
  }

  @Override
  public boolean hasReview(
      PullRequest pullRequest, String login, Comment.ReviewState verdict, String text) {
    return forge.read(
        () ->
            forge.state(pullRequest).reviews.stream()
                .filter(review -> review.author.equals(login))
                .reduce((earlier, later) -> later)
                .filter(
                    last -> last.verdict == verdict && pullRequest.headSha().equals(last.commit))
                .filter(last -> text.isEmpty() || text.equals(last.body))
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
        () -> forge.state(pullRequest).pushes.stream().map(InMemorySession::toCommit).toList());
  }

  @Override
  public Optional<CommitStatus> status(PullRequest pullRequest, String name) {
    return forge.read(
        () -> Optional.ofNullable(repository().statuses.get(List.of(pullRequest.headSha(), name))));
  }

  @Override
  public List<Issue> linkedIssues(PullRequest pullRequest) {
    return forge.read(() -> repository().closedBy(forge.state(pullRequest))).stream()
        .map(issue -> backlog().read(issue.key))
        .toList();
  }

  @Override
  public Optional<Commit> findCommit(PullRequest pullRequest, String sha) {
    return forge.read(
        () ->
            repository()
                .commit(sha)
                .map(
                    id ->
                        repository()
                            .pulls()
                            .flatMap(pull -> pull.pushes.stream())
                            .filter(push -> push.sha().equals(id))
                            .findFirst()
                            .map(InMemorySession::toCommit)
                            .orElseGet(() -> Commit.builder().sha(id).build())));
  }

  @Override
  public String defaultBranch() {
    return forge.read(() -> repository().defaultBranch);
  }

  private static Commit toCommit(FakePullRequest.Push push) {
    return Commit.builder()
        .sha(push.sha())
        .subject(push.message().lines().findFirst().orElse(""))
        .message(push.message())
        .committedAt(push.at())
        .build();
  }

  @Override
  public Optional<RepoRef> headRepository(PullRequest pullRequest) {
    return pullRequest.fromFork() ? Optional.empty() : Optional.of(pullRequest.ref().repo());
  }

  private FakeRepository repository() {
    return forge.repository(repo);
  }
}
