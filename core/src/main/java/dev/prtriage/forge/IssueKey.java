package dev.prtriage.forge;

/**
 * Names an issue or a pull request in its repository. On GitLab the two are numbered apart.
 *
 * @param kind which of the two
 * @param number as the forge's site shows it
 */
public record IssueKey(Issue.Kind kind, int number) {
  /** Returns the key of an issue. */
  public static IssueKey issue(int number) {
    return new IssueKey(Issue.Kind.ISSUE, number);
  }

  /** Returns the key of a pull request. */
  public static IssueKey pullRequest(int number) {
    return new IssueKey(Issue.Kind.PULL_REQUEST, number);
  }

  /** Returns "#7" for an issue and "!7" for a pull request, on every forge. */
  @Override
  public String toString() {
    return (kind == Issue.Kind.ISSUE ? "#" : "!") + number;
  }
}
