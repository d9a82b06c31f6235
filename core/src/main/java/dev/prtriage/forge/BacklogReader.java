package dev.prtriage.forge;

import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Comment;
import java.time.Instant;
import java.util.List;

/** Reads issues and labels. Every method gives a whole answer or throws {@link ForgeException}. */
public interface BacklogReader {
  /** Returns the repository with its site, by the name that it has now. */
  RepoRef repository();

  /** Returns false if issues are turned off. The lists then hold only pull requests. */
  boolean hasIssues();

  /** Returns the names of all the labels that can be set, inherited ones too. */
  List<String> labels();

  /** Returns every open issue and pull request, in any order. */
  List<Issue> open();

  /** Returns recent closed issues and pull requests that have a label, at most {@code limit}. */
  List<Issue> closedWithLabels(int limit);

  /** Reads one issue or pull request as it is now. */
  Issue read(IssueKey key);

  /** Returns what was written on an issue, oldest first. */
  List<Comment> comments(int issue);

  /** Returns the login of the token's account. */
  String viewer();

  /** Returns whether an issue was reopened at or after that time. */
  boolean wasReopenedSince(int issue, Instant time);

  /**
   * Returns the pull request templates whose age is known, or none unless one is the default. None
   * by default.
   */
  default List<PullRequestTemplate> templates() {
    return List.of();
  }
}
