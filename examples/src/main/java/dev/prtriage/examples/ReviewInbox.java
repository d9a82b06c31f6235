package dev.prtriage.examples;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.model.PullRequestQuery;
import dev.prtriage.model.RepoRef;
import dev.prtriage.pulls.PullRequestList;

/**
 * Lists the pull requests that wait for your review in the repository that the first argument
 * names.
 */
public final class ReviewInbox {
  private ReviewInbox() {}

  public static void main(String[] args) {
    TriageClient client = Triage.builder().build();
    PullRequestQuery mine = PullRequestQuery.builder().awaitingMyReview(true).build();
    PullRequestList list = client.list(RepoRef.parse(args[0]), mine);
    list.pullRequests().forEach(pull -> System.out.println(pull.ref()));
  }
}
