package dev.prtriage.forge;

import dev.prtriage.internal.text.WireNames;
import dev.prtriage.snapshot.Author;
import java.time.Instant;
import java.util.List;
import org.immutables.value.Value;

/** An issue, or a pull request as the backlog sees it. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class Issue {
  Issue() {}

  /** Returns its kind and number. */
  public abstract IssueKey key();

  /** Returns its title. */
  public abstract String title();

  /** Returns its description, in Markdown; "" by default. */
  @Value.Default
  public String body() {
    return "";
  }

  /** Returns who filed it. */
  public abstract Author author();

  /** Returns when it was filed. */
  public abstract Instant createdAt();

  /** Returns whether it is open; true by default. */
  @Value.Default
  public boolean open() {
    return true;
  }

  /** Returns the names of its labels. */
  public abstract List<String> labels();

  /** Returns how many comments it has; 0 by default. */
  @Value.Default
  public int commentCount() {
    return 0;
  }

  /** Returns its web address; "" by default. */
  @Value.Default
  public String url() {
    return "";
  }

  /** What a backlog holds. */
  public enum Kind {
    /** An issue. */
    ISSUE,
    /** A pull request or merge request. */
    PULL_REQUEST;

    /** Returns the name used in JSON and in views. */
    @Override
    public String toString() {
      return WireNames.of(this);
    }
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this value. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link Issue}; each setter is named after its accessor. */
  public static final class Builder extends ImmutableIssue.Builder {
    Builder() {}
  }
}
