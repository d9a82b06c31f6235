package dev.prtriage.internal.steps.dedup;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** A sparse vector of term ids, ascending, and their weights. */
final class SparseVector {
  final int[] ids;
  final float[] weights;
  private double length;

  SparseVector(int[] ids, float[] weights) {
    this.ids = ids;
    this.weights = weights;
    measure();
  }

  private void measure() {
    double squares = 0;
    for (float weight : weights) {
      squares += weight * weight;
    }
    length = Math.sqrt(squares);
  }

  int size() {
    return ids.length;
  }

  boolean contains(int id) {
    return Arrays.binarySearch(ids, id) >= 0;
  }

  void scale(float[] factorsById) {
    for (int i = 0; i < ids.length; i++) {
      weights[i] *= factorsById[ids[i]];
    }
    measure();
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
    for (int mine = 0, theirs = 0; mine < ids.length && theirs < other.ids.length; ) {
      int order = ids[mine] - other.ids[theirs];
      product += order == 0 ? weights[mine] * other.weights[theirs] : 0;
      mine += order <= 0 ? 1 : 0;
      theirs += order >= 0 ? 1 : 0;
    }
    return product == 0 ? 0 : product / (length * other.length);
  }

  /** Returns the cosine with each, several times as fast. It takes zeros by id, and leaves them. */
  double[] cosines(List<SparseVector> others, float[] byId) {
    for (int i = 0; i < ids.length; i++) {
      byId[ids[i]] = weights[i];
    }
    double[] cosines = others.stream().mapToDouble(other -> other.cosine(byId, length)).toArray();
    Arrays.stream(ids).forEach(id -> byId[id] = 0);
    return cosines;
  }

  private double cosine(float[] otherById, double otherLength) {
    double product = 0;
    for (int i = 0; i < ids.length; i++) {
      product += weights[i] * otherById[ids[i]];
    }
    return product == 0 ? 0 : product / (otherLength * length);
  }
}
