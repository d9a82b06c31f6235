package dev.prtriage.internal.steps.dedup;

import dev.prtriage.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The terms of one pull request's findings, weighted by TF-IDF. */
final class Vocabulary {
  /** Smoothing: added to the number of findings, so that a few findings give stable weights. */
  private static final int PRIOR_FINDINGS = 20;

  private final Map<String, Integer> ids = new HashMap<>();
  private final List<String> terms = new ArrayList<>();
  private int[] findingsUsing = new int[256];
  private float[] counts = new float[256];
  private int findings;

  /** A term, and how much this occurrence of it counts. */
  record Term(String text, float count) {}

  /** Needs no vocabulary, so texts can be cut side by side. */
  static List<Term> cut(String text) {
    List<Term> terms = new ArrayList<>();
    Words.cut(text, (term, count) -> terms.add(new Term(term, count)));
    return terms;
  }

  /** Counts the terms of a text. */
  SparseVector count(List<Term> text) {
    IntStream.Builder seen = IntStream.builder();
    for (Term term : text) {
      int id = idOf(term.text());
      if (counts[id] == 0) {
        seen.add(id);
      }
      counts[id] += term.count();
    }
    int[] used = seen.build().toArray();
    Arrays.sort(used);
    float[] amounts = new float[used.length];
    for (int i = 0; i < used.length; i++) {
      float count = counts[used[i]];
      amounts[i] = count <= 1 ? count : 1 + (float) StrictMath.log(count);
      counts[used[i]] = 0;
    }
    return new SparseVector(used, amounts);
  }

  /** Records that one more finding uses these terms. */
  void learn(SparseVector counted) {
    findings++;
    for (int id : counted.ids) {
      findingsUsing[id]++;
    }
  }

  /** Returns each term's weight by id, once all findings are learnt. */
  float[] rarities() {
    float[] rarities = new float[terms.size()];
    for (int id = 0; id < rarities.length; id++) {
      rarities[id] =
          (float)
              StrictMath.log((findings + PRIOR_FINDINGS) / (Math.max(findingsUsing[id], 1) + 1.0));
    }
    return rarities;
  }

  int size() {
    return terms.size();
  }

  boolean isShared(int id) {
    return findingsUsing[id] > 1;
  }

  boolean isIdentifier(int id) {
    return terms.get(id).charAt(0) == Words.IDENTIFIER;
  }

  /** Returns the terms that are no identifiers, and not in the code. */
  SparseVector withoutNames(SparseVector counted, String code) {
    SparseVector names = count(cut(code));
    return counted.only(id -> !names.contains(id) && !isIdentifier(id));
  }

  private int idOf(String term) {
    Integer known = ids.get(term);
    if (known != null) {
      return known;
    }
    if (terms.size() == counts.length) {
      counts = Arrays.copyOf(counts, counts.length * 2);
      findingsUsing = Arrays.copyOf(findingsUsing, counts.length);
    }
    ids.put(term, terms.size());
    terms.add(term);
    return terms.size() - 1;
  }
}
