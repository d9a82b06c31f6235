package dev.prtriage.git;

import dev.prtriage.TriageClient;
import dev.prtriage.fix.Risk;
import dev.prtriage.fix.Vetting;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PullRequest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives an agent a throwaway copy of a pull request's files, with no {@code .git}. It is safe
 * across threads.
 *
 * <p>An agent obeys the settings that it finds, and may run the code. So it gets the files only for
 * a branch of the same repository that the screen calls safe, or for a trusted commit that the
 * screen does not block. Otherwise its folder is empty. This is no sandbox.
 *
 * @since 0.3.0
 */
public final class HeadExport {
  private final GitCheckout checkout;
  private final TriageClient client;
  private final @Nullable String trustedCommit;
  private final Consumer<Refusal> listener;
  private final Map<String, Boolean> allowed = new HashMap<>();

  /**
   * Why an agent gets an empty folder.
   *
   * @param commitToTrust the head, if {@linkplain #trusting trusting} it would help; else null
   */
  public record Refusal(String reason, @Nullable String commitToTrust) {}

  private HeadExport(
      GitCheckout checkout,
      TriageClient client,
      @Nullable String trustedCommit,
      Consumer<Refusal> listener) {
    this.checkout = Objects.requireNonNull(checkout, "checkout");
    this.client = Objects.requireNonNull(client, "client");
    this.trustedCommit = trustedCommit;
    this.listener = listener;
  }

  /**
   * Exports from a clone, which fetches the head and may be on any branch.
   *
   * @param client screens each head once; it needs no validator
   */
  public static HeadExport of(GitCheckout checkout, TriageClient client) {
    return new HeadExport(checkout, client, null, refusal -> {});
  }

  /**
   * Also exports this commit, which a person has read, from a fork or where the screen asks for a
   * review.
   *
   * @throws IllegalArgumentException unless it is a commit's id of seven digits or more
   */
  public HeadExport trusting(String commit) {
    if (!commit.matches("\\p{XDigit}{7,64}")) {
      throw new IllegalArgumentException(
          PlainText.quote(commit) + " is not a commit's id. Give seven or more of its digits.");
    }
    return new HeadExport(checkout, client, commit.toLowerCase(Locale.ROOT), listener);
  }

  /** Tells the listener, once for each head, why it is not exported. */
  public HeadExport onRefusal(Consumer<Refusal> listener) {
    return new HeadExport(
        checkout, client, trustedCommit, Objects.requireNonNull(listener, "listener"));
  }

  synchronized boolean allows(PullRequest pull) {
    return allowed.computeIfAbsent(
        pull.ref() + " " + pull.headSha(),
        unused -> {
          Optional<Refusal> refusal = refusal(pull);
          refusal.ifPresent(listener);
          return refusal.isEmpty();
        });
  }

  private Optional<Refusal> refusal(PullRequest pull) {
    String head = pull.headSha();
    boolean trusted = trustedCommit != null && head.startsWith(trustedCommit);
    if (pull.fromFork() && !trusted) {
      return Optional.of(new Refusal("The pull request is from a fork.", head));
    }
    Vetting screen = client.checkout(checkout).screen(pull.ref());
    Failure error = screen.error();
    if (error != null) {
      return Optional.of(new Refusal(error.message(), null));
    }
    if (!screen.pullRequest().headSha().equals(head)) {
      return Optional.of(new Refusal("The head has moved since it was read.", null));
    }
    boolean blocked = screen.risk() == Risk.BLOCK;
    return screen.risk() == Risk.SAFE || (trusted && !blocked)
        ? Optional.empty()
        : Optional.of(
            new Refusal(
                "The screen found " + screen.reasons().get(0) + ".", blocked ? null : head));
  }

  /** Uses an index of its own. An archive would lack the files that are marked export-ignore. */
  void copy(String commit, Path folder) {
    Git git =
        checkout.git().with(Map.of("GIT_INDEX_FILE", folder.resolveSibling("index").toString()));
    git.run("read-tree", "--no-recurse-submodules", Git.id(commit));
    git.run("checkout-index", "--all", "--prefix=" + folder + "/");
  }
}
