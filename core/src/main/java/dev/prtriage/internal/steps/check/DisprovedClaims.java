package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.text.Words;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Doubts a claim that is known to be wrong where another reviewer made it on the same lines. */
final class DisprovedClaims {
  private static final int MAX_CANDIDATES = 50;

  private final Documents documents;
  private final Map<String, List<Claim>> byPath = new HashMap<>();

  private final Map<String, Evidence> proofs = new HashMap<>();

  private record Claim(Finding finding, String disproof) {}

  /** Starts with the false positives that were dismissed earlier. */
  DisprovedClaims(List<Finding> findings, Documents documents) {
    this.documents = documents;
    findings.stream()
        .filter(finding -> finding.falsePositiveKind() != null)
        .forEach(finding -> add(finding, "It was dismissed as a false positive."));
  }

  void add(Finding finding, Evidence proof) {
    proofs.put(finding.id(), proof);
    add(finding, proof.detail());
  }

  private void add(Finding finding, String disproof) {
    byPath
        .computeIfAbsent(Objects.toString(finding.path(), ""), path -> new ArrayList<>())
        .add(new Claim(finding, disproof));
  }

  /** Returns what disproves the finding itself, or else another reviewer's same claim. */
  Optional<Evidence> examine(CodeTrace trace) {
    return Optional.ofNullable(proofs.get(trace.finding().id())).or(() -> doubt(trace));
  }

  private Optional<Evidence> doubt(CodeTrace trace) {
    return byPath.getOrDefault(trace.target().path(), List.of()).stream()
        .limit(MAX_CANDIDATES)
        .filter(claim -> isSameClaim(claim.finding(), trace))
        .findFirst()
        .map(
            claim ->
                new Evidence(
                    Evidence.Kind.CONTRADICTED,
                    "The same claim by %s (%s) does not hold. %s"
                        .formatted(
                            claim.finding().reviewer(), claim.finding().id(), claim.disproof())));
  }

  private boolean isSameClaim(Finding other, CodeTrace trace) {
    Finding finding = trace.finding();
    if (other.reviewer().equals(finding.reviewer())
        || !Objects.equals(other.reviewedCommit(), finding.reviewedCommit())) {
      return false;
    }
    return other.primaryId().equals(finding.primaryId())
        || (LineRange.of(other.startLine(), other.endLine())
                .flatMap(lines -> trace.target().lines().filter(lines::overlaps))
                .isPresent()
            && sharesTopic(other, trace));
  }

  /**
   * The words of the code do not count: on {@code amount // 100}, "the amount needs integer
   * division" and "rename the amount" share no topic.
   */
  private boolean sharesTopic(Finding other, CodeTrace trace) {
    Set<String> shared = new HashSet<>(ContentWords.of(trace.text().sentences()).stems());
    shared.retainAll(ContentWords.of(documents.of(other).sentences()).stems());
    Passage code = trace.reviewed();
    if (code != null) {
      Words.cut(String.join("\n", code.all()), (stem, count) -> shared.remove(stem));
    }
    return !shared.isEmpty();
  }
}
