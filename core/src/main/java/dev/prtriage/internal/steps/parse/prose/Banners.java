package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.steps.lexicon.Headings;
import dev.prtriage.internal.text.Logins;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.ParserInput;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds by its shape what a bot puts above each of its comments: a logo with a name, or a heading.
 */
final class Banners {
  private static final Pattern LOGO =
      Pattern.compile("\\[?!\\[|(?:<a [^<>]*+>)?<(?:img|picture)\\b");
  private static final Pattern NAME = Pattern.compile("(?:\\p{Lu}[\\w.-]{0,30}+ ?){1,3}");

  private static final Pattern SIGNATURE =
      Pattern.compile("\\P{L}{0,4}+(?:\\p{Lu}[\\w.-]{0,30}+ ?){1,4}(?:says|found|reports)?:?");

  /** A row of tags between dots, a credit or a counter. */
  private static final Pattern TAGS =
      Pattern.compile(
          "(?i)(?:\\W{0,4}[\\w-]++(?: [\\w-]++)? · ){2,5}\\W{0,4}[\\w-]++|powered by(?: \\S++){1,3}|\\w++ \\d++ of \\d++");

  private Banners() {}

  /** Returns the comment's blocks without the banner. */
  static List<Block> without(ParserInput input) {
    List<Block> visible =
        input.blocks().stream().filter(block -> !block.is(Block.Kind.HIDDEN)).limit(2).toList();
    if (visible.size() < 2 || !isBanner(visible.get(0), visible.get(1))) {
      return input.blocks();
    }
    boolean labels = input.point(visible.subList(0, 1)).build().severity() != null;
    return labels
        ? input.blocks()
        : input.blocks().stream().filter(block -> !block.equals(visible.get(0))).toList();
  }

  /** Returns whether the words only name the bot, warn of AI, or fill a field of its form. */
  static boolean isBanner(String words, String login) {
    if (QuickFind.in(words, Headings.DISCLAIMER)
        || Headings.FIELD.matcher(words).matches()
        || (TAGS.matcher(words).matches() && Intent.of(words) != Intent.REQUEST)) {
      return true;
    }
    List<String> tokens = Tokens.of(words);
    List<String> own = Tokens.of(Logins.bare(login));
    return SIGNATURE.matcher(words).matches()
        && Intent.of(words) != Intent.REQUEST
        && (QuickFind.in(words, Headings.TOOL) || (!own.isEmpty() && tokens.contains(own.get(0))));
  }

  private static boolean isBanner(Block first, Block next) {
    if (first.is(Block.Kind.PARAGRAPH) && LOGO.matcher(first.text()).lookingAt()) {
      String words = Inline.plain(Clauses.withoutImages(Inline.clean(first.text())));
      return NAME.matcher(words).matches() && Intent.of(words) != Intent.REQUEST;
    }
    return first.is(Block.Kind.HEADING)
        && Headings.STOCK.matcher(first.plainText()).matches()
        && (next.is(Block.Kind.HEADING) || Inline.isBoldLine(next.text()));
  }
}
