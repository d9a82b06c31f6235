package dev.prtriage.internal.steps.parse;

import dev.prtriage.internal.steps.lexicon.Correctness;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.QuickFind;
import dev.prtriage.internal.text.Sentences;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A reviewer's remark that some code is correct. It is nothing to fix, and may contradict. */
public record Reassurance(
    String reviewer,
    Source source,
    @Nullable String path,
    @Nullable Integer startLine,
    @Nullable Integer endLine,
    String text) {
  /** A longer text has more to say than that all is well. */
  private static final int MAX_LENGTH = 1200;

  /** A title or label, and the sentence after it. */
  private static final int OPENING_SENTENCES = 2;

  private static final Pattern REASON = Pattern.compile("(?<=.{12})(?::| because| since) [^?]*+$");

  /** Returns whether the finding only says that code is correct. It stays open all the same. */
  public static boolean isAllOf(Finding finding) {
    Severity stated = finding.reviewerSeverity();
    return finding.suggestion() == null
        && (stated == null || !stated.isAtLeast(Severity.MAJOR))
        && isAllOf(textOf(finding));
  }

  /** Returns whether the text opens by calling something correct, and asks for nothing. */
  public static boolean isAllOf(String markdown) {
    if (markdown.length() > MAX_LENGTH || markdown.contains("```")) {
      return false;
    }
    String text = CodeSpans.without(markdown, "code").replace('’', '\'').toLowerCase(Locale.ROOT);
    List<String> sentences = Sentences.of(text);
    return sentences.stream().limit(OPENING_SENTENCES).anyMatch(Reassurance::affirms)
        && sentences.stream().noneMatch(Reassurance::objects);
  }

  static String textOf(Finding finding) {
    String title = finding.title().replace(PlainText.ELLIPSIS, "");
    return finding.body().contains(title) ? finding.body() : title + "\n\n" + finding.body();
  }

  private static boolean affirms(String sentence) {
    Matcher affirmed = Correctness.AFFIRMED.matcher(sentence);
    return affirmed.find()
        && !Correctness.SUPPOSITION.matcher(sentence).region(0, affirmed.start()).find();
  }

  /** The reason that follows "is correct:" or "because" may well say "never" or "needs". */
  private static boolean objects(String sentence) {
    String claim = affirms(sentence) ? REASON.matcher(sentence).replaceFirst("") : sentence;
    String rest = Correctness.AFFIRMED.matcher(claim).replaceAll("");
    return QuickFind.in(rest, Requests.REQUEST)
        || QuickFind.in(
            Correctness.AFFIRMED.matcher(sentence).replaceAll(""), Requests.DIRECT_REQUEST)
        || QuickFind.in(sentence, Requests.ORDER)
        || QuickFind.in(sentence, Correctness.CAVEAT);
  }
}
