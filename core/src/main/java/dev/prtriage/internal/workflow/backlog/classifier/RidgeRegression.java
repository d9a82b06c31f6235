package dev.prtriage.internal.workflow.backlog.classifier;

/**
 * Kernel ridge regression. One factorisation serves every label, and gives each example's
 * leave-one-out error for free.
 */
final class RidgeRegression {
  private static final double PENALTY = 1;

  /** The inverse of the Cholesky factor, row by row. */
  private final double[][] inverse;

  private final double[] diagonal;

  /** Takes the lower triangle of the kernel matrix, and overwrites it. */
  RidgeRegression(double[][] kernel) {
    int size = kernel.length;
    factorise(kernel);
    inverse = kernel;
    diagonal = new double[size];
    for (int i = 0; i < size; i++) {
      double[] row = new double[i + 1];
      row[i] = 1 / kernel[i][i];
      for (int k = 0; k < i; k++) {
        addScaled(row, inverse[k], -kernel[i][k] * row[i]);
      }
      inverse[i] = row;
      for (int j = 0; j <= i; j++) {
        diagonal[j] += row[j] * row[j];
      }
    }
  }

  private static void factorise(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - dot(row, matrix[j], j)) / matrix[j][j];
      }
      row[i] = Math.sqrt(row[i] + PENALTY - dot(row, row, i));
    }
  }

  /** Returns each example's weight. A prediction is their product with an item's kernel row. */
  double[] fit(double[] targets) {
    double[] weights = new double[targets.length];
    for (double[] row : inverse) {
      addScaled(weights, row, dot(row, targets, row.length));
    }
    return weights;
  }

  /** Returns how far short of its target an example would fall, had it been left out. */
  double heldOutError(double[] weights, int example) {
    return weights[example] / diagonal[example];
  }

  static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void addScaled(double[] sum, double[] row, double factor) {
    for (int i = 0; i < row.length; i++) {
      sum[i] += factor * row[i];
    }
  }
}
