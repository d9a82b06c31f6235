package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.forge.MergeState;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.Commit;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.pulls.BranchView;
import dev.prtriage.pulls.PullRequestList;
import dev.prtriage.pulls.PullRequestView;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Diff;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Views and lists pull requests, and views the branch of a new one. */
public final class PullRequestReads {
  private PullRequestReads() {}

  public static PullRequestView view(Call call, PrRef ref) {
    try {
      ForgeSession session = call.session();
      MergeState state = session.mergeState().read(ref.number());
      PullRequest pull = state.pullRequest();
      Code code = session.code().read(pull, CodeRequest.builder().diff(true).build());
      List<SkippedSource> skipped = new ArrayList<>(code.skippedSources());
      if (state.approvals() == null) {
        skipped.addAll(state.skippedSources());
      }
      List<Commit> commits = read("commits", skipped, () -> session.pullRequests().commits(pull));
      List<String> labels =
          read(
              "labels",
              skipped,
              () -> session.backlog().read(IssueKey.pullRequest(ref.number())).labels());
      List<Issue> issues =
          read("linked issues", skipped, () -> session.pullRequests().linkedIssues(pull));
      Diff diff = code.diff();
      return PullRequestView.builder()
          .envelope(call.host().envelope(skipped))
          .pullRequest(pull)
          .diff(
              diff == null
                  ? null
                  : new Diff(
                      diff.files().stream().map(PullRequestReads::counted).toList(),
                      diff.complete()))
          .labels(labels)
          .linkedIssues(issues)
          .commits(commits)
          .approvals(state.approvals())
          .build();
    } catch (ForgeException e) {
      return PullRequestView.builder()
          .envelope(call.host().failed(e.failure()))
          .pullRequest(PullRequest.builder().ref(ref).build())
          .build();
    }
  }

  /**
   * Returns null for a part that was not read. One that the adapter lacks is no gap in the read.
   */
  private static <T> @Nullable T read(String part, List<SkippedSource> skipped, Supplier<T> read) {
    try {
      return read.get();
    } catch (ForgeException e) {
      if (e.code() != ErrorCode.UNSUPPORTED) {
        skipped.add(new SkippedSource(part, e.failure().message()));
      }
      return null;
    }
  }

  private static ChangedFile counted(ChangedFile file) {
    if (file.additions() != null || file.patch() == null) {
      return file;
    }
    Patch patch = Patch.parse(file.patch());
    return file.toBuilder()
        .additions(patch.added().size())
        .deletions(patch.removed().size())
        .build();
  }

  /** Reads the commits that a pull request from a checkout's branch would hold. */
  public static BranchView viewBranch(
      Call call, RepoRef repo, Checkout checkout, @Nullable String baseBranch) {
    BranchView.Builder view = BranchView.builder().repo(repo);
    try {
      String branch = checkout.branch();
      String base = baseBranch != null ? baseBranch : call.session().pullRequests().defaultBranch();
      if (branch == null || branch.equals(base)) {
        throw new CheckoutException(
            ErrorCode.CHECKOUT_UNUSABLE,
            "The checkout is on "
                + (branch == null ? "no branch" : "the base branch, " + base)
                + ". Check out the branch that holds your commits.");
      }
      return view.commits(checkout.pushedCommits(repo, branch, base))
          .branch(branch)
          .baseBranch(base)
          .envelope(call.host().envelope(List.of()))
          .build();
    } catch (CheckoutException e) {
      return view.envelope(call.host().failed(e.failure())).build();
    } catch (ForgeException e) {
      return view.envelope(call.host().failed(e.failure())).build();
    }
  }

  public static PullRequestList list(Call call, PullRequestQuery query) {
    try {
      return PullRequestList.builder()
          .found(find(call, query))
          .envelope(call.host().envelope(List.of()))
          .build();
    } catch (ForgeException e) {
      return PullRequestList.builder().envelope(call.host().failed(e.failure())).build();
    }
  }

  /** As {@link #list}, but throws {@link ForgeException}. */
  public static List<PullRequest> find(Call call, PullRequestQuery query) {
    ForgeSession session = call.session();
    String author = query.author();
    return session
        .pullRequests()
        .list(
            author == null
                ? query
                : query.toBuilder().author(Logins.typed(author, session::viewer)).build());
  }
}
