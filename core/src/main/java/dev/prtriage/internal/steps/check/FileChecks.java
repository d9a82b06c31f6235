package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.reasons.EvidenceKinds;
import dev.prtriage.internal.steps.parse.Reassurance;
import dev.prtriage.internal.util.Deadline;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Evidence.Kind;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.ChangedFile;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Checks the open findings of one file. Each check looks for one kind of evidence, and says nothing
 * where it cannot tell. Not thread-safe.
 */
final class FileChecks {
  /** Evidence that is stale, or says less, once the code seems to be fixed. */
  private static final Set<Kind> SUPERSEDED_BY_FIX =
      EnumSet.of(Kind.CODE_GONE, Kind.ACKNOWLEDGED_IN_CODE, Kind.NEEDS_VERIFICATION);

  /** Evidence that proves the reviewer wrong, and in what way. */
  private static final Map<Kind, FalsePositiveKind> MISTAKES =
      Map.of(
          Kind.NOOP_SUGGESTION, FalsePositiveKind.MISREAD_CODE,
          Kind.QUOTE_FROM_DESCRIPTION, FalsePositiveKind.QUOTED_DESCRIPTION);

  private final CheckContext context;
  private final CodeTracer tracer;
  private final LikelyFixes likelyFixes;
  private final DisprovedClaims disproved;
  private final Map<String, Patch> patches = new HashMap<>();

  /** A finding with its evidence, at its place at head. */
  record Checked(CodeTrace trace, Finding.Builder finding) {}

  /** Takes all the file's findings, the closed ones too. */
  FileChecks(CheckContext context, List<Finding> inFile) {
    this.context = context;
    tracer = new CodeTracer(context.code);
    likelyFixes = new LikelyFixes(context, tracer, inFile);
    disproved = new DisprovedClaims(inFile, context.documents);
  }

  List<Checked> check(List<FindingTarget> targets, Deadline deadline) {
    List<CodeTrace> traces = new ArrayList<>();
    for (FindingTarget target : targets) {
      deadline.check();
      CodeTrace trace = tracer.trace(target);
      trace.reports().forEach(this::disprove);
      traces.add(trace);
    }
    List<Checked> checked = new ArrayList<>();
    for (CodeTrace trace : traces) {
      deadline.check();
      checked.add(new Checked(trace, check(trace)));
    }
    return checked;
  }

  private void disprove(CodeTrace trace) {
    Finding finding = trace.finding();
    Suggestions.noop(trace).ifPresent(proof -> disproved.add(finding, Kind.NOOP_SUGGESTION, proof));
    context
        .quotes
        .examine(trace)
        .ifPresent(proof -> disproved.add(finding, Kind.QUOTE_FROM_DESCRIPTION, proof));
  }

  private Finding.Builder check(CodeTrace trace) {
    List<Evidence> evidence = evidence(trace);
    Finding.Builder finding = trace.locatedFinding();
    boolean settled =
        evidence.stream().map(Evidence::kind).anyMatch(EvidenceKinds.DISPROOFS::contains);
    LikelyFix fix = settled ? null : likelyFixes.find(trace).orElse(null);
    if (fix != null) {
      evidence.removeIf(fact -> SUPERSEDED_BY_FIX.contains(fact.kind()));
      evidence.add(0, new Evidence(Kind.LIKELY_FIXED, fix.sentence()));
      finding.fixDiff(fix.diff());
    }
    evidence.stream()
        .map(fact -> MISTAKES.get(fact.kind()))
        .filter(Objects::nonNull)
        .forEach(finding::falsePositiveKind);
    return finding.addAllEvidence(evidence);
  }

  private List<Evidence> evidence(CodeTrace trace) {
    List<Evidence> evidence = new ArrayList<>();
    BiConsumer<Kind, Optional<String>> add =
        (kind, detail) -> detail.ifPresent(text -> evidence.add(new Evidence(kind, text)));
    Optional<String> applied = Suggestions.applied(trace);
    Optional<Reassurance> against = context.contradictions.find(trace);
    if (tracer.isFileRemoved(trace.target())) {
      evidence.add(new Evidence(Kind.FILE_REMOVED, trace.path() + " no longer exists at head."));
    }
    add.accept(Kind.CODE_MOVED, trace.describeMove());
    if (applied.isEmpty()) {
      add.accept(Kind.CODE_GONE, trace.describeLoss().or(() -> likelyFixes.insertionWithin(trace)));
    }
    disproved.examine(trace).ifPresent(evidence::add);
    add.accept(Kind.ALREADY_APPLIED, applied);
    add.accept(Kind.ACKNOWLEDGED_IN_CODE, Acknowledgements.examine(trace, context.documents));
    add.accept(
        Kind.OUTSIDE_DIFF,
        unchangedPlace(trace).map(place -> "The pull request does not change " + place + "."));
    add.accept(Kind.CORROBORATED, corroboration(trace.finding()));
    add.accept(Kind.CONTRADICTED, against.map(Contradictions::describe));
    add.accept(Kind.NEEDS_VERIFICATION, ExternalClaims.examine(trace, against, context.documents));
    return evidence;
  }

  private Optional<String> unchangedPlace(CodeTrace trace) {
    PullRequestDiff diff = context.code.diff();
    ChangedFile file = diff.find(trace.path()).orElse(null);
    if (file == null) {
      // An empty list says that the forge has no diff any more, not that nothing was changed.
      boolean known = diff.isComplete() && !diff.files().isEmpty() && trace.head() != null;
      return known ? Optional.of(trace.path()) : Optional.empty();
    }
    return trace
        .linesAtHead()
        .filter(
            lines ->
                patches
                    .computeIfAbsent(file.path(), path -> Patch.parse(file.patch()))
                    .leavesUnchanged(lines))
        .map(lines -> lines + " of " + file.path());
  }

  private static Optional<String> corroboration(Finding finding) {
    List<String> others =
        finding.reviewers().stream().filter(name -> !name.equals(finding.reviewer())).toList();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of("Also found by " + String.join(", ", others) + ".");
  }
}
