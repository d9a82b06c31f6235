package dev.prtriage.parser;

import dev.prtriage.internal.text.CodeSpans;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Collects the blocks of one document, quote or item, and nests them by the details tags in their
 * text.
 */
final class DetailsNester {
  private static final int DEEPEST = 24;
  private static final Pattern TAG =
      Pattern.compile("<(?:!--|(/?)(details|summary|blockquote|dl|dd)(?:\\s[^<>]*+)?>)");

  /** A details element that is not closed yet. */
  private static final class Open {
    final StringBuilder summary = new StringBuilder();
    final List<Block> children = new ArrayList<>();
  }

  private final Deque<Open> outer = new ArrayDeque<>();
  private final StringBuilder paragraph = new StringBuilder();
  private final int depth;
  private Open current = new Open();
  private boolean inSummary;
  private int tooDeep;
  private int unmatchedEnds;

  DetailsNester() {
    this(0);
  }

  private DetailsNester(int depth) {
    this.depth = depth;
  }

  static String withoutHidden(String text) {
    if (!text.contains("<!--")) {
      return text;
    }
    DetailsNester blocks = new DetailsNester();
    blocks.addText(text);
    return BlockWriter.write(blocks.finish());
  }

  /** Returns a collector for a quote or item at this place. */
  DetailsNester inner() {
    return new DetailsNester(depth + outer.size() + 1);
  }

  /** Closes what a quote or item closed without having opened it. */
  void closeFor(DetailsNester inner) {
    for (int i = 0; i < inner.unmatchedEnds; i++) {
      close();
    }
  }

  void add(Block block) {
    inSummary = false;
    current.children.add(block);
  }

  void addText(String text) {
    int copied = 0;
    if (text.indexOf('<') >= 0) {
      int lastCommentEnd = text.lastIndexOf("-->");
      Matcher tag = TAG.matcher(CodeSpans.mask(text));
      for (int from = text.indexOf('<');
          from >= 0 && tag.find(from);
          from = text.indexOf('<', Math.max(copied, tag.end()))) {
        if (tag.group(2) == null && tag.end() <= lastCommentEnd) {
          paragraph.append(text, copied, tag.start());
          copied = addHidden(text, tag.end());
        } else if (tag.group(2) != null && !isProse(text, tag)) {
          paragraph.append(text, copied, tag.start());
          copied = tag.end();
          onTag(tag.group(2), tag.group(1).isEmpty());
        }
      }
    }
    paragraph.append(text, copied, text.length());
    flush();
  }

  List<Block> finish() {
    tooDeep = 0;
    while (!outer.isEmpty()) {
      close();
    }
    return List.copyOf(current.children);
  }

  /** A tag between two words is being talked about. */
  private static boolean isProse(String text, Matcher tag) {
    return tag.group(1).isEmpty()
        && tag.start() > 1
        && text.charAt(tag.start() - 1) == ' '
        && Character.isLetter(text.charAt(tag.start() - 2))
        && text.startsWith(" ", tag.end());
  }

  private int addHidden(String text, int start) {
    int end = text.indexOf("-->", start);
    current.children.add(
        new Block(Block.Kind.HIDDEN, "", text.substring(start, end).strip(), List.of()));
    return end + "-->".length();
  }

  private void onTag(String name, boolean opens) {
    flush();
    if (name.equals("summary")) {
      inSummary = opens && tooDeep == 0 && !outer.isEmpty() && current.summary.isEmpty();
    } else if (name.equals("details") && opens) {
      open();
    } else if (name.equals("details")) {
      close();
    }
  }

  private void open() {
    inSummary = false;
    if (depth + outer.size() >= DEEPEST) {
      tooDeep++;
    } else {
      outer.push(current);
      current = new Open();
    }
  }

  private void close() {
    inSummary = false;
    if (tooDeep > 0) {
      tooDeep--;
    } else if (outer.isEmpty()) {
      unmatchedEnds++;
    } else {
      Block details =
          new Block(Block.Kind.DETAILS, current.summary.toString().strip(), "", current.children);
      current = outer.pop();
      current.children.add(details);
    }
  }

  private void flush() {
    String text = paragraph.toString().strip();
    paragraph.setLength(0);
    if (!text.isEmpty() && inSummary) {
      current.summary.append(text).append('\n');
    } else if (!text.isEmpty()) {
      current.children.add(Block.paragraph(text));
    }
  }
}
