package dev.prtriage.fix;

import dev.prtriage.model.ErrorCode;
import dev.prtriage.snapshot.ChangedFile;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the client needs from version control. Only an adapter for it implements this, and only the
 * client calls it, from one thread. Every method may throw {@link CheckoutException}.
 */
public interface CheckoutSession extends AutoCloseable {
  /** Returns the files. */
  WorkingTree tree();

  /** Returns the local commits. */
  History history();

  /** Returns the repository that holds the pull request's branch. */
  Remote remote();

  /** Returns the project's test command, or an empty list if its files show none. */
  List<String> detectTestCommand();

  /** Runs a test, lint or build command in the root, with no forge token. */
  CommandRun run(List<String> command, Duration timeLimit);

  /**
   * Checks a commit out in a temporary folder, and runs no hook. Another thread may use that work
   * tree. The default is empty: fixes are then made one at a time, and a dry run shows no diff.
   *
   * @since 0.2.0
   */
  default Optional<TemporaryTree> openTemporaryTree(String commit) {
    return Optional.empty();
  }

  /** Gives the checkout back. */
  @Override
  void close();

  /**
   * The files that version control does not ignore. A state is a commit's id or what {@link
   * #snapshot} gave.
   */
  interface WorkingTree {
    /** Returns the paths that differ from the head, new files too. */
    List<String> uncommitted();

    /** Records the files as they are, and returns an id that is equal for equal content. */
    String snapshot();

    /**
     * Returns the changes between two states, with no context lines. A binary file, a link and a
     * submodule have no patch.
     */
    List<ChangedFile> diff(String from, String to);

    /**
     * Puts the files back to a state. Returns a commit that keeps what was there, or empty if
     * nothing differed.
     */
    Optional<String> restore(String state);

    /**
     * Runs an edit, then undoes what it changed behind symbolic links or in version control's own
     * settings, and returns those paths. Commits that it made become uncommitted changes.
     */
    List<String> watch(Runnable edit);

    /**
     * Makes in the files the changes between two states. On a conflict, changes nothing and returns
     * false, as the default always does; the fixer is then asked again.
     *
     * @since 0.2.0
     */
    default boolean apply(String from, String to) {
      return false;
    }

    /**
     * Returns the changes between two states as a unified diff, for a person to read.
     *
     * @since 0.2.0
     */
    default String unifiedDiff(String from, String to) {
      return diff(from, to).stream()
          .map(
              file ->
                  "--- a/%s\n+++ b/%s\n%s\n"
                      .formatted(
                          Objects.requireNonNullElse(file.previousPath(), file.path()),
                          file.path(),
                          Objects.requireNonNullElse(file.patch(), "Binary files differ")))
          .collect(Collectors.joining());
    }
  }

  /**
   * A second set of files, whose states the session's own tree knows too.
   *
   * @since 0.2.0
   */
  interface TemporaryTree extends AutoCloseable {
    /** Returns what a fixer edits. */
    Checkout checkout();

    /** Returns its files. */
    WorkingTree tree();

    /** Removes the folder. */
    @Override
    void close();
  }

  /** The local commits. */
  interface History {
    /** Returns the commit that is checked out. */
    String head();

    /**
     * Returns the commits of {@code to} that {@code from} lacks, oldest first; with no {@code
     * from}, the latest thousand.
     */
    List<LocalCommit> commits(@Nullable String from, String to);

    /** Commits all files on the current branch, and returns the commit. */
    String commit(String message);

    /**
     * Commits all files as one child of {@code parent}, on no branch, and returns the commit. The
     * head stays.
     */
    String commitAside(String parent, String message);

    /** Returns the commit of a local branch, if there is one. */
    Optional<String> findBranch(String name);

    /** Names a commit as a new local branch. It throws if the name is taken. */
    void createBranch(String name, String commit);

    /**
     * Moves the current branch to copies of the commits on top of {@code onto}. On a conflict,
     * changes nothing and returns false.
     */
    boolean rebase(List<String> commits, String onto);

    /** Checks out a commit for the length of an action. */
    <T> T visit(String commit, Supplier<T> action);

    /**
     * Returns the author of new commits, as {@code Name <address>}; by default "", for unknown. It
     * throws, with the remedy, if no commit can be made for lack of one.
     *
     * @since 0.2.0
     */
    default String identity() {
      return "";
    }

    /**
     * Returns who makes new commits, as a sign-off names them; by default {@link #identity}.
     *
     * @since 0.3.0
     */
    default String committer() {
      return identity();
    }

    /**
     * Returns a commit's parents, also where a shallow clone lacks them; by default none.
     *
     * @since 0.2.0
     */
    default List<String> parents(String commit) {
      return List.of();
    }

    /**
     * Merges a commit into the files, with markers at conflicts, and returns the paths in conflict.
     * The result is an ordinary uncommitted change. The default throws.
     *
     * @since 0.2.0
     */
    default List<String> mergeFiles(String commit) {
      throw new CheckoutException(ErrorCode.UNSUPPORTED, "This checkout cannot merge.");
    }

    /**
     * As {@link #commit}, with a second parent. The default throws.
     *
     * @since 0.2.0
     */
    default String commitMerge(String secondParent, String message) {
      throw new CheckoutException(ErrorCode.UNSUPPORTED, "This checkout cannot merge.");
    }
  }

  /** The repository that holds the pull request's branch. */
  interface Remote {
    /**
     * Fetches the pull request's head as the forge gave it, and returns where its branch stands
     * now; empty if no remote has the branch.
     */
    Optional<String> fetch();

    /**
     * Fetches another branch of that repository, and returns its commit; empty if there is none.
     */
    Optional<String> fetch(String branch);

    /**
     * Returns the commit at which {@code commit} left the base branch; empty if no remote has that
     * branch.
     */
    Optional<String> forkPoint(String commit);

    /**
     * Fetches the base branch, and returns where it stands now; empty, as by default, if no remote
     * has it.
     *
     * @since 0.2.0
     */
    default Optional<String> fetchBase() {
      return Optional.empty();
    }

    /** Pushes a commit to a branch, never by force. It throws if the push is refused. */
    void push(String commit, String branch);

    /**
     * Pushes a commit to the base branch in the pull request's own repository, never by force. It
     * throws if the push is refused, and by default.
     *
     * @since 0.3.0
     */
    default void pushBase(String commit) {
      throw new CheckoutException(
          ErrorCode.UNSUPPORTED, "This checkout cannot push to the base branch.");
    }
  }

  /** One commit. */
  interface LocalCommit {
    /** Returns its full id. */
    String id();

    /** Returns its author, as {@code Name <address>}. */
    String author();

    /**
     * Returns who made the commit, in the same form. By default, its author.
     *
     * @since 0.2.0
     */
    default String committer() {
      return author();
    }

    /**
     * Returns when it was first made, which a rebase keeps. By default, the epoch.
     *
     * @since 0.3.0
     */
    default Instant authoredAt() {
      return Instant.EPOCH;
    }

    /** Returns its whole message. */
    String message();
  }
}
