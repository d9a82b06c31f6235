package dev.prtriage.plan;

import dev.prtriage.internal.marker.Marker;
import dev.prtriage.internal.marker.SeenFinding;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** One finding in a {@link Plan}, with its duplicates, and what to do about it. Immutable. */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class PlanEntry {
  PlanEntry() {}

  /** Returns the finding's id. */
  public abstract String id();

  /** Returns the finding's title. Like the place and the reason, it is only for display. */
  public abstract String title();

  /** Returns the file and lines, such as {@code src/Cart.java:10-12}, or "". */
  public abstract String place();

  /** Returns who made the point. */
  public abstract List<String> reviewers();

  /** Returns the comment's web address, or "". */
  public abstract String url();

  /** Returns why the first decision was proposed. */
  public abstract String reason();

  /** Returns what to do. */
  public abstract Decision decision();

  /**
   * Returns the reply, or "" if there is none. For a fix that is not yet made, it holds {@code
   * {commit}} and {@code {note}}.
   */
  public abstract String reply();

  /** Returns the finding's severity, or the one that a person gave it. */
  public abstract Severity severity();

  /** Returns a person's advice to the fixer, or "". */
  @Value.Default
  public String hint() {
    return "";
  }

  /** Returns a name that fixes to be committed together share, or "". */
  @Value.Default
  public String commitGroup() {
    return "";
  }

  /**
   * Returns how the validator would fix it, or "". The fixer gets it, and it is never posted.
   *
   * @since 0.2.0
   */
  @Value.Default
  public String approach() {
    return "";
  }

  /**
   * Returns the validator's draft of an answer, or "". It is posted only as part of a decision. A
   * plan file keeps it only while the decision is {@code leave}.
   *
   * @since 0.2.0
   */
  @Value.Default
  @Value.Auxiliary
  public String draftReply() {
    return "";
  }

  /**
   * Returns whether the caller wrote the reply, in {@link Plan#decide} or by editing the plan's
   * file. Only such a reply can be posted {@linkplain ApplyOptions#verbatim() verbatim}.
   *
   * @since 0.3.0
   */
  @Value.Default
  @Value.Auxiliary
  public boolean ownWords() {
    return false;
  }

  /**
   * Returns how the reviewer went wrong, or null. A dismissal's hidden marker records it.
   *
   * @since 0.3.0
   */
  @Value.Default
  public @Nullable FalsePositiveKind falsePositiveKind() {
    return null;
  }

  /** The sentence that says what changed, if the finding is likely fixed; else "". */
  @Value.Default
  String likelyFix() {
    return "";
  }

  /** Shared by the entries for one rule that was flagged at many places. */
  @Value.Default
  @Value.Auxiliary
  String groupId() {
    return id();
  }

  /** What {@link EntryContext} gives. Only writing a file needs it. */
  @Value.Default
  @Value.Auxiliary
  Supplier<Map<PlanSection.Field, String>> context() {
    return Map::of;
  }

  /** The {@linkplain SeenField#digestsOf digests} of each covered finding as planned, by id. */
  abstract Map<String, String> seen();

  /**
   * Returns the ids that the decision covers: its own, then its duplicates' at the time of
   * planning.
   */
  public final List<String> findingIds() {
    return List.copyOf(seen().keySet());
  }

  /**
   * Returns whether the decision covers this finding, and nobody has edited it or objected since
   * the plan was made.
   */
  public final boolean isCurrent(Finding finding) {
    return seen().containsKey(finding.id())
        && seen(finding.id(), Instant.EPOCH).hasDigestOf(finding);
  }

  /**
   * Returns whether the decision covers this finding, and nobody has edited it or replied at all
   * since the plan was made. A plan from 0.1.0 cannot tell, and gives false.
   *
   * @since 0.3.0
   */
  public final boolean hasSeenAllOf(Finding finding) {
    return seen().containsKey(finding.id())
        && seen(finding.id(), Instant.EPOCH).rawDigest().equals(Marker.rawDigestOf(finding));
  }

  /** Returns what it remembers of one of {@link #findingIds()}. */
  final SeenFinding seen(String findingId, Instant at) {
    String digests = Objects.requireNonNull(seen().get(findingId));
    String heading = findingId.equals(id()) ? title() + "\n`" + place() + "` (" + url() + ")" : "";
    return new SeenFinding(findingId, digests.substring(0, 8), digests.substring(8), heading, at);
  }

  final ImmutablePlanEntry.Builder toBuilder() {
    return ImmutablePlanEntry.builder().from(this);
  }
}
