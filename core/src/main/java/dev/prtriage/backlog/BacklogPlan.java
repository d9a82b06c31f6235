package dev.prtriage.backlog;

import dev.prtriage.forge.Issue;
import dev.prtriage.forge.IssueKey;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.internal.util.InputLimits;
import dev.prtriage.model.RepoRef;
import dev.prtriage.plan.ApprovedPlan;
import dev.prtriage.plan.WritePlan;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The labels to create, and what to write on each item of a backlog. It is immutable: every change
 * returns a new plan. Nothing is written until it is {@linkplain #approve() approved} and applied.
 */
public final class BacklogPlan implements WritePlan {
  private final RepoRef repo;
  private final Taxonomy taxonomy;
  private final Map<IssueKey, Row> rows;

  /** An item's change; {@code about} is Markdown for the person who approves. */
  record Row(BacklogChange change, String about) {}

  BacklogPlan(RepoRef repo, Taxonomy taxonomy, Map<IssueKey, Row> rows) {
    this.repo = repo;
    this.taxonomy = taxonomy;
    this.rows = rows;
  }

  /**
   * Takes over all that the report proposes, closing included.
   *
   * @throws IllegalStateException if the read failed
   */
  public static BacklogPlan propose(BacklogReport report) {
    Map<IssueKey, Row> rows = new LinkedHashMap<>();
    report
        .items()
        .forEach(
            item ->
                rows.put(item.issue().key(), new Row(item.proposal(), TableWriter.about(item))));
    return new BacklogPlan(report.repo(), report.taxonomy(), rows);
  }

  /**
   * Reads a plan file, also after an editor changed its line endings, letter case or padding.
   *
   * @throws IllegalArgumentException for a row that cannot be read, naming the line
   */
  public static BacklogPlan fromMarkdown(String markdown) {
    return TableReader.read(InputLimits.checkedPlan(markdown));
  }

  /**
   * Reads a plan file from its bytes, in UTF-8 or UTF-16, with or without a byte-order mark.
   *
   * @throws IllegalArgumentException for another encoding, and as {@link #fromMarkdown(String)}
   *     does
   */
  public static BacklogPlan fromMarkdown(byte[] file) {
    return fromMarkdown(SavedText.decode(file, "The plan"));
  }

  /** Returns the taxonomy and the items as one table, for a person to read and edit. */
  public String toMarkdown() {
    return TableWriter.write(repo, taxonomy, rows);
  }

  /** Returns the repository. */
  public RepoRef repo() {
    return repo;
  }

  /**
   * Returns the labels by dimension. Applying creates its {@linkplain Taxonomy#newLabels() new
   * labels}, and no others.
   */
  public Taxonomy taxonomy() {
    return taxonomy;
  }

  /** Returns each item's change, in the order of the table. */
  public Map<IssueKey, BacklogChange> changes() {
    Map<IssueKey, BacklogChange> changes = new LinkedHashMap<>();
    rows.forEach((key, row) -> changes.put(key, row.change()));
    return Collections.unmodifiableMap(changes);
  }

  /**
   * Sets an item's change, in place of any that it has.
   *
   * @throws IllegalArgumentException if it would close or comment on a pull request
   */
  public BacklogPlan withChange(IssueKey item, BacklogChange change) {
    requireOnlyLabelsOnPulls(item, change);
    Map<IssueKey, Row> changed = new LinkedHashMap<>(rows);
    changed.merge(item, new Row(change, ""), (old, fresh) -> new Row(change, old.about()));
    return new BacklogPlan(repo, taxonomy, changed);
  }

  /** Replaces the labels to create. Items go without a proposed new label that is left out here. */
  public BacklogPlan withNewLabels(Collection<String> labels) {
    return new BacklogPlan(repo, taxonomy.toBuilder().newLabels(labels).build(), rows);
  }

  /** Returns the plan in the only form that the client carries out. */
  @Override
  public Approved approve() {
    return new Approved(this);
  }

  static void requireOnlyLabelsOnPulls(IssueKey item, BacklogChange change) {
    if (item.kind() == Issue.Kind.PULL_REQUEST && !change.comment().isBlank()) {
      throw new IllegalArgumentException(
          item + " is a pull request, which a backlog plan can only label.");
    }
  }

  @Override
  public String toString() {
    return "BacklogPlan[" + repo + ", " + rows.size() + " items]";
  }

  /** A plan that its caller has approved. Only {@link BacklogPlan#approve()} makes one. */
  public static final class Approved implements ApprovedPlan {
    private final BacklogPlan plan;

    private Approved(BacklogPlan plan) {
      this.plan = plan;
    }

    @Override
    public BacklogPlan plan() {
      return plan;
    }
  }
}
