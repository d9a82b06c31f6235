package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.model.Finding;
import java.util.Objects;
import java.util.Set;

/**
 * A finding, prepared for comparing.
 *
 * @param index its position among the findings, which are sorted by place
 * @param heading its title
 * @param point the weighted terms of its title and prose
 * @param change the weighted terms that its proposed edit adds or removes
 * @param subjects the identifiers in its title
 * @param addition the terms of what a person adds as a second point
 * @param quotes the code that its prose quotes
 * @param replaced the telling lines that its proposed edit takes away, without spaces
 * @param reassures whether it, or its title, only says that code is correct
 */
record IndexedFinding(
    int index,
    Finding finding,
    FindingLocation place,
    Sentence heading,
    Document body,
    SparseVector point,
    SparseVector title,
    SparseVector change,
    SparseVector subjects,
    SparseVector addition,
    Set<String> quotes,
    Set<String> replaced,
    boolean reassures) {
  /** Returns the terms of its point that are not from code: what it says of that code. */
  SparseVector claim(Vocabulary vocabulary) {
    String code = FindingIndexer.start(Objects.requireNonNullElse(finding.reviewedCode(), ""));
    return withoutNames(point, code, vocabulary);
  }

  SparseVector titleClaim(Vocabulary vocabulary) {
    return withoutNames(title, "", vocabulary);
  }

  private SparseVector withoutNames(SparseVector terms, String code, Vocabulary vocabulary) {
    SparseVector names = vocabulary.count(String.join(" ", quotes) + " " + code);
    return terms.only(id -> !names.contains(id) && !vocabulary.isIdentifier(id));
  }

  IndexedFinding weighted(float[] rarities) {
    return new IndexedFinding(
        index,
        finding,
        place,
        heading,
        body,
        point.weighted(rarities),
        title.weighted(rarities),
        change.weighted(rarities),
        subjects,
        addition,
        quotes,
        replaced,
        reassures);
  }
}
