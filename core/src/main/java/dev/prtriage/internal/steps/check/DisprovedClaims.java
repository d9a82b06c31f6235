package dev.prtriage.internal.steps.check;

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
  private final List<Claim> claims = new ArrayList<>();
  private final Map<String, Evidence> proofs = new HashMap<>();

  private record Claim(Finding finding, String disproof) {
    Evidence doubt() {
      return new Evidence(
          Evidence.Kind.CONTRADICTED,
          "The same claim by %s (%s) does not hold. %s"
              .formatted(finding.reviewer(), finding.id(), disproof));
    }
  }

  /** Takes one file's findings, and starts with the false positives that were dismissed earlier. */
  DisprovedClaims(List<Finding> findings, Documents documents) {
    this.documents = documents;
    findings.stream()
        .filter(finding -> finding.falsePositiveKind() != null)
        .forEach(
            finding -> claims.add(new Claim(finding, "It was dismissed as a false positive.")));
  }

  void add(Finding finding, Evidence.Kind kind, String proof) {
    if (proofs.putIfAbsent(finding.id(), new Evidence(kind, proof)) == null) {
      claims.add(new Claim(finding, proof));
    }
  }

  /** Returns what disproves the finding itself, or else another reviewer's same claim. */
  Optional<Evidence> examine(CodeTrace trace) {
    Finding finding = trace.finding();
    Evidence proof = proofs.get(finding.id());
    if (proof == null) {
      return claims.stream()
          .limit(MAX_CANDIDATES)
          .filter(claim -> isSameClaim(claim.finding(), trace))
          .findFirst()
          .map(Claim::doubt);
    }
    // A dismissal would also close the point of another reviewer, which is only in doubt.
    boolean hidesAnother =
        trace
            .reports()
            .map(CodeTrace::finding)
            .anyMatch(
                other ->
                    !other.reviewer().equals(finding.reviewer())
                        && !proofs.containsKey(other.id()));
    return Optional.of(hidesAnother ? new Claim(finding, proof.detail()).doubt() : proof);
  }

  private boolean isSameClaim(Finding other, CodeTrace trace) {
    Finding finding = trace.finding();
    if (other.reviewer().equals(finding.reviewer())
        || !Objects.equals(other.reviewedCommit(), finding.reviewedCommit())) {
      return false;
    }
    return other.primaryId().equals(finding.primaryId())
        || (trace
                .target()
                .lines()
                .filter(lines -> lines.overlaps(other.startLine(), other.endLine()))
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
