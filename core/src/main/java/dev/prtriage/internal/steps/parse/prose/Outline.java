package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.PhraseMatch;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Clause;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Passage;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.LabelSlots;
import dev.prtriage.internal.markdown.Labels;
import dev.prtriage.internal.markdown.Place;
import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.internal.reviewers.Reviewer;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.internal.text.Words;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import dev.prtriage.snapshot.Comment;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A comment cut by its layout alone. Every block is in a point or in the rest, about which {@link
 * Disposition} decides.
 *
 * @param statedCount how many points the comment says that it lists, or 0
 */
record Outline(List<Point> points, List<Part> rest, int statedCount) {
  static final Outline NONE = new Outline(List.of(), List.of(), 0);

  /**
   * Blocks that the layout does not show to be a point.
   *
   * @param heading the one just above them, in Markdown, or ""
   * @param under what the headings above them say
   */
  record Part(String heading, List<Block> blocks, Heading under) {}

  static Outline of(PointMaker maker) {
    Outline listed = new ListOutline(maker).read();
    if (listed.statedCount() > 0) {
      return listed;
    }
    SectionOutline sections = new SectionOutline(maker);
    if (maker.input().byPerson()) {
      Outline laidOut = sections.isReview() || sections.isAllProblemsOrPraise() ? sections.read() : NONE;
      return laidOut.points().isEmpty() ? listed : laidOut;
    }
    // Bots list what a change does in the same way as what is wrong with it.
    Outline laidOut = sections.read();
    long requests =
        listed.points().stream()
            .filter(point -> point.startLine() != null || !point.unclear())
            .count();
    int found = laidOut.points().size();
    boolean listsProblems = requests > 0 && 2 * requests >= listed.points().size();
    return listsProblems && (found == 0 || (found < listed.points().size() && sections.isOneList()))
        ? listed
        : laidOut;
  }
}
