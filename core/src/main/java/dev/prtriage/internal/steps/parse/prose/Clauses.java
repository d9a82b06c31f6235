package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.Sentences;
import dev.prtriage.parser.Block;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a comment into the sentences and clauses that the word lists are matched against. */
public final class Clauses {
  private static final Pattern IMAGE =
      Pattern.compile("!\\[[^\\[\\]]*+\\]\\([^()\\s]*+\\)|<img\\s[^<>]*+>");
  private static final Pattern ADDRESS = Pattern.compile("https?://\\S++");
  private static final Pattern HASH =
      Pattern.compile("`?\\b(?=[a-f]{0,39}\\d|(\\w)\\1{6})[0-9a-f]{7,40}\\b`?");
  private static final Pattern MENTION = Pattern.compile("(?<!\\w)@[\\w-]++(?:\\[bot\\])?(?!')");
  private static final Pattern CHEER =
      Pattern.compile(
          "[👍🎉🚀❤💯🙌👏🙏👌✅✨😍🥳🚢]|(?<!\\w)\\+1\\b|:(?:\\+1|thumbsup|tada|rocket|heart|100|raised_hands|clap|pray|ok_hand|shipit|white_check_mark):");
  private static final Pattern SMILE =
      Pattern.compile("[:;]-?[)d](?!\\w)|:smiley?:|[🙂😄😊😀😃\\uFE0F\\x{1F3FB}-\\x{1F3FF}]");
  private static final Pattern BORDER = Pattern.compile("[,;:()!—–]|\\.(?!\\w)| - |\\band\\b|。");
  private static final Pattern EMPHASIS = Pattern.compile("(?<!\\w)[*_]++|(?<![*_])[*_]++(?!\\w)");

  private Clauses() {}

  /** Returns the writer's own sentences as plain text, without quotes, code blocks and images. */
  public static Stream<String> sentences(List<Block> blocks) {
    return blocks.stream()
        .flatMap(
            block ->
                switch (block.kind()) {
                  case PARAGRAPH, HEADING -> sentences(block.text());
                  case DETAILS ->
                      Stream.concat(sentences(block.label()), sentences(block.children()));
                  case ITEM -> sentences(block.children());
                  case QUOTE -> isAlert(block) ? sentences(block.children()) : Stream.empty();
                  case CODE, RULE, HIDDEN -> Stream.empty();
                });
  }

  /** People end a sentence with a line break as often as with a full stop. */
  public static Stream<String> sentences(String markdown) {
    return withoutImages(Inline.clean(markdown))
        .lines()
        .flatMap(line -> Sentences.of(Inline.plain(line)).stream());
  }

  /** Returns the logins that the sentence mentions, in lower case. */
  public static Stream<String> mentions(String sentence) {
    return MENTION
        .matcher(sentence)
        .results()
        .map(found -> found.group().substring(1).toLowerCase(Locale.ROOT));
  }

  static String withoutImages(String markdown) {
    return CodeSpans.replace(markdown, IMAGE, image -> "");
  }

  /** Returns whether the blocks show something that no sentence of theirs says. */
  public static boolean showMore(List<Block> blocks) {
    return blocks.stream()
        .anyMatch(
            block ->
                block.is(Block.Kind.CODE)
                    || block.is(Block.Kind.QUOTE)
                    || showMore(block.children())
                    || (block.is(Block.Kind.PARAGRAPH)
                        && IMAGE.matcher(Inline.clean(block.text())).find()));
  }

  static boolean isAlert(Block quote) {
    return quote.text().startsWith("[!");
  }

  /** Returns the sentence in lower case, with "code", "link" and "hash" in place of those. */
  public static String normalise(String sentence) {
    String text = sentence.toLowerCase(Locale.ROOT);
    text = text.contains("://") ? ADDRESS.matcher(text).replaceAll("link") : text;
    text = CodeSpans.without(HASH.matcher(text).replaceAll("hash"), "code");
    text = text.contains("@") ? MENTION.matcher(text).replaceAll("") : text;
    text = text.contains("*") || text.contains("_") ? EMPHASIS.matcher(text).replaceAll("") : text;
    return text.replace('’', '\'').strip();
  }

  /** Returns the clauses of a normalised sentence. A cheering emoji is the clause "nice". */
  public static List<String> of(String sentence) {
    String text = SMILE.matcher(CHEER.matcher(sentence).replaceAll(",nice,")).replaceAll(" ");
    return BORDER
        .splitAsStream(text)
        .map(clause -> clause.strip().replace("  ", " "))
        .filter(clause -> !clause.isEmpty())
        .toList();
  }
}
