package dev.prtriage.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Tells a line's prose from its code in backticks. */
public final class CodeSpans {
  private CodeSpans() {}

  /** Rewrites the prose and the code (without its backticks) apart. A lone backtick is prose. */
  public static String map(String line, UnaryOperator<String> prose, UnaryOperator<String> code) {
    List<Run> runs = runs(line);
    int[] closers = closers(runs);
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int i = 0; i < runs.size(); i++) {
      Run open = runs.get(i);
      if (open.start() >= done && closers[i] > 0) {
        Run close = runs.get(closers[i]);
        out.append(prose.apply(line.substring(done, open.start())))
            .append(code.apply(line.substring(open.end(), close.start()).strip()));
        done = close.end();
      }
    }
    return out.append(prose.apply(line.substring(done))).toString();
  }

  /** Returns the text as a code span that nothing in it can close. */
  public static String wrap(String code) {
    String ticks = "`".repeat(longestRun(code) + 1);
    String pad = code.isEmpty() || code.startsWith("`") || code.endsWith("`") ? " " : "";
    return ticks + pad + code + pad + ticks;
  }

  static int longestRun(String text) {
    return runs(text).stream().mapToInt(Run::length).max().orElse(0);
  }

  /** For each run, the index of the next run of the same length, or 0. */
  private static int[] closers(List<Run> runs) {
    int[] closers = new int[runs.size()];
    Map<Integer, Integer> nextOfLength = new HashMap<>();
    for (int i = runs.size() - 1; i >= 0; i--) {
      closers[i] = nextOfLength.getOrDefault(runs.get(i).length(), 0);
      nextOfLength.put(runs.get(i).length(), i);
    }
    return closers;
  }

  private static List<Run> runs(String text) {
    List<Run> runs = new ArrayList<>();
    for (int start = text.indexOf('`'); start >= 0; ) {
      int end = start;
      while (end < text.length() && text.charAt(end) == '`') {
        end++;
      }
      runs.add(new Run(start, end));
      start = text.indexOf('`', end);
    }
    return runs;
  }

  private record Run(int start, int end) {
    int length() {
      return end - start;
    }
  }
}
