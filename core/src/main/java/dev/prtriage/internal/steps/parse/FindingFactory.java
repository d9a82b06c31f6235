package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.diff.Patch;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.steps.parse.prose.Guesses;
import dev.prtriage.internal.steps.parse.prose.Titles;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Anchor;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes findings of points, with what only the comment's context can tell. Used for one pull
 * request. Safe across threads.
 */
final class FindingFactory {
  private final KnownPaths paths;
  private final Documents documents;

  /** By comment, because a long review holds dozens of points. */
  private final Map<String, String> rawFingerprints = new ConcurrentHashMap<>();

  FindingFactory(KnownPaths paths, Documents documents) {
    this.documents = documents;
    this.paths = paths;
  }

  /**
   * Makes the finding.
   *
   * @param restatement a summary's entry for it, which may lend a severity and a title
   */
  Finding create(String id, CommentReading reading, Point point, @Nullable Point restatement) {
    Comment comment = reading.comment;
    Anchor anchor = comment.anchor();
    String ownTitle = titleOf(point, comment);
    String path =
        point.path() != null ? paths.resolve(point.path()) : anchor == null ? null : anchor.path();
    Classifier classifier = new Classifier(point, ownTitle, path, documents);
    Severity stated =
        point.severity() != null || restatement == null ? point.severity() : restatement.severity();
    Severity assumed =
        Objects.requireNonNullElse(point.assumedSeverity(), reading.reviewer.defaultSeverity());
    boolean blocks = comment.reviewState() == Comment.ReviewState.CHANGES_REQUESTED;
    String raw =
        rawFingerprints.computeIfAbsent(
            reading.label, label -> Hashes.hex(16, label, comment.body()));
    Finding.Builder finding =
        Finding.builder()
            .id(id)
            .reviewer(reading.name)
            .author(comment.author().login())
            .byPerson(isByPerson(reading))
            .source(reading.source)
            .path(path)
            .outdated(anchor != null && anchor.outdated())
            .severity(stated != null ? stated : classifier.severity(assumed, blocks))
            .reviewerSeverity(stated)
            .category(classifier.category())
            .title(shownTitle(point, restatement, comment))
            .body(point.body())
            .suggestion(point.suggestion())
            .fixPrompt(point.fixPrompt())
            .unclear(point.unclear() || onlyPraises(point, ownTitle))
            .state(point.addressed() ? State.RESOLVED : State.NEW)
            .reviewedCommit(
                reading.parsed.commit() != null ? reading.parsed.commit() : comment.commit())
            .rawFingerprint(raw)
            .fingerprint(
                Hashes.hex(16, ownTitle, point.body(), String.valueOf(point.suggestion())));
    LineRange lines = path == null ? null : linesOf(point, anchor).orElse(null);
    if (lines != null) {
      finding
          .startLine(lines.start())
          .endLine(lines.end())
          .reviewedCode(anchor == null ? null : codeAt(lines, anchor));
    }
    return finding.build();
  }

  /** Such a point is no reason to change code, under whatever label it stands. */
  private boolean onlyPraises(Point point, String title) {
    return point.suggestion() == null
        && point.fixPrompt() == null
        && Guesses.praises(documents.of(title, point.body()));
  }

  private static Optional<LineRange> linesOf(Point point, @Nullable Anchor anchor) {
    return LineRange.between(point.startLine(), point.endLine())
        .or(() -> anchor == null || point.path() != null ? Optional.empty() : linesOf(anchor));
  }

  private static Optional<LineRange> linesOf(Anchor anchor) {
    return LineRange.between(anchor.startLine(), anchor.endLine()).or(() -> originalLines(anchor));
  }

  private static Optional<LineRange> originalLines(Anchor anchor) {
    return LineRange.between(anchor.originalStartLine(), anchor.originalEndLine());
  }

  /**
   * Returns the lines as the reviewer saw them, if the hunk, which ends at the anchor, has them.
   */
  private static @Nullable String codeAt(LineRange lines, Anchor anchor) {
    LineRange commented = linesOf(anchor).orElse(null);
    if (commented == null || commented.end() != lines.end()) {
      return null;
    }
    int count = (lines.equals(commented) ? originalLines(anchor).orElse(lines) : lines).size();
    List<String> code = Patch.parse(anchor.diffHunk()).lastHunkText(anchor.oldSide());
    return code.size() < count
        ? null
        : String.join("\n", code.subList(code.size() - count, code.size()));
  }

  /** A user's parser that claims an account of unknown kind shows it to be a bot. */
  private static boolean isByPerson(CommentReading reading) {
    return !reading.reviewer.isBot()
        && (reading.name.equals(reading.reviewer.name())
            || reading.comment.author().kind() == Author.Kind.PERSON);
  }

  private String shownTitle(Point point, @Nullable Point entry, Comment comment) {
    if (entry != null && entry.restatedCommentId() != null && !entry.title().isBlank()) {
      return Inline.title(entry.title());
    }
    String title = Titles.of(point, comment.author().login(), documents);
    return title.isEmpty() ? "Comment by " + Inline.firstSentence(comment.author().login()) : title;
  }

  /** The title that fingerprints hold. It must not change, unlike the one that is shown. */
  private static String titleOf(Point point, Comment comment) {
    String title = Inline.title(point.title());
    title = title.isEmpty() ? Inline.firstSentence(point.body()) : title;
    if (!title.isEmpty()) {
      return title;
    }
    String suggestion = point.suggestion();
    if (suggestion != null) {
      return suggestion.isBlank()
          ? "Suggests deleting these lines"
          : "Suggested change: " + Inline.firstSentence(suggestion);
    }
    return "Comment by " + Inline.firstSentence(comment.author().login());
  }
}
