package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.internal.reviewers.Key;
import dev.prtriage.internal.reviewers.Reviewers;
import dev.prtriage.internal.steps.lexicon.Faults;
import dev.prtriage.internal.steps.lexicon.Headings;
import dev.prtriage.internal.steps.lexicon.Narration;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.steps.lexicon.Verdicts;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.internal.text.Sentences;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the defects that a bot's summary, verdict or table of checks names, and that no other point
 * of the bot's carries. What describes the change, or repeats a thread, is left. Used once.
 */
public final class SummaryPoints {
  /** What the heading above says of the text. */
  private enum Scope {
    PLAIN,
    /** A verdict that withholds approval. */
    VERDICT,
    DEFECTS
  }

  private static final Pattern THREAD_LINK =
      Pattern.compile("#(?:discussion_r|note_)\\d|^\\[[^\\]]{0,200}#\\d++\\]\\(");
  private static final Pattern LABELS =
      Pattern.compile("\\*\\*([^*·\\n]{1,30}+·[^*\\n]{1,80}+)\\*\\*:?");
  private static final Pattern FIELD =
      Pattern.compile("\\W{0,4}\\*\\*[^*]{1,30}(?::\\*\\*|\\*\\*:) .{0,40}");

  private static final Pattern CONDITION =
      Pattern.compile("(?<=\\w )(if|when|whether|unless) [^,;]*+");
  private static final Pattern PURPOSE =
      Pattern.compile(
          "\\b(?:checks?|tests?|guards?|validation|warning|error|fallback|handling) (?:that|which|for|when|if)\\b[^,;]*+");

  private static final Pattern WARNING = Pattern.compile("\\[!(?:WARNING|CAUTION)\\]");

  private final ParserInput input;
  private final Coverage said;
  private final boolean hasThreads;
  private final boolean opensFolds;

  /** A bot whose form we know uses warnings and boxes for its own housekeeping. */
  private final boolean hasNoKnownForm;

  private final List<Point> points = new ArrayList<>();
  private Scope scope = Scope.PLAIN;
  private final List<Block> prose = new ArrayList<>();
  private @Nullable Severity risk;
  private @Nullable Severity highestRisk;

  /**
   * Prepares to read one comment.
   *
   * @param said the bot's other points, to which those found here are added
   * @param hasThreads whether the bot has inline comments, to which the summary may refer
   * @param opensFolds false if a parser has read the folded parts
   */
  public SummaryPoints(ParserInput input, Coverage said, boolean hasThreads, boolean opensFolds) {
    this.input = input;
    this.said = said;
    this.hasThreads = hasThreads;
    this.opensFolds = opensFolds;
    hasNoKnownForm =
        Reviewers.named(input.reviewer()).map(bot -> !bot.settings().has(Key.SUMMARY)).orElse(true);
  }

  public static List<Point> find(BotSummary summary) {
    Coverage said = new Coverage();
    summary.said().forEach(said::add);
    return new SummaryPoints(summary.input(), said, summary.hasThreads(), true)
        .find(summary.prose());
  }

  private List<Point> find(List<Block> blocks) {
    read(blocks);
    if (!prose.isEmpty()) {
      // Prose does not show where one defect ends, and picking it out is a guess.
      add(
          input
              .point(prose)
              .atPlaceIn(Section.textOf(prose))
              .assumedSeverity(highestRisk)
              .unclear(true)
              .build());
    }
    Block.find(input.blocks(), Block.Kind.PARAGRAPH).stream()
        .filter(block -> block.text().startsWith("|"))
        .flatMap(table -> FailedCheckRows.in(input, table).stream())
        .forEach(this::add);
    return points;
  }

  private void read(List<Block> blocks) {
    for (Block block : blocks) {
      switch (block.kind()) {
        case HEADING -> enter(block.plainText());
        case PARAGRAPH -> readParagraph(block);
        case ITEM -> readItem(block);
        case DETAILS -> readFold(block);
        case QUOTE -> readQuote(block);
        case HIDDEN, RULE -> enter("");
        case CODE -> {}
      }
    }
  }

  /** A warning is about a defect, unless it opens with the bot's own service. */
  private void readQuote(Block quote) {
    if (!Clauses.isAlert(quote) || isAboutService(quote)) {
      return;
    }
    Scope outside = scope;
    if (hasNoKnownForm && WARNING.matcher(quote.text()).lookingAt()) {
      scope = Scope.VERDICT;
    }
    read(quote.children());
    scope = outside;
  }

  private static boolean isAboutService(Block alert) {
    String text = alert.text().substring(alert.text().indexOf(']') + 1);
    return Clauses.sentences(text)
        .limit(1)
        .map(Clauses::normalise)
        .anyMatch(opening -> mentionsService(opening) && !Intent.reportsExposure(opening));
  }

  private static boolean mentionsService(String text) {
    return QuickFind.in(text.toLowerCase(Locale.ROOT), Verdicts.SERVICE);
  }

  private void enter(String heading) {
    String title = Inline.head(heading, 200);
    Matcher verdict =
        Verdicts.NOT_APPROVED.matcher(title.toLowerCase(Locale.ROOT).replace('_', ' '));
    risk = null;
    if (verdict.find()) {
      scope = Scope.VERDICT;
      risk = verdict.group(1) == null ? null : input.severity(verdict.group(1)).orElse(null);
    } else {
      scope = Headings.DEFECTS.matcher(title).matches() ? Scope.DEFECTS : Scope.PLAIN;
    }
  }

  private void readFold(Block fold) {
    String title = fold.plainText();
    enter(title);
    if (opensFolds
        && !Boilerplate.isPrompt(title)
        && (scope != Scope.PLAIN
            || Tone.of(title) == Tone.SUMMARY
            || SecuritySignal.of(Documents.standard().line(title)) != SecuritySignal.NONE)) {
      read(fold.children());
    }
    enter("");
  }

  private void readParagraph(Block paragraph) {
    if (paragraph.text().startsWith("|")) {
      readTable(paragraph);
      return;
    }
    String[] lines = Inline.clean(Inline.head(paragraph.text(), 10_000)).split("\n", 2);
    if (isHeading(lines[0])) {
      enter(Inline.plain(lines[0]));
      // "Verdict: changes requested, because the total is wrong" says it in the same line.
      readProse(lines[0], Scope.PLAIN);
      readProse(lines.length > 1 ? lines[1] : "", scope);
    } else {
      boolean warns = scope == Scope.DEFECTS || (hasNoKnownForm && Wording.isFlagged(lines[0]));
      readProse(String.join("\n", lines), warns ? Scope.VERDICT : scope);
    }
  }

  private static boolean isHeading(String line) {
    return line.length() < 120
        && (Inline.isBoldLine(line.replaceFirst(":$", ""))
            || FIELD.matcher(line).matches()
            || (line.endsWith(":") && Headings.DEFECTS.matcher(line).matches())
            || (line.contains("**")
                && QuickFind.in(
                    Inline.plain(line).toLowerCase(Locale.ROOT).replace('_', ' '),
                    Verdicts.NOT_APPROVED)));
  }

  private void readTable(Block table) {
    List<Point> rows = TabledReview.rows(input, table);
    rows.stream().filter(row -> isNew(row.body())).forEach(this::add);
    if (rows.isEmpty()) {
      TableRows.ofMarkdown(table.text()).stream()
          .skip(2)
          .filter(cells -> cells.stream().noneMatch(Verdicts.CHECK_NOT_PASSED.asPredicate()))
          .flatMap(List::stream)
          .forEach(cell -> readProse(cell, Scope.PLAIN));
    }
  }

  private void readItem(Block item) {
    String text = Inline.head(item.text(), 10_000);
    if (Checklist.isDone(item) || THREAD_LINK.matcher(text).find()) {
      return;
    }
    Matcher labels = LABELS.matcher(text);
    Severity severity = null;
    if (labels.lookingAt()) {
      severity =
          Stream.of(labels.group(1).split("·", -1))
              .flatMap(label -> input.severity(label).stream())
              .findFirst()
              .orElse(null);
      text = text.substring(labels.end());
    }
    if (scope != Scope.DEFECTS && severity == null) {
      readProse(
          Inline.clean(text), hasNoKnownForm && Checklist.isUnticked(item) ? Scope.VERDICT : scope);
    } else if (isNew(text) && !Clauses.sentences(text).allMatch(SummaryPoints::isHarmless)) {
      Point.Builder point = input.point(Block.parse(text.strip())).atPlaceIn(text);
      add((severity == null ? point : point.severity(severity)).build());
    }
  }

  private void readProse(String markdown, Scope under) {
    if (THREAD_LINK.matcher(markdown).find()) {
      return;
    }
    List<String> sentences = Sentences.of(markdown.replace('\n', ' '));
    for (int at = 0; at < sentences.size(); at++) {
      boolean demanded = at + 1 < sentences.size() && demandsFixOfIt(sentences.get(at + 1));
      String sentence = Inline.plain(sentences.get(at));
      boolean orders = at > 0 && ordersAfter(sentences.get(0), sentence);
      if ((orders || namesDefect(sentence, demanded ? Scope.VERDICT : under))
          && isNew(sentences.get(at))) {
        // What precedes an order is its reason. What follows a defect explains it.
        int from = orders && !isHarmless(Inline.plain(sentences.get(at - 1))) ? at - 1 : at;
        prose.add(Block.paragraph(String.join(" ", sentences.subList(from, sentences.size()))));
        highestRisk =
            highestRisk == null || (risk != null && risk.isAtLeast(highestRisk))
                ? risk
                : highestRisk;
        return;
      }
    }
  }

  /** A description may be in the imperative, as a commit subject is, but then from its start. */
  private static boolean ordersAfter(String opening, String sentence) {
    String text = Clauses.normalise(sentence);
    return Requests.ORDER.matcher(text).lookingAt()
        && !QuickFind.in(Clauses.normalise(Inline.plain(opening)), Requests.ORDER)
        && !Boilerplate.isFooter(sentence)
        && !text.startsWith("try ")
        && !mentionsService(text);
  }

  /** "Fix that before merging" makes a defect of the sentence before it. */
  private static boolean demandsFixOfIt(String sentence) {
    return QuickFind.in(Clauses.normalise(sentence), Requests.DEMAND)
        && Coverage.isGeneral(sentence);
  }

  private boolean namesDefect(String sentence, Scope under) {
    String text = Clauses.normalise(sentence);
    if (Boilerplate.isFooter(sentence)
        || (hasThreads
            && QuickFind.in(text, Narration.INLINE_COMMENTS)
            && !QuickFind.in(text, Narration.ADDITION))) {
      return false;
    }
    Matcher turn = Requests.TURN.matcher(text);
    if (turn.find()) {
      String rest = text.substring(turn.end());
      boolean objects =
          turn.start() == 0 || under != Scope.PLAIN || Intent.of(rest) == Intent.REQUEST;
      return objects && !isHarmless(rest) && !Coverage.isGeneral(rest) && !said.covers(rest);
    }
    if (under != Scope.PLAIN) {
      // Where a high risk has no finding to explain it, even a description may be the reason.
      boolean unexplained = risk != null && risk.isAtLeast(Severity.MAJOR) && said.isEmpty();
      return unexplained || !isHarmless(sentence);
    }
    // "Adds a check that fails..." and "Throws if it is missing" tell what the new code is for.
    String claim = CONDITION.matcher(text).replaceAll("$1");
    claim = claim.contains(" now ") ? claim.replace("without ", "") : claim;
    if (QuickFind.in(text, Narration.DESCRIPTION)) {
      return Intent.namesMalfunction(PURPOSE.matcher(claim).replaceFirst(""));
    }
    return Intent.namesMalfunction(claim)
        || QuickFind.in(text, Requests.DEMAND)
        || QuickFind.in(text, Requests.ADVICE)
        || QuickFind.in(claim, Faults.LACK)
        || Intent.reportsExposure(claim);
  }

  private static boolean isHarmless(String sentence) {
    String text = Clauses.normalise(sentence);
    return Remainder.asksNothing(sentence)
        || Intent.isFavourable(sentence)
        || (text.startsWith("no ") && Intent.of(sentence) != Intent.REQUEST)
        || (QuickFind.in(text, Narration.DESCRIPTION) && Intent.of(sentence) != Intent.REQUEST);
  }

  private boolean isNew(String markdown) {
    String text = Inline.plain(markdown);
    return !Coverage.isGeneral(text) && !said.covers(text);
  }

  private void add(Point point) {
    points.add(point);
    said.add(point);
  }
}
