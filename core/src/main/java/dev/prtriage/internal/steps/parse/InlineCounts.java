package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks how many inline comments a review says that it has. People delete those, so a shortfall is
 * only a warning.
 */
final class InlineCounts {
  private static final Pattern ELSEWHERE =
      Pattern.compile("View ([1-9]\\d{0,4}) additional findings? in");

  private InlineCounts() {}

  static List<String> warnings(List<CommentReading> readings) {
    Map<String, Integer> threads = new HashMap<>();
    for (CommentReading reading : readings) {
      if (reading.comment().kind() == Source.Kind.THREAD) {
        String review = reading.comment().reviewId();
        threads.merge(review != null ? "review " + review : reading.name(), 1, Integer::sum);
      }
    }
    List<String> warnings = new ArrayList<>();
    for (CommentReading reading : readings) {
      int stated = stated(reading);
      // Where the forge does not tie threads to a review, any of the reviewer's may be its.
      int found =
          threads.getOrDefault(reading.label(), 0) + threads.getOrDefault(reading.name(), 0);
      if (stated > found) {
        warnings.add(
            "In "
                + reading.label()
                + ", "
                + reading.name()
                + " states "
                + PlainText.count(stated, "inline comment")
                + ", and the forge shows "
                + found
                + ". The rest may have been deleted.");
      }
      Matcher elsewhere =
          ELSEWHERE.matcher(
              reading.comment().kind() == Source.Kind.REVIEW
                      && reading.reviewer().isBot()
                      && reading.comment().body().contains(" additional finding")
                  ? reading.comment().body()
                  : "");
      if (elsewhere.find()) {
        warnings.add(
            "In "
                + reading.label()
                + ", "
                + reading.name()
                + " states "
                + PlainText.count(Integer.parseInt(elsewhere.group(1)), "more finding")
                + " that only its own site shows.");
      }
    }
    return warnings;
  }

  private static int stated(CommentReading reading) {
    String pattern = reading.reviewer().inlineCount();
    if (pattern.isEmpty() || reading.comment().anchor() != null) {
      return 0;
    }
    Matcher count = Pattern.compile(pattern).matcher(reading.comment().body());
    return count.find() ? Integer.parseInt(count.group(1)) : 0;
  }
}
