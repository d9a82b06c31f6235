package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.steps.lexicon.Headings;
import dev.prtriage.internal.steps.lexicon.Narration;
import dev.prtriage.internal.steps.lexicon.Objections;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.model.SetAside;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * The parts of a split comment that the splitter took for no point. Each becomes a point after all,
 * or is set aside with a reason, so that splitting drops no text.
 */
final class Remainder {
  private static final String DONE = "done";

  private record Part(String heading, List<Block> blocks, Tone tone) {}

  private final ParserInput input;
  private final List<String> reasons = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();

  Remainder(ParserInput input) {
    this.input = input;
  }

  /** Takes blocks that stand under one heading, and what the headings above say of them. */
  void add(String heading, List<Block> blocks, Tone tone) {
    parts.add(new Part(heading, blocks, tone));
  }

  /** Takes a bot's prompt or transcript, which says its points again. */
  void addMachinery(String heading, List<Block> blocks) {
    reasons.add(reasonFor(new Part(heading, blocks, Tone.SUMMARY), blocks));
  }

  /** Returns the points, and after them what is left to say. */
  ParsedComment.Builder after(List<Point> points) {
    ParsedComment.Builder parsed = ParsedComment.builder().points(points).setAsideParts(reasons);
    Coverage said = new Coverage();
    points.forEach(said::add);
    List<Part> doubtful = new ArrayList<>();
    for (Part part : parts) {
      List<Block> shown = part.blocks().stream().filter(this::shows).toList();
      List<Block> open = shown.stream().filter(block -> !Checklist.isDone(block)).toList();
      List<Block> wanting =
          open.stream()
              .filter(block -> isNewTask(block, part, said) || wants(block, part.tone(), said))
              .toList();
      if (!wanting.isEmpty() || statesSomething(part, said)) {
        // Under praise or a summary, the other blocks are no context of the point.
        boolean whole = part.tone() == Tone.NEUTRAL || part.tone() == Tone.PROBLEMS;
        List<Block> kept = whole ? open : wanting;
        Point point = pointOf(whole ? part.heading() : "", kept);
        if (input.byPerson() || (whole && (!point.unclear() || point.path() != null))) {
          parsed.addPoints(point);
        } else {
          doubtful.add(new Part(whole ? part.heading() : "", kept, part.tone()));
        }
        shown = shown.stream().filter(block -> !kept.contains(block)).toList();
      }
      if (!shown.isEmpty()) {
        parsed.addSetAsideParts(reasonFor(part, shown));
      }
    }
    return doubtful.isEmpty() ? parsed : parsed.addPoints(together(doubtful));
  }

  /** A bot writes much, so all of it that is in doubt is one thing for a person to look at. */
  private Point together(List<Part> doubtful) {
    if (doubtful.size() == 1) {
      return pointOf(doubtful.get(0).heading(), doubtful.get(0).blocks()).toBuilder()
          .unclear(true)
          .build();
    }
    List<Block> blocks = new ArrayList<>();
    for (Part part : doubtful) {
      if (!part.heading().isEmpty()) {
        blocks.add(Block.paragraph("**" + Inline.plain(part.heading()) + "**"));
      }
      blocks.addAll(part.blocks());
    }
    String first = pointOf("", doubtful.get(0).blocks()).title();
    return input.point(Inline.title("Other remarks: " + first), blocks).unclear(true).build();
  }

  private boolean shows(Block block) {
    if (block.is(Block.Kind.HIDDEN) || block.is(Block.Kind.RULE)) {
      return false;
    }
    Point cleaned = input.point(List.of(block)).build();
    return !cleaned.title().isEmpty() || !cleaned.body().isEmpty() || cleaned.suggestion() != null;
  }

  /** An empty box, or an item under "Action items", is a request however it is worded. */
  private boolean isNewTask(Block block, Part part, Coverage said) {
    return (Checklist.isUnticked(block)
            || (block.is(Block.Kind.ITEM)
                && QuickFind.in(Inline.plain(part.heading()), Headings.TASKS)))
        && Clauses.sentences(Checklist.contentOf(block))
            .anyMatch(sentence -> !asksNothing(sentence) && !repeats(sentence, Tone.SUMMARY, said));
  }

  private boolean wants(Block block, Tone tone, Coverage said) {
    if (block.is(Block.Kind.HEADING) && isLabel(block.plainText())) {
      return false;
    }
    if (block.is(Block.Kind.CODE)) {
      return block.label().startsWith("suggestion")
          || (input.byPerson() && (tone == Tone.NEUTRAL || tone == Tone.PROBLEMS));
    }
    return Clauses.sentences(List.of(block))
        .anyMatch(sentence -> wants(sentence, tone) && !repeats(sentence, tone, said));
  }

  private boolean wants(String sentence, Tone tone) {
    if (asksNothing(sentence) || (sentence.endsWith(":") && isLabel(sentence))) {
      return false;
    }
    String text = Clauses.normalise(sentence);
    boolean objects = QuickFind.in(text, Requests.TURN) || Intent.namesMalfunction(text);
    return switch (tone) {
      case PRAISE ->
          objects
              || QuickFind.in(text, Objections.NOT_DONE)
              || QuickFind.in(text, Requests.OBLIGATION)
              || (input.byPerson() && (Intent.asks(text) || Intent.isQuestion(text)));
      case SUMMARY ->
          objects
              || input.byPerson()
              || QuickFind.in(text, Requests.ORDER)
              || QuickFind.in(text, Requests.OBLIGATION);
      case PROBLEMS, RECAP, NEUTRAL -> objects || !isBenign(sentence);
    };
  }

  /** A closing summary says the points again in other words. */
  private boolean repeats(String sentence, Tone tone, Coverage said) {
    return (tone == Tone.SUMMARY || tone == Tone.RECAP)
        && (Coverage.isGeneral(sentence) || said.covers(sentence));
  }

  /** A heading with nothing under it may be the whole point. */
  private boolean statesSomething(Part part, Coverage said) {
    String title = Inline.plain(part.heading());
    return (part.tone() == Tone.NEUTRAL || part.tone() == Tone.PROBLEMS)
        && !Section.of(part.heading(), List.of()).mayNameGroup()
        && !Headings.STOCK.matcher(title).matches()
        && Intent.of(title) == Intent.REQUEST
        && !Coverage.isGeneral(title)
        && !said.covers(title);
  }

  private boolean isBenign(String sentence) {
    boolean describes =
        QuickFind.in(Clauses.normalise(sentence), Narration.DESCRIPTION)
            && Intent.of(sentence) != Intent.REQUEST;
    // A bot praises in so many words that its friendly sentences count. A person's must be known.
    return !input.byPerson() && (describes || Intent.isFavourable(sentence));
  }

  static boolean asksNothing(String sentence) {
    return Intent.of(sentence) == Intent.NOTHING
        || Headings.STOCK.matcher(sentence).matches()
        || Clauses.of(Clauses.normalise(sentence)).stream()
            .allMatch(
                clause ->
                    Narration.ANNOUNCEMENT.matcher(clause).matches()
                        || Intent.of(clause) == Intent.NOTHING);
  }

  private static boolean isLabel(String text) {
    return text.split(" ", 5).length < 5 && Intent.of(text) != Intent.REQUEST;
  }

  private Point pointOf(String heading, List<Block> blocks) {
    List<Block> content = blocks.size() == 1 ? ListedReview.content(blocks) : blocks;
    Point point =
        Wording.withTellingTitle(
            input
                .point(heading, content)
                .atPlaceIn(heading + "\n" + Section.textOf(blocks))
                .build());
    return Points.judged(point);
  }

  private static String reasonFor(Part part, List<Block> blocks) {
    String reason =
        blocks.stream().allMatch(Checklist::isDone)
            ? DONE
            : part.tone() == Tone.PRAISE
                    || (part.tone() == Tone.NEUTRAL
                        && Clauses.sentences(blocks).allMatch(Intent::isFavourable))
                ? SetAside.PRAISE
                : SetAside.SUMMARY;
    String name = Inline.plain(part.heading().isEmpty() ? blocks.get(0).text() : part.heading());
    return reason + " \"" + PlainText.oneLine(name, 60) + "\"";
  }
}
