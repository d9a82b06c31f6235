package dev.prtriage.internal.steps.check;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.reasons.EvidenceKinds;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.internal.util.Deadline;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Excerpt;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.Finding;
import dev.prtriage.policy.CodeCheckOptions;
import dev.prtriage.snapshot.RepoPath;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Says which code the findings need, and checks them against what was read. Safe across threads.
 */
public record Checker(CodeCheckOptions options) {
  private static final Comparator<CodeTrace> BY_PLACE =
      Comparator.comparing(
              (CodeTrace trace) -> Objects.requireNonNullElse(trace.finding().path(), ""))
          .thenComparing(trace -> Objects.requireNonNullElse(trace.finding().startLine(), 0));

  /** Evidence that is stale, or says less, once the code seems to be fixed. */
  private static final Set<Evidence.Kind> SUPERSEDED_BY_FIX =
      EnumSet.of(
          Evidence.Kind.CODE_GONE,
          Evidence.Kind.ACKNOWLEDGED_IN_CODE,
          Evidence.Kind.NEEDS_VERIFICATION);

  /** Evidence that proves the reviewer wrong, and in what way. */
  private static final Map<Evidence.Kind, FalsePositiveKind> MISTAKES =
      Map.of(
          Evidence.Kind.NOOP_SUGGESTION, FalsePositiveKind.MISREAD_CODE,
          Evidence.Kind.QUOTE_FROM_DESCRIPTION, FalsePositiveKind.QUOTED_DESCRIPTION);

  /** Returns what is worth reading and is not in the snapshot. An answer may lead to more. */
  public CodeRequest wanted(List<Finding> findings, Snapshot snapshot, Documents documents) {
    boolean needed =
        !snapshot.pullRequest().headSha().isEmpty() && findings.stream().anyMatch(Finding::isOpen);
    return needed
        ? new WantedCode(snapshot, options)
            .request(FindingTarget.ofOpen(findings, snapshot, documents), conventionFiles(snapshot))
        : CodeRequest.builder().build();
  }

  /** Returns what a reviewer of the whole change needs. */
  public CodeRequest wantedForReview(Snapshot snapshot) {
    return CodeRequest.builder().diff(true).files(conventionFiles(snapshot)).build();
  }

  /** Attaches evidence and code to the open findings and moves their lines. The order stays. */
  public List<Finding> check(
      List<Finding> findings,
      List<Reassurance> reassurances,
      Snapshot snapshot,
      Documents documents,
      Deadline deadline) {
    SnapshotCode code = new SnapshotCode(snapshot);
    CodeTracer tracer = new CodeTracer(code);
    List<CodeTrace> traces = new ArrayList<>();
    for (FindingTarget target : FindingTarget.ofOpen(findings, snapshot, documents)) {
      deadline.check();
      traces.add(tracer.trace(target));
    }
    Contradictions contradictions = new Contradictions(reassurances, snapshot, documents);
    LikelyFixes likelyFixes = new LikelyFixes(findings, snapshot, code, tracer, documents);
    DescriptionQuotes quotes = new DescriptionQuotes(snapshot.pullRequest(), code);
    DisprovedClaims disproved = new DisprovedClaims(findings, documents);
    for (CodeTrace primary : traces) {
      deadline.check();
      Stream.concat(Stream.of(primary), primary.target().duplicates().stream().map(tracer::trace))
          .forEach(
              trace ->
                  Suggestions.noop(trace)
                      .or(() -> quotes.examine(trace))
                      .ifPresent(proof -> disproved.add(trace.finding(), proof)));
    }
    // Each check looks for one kind of evidence, and says nothing where it cannot tell.
    List<Function<CodeTrace, Optional<Evidence>>> checks =
        List.of(
            Staleness::examine,
            likelyFixes::insertionWithin,
            disproved::examine,
            Suggestions::applied,
            trace -> Acknowledgements.examine(trace, documents),
            code.diff()::outsideDiff,
            Checker::corroborated,
            contradictions::examine,
            trace -> ExternalClaims.examine(trace, contradictions.find(trace), documents),
            new Siblings(traces, findings, code)::examine);

    Map<String, Finding> checked = new HashMap<>();
    for (CodeTrace trace : traces.stream().sorted(BY_PLACE).toList()) {
      deadline.check();
      List<Evidence> evidence = new ArrayList<>();
      checks.forEach(check -> check.apply(trace).ifPresent(evidence::add));
      Finding.Builder finding = trace.locatedFinding();
      if (evidence.stream().noneMatch(fact -> EvidenceKinds.DISPROOFS.contains(fact.kind()))) {
        likelyFixes
            .find(trace)
            .ifPresent(
                fix -> {
                  evidence.removeIf(fact -> SUPERSEDED_BY_FIX.contains(fact.kind()));
                  evidence.add(0, fix.evidence());
                  finding.fixDiff(fix.diff());
                });
      }
      evidence.stream()
          .map(fact -> MISTAKES.get(fact.kind()))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(finding::falsePositiveKind);
      checked.put(trace.finding().id(), finding.addAllEvidence(evidence).build());
    }
    return findings.stream()
        .map(finding -> withOutdatedEvidence(checked.getOrDefault(finding.id(), finding)))
        .toList();
  }

  /** Returns the convention files that the base branch has. */
  public List<Excerpt> conventions(Snapshot snapshot) {
    SnapshotCode code = new SnapshotCode(snapshot);
    return conventionFiles(snapshot).stream()
        .flatMap(
            file ->
                code
                    .text(file)
                    .map(
                        text ->
                            new Excerpt(file.path(), 1, String.join("\n", SavedText.lines(text))))
                    .stream())
        .toList();
  }

  /** They come from the base commit, so that a pull request cannot instruct its own judge. */
  private List<RepoPath> conventionFiles(Snapshot snapshot) {
    String base = snapshot.pullRequest().baseSha();
    return base.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of("AGENTS.md", "CLAUDE.md"), options.conventionFiles().stream())
            .distinct()
            .map(path -> new RepoPath(base, path))
            .toList();
  }

  private static Optional<Evidence> corroborated(CodeTrace trace) {
    Finding finding = trace.finding();
    List<String> others =
        finding.reviewers().stream().filter(name -> !name.equals(finding.reviewer())).toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Evidence(
                Evidence.Kind.CORROBORATED, "Also found by " + String.join(", ", others) + "."));
  }

  private static Finding withOutdatedEvidence(Finding finding) {
    return finding.outdated()
        ? finding.toBuilder()
            .addEvidence(
                new Evidence(
                    Evidence.Kind.OUTDATED,
                    "The forge could not follow the commented lines to head."))
            .build()
        : finding;
  }
}
