package dev.prtriage.model;

import org.jspecify.annotations.Nullable;

/** Names a pull request, or a GitLab merge request. */
public final class PrRef {
  private final RepoRef repo;
  private final int number;

  PrRef(RepoRef repo, int number) {
    if (number < 1) {
      throw new IllegalArgumentException(
          "A pull request's number starts at 1, not " + number + ".");
    }
    this.repo = repo;
    this.number = number;
  }

  /**
   * Reads a URL as people paste it, {@code owner/repo#12} (GitHub) or {@code group/sub/project!12}
   * (GitLab). {@code TriageClient.parse} also reads the forms of your own adapters.
   *
   * @throws IllegalArgumentException for anything else, showing the forms that work
   */
  public static PrRef parse(String text) {
    return References.pullRequest(text);
  }

  /** Returns its repository. */
  public RepoRef repo() {
    return repo;
  }

  /** Returns its number within the repository. */
  public int number() {
    return number;
  }

  /** Returns the form without a host, such as {@code acme/shop#12} or {@code acme/shop!12}. */
  public String shortForm() {
    return repo.path() + References.sign(repo) + number;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PrRef that && number == that.number && repo.equals(that.repo);
  }

  @Override
  public int hashCode() {
    return 31 * repo.hashCode() + number;
  }

  /** Returns text that {@link #parse} reads back: the URL, where the host is known. */
  @Override
  public String toString() {
    return References.format(this);
  }
}
