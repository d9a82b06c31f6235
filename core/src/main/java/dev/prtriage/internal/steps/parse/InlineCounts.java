package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Settings;
import dev.prtriage.internal.reviewers.Template;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;

/**
 * Compares the findings that a bot counts with those that the forge shows. People delete inline
 * comments, so a shortfall is only a warning.
 */
final class InlineCounts {
  private final List<CommentReading> readings;
  private final Map<String, Integer> threads = new HashMap<>();
  private final Set<String> reviewersWithThreads = new HashSet<>();

  InlineCounts(List<CommentReading> readings) {
    this.readings = readings;
    for (CommentReading reading : readings) {
      if (reading.comment.kind() == Source.Kind.THREAD && reading.input.isInline()) {
        String review = reading.comment.reviewId();
        threads.merge(review != null ? "review " + review : reading.name, 1, Integer::sum);
        reviewersWithThreads.add(reading.name);
      }
    }
  }

  /** Returns whether the forge shows inline comments that go with it, or it counts some. */
  boolean cameWithThreads(CommentReading reading) {
    Optional<Matcher> stated = reading.reviewer.settings().find(Key.COUNT, reading.comment.body());
    return stated.filter(count -> number(count) > 0).isPresent()
        || (reading.comment.kind() == Source.Kind.REVIEW
            ? shown(reading) > 0
            : reviewersWithThreads.contains(reading.name));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (CommentReading reading : readings) {
      if (reading.isBotsOverview()) {
        String start = "In " + reading.label + ", " + reading.name + " states ";
        unseen(reading).forEach(what -> warnings.add(start + what));
      }
    }
    return warnings;
  }

  private List<String> unseen(CommentReading reading) {
    List<String> unseen = new ArrayList<>();
    Settings profile = reading.reviewer.settings();
    String body = reading.comment.body();
    Matcher stated = profile.find(Key.COUNT, body).orElse(null);
    if (stated != null && number(stated) > shown(reading)) {
      String count = PlainText.count(number(stated), "inline comment") + quoted(stated, body);
      unseen.add(
          count + ", and the forge shows " + shown(reading) + ". The rest may have been deleted.");
    }
    profile
        .find(Key.GATE_FAILED, body)
        .ifPresent(gate -> unseen.add("that its gate failed" + quoted(gate, body) + "."));
    for (Template template : profile.templates(Key.ELSEWHERE)) {
      Matcher more = template.find(body).orElse(null);
      if (more != null && number(more) > 0) {
        String count = PlainText.count(number(more), "more finding");
        unseen.add(count + " that only its own site shows" + quoted(more, body) + ".");
      }
    }
    return unseen;
  }

  /** Where the forge does not tie threads to a review, any of the reviewer's may be its. */
  private int shown(CommentReading reading) {
    return threads.getOrDefault(reading.label, 0) + threads.getOrDefault(reading.name, 0);
  }

  private static int number(Matcher count) {
    return Integer.parseInt(count.group("n"));
  }

  /** A profile leaves out the "s" of a plural, so that one line matches both forms. */
  private static String quoted(Matcher match, String body) {
    String plural = body.startsWith("s", match.end()) ? "s" : "";
    return " (\"" + PlainText.oneLine(match.group() + plural, 100) + "\")";
  }
}
