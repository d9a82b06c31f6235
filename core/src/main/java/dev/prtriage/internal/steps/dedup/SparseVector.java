package dev.prtriage.internal.steps.dedup;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A sparse vector of term ids, ascending, and their weights. */
final class SparseVector {
  private final int[] ids;
  private final float[] weights;
  private final double length;

  SparseVector(int[] ids, float[] weights) {
    this.ids = ids;
    this.weights = weights;
    double squares = 0;
    for (float weight : weights) {
      squares += weight * weight;
    }
    this.length = Math.sqrt(squares);
  }

  int size() {
    return ids.length;
  }

  double length() {
    return length;
  }

  int id(int index) {
    return ids[index];
  }

  float weight(int index) {
    return weights[index];
  }

  boolean contains(int id) {
    return Arrays.binarySearch(ids, id) >= 0;
  }

  SparseVector weighted(float[] factorsById) {
    float[] scaled = new float[ids.length];
    for (int i = 0; i < ids.length; i++) {
      scaled[i] = weights[i] * factorsById[ids[i]];
    }
    return new SparseVector(ids, scaled);
  }

  SparseVector only(IntPredicate wanted) {
    int[] keptIds = new int[ids.length];
    float[] keptWeights = new float[ids.length];
    int kept = 0;
    for (int i = 0; i < ids.length; i++) {
      if (wanted.test(ids[i])) {
        keptIds[kept] = ids[i];
        keptWeights[kept++] = weights[i];
      }
    }
    return new SparseVector(Arrays.copyOf(keptIds, kept), Arrays.copyOf(keptWeights, kept));
  }

  /** Returns 1 for the same terms in the same proportions, and 0 for none in common. */
  double cosine(SparseVector other) {
    double product = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < ids.length && theirs < other.ids.length) {
      int order = ids[mine] - other.ids[theirs];
      if (order == 0) {
        product += weights[mine] * other.weights[theirs];
      }
      if (order <= 0) {
        mine++;
      }
      if (order >= 0) {
        theirs++;
      }
    }
    return product == 0 ? 0 : product / (length * other.length);
  }
}
