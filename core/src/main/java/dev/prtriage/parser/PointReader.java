package dev.prtriage.parser;

import dev.prtriage.internal.index.SuggestedLines;
import dev.prtriage.internal.markdown.Badges;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.LabelSlots;
import dev.prtriage.internal.markdown.Labels;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the shape that nearly every reviewer gives a point: labels, a title, prose. Used once. */
final class PointReader {
  private static final Pattern BOLD_LEAD =
      Pattern.compile(
          "\\*\\*(.{12,300}?)(?<!:)\\*\\*(?:\\s*+\\n|(?<=[.!?。]\\*\\*)\\s*+|\\s++(?=[\\p{Lu}`]))");
  private static final Pattern ALERT = Pattern.compile("^\\[![A-Z]{3,9}\\]");

  private final ParserInput input;
  private final Labels labels;
  private final LabelSlots slots;
  private final PointContent content;
  private final Deque<Block> body = new ArrayDeque<>();
  private String title = "";

  PointReader(ParserInput input) {
    this.input = input;
    labels = new Labels(input.badges());
    slots = new LabelSlots(labels);
    content = new PointContent(input, slots);
  }

  Point.Builder read(String givenTitle, List<Block> blocks) {
    readBadges(givenTitle, blocks);
    title = slots.stripTitle(givenTitle);
    body.addAll(content.keep(blocks));
    if (body.isEmpty()) {
      body.addAll(content.openingOfApparatus());
    }
    String opening = body.isEmpty() ? givenTitle : body.getFirst().text();
    readHead();
    if (title.isEmpty()) {
      title = derivedTitle(opening);
    }
    if (title.length() > Inline.LONGEST_TITLE) {
      // The title is about to be cut, and its end stands nowhere else.
      pushText(title);
    }
    Point.Builder point =
        Point.builder()
            .title(Inline.title(title))
            .body(BlockWriter.write(List.copyOf(body)))
            .severity(labels.severity())
            .assumedSeverity(labels.assumedSeverity())
            .category(labels.category())
            .fixPrompt(content.fixPrompt())
            .addressed(content.addressed());
    Block suggestion = content.suggestion();
    return suggestion == null ? point : withSuggestion(point, suggestion);
  }

  private void readBadges(String givenTitle, List<Block> blocks) {
    List<String> names = new ArrayList<>(Badges.namesIn(givenTitle));
    blocks.stream()
        .filter(block -> block.is(Block.Kind.PARAGRAPH) || block.is(Block.Kind.HEADING))
        .limit(2)
        .forEach(block -> names.addAll(Badges.namesIn(block.text())));
    // A badge for the topic comes before the one for the severity, and may name another level.
    Collections.reverse(names);
    names.forEach(labels::accept);
    // A bot may be set up to hide its label.
    blocks.stream()
        .limit(3)
        .filter(block -> block.is(Block.Kind.HIDDEN) && Inline.isBoldLine(block.text()))
        .forEach(block -> labels.accept(block.text()));
  }

  private void readHead() {
    if (title.isEmpty() && body.size() == 1 && body.getFirst().is(Block.Kind.DETAILS)) {
      Block whole = body.removeFirst();
      title = slots.stripTitle(whole.label());
      body.addAll(whole.children());
    }
    dropHeaders();
    if (startsWithText()) {
      readTitle(body.removeFirst());
    }
    if (labels.severity() == null) {
      dropHeaders();
    }
    while (!body.isEmpty() && body.getFirst().is(Block.Kind.RULE)) {
      body.removeFirst();
    }
  }

  private void dropHeaders() {
    for (int lines = 0; lines < 3 && startsWithText(); lines++) {
      String[] firstAndRest = body.getFirst().text().split("\n", 2);
      if (!slots.acceptHeader(firstAndRest[0].strip())) {
        return;
      }
      body.removeFirst();
      pushText(firstAndRest.length > 1 ? firstAndRest[1] : "");
    }
  }

  private void readTitle(Block first) {
    String text = slots.stripPrefixes(first.text());
    boolean isTitle =
        first.is(Block.Kind.HEADING) || (Inline.isBoldLine(text) && text.length() < 400);
    Matcher lead = BOLD_LEAD.matcher(text);
    if (isTitle && (title.isEmpty() || title.equals(slots.stripTitle(text)))) {
      title = slots.stripTitle(text);
    } else if (title.isEmpty() && lead.lookingAt() && !lead.group(1).contains("**")) {
      title = slots.stripTitle(lead.group(1));
      pushText(text.substring(lead.end()));
    } else {
      pushText(text);
    }
  }

  private String derivedTitle(String opening) {
    List<Block> blocks = List.copyOf(body);
    // A quote is what the reviewer answers, not what they say.
    List<Block> own = blocks.stream().filter(block -> !block.is(Block.Kind.QUOTE)).toList();
    return Stream.of(own, blocks)
        .flatMap(some -> Block.find(some, Block.Kind.PARAGRAPH).stream())
        .map(paragraph -> Inline.firstSentence(ALERT.matcher(paragraph.text()).replaceFirst("")))
        .filter(sentence -> !sentence.isEmpty())
        .findFirst()
        .orElseGet(() -> Inline.firstSentence(opening));
  }

  private Point.Builder withSuggestion(Point.Builder point, Block suggestion) {
    SuggestedLines.statedIn(suggestion.label(), input.comment().anchor())
        .ifPresent(lines -> point.startLine(lines.start()).endLine(lines.end()));
    return point.suggestion(suggestion.text());
  }

  private boolean startsWithText() {
    return !body.isEmpty()
        && (body.getFirst().is(Block.Kind.PARAGRAPH) || body.getFirst().is(Block.Kind.HEADING));
  }

  private void pushText(String text) {
    if (!text.isBlank()) {
      body.addFirst(Block.paragraph(text.strip()));
    }
  }
}
