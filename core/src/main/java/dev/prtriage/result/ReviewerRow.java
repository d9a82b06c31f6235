package dev.prtriage.result;

import dev.prtriage.model.ReviewerStatus;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * One reviewer in a table.
 *
 * @param review how its latest review went, in words
 */
record ReviewerRow(String name, Statistics statistics, String review) {

  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** Returns everyone who has a finding or a status, ordered by name. */
  static List<ReviewerRow> of(TriageResult result) {
    if (result.hasFailed()) {
      return List.of();
    }
    Map<String, Statistics> counts = result.statistics().byReviewer();
    Map<String, String> reviews = new TreeMap<>();
    counts.keySet().forEach(name -> reviews.put(name, "reviewed"));
    for (ReviewerStatus status : result.reviewers()) {
      boolean hasFindings = counts.containsKey(status.reviewer());
      if (hasFindings && status.kind() == ReviewerStatus.Kind.FOUND_NOTHING) {
        reviews.put(status.reviewer(), "found nothing new");
      } else if (!hasFindings || status.kind() != ReviewerStatus.Kind.UNKNOWN) {
        reviews.put(status.reviewer(), review(status, result));
      }
    }
    Statistics none = new Statistics(List.of());
    return reviews.entrySet().stream()
        .map(e -> new ReviewerRow(e.getKey(), counts.getOrDefault(e.getKey(), none), e.getValue()))
        .toList();
  }

  static String review(ReviewerStatus status, TriageResult result) {
    String kind =
        switch (status.kind()) {
          case PENDING -> "still reviewing";
          case DID_NOT_REVIEW -> "did not review" + push(status, result.pullRequest().headSha());
          case UNKNOWN -> "no word of a review";
          default -> ViewPhrases.words(status.kind());
        };
    String detail = ViewPhrases.sentence(status.detail());
    return detail.isEmpty() ? kind : kind + " (" + detail + ")";
  }

  /** Returns which push a status is about, after a space, or "" if nothing tells. */
  private static String push(ReviewerStatus status, String head) {
    String commit = Objects.toString(status.commit(), "");
    if (!commit.isEmpty()) {
      String which = head.startsWith(commit) ? " the latest push, " : " an earlier push, ";
      return (head.isEmpty() ? " " : which) + commit.substring(0, Math.min(7, commit.length()));
    }
    Instant at = Objects.requireNonNullElse(status.at(), Instant.EPOCH);
    return at.equals(Instant.EPOCH) ? "" : " the last push before " + MINUTE.format(at);
  }
}
