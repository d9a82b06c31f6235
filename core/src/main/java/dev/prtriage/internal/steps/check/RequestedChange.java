package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.SavedText;
import dev.prtriage.internal.text.Words;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a finding asks for, in a form that can be looked for in a diff.
 *
 * @param kinds the kinds of edit that can answer it
 * @param quotes the code that its sentences name: as {@link CodeTokens#spaced}, and as written
 * @param suggestion the lines that should replace the commented ones, or null
 * @param otherPlaces further lines of the reviewed file to which it says that it applies
 */
record RequestedChange(
    Set<Edit.Kind> kinds,
    Map<String, String> quotes,
    @Nullable List<String> suggestion,
    List<Snippet> snippets,
    List<LineRange> otherPlaces,
    Set<String> titleWords,
    Set<String> words) {
  private static final int OPENING_SENTENCES = 3;
  private static final int MAX_SENTENCES = 20;
  private static final int MAX_SENTENCE_LENGTH = 600;
  private static final int MAX_QUOTES = 24;
  private static final int MAX_QUOTE_LENGTH = 160;
  private static final int MAX_SNIPPETS = 6;

  /** Many reviewers write names and short strings without backticks. */
  private static final Pattern BARE_CODE =
      Pattern.compile(
          "(?<!\\w)(?:[A-Za-z][a-z0-9]{0,40}+(?:(?<=[a-z])[A-Z]|_|(?=\\())\\w{0,60}+|['\"“‘][^\\s'\"“”‘’][^'\"“”‘’]{1,60}+['\"”’](?!\\w))");

  /** {@code parse(...)} and {@code parse()} both stand for any call of it. */
  private static final Pattern ELLIPSIS = Pattern.compile("\\(?(?:\\.\\.\\.(?!\\w)|…).*|\\(\\)$");

  private static final Pattern OTHER_PLACES =
      Pattern.compile("(?i)also applies to:? (?:lines? )?([\\d, -]{1,400})");
  private static final Pattern RANGE = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7}))?");

  static RequestedChange of(Finding finding, Document text) {
    List<String> sentences =
        text.sentences().stream()
            .limit(MAX_SENTENCES)
            .map(sentence -> PlainText.shorten(sentence.text(), MAX_SENTENCE_LENGTH))
            .toList();
    String suggestion = finding.suggestion();
    return new RequestedChange(
        kinds(text),
        quotes(sentences),
        suggestion == null ? null : SavedText.lines(suggestion),
        Snippet.in(text).stream().limit(MAX_SNIPPETS).toList(),
        otherPlaces(text),
        wordsOf(finding.title()),
        wordsOf(String.join(" ", sentences)));
  }

  /** Returns how many words the edit shares with the finding, from 0 to about 1. */
  double relevanceOf(Edit edit) {
    Set<String> changed = edit.words();
    int shared = countShared(words, changed) + countShared(titleWords, changed);
    return 3 * shared / Math.sqrt((words.size() + 10.0) * (changed.size() + 5.0));
  }

  /** Returns how many of the finding's words a line of code has. */
  long wordsIn(String line) {
    return wordsOf(line).stream().filter(words::contains).count();
  }

  /** Whether the two have so few words in common that they ask for different things. */
  boolean differsFrom(RequestedChange other) {
    return 3 * countShared(words, other.words) < Math.min(words.size(), other.words.size());
  }

  private static int countShared(Set<String> one, Set<String> other) {
    if (one.size() > other.size()) {
      return countShared(other, one);
    }
    int shared = 0;
    for (String word : one) {
      shared += other.contains(word) ? 1 : 0;
    }
    return shared;
  }

  private static Set<String> wordsOf(String text) {
    Set<String> words = new HashSet<>();
    Words.cut(PlainText.shorten(text, 2_000), (word, count) -> words.add(word));
    return words;
  }

  private static Set<Edit.Kind> kinds(Document text) {
    Set<Edit.Kind> kinds = EnumSet.of(Edit.Kind.CODE);
    for (Sentence sentence : text.sentences().stream().limit(OPENING_SENTENCES).toList()) {
      if (sentence.has(Cue.LAYOUT_EDIT)) {
        kinds.add(Edit.Kind.LAYOUT);
      }
      if (sentence.has(Cue.ORDER_EDIT)) {
        kinds.add(Edit.Kind.ORDER);
      }
      if (sentence.hasAny(Cue.DOCS_TOPIC, Cue.DOCS_HINT)) {
        kinds.add(Edit.Kind.COMMENTS);
      }
    }
    return kinds;
  }

  private static Map<String, String> quotes(List<String> sentences) {
    List<String> written = new ArrayList<>();
    for (String sentence : sentences) {
      written.addAll(CodeSpans.in(sentence));
      BARE_CODE
          .matcher(CodeSpans.without(sentence, " "))
          .results()
          .map(MatchResult::group)
          .map(
              bare ->
                  Character.isLetter(bare.charAt(0)) ? bare : bare.substring(1, bare.length() - 1))
          .forEach(written::add);
    }
    Map<String, String> quotes = new LinkedHashMap<>();
    written.stream()
        .map(quote -> ELLIPSIS.matcher(quote).replaceFirst("").strip())
        .filter(quote -> quote.length() >= 2 && quote.length() <= MAX_QUOTE_LENGTH)
        .distinct()
        .limit(MAX_QUOTES)
        .forEach(quote -> quotes.putIfAbsent(CodeTokens.spaced(List.of(quote)), quote));
    quotes.keySet().removeIf(String::isBlank);
    return quotes;
  }

  private static List<LineRange> otherPlaces(Document text) {
    return text.sentences().stream()
        .map(Sentence::text)
        .filter(sentence -> sentence.contains(" applies to"))
        .flatMap(sentence -> OTHER_PLACES.matcher(sentence).results())
        .limit(1)
        .flatMap(list -> RANGE.matcher(list.group(1)).results())
        .flatMap(
            range ->
                LineRange.between(
                    Integer.valueOf(range.group(1)),
                    range.group(2) == null ? null : Integer.valueOf(range.group(2)))
                    .stream())
        .toList();
  }
}
