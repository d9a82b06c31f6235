package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Clause;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.SetAside;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParsedComment;
import dev.prtriage.parser.ParserInput;
import dev.prtriage.parser.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Decides about the parts of a comment that its layout shows to be no point. Each becomes a point
 * after all, or is set aside by its writer's heading, a tick or its words. Used once.
 */
final class Leftovers {
  private static final String DONE = "done";

  /** A review with so many points is mostly a tool's, whoever posts it, and says much twice. */
  private static final int LONG_REVIEW = 10;

  private final boolean isLong;
  private final PointMaker maker;
  private final ParserInput input;
  private final SaidPoints said;
  private final ParsedComment.Builder parsed;

  /** All that is in doubt in a long review, or in a bot's, becomes one remark. */
  private final List<Outline.Part> doubtful = new ArrayList<>();

  private final List<Outline.Part> friendly = new ArrayList<>();

  private Leftovers(PointMaker maker, Outline outline) {
    this.maker = maker;
    input = maker.input();
    isLong = outline.points().size() >= LONG_REVIEW;
    said = new SaidPoints(outline.points());
    parsed = ParsedComment.builder().points(outline.points());
  }

  /** Returns the outline's points, and after them what is left to say. */
  static ParsedComment after(Outline outline, PointMaker maker) {
    Leftovers leftovers = new Leftovers(maker, outline);
    outline.rest().forEach(leftovers::decide);
    leftovers.remark().ifPresent(leftovers.parsed::addPoints);
    ParsedComment all = leftovers.parsed.build();
    // What is added here is none of the counted points.
    int added = all.points().size() - outline.points().size();
    return all.toBuilder()
        .statedCount(outline.statedCount() == 0 ? 0 : outline.statedCount() + added)
        .build();
  }

  private void decide(Outline.Part part) {
    List<Block> shown = new ArrayList<>(part.blocks().stream().filter(this::shows).toList());
    List<Block> open = shown.stream().filter(block -> !maker.isDone(block)).toList();
    List<Block> unproven = open.stream().filter(block -> isUnproven(block, part)).toList();
    boolean labelled = part.under().setsAside();
    boolean stated = !labelled && statesSomething(part.heading());
    if (!unproven.isEmpty() || stated) {
      // Under praise or a summary, the other blocks are no context of the point.
      Outline.Part kept =
          labelled
              ? new Outline.Part("", unproven, part.under())
              : new Outline.Part(part.heading(), open, part.under());
      shown.removeAll(kept.blocks());
      if (input.byPerson() && !isLong) {
        parsed.addPoints(pointOf(kept));
      } else if (!labelled && !stated && unproven.stream().allMatch(this::soundsIdle)) {
        friendly.add(kept);
      } else {
        Point point = pointOf(kept);
        if (!labelled && (!point.unclear() || point.path() != null)) {
          parsed.addPoints(point);
        } else {
          doubtful.add(kept);
        }
      }
    }
    if (!shown.isEmpty()) {
      parsed.addSetAsideParts(reasonFor(part, shown));
    }
  }

  private boolean isUnproven(Block block, Outline.Part part) {
    Heading under = part.under();
    if (under == Heading.MACHINERY) {
      return false;
    }
    Document text = maker.text(block);
    if (block.label().startsWith("suggestion")
        || text.isCut()
        || (text.showsMore() && !under.setsAside())) {
      return true;
    }
    // An empty box, or an item under "Action items", is a request however it is worded.
    boolean task =
        Checklist.isUnticked(block)
            || (block.is(Block.Kind.ITEM) && line(part.heading()).has(Cue.TASKS_HEADING));
    return text.sentences().stream()
        .filter(sentence -> !Harmless.isLeadIn(sentence) && !isLabel(sentence, block))
        .anyMatch(sentence -> task ? said.lacks(sentence) : overrules(sentence, under));
  }

  /** Returns whether the sentence counts although it stands under such a heading. */
  private boolean overrules(Sentence sentence, Heading under) {
    boolean objects = sentence.hasAny(Cue.TURN, Cue.MALFUNCTION, Cue.OBLIGATION, Cue.NOT_DONE);
    return switch (under) {
      case PRAISE ->
          objects || (input.byPerson() && (sentence.asks() || sentence.has(Cue.QUESTION)));
      // A closing summary says the points again in other words.
      case SUMMARY ->
          (objects || input.byPerson() || sentence.has(Cue.ORDER)) && said.lacks(sentence);
      case PROBLEMS, NEUTRAL, MACHINERY -> true;
    };
  }

  private boolean soundsIdle(Block block) {
    return maker.text(block).sentences().stream()
        .allMatch(sentence -> Guesses.isIdle(sentence) || isLabel(sentence, block));
  }

  private static boolean isLabel(Sentence sentence, Block block) {
    return (sentence.text().endsWith(":") || block.is(Block.Kind.HEADING))
        && sentence.clauses().stream().mapToInt(Clause::words).sum() < 5
        && !Heading.isStatement(sentence)
        && !Guesses.isRequest(sentence);
  }

  /** A heading with nothing under it may be the whole point. */
  private boolean statesSomething(String heading) {
    Section bare = Section.of(heading, List.of(), maker.documents());
    return !bare.mayNameGroup() && Guesses.isRequest(bare.title()) && said.lacks(bare.title());
  }

  private Optional<Point> remark() {
    List<Outline.Part> parts = Stream.concat(doubtful.stream(), friendly.stream()).toList();
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    for (Outline.Part part : parts) {
      if (!part.heading().isEmpty()) {
        blocks.add(Block.paragraph("**" + Inline.plain(part.heading()) + "**"));
      }
      blocks.addAll(part.blocks());
    }
    Point first = pointOf(parts.get(0));
    String title =
        doubtful.isEmpty()
            ? "Other remarks in the review"
            : "Other remarks: "
                + pointOf(new Outline.Part("", parts.get(0).blocks(), Heading.NEUTRAL)).title();
    Point all = input.point(Inline.title(title), blocks).severity(null).unclear(true).build();
    return Optional.of(
        doubtful.size() == 1
            ? first.toBuilder()
                .body(friendly.isEmpty() ? first.body() : all.body())
                .unclear(true)
                .build()
            : all);
  }

  private boolean shows(Block block) {
    if (block.is(Block.Kind.HIDDEN) || block.is(Block.Kind.RULE)) {
      return false;
    }
    Point cleaned = input.point(List.of(block)).build();
    return !cleaned.title().isEmpty() || !cleaned.body().isEmpty() || cleaned.suggestion() != null;
  }

  private Point pointOf(Outline.Part part) {
    List<Block> blocks = part.blocks();
    return maker.judged(
        maker.point(part.heading(), blocks.size() == 1 ? PointMaker.content(blocks) : blocks));
  }

  private Sentence line(String heading) {
    return maker.documents().line(Inline.plain(heading));
  }

  private String reasonFor(Outline.Part part, List<Block> blocks) {
    boolean praises =
        part.under() == Heading.PRAISE
            || (part.under() == Heading.NEUTRAL
                && maker.documents().of(blocks).sentences().stream().allMatch(Guesses::praises));
    String reason =
        blocks.stream().allMatch(maker::isDone)
            ? DONE
            : praises ? SetAside.PRAISE : SetAside.SUMMARY;
    String name = Inline.plain(part.heading().isEmpty() ? blocks.get(0).text() : part.heading());
    return reason + " \"" + PlainText.oneLine(name, 60) + "\"";
  }
}
