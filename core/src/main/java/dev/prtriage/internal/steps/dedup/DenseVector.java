package dev.prtriage.internal.steps.dedup;

/**
 * Compares one vector with many. It expands that one into an array by term id, which is several
 * times quicker than walking both in step for each pair.
 */
final class DenseVector {
  private final float[] weightsById;
  private SparseVector expanded = new SparseVector(new int[0], new float[0]);

  DenseVector(Vocabulary vocabulary) {
    weightsById = new float[vocabulary.size()];
  }

  /** Equals {@link SparseVector#cosine}, and is quick while {@code repeated} stays the same. */
  double cosine(SparseVector repeated, SparseVector other) {
    if (!repeated.equals(expanded)) {
      expand(repeated);
    }
    double product = 0;
    for (int i = 0; i < other.size(); i++) {
      product += other.weight(i) * weightsById[other.id(i)];
    }
    return product == 0 ? 0 : product / (repeated.length() * other.length());
  }

  private void expand(SparseVector terms) {
    for (int i = 0; i < expanded.size(); i++) {
      weightsById[expanded.id(i)] = 0;
    }
    for (int i = 0; i < terms.size(); i++) {
      weightsById[terms.id(i)] = terms.weight(i);
    }
    expanded = terms;
  }
}
