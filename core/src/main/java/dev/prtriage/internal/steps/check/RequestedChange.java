package dev.prtriage.internal.steps.check;

import dev.prtriage.internal.diff.LineRange;
import dev.prtriage.internal.steps.lexicon.EditTopics;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.QuickFind;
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
import java.util.stream.Collectors;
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
    List<CommentText.Snippet> snippets,
    List<LineRange> otherPlaces,
    Set<String> titleWords,
    Set<String> words) {
  private static final int OPENING_SENTENCES = 3;
  private static final int MAX_SENTENCES = 20;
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

  static RequestedChange of(Finding finding) {
    CommentText text = CommentText.of(finding);
    List<String> sentences = text.sentences().limit(MAX_SENTENCES).toList();
    String opening = sentences.stream().limit(OPENING_SENTENCES).collect(Collectors.joining(" "));
    String suggestion = finding.suggestion();
    return new RequestedChange(
        kinds(opening),
        quotes(sentences),
        suggestion == null ? null : SavedText.lines(suggestion),
        text.snippets().stream().limit(MAX_SNIPPETS).toList(),
        otherPlaces(finding.body()),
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

  private static Set<Edit.Kind> kinds(String opening) {
    Set<Edit.Kind> kinds = EnumSet.allOf(Edit.Kind.class);
    kinds.removeIf(
        kind ->
            switch (kind) {
              case LAYOUT -> !QuickFind.in(opening, EditTopics.LAYOUT);
              case ORDER -> !QuickFind.in(opening, EditTopics.ORDER);
              case COMMENTS -> !QuickFind.in(opening, EditTopics.COMMENTS);
              case CODE -> false;
            });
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

  private static List<LineRange> otherPlaces(String body) {
    return OTHER_PLACES
        .matcher(body)
        .results()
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
