package dev.prtriage.result;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Sentences;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import dev.prtriage.parser.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The start of a finding's point as one line of prose, without a repeat of its title. */
final class BodySummary {
  private static final int MAX_SOURCE = 3000;
  private static final Pattern LEADING_CODE = Pattern.compile("^(?:\\[…] ?)++");

  /** Blocks of code in a row, and a word or two of sign-off after the last. */
  private static final Pattern CODE_AND_ASIDES =
      Pattern.compile("\\[…](?: \\[…])*+(?:(?: \\p{Alpha}{1,8}+){1,2}+[.?!]$)?");

  /** A few words such as "Proposed fix", which say nothing without the code below them. */
  private static final Pattern CAPTION = Pattern.compile("[^`]{0,69}[^.!?。:`]|[^`]{0,24}:");

  private static final Pattern AFTER_SENTENCE = Pattern.compile("[.:!?]( .*)?");
  private static final Pattern REST_OF_SENTENCE = Pattern.compile("[^ ].*| \\p{Ll}.*");
  private static final Pattern WHOLE_SENTENCE = Pattern.compile(".*[.:!?。]");

  private BodySummary() {}

  /** Returns at most about {@code max} code points, with an ellipsis wherever text is left out. */
  static String of(Finding finding, int max) {
    String body = prose(finding.body(), finding.byPerson());
    return shorten(withoutTitle(body, prose(finding.title(), false)), max);
  }

  /** Returns the sentences that fit whole, or "" if the first does not. */
  static String sentences(Finding finding, int max) {
    String summary = of(finding, 2 * max);
    if (summary.length() <= max) {
      return summary;
    }
    int end = Arrays.stream(Sentences.ends(summary)).filter(at -> at <= max).max().orElse(0);
    return end == 0 ? "" : summary.substring(0, end) + " " + PlainText.ELLIPSIS;
  }

  /** Returns the start of a reply in the same way. */
  static String of(Reply reply, int max) {
    return shorten(prose(reply.body(), true), max);
  }

  /**
   * Skips a reply's polite opening: "Thanks for the fix! It still leaks." gives "…It still leaks."
   */
  static String fromObjection(Reply reply, int max) {
    List<Sentence> sentences =
        Documents.standard().of(PlainText.shorten(reply.body(), MAX_SOURCE)).sentences();
    List<String> rest =
        sentences.stream().dropWhile(BodySummary::isPolite).map(Sentence::text).toList();
    return rest.isEmpty() || rest.size() == sentences.size()
        ? of(reply, max)
        : PlainText.ELLIPSIS + shorten(PlainText.oneLine(String.join(" ", rest)), max);
  }

  private static boolean isPolite(Sentence sentence) {
    return sentence.hasAny(Cue.THANKS, Cue.PRAISE, Cue.ACCEPTS, Cue.GOODWILL)
        && !sentence.hasAny(Cue.TURN, Cue.NEGATION, Cue.QUESTION)
        && !sentence.asks()
        && !sentence.findsFault();
  }

  private static String shorten(String text, int max) {
    String prose =
        text.contains("[…]")
            ? CODE_AND_ASIDES.matcher(LEADING_CODE.matcher(text).replaceFirst("")).replaceAll("[…]")
            : text;
    String summary = PlainText.shorten(prose, max);
    int sentenceEnd = summary.lastIndexOf(". ");
    boolean abbreviation = summary.startsWith(".", sentenceEnd - 2); // As in "e.g."
    if (summary.length() < prose.length() && sentenceEnd > summary.length() / 2 && !abbreviation) {
      return summary.substring(0, sentenceEnd + 2) + PlainText.ELLIPSIS;
    }
    return summary;
  }

  private static String withoutTitle(String prose, String title) {
    if (title.endsWith(PlainText.ELLIPSIS)) {
      String start = title.substring(0, title.length() - 1);
      return prose.startsWith(start) && prose.length() > start.length()
          ? PlainText.ELLIPSIS + prose.substring(start.length()).strip()
          : prose;
    }
    if (title.isEmpty() || !prose.startsWith(title)) {
      return prose;
    }
    String rest = prose.substring(title.length());
    if (AFTER_SENTENCE.matcher(rest).matches()) {
      return rest.substring(1).strip();
    }
    boolean midSentence =
        REST_OF_SENTENCE.matcher(rest).matches() && !WHOLE_SENTENCE.matcher(title).matches();
    return midSentence ? prose : rest.strip();
  }

  /** In a conversation, a quotation repeats someone else's words. */
  private static String prose(String markdown, boolean dropQuotations) {
    List<Block> blocks = Block.parse(PlainText.shorten(markdown, MAX_SOURCE));
    List<Block> own = blocks.stream().filter(block -> !block.is(Block.Kind.QUOTE)).toList();
    return prose(dropQuotations && !own.isEmpty() ? own : blocks);
  }

  private static String prose(List<Block> blocks) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      boolean aboveCode = i > 0 && i + 1 < blocks.size() && blocks.get(i + 1).is(Block.Kind.CODE);
      String text = block.plainText();
      if (block.is(Block.Kind.CODE) || text.startsWith("|")) {
        parts.add("[…]");
      } else if (!aboveCode || !CAPTION.matcher(text).matches()) {
        parts.add(text);
      }
      parts.add(prose(block.children()));
    }
    return PlainText.oneLine(String.join(" ", parts));
  }
}
