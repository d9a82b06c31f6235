package dev.prtriage.result;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Sentences;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Reply;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** The start of a finding's point as one line of prose, without a repeat of its title. */
final class BodySummary {
  private static final int MAX_SOURCE = 3000;
  private static final int MAX_CAPTION = 70;
  private static final Pattern LEADING_CODE = Pattern.compile("^(?:\\[…] ?)++");

  /** Blocks of code in a row, and a word or two of sign-off after the last. */
  private static final Pattern CODE_AND_ASIDES =
      Pattern.compile("\\[…](?: \\[…])*+(?:(?: \\p{Alpha}{1,8}+){1,2}+[.?!]$)?");

  private static final Pattern TABLE = Pattern.compile("(?m)(?:^\\|.*+\\n?){2,}+");
  private static final Pattern QUOTATION = Pattern.compile("(?m)^ {0,3}>.*+");
  private static final Parser MARKDOWN = Parser.builder().build();

  private BodySummary() {}

  /** Returns at most about {@code max} code points, with an ellipsis wherever text is left out. */
  static String of(Finding finding, int max) {
    String source = source(finding.body(), finding.byPerson());
    return shorten(withoutTitle(prose(source), prose(finding.title())), max);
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
    return shorten(prose(source(reply.body(), true)), max);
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

  /** In a conversation, a quotation repeats someone else's words. A table fits no single line. */
  private static String source(String markdown, boolean dropQuotations) {
    String start = TABLE.matcher(PlainText.shorten(markdown, MAX_SOURCE)).replaceAll("\n[…]\n\n");
    String own = dropQuotations ? QUOTATION.matcher(start).replaceAll("") : start;
    return own.isBlank() ? start : own;
  }

  private static String shorten(String text, int max) {
    String prose =
        CODE_AND_ASIDES.matcher(LEADING_CODE.matcher(text).replaceFirst("")).replaceAll("[…]");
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
    if (rest.matches("[.:!?]( .*)?")) {
      return rest.substring(1).strip();
    }
    boolean midSentence = rest.matches("[^ ].*| \\p{Ll}.*") && !title.matches(".*[.:!?。]");
    return midSentence ? prose : rest.strip();
  }

  /** Walks without recursion, because other people choose how deep the tree is. */
  private static String prose(String markdown) {
    StringBuilder out = new StringBuilder();
    Deque<Node> todo = new ArrayDeque<>(List.of(MARKDOWN.parse(markdown)));
    while (!todo.isEmpty()) {
      Node node = todo.pop();
      if (isCaption(node)) {
        continue;
      }
      out.append(textOf(node));
      for (Node child = node.getLastChild(); child != null; child = child.getPrevious()) {
        todo.push(child);
      }
    }
    return markdown.isBlank() ? "" : PlainText.oneLine(out.toString());
  }

  /** A few words such as "Proposed fix" above a block of code say nothing without the code. */
  private static boolean isCaption(Node node) {
    if (!(node instanceof Paragraph || node instanceof Heading)
        || node.getPrevious() == null
        || !(node.getNext() instanceof FencedCodeBlock)) {
      return false;
    }
    Node content = node.getFirstChild();
    if (content instanceof StrongEmphasis && content.getNext() == null) {
      content = content.getFirstChild();
    }
    return content instanceof Text text
        && text.getNext() == null
        && text.getLiteral().length() <= MAX_CAPTION
        && text.getLiteral().matches(".*[^.!?。:]|.{0,24}:");
  }

  private static String textOf(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    if (node instanceof Code code) {
      return CodeSpans.wrap(code.getLiteral());
    }
    if (node instanceof HtmlInline html) {
      return html.getLiteral(); // More often a type such as List<String> than markup.
    }
    if (node instanceof Block) {
      return node.getFirstChild() == null ? " [" + PlainText.ELLIPSIS + "] " : " ";
    }
    return node instanceof SoftLineBreak || node instanceof HardLineBreak ? " " : "";
  }
}
