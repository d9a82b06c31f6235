package dev.prtriage.parser;

import dev.prtriage.internal.markdown.Boilerplate;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.markdown.LabelSlots;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts a point's blocks into what it says, its suggestion, its fix prompt, and boilerplate. */
final class PointContent {
  private final ParserInput input;
  private final boolean byPerson;
  private final LabelSlots slots;
  private @Nullable Block suggestion;
  private @Nullable String fixPrompt;
  private @Nullable Block apparatus;
  private boolean addressed;

  PointContent(ParserInput input, LabelSlots slots) {
    this.input = input;
    this.byPerson = input.byPerson();
    this.slots = slots;
  }

  @Nullable Block suggestion() {
    return suggestion;
  }

  @Nullable String fixPrompt() {
    return fixPrompt;
  }

  boolean addressed() {
    return addressed;
  }

  /** Returns the prose that opens a dropped transcript. Sometimes the point is nowhere else. */
  List<Block> openingOfApparatus() {
    return apparatus == null
        ? List.of()
        : keep(
            apparatus.children().stream().takeWhile(block -> !block.is(Block.Kind.RULE)).toList());
  }

  /** Returns the blocks that belong in the body, cleaned. */
  List<Block> keep(List<Block> blocks) {
    return keep(blocks, true);
  }

  private List<Block> keep(List<Block> blocks, boolean topLevel) {
    List<Block> kept = new ArrayList<>();
    for (Block block : blocks) {
      Block clean = clean(block, topLevel);
      if (clean != null && !(clean.is(Block.Kind.RULE) && kept.isEmpty())) {
        kept.add(clean);
      }
    }
    while (!kept.isEmpty() && kept.get(kept.size() - 1).is(Block.Kind.RULE)) {
      kept.remove(kept.size() - 1);
    }
    return kept;
  }

  private @Nullable Block clean(Block block, boolean topLevel) {
    return switch (block.kind()) {
      case HIDDEN -> null;
      case RULE -> block;
      case CODE ->
          liftSuggestion(block) || (block.text().isBlank() && block.label().isEmpty())
              ? null
              : block;
      case PARAGRAPH, HEADING -> text(block, topLevel);
      case ITEM, QUOTE -> container(block);
      case DETAILS -> details(block);
    };
  }

  private boolean liftSuggestion(Block code) {
    boolean first =
        suggestion == null
            && (code.label().equals("suggestion") || code.label().startsWith("suggestion:"));
    suggestion = first ? code : suggestion;
    return first;
  }

  private @Nullable Block text(Block block, boolean topLevel) {
    String text =
        Inline.clean(block.text())
            .lines()
            .filter(line -> !isBoilerplate(line.strip(), topLevel))
            .collect(Collectors.joining("\n"))
            .strip();
    return text.chars().allMatch(c -> c == '*' || c == ' ')
        ? null
        : new Block(block.kind(), block.label(), text, List.of());
  }

  private boolean isBoilerplate(String line, boolean topLevel) {
    if (topLevel && !byPerson && Boilerplate.isAddressedMark(line)) {
      addressed = true;
      return true;
    }
    return slots.acceptField(line)
        || (!byPerson && (Boilerplate.isFooter(line) || input.footers().test(line)));
  }

  private @Nullable Block container(Block block) {
    List<Block> children = keep(block.children(), false);
    return children.isEmpty() && !block.is(Block.Kind.DETAILS)
        ? null
        : new Block(block.kind(), block.label(), "", children);
  }

  private @Nullable Block details(Block block) {
    String summary = block.plainText();
    if (Boilerplate.isPrompt(summary)) {
      List<Block> code = Block.find(block.children(), Block.Kind.CODE);
      String prompt = (code.isEmpty() ? block.text() : code.get(0).text()).strip();
      fixPrompt = fixPrompt == null && !prompt.isEmpty() ? prompt : fixPrompt;
      return null;
    }
    if (!byPerson && (Boilerplate.isApparatus(summary) || input.skippedFolds().test(summary))) {
      Block.find(block.children(), Block.Kind.CODE).forEach(this::liftSuggestion);
      apparatus = apparatus == null && suggestion == null ? block : apparatus;
      return null;
    }
    slots.acceptField(summary);
    Block fold = container(block);
    // Code in any other fence than "suggestion" stays, since it need not replace the lines.
    return fold != null && fold.children().isEmpty() && Boilerplate.isSuggestion(summary)
        ? null
        : fold;
  }
}
