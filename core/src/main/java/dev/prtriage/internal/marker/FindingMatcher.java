package dev.prtriage.internal.marker;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.index.CommentKey;
import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.internal.text.Places;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.internal.util.Lists;
import dev.prtriage.model.Finding;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds today's findings for the ids in markers and plans. A parser that titles or splits a comment
 * differently changes the ids of its points. Such an id is traced to its comment, and if that was
 * not edited, to the finding that holds the old title's words.
 */
public final class FindingMatcher {
  private static final Duration TOUCH_UP = Duration.ofSeconds(30);
  private static final double MIN_SHARE_OF_WORDS = 0.8;
  private static final Pattern LIST_OR_HEADING_MARK =
      Pattern.compile("^[\\s>]*+(?:(?:[-*+]|#++|\\d++[.)]) ++)?");
  private static final Pattern TITLE_EDGE = Pattern.compile("\\*\\*|</?\\w{1,10}>|\\|");
  private static final Pattern LINKED_TITLE = Pattern.compile("]\\(|\\n");

  /** The place in a reply's heading, before the id, or in a plan's, before the link. */
  private static final Pattern PLACE =
      Pattern.compile("[(\n]`([^`\n]+?)(?::(\\d{1,9})(?:-(\\d{1,9}))?)?`(?:, \\w++\\)$| \\()");

  private final Map<String, Finding> byId = new HashMap<>();
  private final Map<CommentKey, List<Finding>> byComment;
  private final Map<CommentKey, Map<String, String>> possibleTitles = new HashMap<>();
  private final SnapshotIndex index;
  private final Snapshot snapshot;

  public FindingMatcher(List<Finding> findings, Snapshot snapshot) {
    this.snapshot = snapshot;
    index = new SnapshotIndex(snapshot);
    byComment = Lists.groupBy(findings, finding -> CommentKey.of(finding.source()));
    findings.forEach(finding -> byId.put(finding.id(), finding));
  }

  /** Returns the findings that each id stands for. No finding goes to two ids. */
  public Map<String, List<Finding>> match(Collection<SeenFinding> seen) {
    Map<String, List<Finding>> matched = new HashMap<>();
    List<Candidate> candidates = new ArrayList<>();
    for (SeenFinding one : seen) {
      Finding same = byId.get(one.id());
      if (same != null) {
        matched.put(one.id(), List.of(same));
      } else {
        byComment.forEach((key, findings) -> candidates.addAll(candidates(one, key, findings)));
      }
    }
    Set<String> taken = new HashSet<>(matched.keySet());
    candidates.sort(Comparator.comparingDouble(Candidate::score).reversed());
    for (Candidate candidate : candidates) {
      List<Finding> free =
          candidate.findings().stream().filter(finding -> !taken.contains(finding.id())).toList();
      if (!free.isEmpty() && matched.putIfAbsent(candidate.id(), free) == null) {
        free.forEach(finding -> taken.add(finding.id()));
      }
    }
    return matched;
  }

  /**
   * Returns whether the finding still says what was seen. 0.1.0 kept only the digest of the parsed
   * point, so where that differs, the forge's times tell a new parser from an edit or a reply.
   */
  public boolean isUnchanged(SeenFinding seen, Finding finding) {
    Comment comment = index.comment(finding.source()).orElse(null);
    return seen.hasDigestOf(finding)
        || (seen.rawDigest().isEmpty()
            && comment != null
            && Stream.concat(Stream.of(comment), othersReplies(finding))
                .noneMatch(said -> lastChangeOf(said).isAfter(seen.at())));
  }

  /** Returns when the finding's comment was posted; the epoch if unknown. */
  public Instant postedAt(Finding finding) {
    return index.comment(finding.source()).map(Comment::createdAt).orElse(Instant.EPOCH);
  }

  private List<Candidate> candidates(SeenFinding seen, CommentKey key, List<Finding> findings) {
    Finding first = findings.get(0);
    Comment comment = index.comment(first.source()).orElse(null);
    if (comment == null || (!seen.hasDigestOf(first) && wasEditedSince(seen, comment))) {
      return List.of();
    }
    boolean onlyPoint = seen.id().equals(Hashes.hex(8, key.toString()));
    if (onlyPoint && seen.pointDigest().equals(digestAsOnePoint(comment))) {
      return List.of(new Candidate(seen.id(), findings, Double.MAX_VALUE));
    }
    String url = comment.url();
    String title =
        onlyPoint || (!url.isEmpty() && seen.heading().contains("(" + url + ")"))
            ? LINKED_TITLE.split(seen.heading(), 2)[0]
            : possibleTitles
                .computeIfAbsent(key, unused -> titlesById(comment, findings))
                .get(seen.id());
    return title == null
        ? List.of()
        : findings.stream()
            .filter(one -> onlyPoint || !isAnotherPoint(one, seen, comment))
            .map(one -> new Candidate(seen.id(), List.of(one), score(title, seen.heading(), one)))
            .filter(candidate -> onlyPoint || candidate.score() >= MIN_SHARE_OF_WORDS)
            .toList();
  }

  /**
   * A comment may say the same of two places, and the answer to one is none to the other. Lines
   * that the comment does not name have only moved with the code.
   */
  private static boolean isAnotherPoint(Finding finding, SeenFinding seen, Comment comment) {
    Matcher place = PLACE.matcher(PlainText.clean(seen.heading()));
    String path = finding.path();
    if (path == null || !place.find()) {
      return false;
    }
    if (!FilePaths.name(path).equals(FilePaths.name(place.group(1)))) {
      return true;
    }
    Optional<LineRange> now = LineRange.between(finding.startLine(), finding.endLine());
    return LineRange.between(number(place.group(2)), number(place.group(3)))
        .filter(then -> now.isPresent() && !then.overlaps(now.get()))
        .filter(then -> names(comment, then) && names(comment, now.orElseThrow()))
        .isPresent();
  }

  private static @Nullable Integer number(@Nullable String digits) {
    return digits == null ? null : Integer.valueOf(digits);
  }

  private static boolean names(Comment comment, LineRange lines) {
    return Pattern.compile("(?<!\\d)" + lines.start() + "(?!\\d)").matcher(comment.body()).find();
  }

  /** The old title's words decide. The same place, and then the new title, break ties. */
  private static double score(String title, String heading, Finding finding) {
    String place = Places.of(finding.path(), finding.startLine(), finding.endLine());
    double inText = share(title, finding.title() + " " + finding.body());
    boolean samePlace = finding.startLine() != null && heading.contains("`" + place + "`");
    return inText + (samePlace ? 0.3 : 0) + inText * share(finding.title(), title) / 10;
  }

  private static double share(String words, String text) {
    List<String> wanted = Tokens.of(words);
    Set<String> present = Set.copyOf(Tokens.of(text));
    return wanted.stream().filter(present::contains).count() / Math.max(1.0, wanted.size());
  }

  /** Returns the id that each line, cell or bold span would have had as a point's title. */
  private static Map<String, String> titlesById(Comment comment, List<Finding> findings) {
    String label = CommentKey.of(comment).toString();
    Set<String> places = new HashSet<>(Set.of("null\0null"));
    findings.forEach(finding -> places.add(finding.path() + "\0" + finding.startLine()));
    Map<String, String> titles = new HashMap<>();
    comment
        .body()
        .lines()
        .map(line -> LIST_OR_HEADING_MARK.matcher(line).replaceFirst(""))
        .flatMap(line -> Stream.concat(Stream.of(line), TITLE_EDGE.splitAsStream(line)))
        .map(String::strip)
        .distinct()
        .forEach(text -> places.forEach(at -> titles.put(Hashes.hex(8, label, at, text), text)));
    return titles;
  }

  /** The digest of a point that is the whole comment: whoever answered it saw all its parts. */
  private static String digestAsOnePoint(Comment comment) {
    String body = comment.body().replace("\r\n", "\n").strip();
    return Hashes.hex(8, Hashes.hex(16, Inline.firstSentence(body), body, "null"));
  }

  private Stream<Comment> othersReplies(Finding finding) {
    return index.thread(finding.source()).stream()
        .flatMap(thread -> thread.replies().stream())
        .filter(reply -> Trust.OWN_ACCOUNT.markersIn(reply, snapshot).isEmpty());
  }

  private static boolean wasEditedSince(SeenFinding seen, Comment comment) {
    Instant changed = lastChangeOf(comment);
    return changed.isAfter(comment.createdAt()) && changed.isAfter(seen.at());
  }

  /** Returns when it was posted or last changed. Bots touch up a comment right after posting it. */
  public static Instant lastChangeOf(Comment comment) {
    Instant changed = SnapshotIndex.writtenAt(comment);
    boolean touchUp =
        comment.author().kind() == Author.Kind.BOT
            && changed.isBefore(comment.createdAt().plus(TOUCH_UP));
    return touchUp ? comment.createdAt() : changed;
  }

  private record Candidate(String id, List<Finding> findings, double score) {}
}
