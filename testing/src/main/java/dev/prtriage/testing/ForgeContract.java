package dev.prtriage.testing;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.Forge;
import dev.prtriage.model.PrRef;
import dev.prtriage.snapshot.Comment;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Nested;

/**
 * The JUnit 5 tests that every {@link Forge} adapter passes. Extend it, and say how to set up a
 * pull request on your forge: a fake server, or a real one in a container.
 *
 * <pre>{@code
 * class GiteaContractTest extends ForgeContract {
 *   protected Fixture openPullRequest() {
 *     return new GiteaFixture();
 *   }
 * }
 * }</pre>
 *
 * <p>With a {@link Fixture} it tests reading, code and replies. With a {@link FullFixture} it also
 * tests reviews, checks, merging, pull requests, the backlog and faults. The tests of an ability
 * that the adapter does not offer are skipped.
 *
 * @since 0.2.0
 */
public abstract class ForgeContract {
  /** For subclasses. */
  protected ForgeContract() {}

  /** Returns a new open pull request with no feedback. Each test calls this once. */
  protected abstract Fixture openPullRequest();

  /** One pull request on the forge under test, and a way to act on it without the adapter. */
  public interface Fixture {
    /** Returns a new adapter that is set up for the forge, with a token that may write. */
    Forge adapter();

    /** Returns the pull request's reference. */
    PrRef ref();

    /** Returns the environment variables that the adapter gets; none by default. */
    default Map<String, String> environment() {
      return Map.of();
    }

    /** Pushes a commit that gives these paths these texts, and returns its full id. */
    String push(Map<String, String> files);

    /** Opens a thread on lines of the head, as another account, and returns its comment's id. */
    String thread(String login, String path, int startLine, int endLine, String body);

    /** Replies, as another account, in the thread that began with that comment. */
    void reply(String commentId, String login, String body);

    /** Resolves the thread that began with that comment. */
    void resolve(String commentId);

    /** Comments on the pull request as a whole, as another account. */
    void comment(String login, String body);

    /** Makes every further read fail, for example with a 502. */
    void failReads();

    /** Has the forge carry out the next reply and then lose its answer, as a proxy's 502 does. */
    void loseNextAnswer();

    /** Frees what the test used. It does nothing by default. */
    default void close() {}
  }

  /**
   * A fixture for the whole contract. Its repository is new: it has no label, issue, branch rule or
   * other pull request. "dana" opened the pull request into the default branch, and "alice", "bob",
   * "carol" and the token's account may push. {@link #loseNextAnswer} must hit the next write of
   * any kind.
   *
   * @since 0.3.0
   */
  public interface FullFixture extends Fixture {
    /** Returns what the server cannot do; nothing by default. */
    default Set<ServerLimit> limits() {
      return Set.of();
    }

    /** Returns a number of items that fills more than one page of any list; 205 by default. */
    default int longList() {
      return 205;
    }

    /** Submits a review of the head, as another account. */
    void review(String login, Comment.ReviewState verdict, String body);

    /** Reports a check on the head as passed, failed or pending. */
    void check(String name, CheckRun.Result result);

    /** Pushes a new branch that is one commit ahead of the default branch. */
    void branch(String name);

    /** Opens an issue, as another account, and returns its number. */
    int issue(String login, String title, String body);

    /**
     * Disturbs the adapter's requests from now on, in the place of any earlier fault.
     *
     * @param which is asked once about each request, with its number from 1 on
     */
    void failRequests(IntPredicate which, ServerFault fault);
  }

  @Nested
  final class Reading extends ReadingContract {
    Reading() {
      super(openPullRequest());
    }
  }

  @Nested
  final class ReadingCode extends CodeContract {
    ReadingCode() {
      super(openPullRequest());
    }
  }

  @Nested
  final class Writing extends WritingContract {
    Writing() {
      super(openPullRequest());
    }
  }

  @Nested
  final class Reviewing extends ReviewContract {
    Reviewing() {
      super(openPullRequest());
    }
  }

  @Nested
  final class Checking extends ChecksContract {
    Checking() {
      super(openPullRequest());
    }
  }

  @Nested
  final class Merging extends MergingContract {
    Merging() {
      super(openPullRequest());
    }
  }

  @Nested
  final class ManagingPullRequests extends PullRequestContract {
    ManagingPullRequests() {
      super(openPullRequest());
    }
  }

  @Nested
  final class Labelling extends BacklogContract {
    Labelling() {
      super(openPullRequest());
    }
  }

  @Nested
  final class Failing extends FaultContract {
    Failing() {
      super(openPullRequest());
    }
  }
}
