package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds by its shape what a bot puts above each of its comments: a logo with a name, or a heading.
 */
final class Banners {
  private static final Pattern LOGO =
      Pattern.compile("\\[?!\\[|(?:<a [^<>]*+>)?<(?:img|picture)\\b");

  /** A few words with capitals, as in "Acme Guardian says:". */
  private static final Pattern NAME =
      Pattern.compile("\\P{L}{0,4}+(?:\\p{Lu}[\\w.-]{0,30}+ ?){1,4}(?:says|found|reports)?:?");

  /** A row of tags between dots, a credit or a counter. */
  private static final Pattern TAGS =
      Pattern.compile(
          "(?i)(?:\\W{0,4}[\\w-]++(?: [\\w-]++)? · ){2,5}\\W{0,4}[\\w-]++|powered by(?: \\S++){1,3}|\\w++ \\d++ of \\d++");

  private static final Pattern FIELDS =
      Pattern.compile(
          "(?i)(?:\\P{L}{0,4}+(?:confidence|category|severity|priority|type|rule|score|effort|impact): [\\w%/.-]{1,30}+){1,5}");

  private Banners() {}

  /** Returns the comment's blocks without the banner. */
  static List<Block> without(ParserInput input, Documents documents) {
    List<Block> visible =
        input.blocks().stream().filter(block -> !block.is(Block.Kind.HIDDEN)).limit(2).toList();
    if (visible.size() < 2
        || !isBanner(visible.get(0), visible.get(1), input.reviewer(), documents)) {
      return input.blocks();
    }
    boolean labels = input.point(visible.subList(0, 1)).build().severity() != null;
    return labels
        ? input.blocks()
        : input.blocks().stream().filter(block -> !block.equals(visible.get(0))).toList();
  }

  /** Returns whether the line only names the bot, warns of AI, or fills a field of its form. */
  static boolean isBanner(Sentence line, String login) {
    String words = line.text();
    boolean disclaims =
        line.has(Cue.DISCLAIMER)
            && line.clauses().stream()
                .allMatch(one -> one.isEmoji() || one.isCoveredBy(Set.of(Cue.DISCLAIMER)));
    if (disclaims || FIELDS.matcher(words).matches()) {
      return true;
    }
    List<String> own = Tokens.of(Logins.bare(login));
    boolean signs =
        NAME.matcher(words).matches()
            && (line.has(Cue.TOOL) || (!own.isEmpty() && Tokens.of(words).contains(own.get(0))));
    return (signs || TAGS.matcher(words).matches()) && !line.asks() && !line.findsFault();
  }

  private static boolean isBanner(Block first, Block next, String bot, Documents documents) {
    if (first.is(Block.Kind.PARAGRAPH) && LOGO.matcher(first.text()).lookingAt()) {
      Sentence name =
          documents.line(Inline.plain(Inline.withoutImages(Inline.clean(first.text()))));
      return NAME.matcher(name.text()).matches() && !name.asks() && !name.findsFault();
    }
    if (!first.is(Block.Kind.HEADING)
        || !(next.is(Block.Kind.HEADING) || Inline.isBoldLine(next.text()))) {
      return false;
    }
    // "Potential issue" or "Acme review, run by hand" says nothing above a title.
    Sentence heading = documents.line(first.plainText());
    return Guesses.isStock(heading)
        || (heading.has(Cue.STOCK_HEADING)
            && Tokens.of(heading.text()).contains(bot)
            && !Guesses.isRequest(heading));
  }
}
