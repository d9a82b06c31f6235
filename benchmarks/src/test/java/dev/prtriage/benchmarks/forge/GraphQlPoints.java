package dev.prtriage.benchmarks.forge;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * GitHub's price of a query: one fetch for each connection and each parent that it may have,
 * divided by 100, rounded, and at least 1. Every page is taken to be of the largest size.
 */
final class GraphQlPoints {
  private static final int PAGE = 100;
  private static final Pattern BRACE = Pattern.compile("(\\((?:first|last):[^)]*\\))?\\{|}");

  private GraphQlPoints() {}

  static long of(String query) {
    Deque<Long> parents = new ArrayDeque<>(List.of(1L));
    long fetches = 0;
    for (Matcher brace = BRACE.matcher(query); brace.find(); ) {
      if (brace.group().equals("}")) {
        parents.pop();
      } else if (brace.group(1) == null) {
        parents.push(parents.element());
      } else {
        fetches += parents.element();
        parents.push(parents.element() * PAGE);
      }
    }
    return Math.max(1, Math.round(fetches / 100.0));
  }
}
