package dev.prtriage.internal.marker;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.text.FilePaths;
import dev.prtriage.internal.text.Hashes;
import dev.prtriage.internal.text.Places;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Source;
import dev.prtriage.snapshot.Author;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
  private final Map<String, List<Finding>> byComment = new LinkedHashMap<>();
  private final Map<String, Comment> comments = new HashMap<>();
  private final Map<String, ReviewThread> threads = new HashMap<>();
  private final Map<String, Map<String, String>> possibleTitles = new HashMap<>();
  private final @Nullable String viewer;

  public FindingMatcher(List<Finding> findings, Snapshot snapshot) {
    viewer = snapshot.viewer();
    snapshot.threads().forEach(thread -> threads.put(labelOf(thread.root()), thread));
    threads.forEach((label, thread) -> comments.put(label, thread.root()));
    Stream.concat(snapshot.reviews().stream(), snapshot.conversation().stream())
        .forEach(comment -> comments.put(labelOf(comment), comment));
    for (Finding finding : findings) {
      byId.put(finding.id(), finding);
      byComment.computeIfAbsent(labelOf(finding), label -> new ArrayList<>()).add(finding);
    }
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
        byComment.forEach((label, findings) -> candidates.addAll(candidates(one, label, findings)));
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
    Comment comment = comments.get(labelOf(finding));
    return seen.hasDigestOf(finding)
        || (seen.rawDigest().isEmpty()
            && comment != null
            && Stream.concat(Stream.of(comment), othersReplies(finding))
                .noneMatch(said -> lastChangeOf(said).isAfter(seen.at())));
  }

  /** Returns when the finding's comment was posted; the epoch if unknown. */
  public Instant postedAt(Finding finding) {
    Comment comment = comments.get(labelOf(finding));
    return comment == null ? Instant.EPOCH : comment.createdAt();
  }

  /** Returns when the finding's comment was posted or last changed; the epoch if unknown. */
  public Instant changedAt(Finding finding) {
    Comment comment = comments.get(labelOf(finding));
    return comment == null ? Instant.EPOCH : lastChangeOf(comment);
  }

  private List<Candidate> candidates(SeenFinding seen, String label, List<Finding> findings) {
    Comment comment = comments.get(label);
    Finding first = findings.get(0);
    if (comment == null || (!seen.hasDigestOf(first) && wasEditedSince(seen, comment))) {
      return List.of();
    }
    boolean onlyPoint = seen.id().equals(Hashes.hex(8, label));
    if (onlyPoint && seen.pointDigest().equals(digestAsOnePoint(comment))) {
      return List.of(new Candidate(seen.id(), findings, Double.MAX_VALUE));
    }
    String url = comment.url();
    String title =
        onlyPoint || (!url.isEmpty() && seen.heading().contains("(" + url + ")"))
            ? LINKED_TITLE.split(seen.heading(), 2)[0]
            : possibleTitles.computeIfAbsent(label, key -> titlesById(comment)).get(seen.id());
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
  private Map<String, String> titlesById(Comment comment) {
    Set<String> places = new HashSet<>(Set.of("null\0null"));
    byComment
        .getOrDefault(labelOf(comment), List.of())
        .forEach(finding -> places.add(finding.path() + "\0" + finding.startLine()));
    Map<String, String> titles = new HashMap<>();
    comment
        .body()
        .lines()
        .map(line -> LIST_OR_HEADING_MARK.matcher(line).replaceFirst(""))
        .flatMap(line -> Stream.concat(Stream.of(line), TITLE_EDGE.splitAsStream(line)))
        .map(String::strip)
        .distinct()
        .forEach(
            text ->
                places.forEach(at -> titles.put(Hashes.hex(8, labelOf(comment), at, text), text)));
    return titles;
  }

  /** The digest of a point that is the whole comment: whoever answered it saw all its parts. */
  private static String digestAsOnePoint(Comment comment) {
    String body = comment.body().replace("\r\n", "\n").strip();
    return Hashes.hex(8, Hashes.hex(16, Inline.firstSentence(body), body, "null"));
  }

  private Stream<Comment> othersReplies(Finding finding) {
    return Stream.ofNullable(threads.get(labelOf(finding)))
        .flatMap(thread -> thread.replies().stream())
        .filter(
            reply ->
                Marker.in(reply.body()).isEmpty()
                    || !(reply.byViewer() || reply.author().login().equalsIgnoreCase(viewer)));
  }

  private static boolean wasEditedSince(SeenFinding seen, Comment comment) {
    Instant changed = lastChangeOf(comment);
    return changed.isAfter(comment.createdAt()) && changed.isAfter(seen.at());
  }

  private static Instant lastChangeOf(Comment comment) {
    Instant changed = comment.editedAt() != null ? comment.editedAt() : comment.updatedAt();
    // Bots touch up a comment right after posting it.
    boolean asPosted =
        changed != null
            && (comment.author().kind() == Author.Kind.BOT
                && changed.isBefore(comment.createdAt().plus(TOUCH_UP)));
    return changed == null || asPosted ? comment.createdAt() : changed;
  }

  private static String labelOf(Comment comment) {
    return comment.kind() + " " + comment.id();
  }

  private static String labelOf(Finding finding) {
    Source source = finding.source();
    return source.kind() + " " + source.commentId();
  }

  private record Candidate(String id, List<Finding> findings, double score) {}
}
