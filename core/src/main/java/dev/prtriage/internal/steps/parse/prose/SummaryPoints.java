package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.LabelSlots;
import dev.prtriage.internal.markdown.Labels;
import dev.prtriage.internal.markdown.TableRows;
import dev.prtriage.model.Category;
import dev.prtriage.model.Severity;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a bot's summary holds that no other point of the bot's carries. Prose that came with
 * no inline comment and no all-clear is shown whole. Other prose stays aside, but for what it marks
 * as a finding or calls faulty. Used once.
 */
public final class SummaryPoints {
  /** What the heading above says of the text. */
  private enum Scope {
    PLAIN,
    /** A verdict that withholds approval, or a warning. */
    VERDICT,
    DEFECTS
  }

  private static final Pattern LABELS =
      Pattern.compile("\\*\\*([^*·\\n]{1,30}+·[^*\\n]{1,80}+)\\*\\*:?");
  private static final Pattern VERDICT =
      Pattern.compile(
          "confidence score:? [0-3]/5|\\brisk(?: level)?:\\W{0,8}(critical|high|medium|moderate)\\b");
  private static final Pattern THREAD_LINK =
      Pattern.compile("#(?:discussion_r|note_|issuecomment-)\\d|^\\[[^\\]]{0,200}#\\d++\\]\\(");

  private static final Pattern FILE = Pattern.compile("[\\w/]{2,}+\\.[a-z]{1,5}");

  private final Documents documents;
  private final BotSummary summary;
  private final ParserInput input;
  private final SaidPoints said;
  private final List<Point> points = new ArrayList<>();
  private final List<Block> faults = new ArrayList<>();

  /** How many of the faults, at their head, are plain ones. Those give the title and the place. */
  private int plain;

  private Scope scope = Scope.PLAIN;
  private @Nullable Severity risk;
  private @Nullable Severity highestRisk;

  private SummaryPoints(BotSummary summary, SaidPoints said, Documents documents) {
    this.documents = documents;
    this.summary = summary;
    input = summary.input();
    this.said = said;
  }

  /** Takes the bot's other points, and adds to them what it finds. */
  public static List<Point> find(BotSummary summary, SaidPoints said, Documents documents) {
    SummaryPoints reader = new SummaryPoints(summary, said, documents);
    reader.read(summary.prose());
    reader
        .ofProse()
        .ifPresent(
            point -> {
              reader.points.add(0, point);
              said.add(point);
            });
    return reader.points;
  }

  /** Prose does not show where one defect ends, so all that it names is one point, in doubt. */
  private Optional<Point> ofProse() {
    Optional<Point> whole =
        isShownWhole()
            ? Optional.of(input.point(summary.prose()).unclear(true).build())
            : Optional.empty();
    if (faults.isEmpty()) {
      return whole.filter(point -> points.isEmpty() && !(point.title() + point.body()).isEmpty());
    }
    Point.Builder named =
        input
            .point(faults)
            .atPlaceIn(Section.textOf(plain == 0 ? faults : faults.subList(0, plain)))
            .assumedSeverity(highestRisk)
            .unclear(true);
    whole.ifPresent(point -> named.body(point.body()));
    return Optional.of(named.build());
  }

  private boolean isShownWhole() {
    if (summary.hasThreads() || summary.describes()) {
      return false;
    }
    Document text = documents.of(summary.prose());
    return (summary.allClear() || AllClear.isIn(text))
        ? points.isEmpty() && faults.isEmpty() && AllClear.hasStrayStatement(text)
        : summary.prose().stream().anyMatch(this::saysSomething);
  }

  private boolean saysSomething(Block block) {
    Document text = documents.of(List.of(block));
    return !Checklist.isDone(block, documents)
        && !(block.is(Block.Kind.HEADING)
            && text.hasAny(Cue.STOCK_HEADING, Cue.SUMMARY_HEADING, Cue.SERVICE)
            && !Heading.isStatement(text))
        && !(block.is(Block.Kind.DETAILS) && input.skippedFolds().test(block.plainText()))
        && (text.hasCode()
            || text.hasQuote()
            || text.isCut()
            || !text.sentences().stream().allMatch(this::isBoilerplate));
  }

  private boolean isBoilerplate(Sentence sentence) {
    return Harmless.isLeadIn(sentence)
        || Boilerplate.isFooter(sentence.text())
        || input.footers().test(sentence.text());
  }

  private void read(List<Block> blocks) {
    for (Block block : blocks) {
      switch (block.kind()) {
        case HEADING -> enter(block.plainText());
        case PARAGRAPH -> readParagraph(block);
        case ITEM -> readItem(block);
        case DETAILS -> readFold(block);
        case QUOTE -> readAlert(block);
        case HIDDEN, RULE -> enter("");
        case CODE -> {}
      }
    }
  }

  private void enter(String heading) {
    Sentence title = documents.line(Inline.head(heading, 200));
    Matcher verdict = VERDICT.matcher(title.text().toLowerCase(Locale.ROOT).replace('_', ' '));
    boolean scored = verdict.find();
    risk =
        scored && verdict.group(1) != null ? input.severity(verdict.group(1)).orElse(null) : null;
    scope =
        scored || title.has(Cue.NOT_APPROVED)
            ? Scope.VERDICT
            : title.has(Cue.DEFECTS_HEADING) && title.tokens().size() <= 6
                ? Scope.DEFECTS
                : Scope.PLAIN;
  }

  /** A warning is about a defect, unless it opens with the bot's own service. */
  private void readAlert(Block quote) {
    List<Sentence> sentences = documents.of(List.of(quote)).sentences();
    if (sentences.isEmpty()
        || (sentences.get(0).has(Cue.SERVICE) && !Guesses.statesFault(sentences.get(0)))) {
      return;
    }
    Scope outside = scope;
    String text = quote.text();
    if (!summary.describes() && (text.startsWith("[!WARNING]") || text.startsWith("[!CAUTION]"))) {
      scope = Scope.VERDICT;
    }
    read(quote.children());
    scope = outside;
  }

  private void readFold(Block fold) {
    Sentence title = documents.line(fold.plainText());
    enter(title.text());
    if (!Boilerplate.isPrompt(title.text())
        && (scope != Scope.PLAIN || title.hasAny(Cue.SUMMARY_HEADING, Cue.CHECKS_HEADING))) {
      read(fold.children());
    }
    enter("");
  }

  private void readParagraph(Block paragraph) {
    if (paragraph.text().startsWith("|")) {
      readTable(paragraph);
      return;
    }
    String[] lines = Inline.clean(paragraph.text()).split("\n", 2);
    if (isHeading(lines[0])) {
      enter(Inline.plain(lines[0]));
      // "Verdict: changes requested, because the total is wrong" says it in the same line.
      boolean goesOn = !lines[0].endsWith("**") && !lines[0].endsWith(":");
      readProse(lines[0], goesOn && isMarked(lines[0]) ? Scope.VERDICT : Scope.PLAIN);
      readProse(lines.length > 1 ? lines[1] : "", scope);
    } else {
      readProse(
          paragraph.text(), scope == Scope.DEFECTS || isMarked(lines[0]) ? Scope.VERDICT : scope);
    }
  }

  /** Returns whether it opens with a warning sign, or with a label such as "Bug:" or "[P1]". */
  private boolean isMarked(String text) {
    if (summary.describes() || text.startsWith("[!")) {
      return false;
    }
    Labels labels = new Labels(Map.of());
    new LabelSlots(labels).stripPrefixes(Inline.head(text, 60));
    Severity said = labels.severity() != null ? labels.severity() : labels.assumedSeverity();
    return Section.isFlagged(text)
        || labels.category() == Category.BUG
        || (said != null && said.isAtLeast(Severity.MINOR));
  }

  private boolean isHeading(String line) {
    if (line.length() >= 120) {
      return false;
    }
    boolean opens = line.endsWith(":");
    int label = Math.max(line.indexOf(":** "), line.indexOf("**: "));
    Sentence words = documents.line(Inline.plain(line));
    return Inline.isBoldLine(opens ? line.substring(0, line.length() - 1) : line)
        || (label > 0 && label < 40 && line.length() - label < 45)
        || (opens && words.has(Cue.DEFECTS_HEADING))
        || (line.contains("**") && words.has(Cue.NOT_APPROVED));
  }

  private void readTable(Block table) {
    List<Point> rows = Tables.findings(table, new PointMaker(input, documents));
    rows.stream()
        .filter(row -> said.lacks(documents.of(row.body()).sentences()))
        .forEach(this::add);
    List<List<String>> cells = rows.isEmpty() ? TableRows.ofMarkdown(table.text()) : List.of();
    for (List<String> row : cells.subList(Math.min(2, cells.size()), cells.size())) {
      if (Tables.statusIn(row) >= 0) {
        Tables.failedCheck(input, row, documents).ifPresent(this::add);
      } else {
        row.forEach(cell -> readProse(cell, Scope.PLAIN));
      }
    }
  }

  private void readItem(Block item) {
    String text = item.text();
    if (Checklist.isDone(item, documents) || linksToThread(text)) {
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
      boolean marked = isMarked(text) || (!summary.describes() && Checklist.isUnticked(item));
      readProse(text, marked ? Scope.VERDICT : scope);
      return;
    }
    Document entry = documents.of(text.strip());
    if (!entry.sentences().stream().allMatch(SummaryPoints::isHarmless)
        && said.lacks(entry.sentences())) {
      Point.Builder point = input.point(entry.blocks()).atPlaceIn(text);
      add((severity == null ? point : point.severity(severity)).build());
    }
  }

  private void readProse(String markdown, Scope under) {
    // A link stands for its own line, and the paragraph may go on to something else.
    String unlinked =
        linksToThread(markdown)
            ? markdown
                .lines()
                .filter(line -> !linksToThread(line))
                .collect(Collectors.joining("\n"))
            : markdown;
    List<Sentence> sentences = documents.of(List.of(Block.paragraph(unlinked))).sentences();
    for (int at = 0; at < sentences.size(); at++) {
      Sentence sentence = sentences.get(at);
      // "Fix that before merging" makes a defect of the sentence before it.
      boolean demanded =
          at + 1 < sentences.size()
              && sentences.get(at + 1).has(Cue.BLOCKING)
              && sentences.get(at + 1).tokens().size() < 6;
      // A description may be in the imperative, as a commit subject is, but then from its start.
      boolean orders =
          at > 0
              && (sentence.opensWith(Cue.ORDER)
                  || (sentence.has(Cue.ORDER) && sentence.clauses().size() == 1))
              && !sentences.get(0).has(Cue.ORDER)
              && !sentence.has(Cue.SERVICE);
      boolean named = orders || namesDefect(sentence, demanded ? Scope.VERDICT : under);
      if (((named && said.lacks(sentence)) || blamesOtherCode(sentence))
          && !isBoilerplate(sentence)) {
        // What precedes an order is its reason. What follows a defect explains it.
        int from = orders && !isHarmless(sentences.get(at - 1)) ? at - 1 : at;
        faults.add(
            named ? plain++ : faults.size(),
            Block.paragraph(
                sentences.stream()
                    .skip(from)
                    .map(Sentence::text)
                    .collect(Collectors.joining(" "))));
        if (highestRisk == null || (risk != null && risk.isAtLeast(highestRisk))) {
          highestRisk = risk;
        }
        return;
      }
    }
  }

  private boolean namesDefect(Sentence sentence, Scope under) {
    if (summary.hasThreads() && sentence.has(Cue.MENTIONS_THREADS) && !blamesOtherCode(sentence)) {
      return false;
    }
    if (under != Scope.PLAIN) {
      // Where a high risk has no finding to explain it, even a description may be the reason.
      return !isHarmless(sentence)
          || (risk != null && risk.isAtLeast(Severity.MAJOR) && said.isEmpty());
    }
    if (Guesses.statesFault(sentence) || (sentence.has(Cue.TURN) && Guesses.isRequest(sentence))) {
      return true;
    }
    return !summary.describes()
        && ((sentence.opensWith(Cue.TURN) && !sentence.has(Cue.GOODWILL))
            || (sentence.has(Cue.ADVICE) && !sentence.opensWith(Cue.CONDITION)));
  }

  /** Returns whether it finds fault with a file or with code, of which no point names any. */
  private boolean blamesOtherCode(Sentence sentence) {
    // A description has words of fault too, for what the change mends.
    boolean blames =
        Guesses.statesFault(sentence)
            || (!summary.describes()
                && sentence.hasAny(Cue.FAULT, Cue.OBLIGATION)
                && !sentence.hasAny(
                    Cue.DESCRIPTION, Cue.MENDED, Cue.PURPOSE, Cue.CONDITION, Cue.WORK_DONE)
                && !sentence.opensWith(Cue.ORDER));
    List<String> code = blames ? codeIn(sentence) : List.of();
    return !code.isEmpty() && code.stream().noneMatch(said::names);
  }

  private static List<String> codeIn(Sentence sentence) {
    return sentence.tokens().stream()
        .filter(token -> token.kind() == Token.Kind.CODE || FILE.matcher(token.key()).matches())
        .map(token -> sentence.textOf(token).replace("`", ""))
        .toList();
  }

  private static boolean isHarmless(Sentence sentence) {
    return Guesses.isIdle(sentence)
        || (sentence.opensWith(Cue.ALL_CLEAR) && !Guesses.isRequest(sentence));
  }

  private static boolean linksToThread(String markdown) {
    return markdown.contains("#") && THREAD_LINK.matcher(markdown).find();
  }

  private void add(Point point) {
    points.add(point);
    said.add(point);
  }
}
