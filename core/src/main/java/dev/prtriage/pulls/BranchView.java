package dev.prtriage.pulls;

import dev.prtriage.model.Commit;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.RepoRef;
import java.util.List;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A pushed branch, and the commits that a pull request from it would hold. Immutable.
 *
 * @see OpeningPlan#propose(BranchView)
 * @since 0.2.0
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class BranchView implements Document {
  BranchView() {}

  @Override
  public abstract Envelope envelope();

  /** Returns the repository that holds both branches. */
  public abstract RepoRef repo();

  /** Returns the branch's name, or "" if the read failed. */
  @Value.Default
  public String branch() {
    return "";
  }

  /** Returns the branch that it was compared with, or "" if the read failed. */
  @Value.Default
  public String baseBranch() {
    return "";
  }

  /** Returns the commits that the base lacks, oldest first and without merges; null if unknown. */
  public abstract @Nullable List<Commit> commits();

  @Override
  public final String toJson() {
    return PullsJson.write(this);
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Builds a {@link BranchView}, for commits that you got in another way. */
  public static final class Builder extends ImmutableBranchView.Builder {
    Builder() {}
  }
}
