package dev.prtriage.internal.workflow.backlog.classifier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Says how alike an item is to each example: the product of their TF-IDF vectors, through an
 * inverted index.
 */
final class SimilarityIndex {
  /** Added to every product, it lets a model learn how common each label is. */
  private static final double BASE = 1;

  private final List<ItemText> examples;

  /** A term in the high half and an example's place in the low half, sorted. */
  private final long[] postings;

  /** Where the postings of each range of terms begin, which keeps a search within the cache. */
  private final int[] ranges = new int[(1 << 16) + 1];

  private final float[] weights;
  private final double[][] amongExamples;

  SimilarityIndex(List<ItemText> examples) {
    this.examples = examples;
    List<ItemTerms> terms = examples.stream().map(ItemTerms::of).toList();
    postings =
        IntStream.range(0, terms.size())
            .boxed()
            .flatMapToLong(i -> Arrays.stream(terms.get(i).ids()).mapToLong(id -> posting(id, i)))
            .sorted()
            .toArray();
    Arrays.stream(postings).forEach(posting -> ranges[rangeOf((int) (posting >> 32)) + 1]++);
    for (int range = 1; range < ranges.length; range++) {
      ranges[range] += ranges[range - 1];
    }
    weights = new float[postings.length];
    for (int i = 0; i < terms.size(); i++) {
      int[] ids = terms.get(i).ids();
      double[] vector = terms.get(i).weigh(id -> idf(id, 0));
      for (int t = 0; t < ids.length; t++) {
        weights[find(ids[t], i)] = (float) vector[t];
      }
    }
    amongExamples = new double[terms.size()][];
    Arrays.setAll(amongExamples, i -> products(terms.get(i), 0));
  }

  List<ItemText> examples() {
    return examples;
  }

  double[] ofExample(int place) {
    return amongExamples[place];
  }

  double[] of(ItemText item) {
    return products(ItemTerms.of(item), 1);
  }

  /** The inverse document frequency. An example counts itself, so a new item must too. */
  private double idf(int id, int unindexed) {
    int documents = find(id, Integer.MAX_VALUE) - find(id, 0) + unindexed;
    return 1 + StrictMath.log((examples.size() + 1.0) / (documents + 1));
  }

  private double[] products(ItemTerms terms, int unindexed) {
    double[] products = new double[examples.size()];
    Arrays.fill(products, BASE);
    int[] ids = terms.ids();
    double[] vector = terms.weigh(id -> idf(id, unindexed));
    for (int t = 0; t < ids.length; t++) {
      for (int at = find(ids[t], 0); at < postings.length && postings[at] >> 32 == ids[t]; at++) {
        products[(int) postings[at]] += vector[t] * weights[at];
      }
    }
    return products;
  }

  private int find(int id, int place) {
    int at =
        Arrays.binarySearch(
            postings, ranges[rangeOf(id)], ranges[rangeOf(id) + 1], posting(id, place));
    return at < 0 ? -at - 1 : at;
  }

  private static int rangeOf(int id) {
    return (id >> 16) - Short.MIN_VALUE;
  }

  private static long posting(int id, int place) {
    return ((long) id << 32) | place;
  }
}
