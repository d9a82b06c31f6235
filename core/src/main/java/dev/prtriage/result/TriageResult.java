package dev.prtriage.result;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.FindingJson;
import dev.prtriage.internal.marker.FindingMatcher;
import dev.prtriage.internal.marker.SeenFinding;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.internal.text.Triggers;
import dev.prtriage.model.Document;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Status;
import dev.prtriage.snapshot.Snapshot;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * All the review feedback of one pull request, as ranked findings. Immutable.
 *
 * <p>The methods named {@code to...} are its views. Each is a pure function of the result, works
 * after a failed run too, says first what was not read, and treats comment text as untrusted.
 */
@Value.Immutable
@SuppressWarnings("exports")
public abstract class TriageResult implements Document {
  TriageResult() {}

  @Override
  public abstract Envelope envelope();

  /** Returns the pull request. After a failed run, only its reference is known. */
  public abstract PullRequest pullRequest();

  abstract List<Finding> rankedFindings();

  /**
   * Returns the comments that hold no finding, and what a filter left out, each with the reason.
   */
  public abstract List<SetAside> setAside();

  /** Returns how each reviewer's latest review went. */
  public abstract List<ReviewerStatus> reviewers();

  /** Returns what deserves a look although nothing was lost, such as a parser that threw. */
  public abstract List<String> warnings();

  /** Returns the project's convention files, such as AGENTS.md, from the base branch. */
  public abstract List<Excerpt> conventions();

  /**
   * Returns how many open findings of each severity {@link #where} and {@link #limit} left out,
   * without zeros. They still count for {@link #isClean()} and the gate.
   *
   * @since 0.3.0
   */
  @Value.Default
  public Map<Severity, Integer> leftOut() {
    return Map.of();
  }

  /** Arranged once, for all views. */
  @Value.Lazy
  FindingIndex index() {
    return new FindingIndex(hasFailed() ? List.of() : rankedFindings());
  }

  @Value.Lazy
  List<Section> sections() {
    return Section.of(index().open());
  }

  /** Returns what was read; null after a failed run, and for a result read from JSON. */
  @Value.Auxiliary
  public abstract @Nullable Snapshot snapshot();

  /**
   * Returns all findings, resolved ones and duplicates too: open first, then worst first.
   *
   * @throws IllegalStateException if the run failed, so that it cannot pass for a clean one
   */
  public final List<Finding> findings() {
    requireFindings();
    return rankedFindings();
  }

  final void requireFindings() {
    if (hasFailed()) {
      throw new IllegalStateException(
          "The run failed, so the findings are unknown. "
              + Objects.requireNonNull(error()).message());
    }
  }

  /**
   * Returns the findings that need attention, worst first.
   *
   * @throws IllegalStateException if the run failed
   */
  public final List<Finding> openFindings() {
    return findings().stream().filter(Finding::isOpen).toList();
  }

  /**
   * Returns the open findings as the views list them. Where a reviewer makes the same point at
   * several places, those findings are one group; every other finding is a group of its own. The
   * worst group comes first, those that wait for a reviewer follow the others, and the {@link
   * #likelyFixed()} findings and {@link #remarks()} come last.
   *
   * <p>The findings of a group have the same reviewers, severity and state. Their actions can
   * differ.
   *
   * @throws IllegalStateException if the run failed
   * @since 0.2.0
   */
  public final List<List<Finding>> groups() {
    requireFindings();
    return sections().stream().flatMap(one -> one.groups().stream()).toList();
  }

  /**
   * Returns the open findings that the query chooses, in the order of the {@link #groups()}.
   *
   * @throws IllegalArgumentException if the query names a reviewer that nobody knows
   * @throws IllegalStateException if the run failed
   * @since 0.3.0
   */
  public final List<Finding> select(FindingQuery query) {
    return Selection.select(this, query);
  }

  /**
   * Returns this result with only the findings that the query chooses, for a view or a plan. The
   * others are set aside, counted in a warning, and still fail a gate. A failed result stays as it
   * is.
   *
   * @throws IllegalArgumentException if the query names a reviewer that nobody knows
   * @since 0.3.0
   */
  public final TriageResult where(FindingQuery query) {
    return hasFailed() || query.terms().isEmpty() ? this : Selection.where(this, query);
  }

  /**
   * Returns this result with only the first open findings of the {@link #groups()}. The other open
   * ones are left out as by {@link #where}.
   *
   * @throws IllegalArgumentException if the limit is less than 1
   * @since 0.3.0
   */
  public final TriageResult limit(int most) {
    if (most < 1) {
      throw new IllegalArgumentException("The limit must be at least 1, not " + most + ".");
    }
    return hasFailed() ? this : Selection.limit(this, most);
  }

  /**
   * Returns the one of the {@link #groups()} that holds this finding, which is what one decision
   * can cover. A finding that is not open is returned alone.
   *
   * @throws IllegalArgumentException if no finding has that id
   * @throws IllegalStateException if the run failed
   * @since 0.2.0
   */
  public final List<Finding> groupOf(String id) {
    Finding finding = requireFinding(id);
    return groups().stream()
        .filter(one -> one.contains(finding))
        .findFirst()
        .orElse(List.of(finding));
  }

  /**
   * Returns the open findings that a later commit seems to have fixed, worst first. They count for
   * the gate until someone closes them.
   *
   * @throws IllegalStateException if the run failed
   * @since 0.2.0
   */
  public final List<Finding> likelyFixed() {
    return findings().stream().filter(FindingIndex::isLikelyFixed).toList();
  }

  /**
   * Returns the open findings that probably ask for nothing. They count for the gate until someone
   * closes them.
   *
   * @throws IllegalStateException if the run failed
   * @since 0.3.0
   */
  public final List<Finding> remarks() {
    return findings().stream().filter(Finding::isRemark).toList();
  }

  final Finding requireFinding(String id) {
    return finding(id)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "%s has no finding \"%s\". List its findings to see their ids."
                        .formatted(pullRequest().ref().shortForm(), PlainText.oneLine(id, 40))));
  }

  /**
   * Returns the finding with that id, if there is one.
   *
   * @throws IllegalStateException if the run failed
   */
  public final Optional<Finding> finding(String id) {
    return findings().stream()
        .filter(finding -> finding.id().equalsIgnoreCase(id.strip()))
        .findFirst()
        .or(() -> byFormerId(id.strip().toLowerCase(Locale.ROOT)));
  }

  /** An id from a release that titled or split the comment differently. */
  private Optional<Finding> byFormerId(String id) {
    SeenFinding seen = new SeenFinding(id, "", "", "", Instant.MAX);
    return Optional.ofNullable(snapshot())
        .map(raw -> new FindingMatcher(findings(), raw).match(List.of(seen)).get(id))
        .map(same -> same.get(0));
  }

  /**
   * Returns whether the status is {@code error} or {@code tool-missing}, so that there are no
   * findings to ask for.
   */
  public final boolean hasFailed() {
    return status() == Status.ERROR || status() == Status.TOOL_MISSING;
  }

  /** Returns whether everything was read and nothing is open. */
  public final boolean isClean() {
    return status() == Status.OK && openFindings().isEmpty() && leftOut().isEmpty();
  }

  /**
   * Returns counts of the findings, in all and for each reviewer.
   *
   * @throws IllegalStateException if the run failed
   */
  public final Statistics statistics() {
    return new Statistics(findings());
  }

  @Override
  public final String toJson() {
    return PlainText.printableJson(TriageResultJson.write(this).toDocument());
  }

  /**
   * Returns one finding as it stands in the envelope's {@code findings}. A reflecting mapper, such
   * as Spring's, would give only {@code {"open":true}} for a {@link Finding}.
   *
   * @throws IllegalArgumentException if no finding has that id
   * @since 0.3.0
   */
  public final String toJson(String id) {
    return PlainText.printableJson(FindingJson.write(requireFinding(id)).toDocument());
  }

  /**
   * Writes what {@link #toJson()} returns, without holding all of it in memory. It flushes the
   * writer and leaves it open.
   *
   * @since 0.2.0
   */
  public final void writeJson(Writer out) throws IOException {
    TriageResultJson.write(this).writeDocument(out, PlainText::printableJson);
  }

  /**
   * Returns text for an agent's context: the {@link #groups()}, worst first, each with its id,
   * severity, place, reviewers, action, title, the start of its point, and its evidence.
   */
  public final String toCompact() {
    return toCompact(Integer.MAX_VALUE);
  }

  /**
   * Returns {@link #toCompact()} with the least severe findings shortened to their titles until it
   * fits. No finding is dropped, so the text is longer where titles alone do not fit.
   *
   * @param maxBytes the budget in UTF-8; 0 gives titles alone
   * @throws IllegalArgumentException if the budget is negative
   */
  public final String toCompact(int maxBytes) {
    if (maxBytes < 0) {
      throw new IllegalArgumentException(
          "The limit in bytes must be 0 or more, not " + maxBytes + ".");
    }
    return new CompactView(this).render(maxBytes);
  }

  /**
   * Returns the whole of one finding in Markdown: its text, replies, suggestion, evidence and code.
   * Fenced text is quoted as it is, so it is not safe for a CI job's log.
   *
   * @throws IllegalArgumentException if the run did not fail and no finding has that id
   */
  public final String toDetail(String id) {
    return Triggers.defuseLogCommands(toExactDetail(id));
  }

  /**
   * As {@link #toDetail}, but a line of code that starts with {@code ::} stays as it is. Do not
   * print it in a CI job, whose runner would take that line for a command.
   *
   * @throws IllegalArgumentException if no finding has that id
   * @since 0.3.0
   */
  public final String toExactDetail(String id) {
    return DetailView.render(this, id);
  }

  /**
   * Returns Markdown for a job summary or a comment: the counts, and then each open finding once,
   * worst first, with its proposed action. Those that are likely fixed come last.
   */
  public final String toReport() {
    return ReportView.render(this);
  }

  /** Returns the report for a terminal of 80 columns, without colour. Print it as UTF-8. */
  public final String toTerminal() {
    return toTerminal(TerminalOptions.defaults());
  }

  /** Returns the report for a terminal. Print it as UTF-8. */
  public final String toTerminal(TerminalOptions options) {
    return TerminalView.render(this, options);
  }

  /**
   * Returns a line of the form {@code path:line: text} for each open finding, which editors can
   * jump through.
   *
   * @since 0.3.0
   */
  public final String toLines(FindingOrder order) {
    return LineViews.forEditors(this, order);
  }

  /**
   * Returns Markdown files by name: first the overview, {@code checklists.md}, and then a checklist
   * for each reviewer, such as {@code checklist-copilot.md}. The names are safe to write to one
   * folder, and the files link to each other by them.
   */
  public final Map<String, String> toChecklists() {
    return toChecklists(List.of());
  }

  /**
   * Returns {@link #toChecklists()}, each with what the tests said.
   *
   * @param testResults a text for each run of the tests, such as the details of a fix's {@code
   *     test} outcomes
   * @since 0.3.0
   */
  public final Map<String, String> toChecklists(List<String> testResults) {
    return new ChecklistView(this, testResults).render();
  }

  /** Returns the open findings as tasks for agents, one for each file and concern. */
  public final Clusters toClusters() {
    return toClusters(Integer.MAX_VALUE);
  }

  /**
   * Returns {@link #toClusters()}, but where those are too many, folds whole files together.
   *
   * @throws IllegalArgumentException if {@code maxClusters} is less than 1
   */
  public final Clusters toClusters(int maxClusters) {
    return new Clusters(this, maxClusters);
  }

  /**
   * Returns one task of the chosen findings, with this result as their context.
   *
   * @throws IllegalArgumentException if there are none
   */
  public final Cluster toCluster(List<Finding> findings) {
    return new Cluster(findings, this);
  }

  /** Returns all findings as JSON Lines, within {@link PacketOptions#defaults()}. */
  public final Packets toPackets() {
    return toPackets(PacketOptions.defaults());
  }

  /** Returns the findings as JSON Lines, split by bytes and by count. None is ever cut. */
  public final Packets toPackets(PacketOptions options) {
    return new Packets(this, options);
  }

  /** Returns the open findings as SARIF 2.1.0, with each finding's id as its fingerprint. */
  public final String toSarif() {
    return SarifView.render(this);
  }

  /**
   * Returns the open findings as GitLab's code quality report. If not everything was read, its
   * first entry is a blocker that says so.
   *
   * @since 0.2.0
   */
  public final String toCodeQuality() {
    return CodeQualityView.render(this);
  }

  /**
   * Returns the open findings as annotations, for a GitHub Actions step to print. Those at the
   * floor or above are errors, and the rest are warnings.
   *
   * @since 0.2.0
   */
  public final String toAnnotations(Severity floor) {
    return LineViews.annotations(this, Objects.requireNonNull(floor, "floor"));
  }

  /** Returns whether a CI job may pass: everything was read, and nothing this bad is open. */
  public final Gate toGate(Severity floor) {
    return new Gate(this, floor);
  }

  /**
   * Reads what {@link #toJson()} wrote, in this or any other 1.x release.
   *
   * @throws IllegalArgumentException if the text is something else, or of another major version
   */
  public static TriageResult fromJson(String json) {
    return EnvelopeJson.open(json, "triage result", "findings", TriageResultJson::read);
  }

  /**
   * Reads the bytes of a saved result: UTF-8 or UTF-16, with or without a byte-order mark.
   *
   * @throws IllegalArgumentException as {@link #fromJson(String)} does, and for another encoding
   */
  public static TriageResult fromJson(byte[] saved) {
    return fromJson(SavedText.decode(saved, "The triage result"));
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this result. */
  public final Builder toBuilder() {
    return builder().from(this);
  }

  /** Builds a {@link TriageResult}, for testing code that takes one. */
  public static final class Builder extends ImmutableTriageResult.Builder {
    Builder() {}
  }
}
