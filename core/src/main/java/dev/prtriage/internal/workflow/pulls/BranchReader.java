package dev.prtriage.internal.workflow.pulls;

import dev.prtriage.fix.Checkout;
import dev.prtriage.fix.CheckoutException;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.workflow.Call;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.RepoRef;
import dev.prtriage.pulls.BranchView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the commits that a pull request from a checkout's branch would hold. */
public final class BranchReader {
  private BranchReader() {}

  public static BranchView view(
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
}
