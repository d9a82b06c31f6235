package dev.prtriage.policy;

import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Finding;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text in which a rule's phrases are looked for. */
final class RuleText {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]++");
  private static final Pattern EMPHASIS =
      Pattern.compile("(?<![\\w*])([*_]{1,2}+)(?=\\S)([^*_]{1,200}+)\\1(?![\\w*])");

  private RuleText() {}

  /**
   * Returns the title and the body, each as written and as displayed: people copy a phrase from
   * either. A line break parts the four, and no folded phrase holds one.
   */
  static String of(Finding finding) {
    return Stream.of(finding.title(), finding.body())
        .flatMap(markdown -> Stream.of(markdown, displayed(markdown)))
        .map(RuleText::fold)
        .collect(Collectors.joining("\n"));
  }

  /**
   * Evens out what a reader cannot tell apart: case, kinds of space and quote, and accents' forms.
   */
  static String fold(String text) {
    return SPACES
        .matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFC))
        .replaceAll(" ")
        .replace('‘', '\'')
        .replace('’', '\'')
        .replace('“', '"')
        .replace('”', '"');
  }

  private static String displayed(String markdown) {
    String line = Inline.plain(PlainText.clean(markdown));
    String upright =
        CodeSpans.replace(line, EMPHASIS, match -> line.substring(match.start(2), match.end(2)));
    return CodeSpans.map(upright, prose -> prose, code -> code);
  }
}
