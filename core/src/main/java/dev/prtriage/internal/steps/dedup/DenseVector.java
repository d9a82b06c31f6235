package dev.prtriage.internal.steps.dedup;

/**
 * Compares one vector with many. It lays that one out by term id, which is several times quicker
 * than walking both in step for each pair.
 */
final class DenseVector {
  private final float[] weightsById;
  private SparseVector laidOut = new SparseVector(new int[0], new float[0]);

  DenseVector(Vocabulary vocabulary) {
    weightsById = new float[vocabulary.size()];
  }

  /** Equals {@link SparseVector#cosine}, and is quick while {@code constant} stays the same. */
  double cosine(SparseVector constant, SparseVector other) {
    if (!constant.equals(laidOut)) {
      layOut(constant);
    }
    double product = 0;
    for (int i = 0; i < other.size(); i++) {
      product += other.weight(i) * weightsById[other.id(i)];
    }
    return product == 0 ? 0 : product / (constant.length() * other.length());
  }

  private void layOut(SparseVector terms) {
    for (int i = 0; i < laidOut.size(); i++) {
      weightsById[laidOut.id(i)] = 0;
    }
    for (int i = 0; i < terms.size(); i++) {
      weightsById[terms.id(i)] = terms.weight(i);
    }
    laidOut = terms;
  }
}
