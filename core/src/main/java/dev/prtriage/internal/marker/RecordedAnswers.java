package dev.prtriage.internal.marker;

import dev.prtriage.model.Answer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The answers that trusted markers record, by the finding that each names today. */
public final class RecordedAnswers {
  private final FindingMatcher matcher;
  private final Map<String, List<Recorded>> byFinding = new HashMap<>();

  public RecordedAnswers(List<Finding> findings, Snapshot snapshot, Trust trust) {
    matcher = new FindingMatcher(findings, snapshot);
    for (Comment comment : trust.markedComments(snapshot)) {
      List<Recorded> together =
          Marker.in(comment.body()).stream()
              .filter(marker -> marker.answer() != null)
              .map(marker -> new Recorded(marker, comment))
              .toList();
      Map<String, List<Finding>> named =
          matcher.match(together.stream().map(Recorded::seen).toList());
      for (Recorded one : together) {
        for (Finding finding : named.getOrDefault(one.marker().finding(), List.of())) {
          byFinding.computeIfAbsent(finding.id(), id -> new ArrayList<>()).add(one);
        }
      }
    }
  }

  /** Returns the answers to the finding, oldest first. */
  public List<Recorded> to(Finding finding) {
    return byFinding.getOrDefault(finding.id(), List.of());
  }

  /** Returns those that answered it as it now stands. */
  public List<Recorded> standing(Finding finding) {
    return to(finding).stream().filter(one -> stands(one, finding)).toList();
  }

  public boolean stands(Recorded answer, Finding finding) {
    return matcher.isUnchanged(answer.seen(), finding);
  }

  /** Adds the kind of false positive that the latest answer records, unless that was contested. */
  public Finding withMistake(Finding finding) {
    List<Recorded> answers = to(finding);
    return answers.isEmpty() || finding.state() != State.RESOLVED
        ? finding
        : finding.toBuilder()
            .falsePositiveKind(answers.get(answers.size() - 1).marker().mistake())
            .build();
  }

  /** A marker, and the comment that holds it. */
  public record Recorded(Marker marker, Comment comment) {
    public Answer answer() {
      return Objects.requireNonNull(marker.answer());
    }

    public SeenFinding seen() {
      String id = marker.finding();
      String heading =
          comment
              .body()
              .lines()
              .filter(line -> line.startsWith("**") && line.endsWith(id + ")"))
              .findFirst()
              .orElse("");
      return new SeenFinding(id, marker.seen(), marker.raw(), heading, comment.createdAt());
    }
  }
}
