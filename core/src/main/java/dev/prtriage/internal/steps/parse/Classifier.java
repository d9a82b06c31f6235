package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.steps.parse.prose.SecuritySignal;
import dev.prtriage.internal.text.PathKind;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.util.Lazy;
import dev.prtriage.model.Category;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives a point's category and severity from its text, for where the reviewer gives none. */
final class Classifier {
  /** A reviewer says early what the point is; later text strays to other subjects. */
  private static final int OPENING = 500;

  private static final int LONGEST_PATH = 1000;
  private static final Pattern CODE_COMMENT =
      Pattern.compile("\\s*+(?://|/\\*|\\* |\\*/|--[- ]|# |\"\"\"|<!--)");

  /** A shorter text above a rule is a label, and the complaint comes after it. */
  private static final int SHORTEST_COMPLAINT = 40;

  /** The cues that name a category, in order of precedence. */
  private static final List<Map.Entry<Cue, Category>> CLEAR =
      List.of(
          Map.entry(Cue.ACCESSIBILITY_TOPIC, Category.ACCESSIBILITY),
          Map.entry(Cue.TESTS_TOPIC, Category.TESTS),
          Map.entry(Cue.BUG_TOPIC, Category.BUG),
          Map.entry(Cue.PERFORMANCE_TOPIC, Category.PERFORMANCE),
          Map.entry(Cue.DOCS_TOPIC, Category.DOCS),
          Map.entry(Cue.STYLE_TOPIC, Category.STYLE),
          Map.entry(Cue.TESTS_HINT, Category.TESTS),
          Map.entry(Cue.CONFIG_TOPIC, Category.CONFIG));

  private static final List<Map.Entry<Cue, Category>> HINTED =
      List.of(
          Map.entry(Cue.DOCS_HINT, Category.DOCS),
          Map.entry(Cue.BUG_HINT, Category.BUG),
          Map.entry(Cue.PERFORMANCE_HINT, Category.PERFORMANCE),
          Map.entry(Cue.STYLE_HINT, Category.STYLE));

  private static final Set<Cue> LEAVES_THE_CHOICE = EnumSet.of(Cue.OPTIONAL, Cue.TURN, Cue.FILLER);

  private final Point point;
  private final String path;
  private final Sentence title;
  private final Documents documents;
  private final Supplier<SecuritySignal> security = Lazy.of(this::readSecurity);

  Classifier(Point point, String title, @Nullable String path, Documents documents) {
    this.point = point;
    this.path = path == null ? "" : PlainText.shorten(path, LONGEST_PATH);
    this.title = documents.line(title);
    this.documents = documents;
  }

  /** Returns the reviewer's category, or else the first that the title, body or path tells. */
  Category category() {
    Category stated = point.category();
    if (stated != null) {
      return stated;
    }
    if (security.get() != SecuritySignal.NONE) {
      return Category.SECURITY;
    }
    Category byTitle = first(CLEAR, List.of(title));
    boolean wantsAnswer = point.suggestion() == null && title.opensWith(Cue.OPEN_QUESTION);
    if (isQuestion(title) && (byTitle == Category.OTHER || wantsAnswer)) {
      return Category.QUESTION;
    }
    // Whatever is wrong in a document, the fix is to the document.
    if (PathKind.DOCUMENT.matches(path)) {
      return Category.DOCS;
    }
    if (byTitle != Category.OTHER) {
      return byTitle;
    }
    return PathKind.TEST.matches(path) ? Category.TESTS : byBody();
  }

  private Category byBody() {
    List<Sentence> opening = documents.of(point.body()).opening(OPENING);
    boolean endsAsking =
        point.suggestion() == null
            && !opening.isEmpty()
            && isQuestion(opening.get(opening.size() - 1));
    return Stream.of(
            first(CLEAR, opening),
            PathKind.CONFIG.matches(path) ? Category.CONFIG : Category.OTHER,
            suggestsOnlyComments() ? Category.DOCS : Category.OTHER,
            first(HINTED, List.of(title)),
            first(HINTED, opening),
            endsAsking ? Category.QUESTION : Category.OTHER)
        .filter(category -> category != Category.OTHER)
        .findFirst()
        .orElse(Category.OTHER);
  }

  /**
   * Adjusts the severity that is assumed for a point without a label. Only a whole clause such as
   * "not blocking" lowers it, and nothing lowers a request for changes.
   */
  Severity severity(Severity assumed, boolean requestsChanges) {
    // A parser assumes a nitpick where the bot files the point under its approvals.
    if (assumed != Severity.NITPICK
        && (point.category() == Category.SECURITY || security.get() == SecuritySignal.DEFECT)) {
      return assumed.isAtLeast(Severity.MAJOR) ? assumed : Severity.MAJOR;
    }
    Document text = documents.of(title.text(), point.body());
    boolean optional =
        !requestsChanges
            && !assumed.isAtLeast(Severity.MAJOR)
            && text.has(Cue.OPTIONAL)
            && !text.has(Cue.BLOCKING)
            && !text.isCut()
            && text.clauses().stream()
                .anyMatch(
                    clause -> clause.has(Cue.OPTIONAL) && clause.isCoveredBy(LEAVES_THE_CHOICE));
    return optional && assumed.isAtLeast(Severity.MINOR) ? Severity.MINOR : assumed;
  }

  private SecuritySignal readSecurity() {
    List<Sentence> complaint = new ArrayList<>(complaint().opening(2 * OPENING));
    complaint.add(0, title);
    return SecuritySignal.of(complaint);
  }

  /** Under a rule, scanners put general advice, which names many attacks. */
  private Document complaint() {
    Document body = documents.of(point.body());
    List<Block> blocks = body.blocks();
    for (int at = 1; at < blocks.size(); at++) {
      if (blocks.get(at).is(Block.Kind.RULE)
          && blocks.get(at - 1).text().length() > SHORTEST_COMPLAINT) {
        return documents.of(blocks.subList(0, at));
      }
    }
    return body;
  }

  private static Category first(List<Map.Entry<Cue, Category>> topics, List<Sentence> text) {
    for (Map.Entry<Cue, Category> topic : topics) {
      for (Sentence sentence : text) {
        if (sentence.has(topic.getKey())) {
          return topic.getValue();
        }
      }
    }
    return Category.OTHER;
  }

  private boolean suggestsOnlyComments() {
    String suggestion = point.suggestion();
    return suggestion != null
        && !suggestion.isBlank()
        && suggestion
            .lines()
            .allMatch(line -> line.isBlank() || CODE_COMMENT.matcher(line).lookingAt());
  }

  private static boolean isQuestion(Sentence sentence) {
    return sentence.text().endsWith("?") || sentence.text().endsWith("？");
  }
}
