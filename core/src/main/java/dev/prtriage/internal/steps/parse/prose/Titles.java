package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.steps.lexicon.Headings;
import dev.prtriage.internal.steps.lexicon.Requests;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.internal.text.Sentences;
import dev.prtriage.internal.text.Tokens;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Chooses the title that a reader sees: the point, and no stock heading, picture, quotation,
 * mention or opening praise. Ids do not depend on it.
 */
public final class Titles {
  private static final int SEARCHED = 4000;
  private static final int LONG_BODY_WORDS = 20;
  private static final Pattern MARKUP =
      Pattern.compile(
          "<(?:/?(?:picture|details|summary|sub|sup)>|(?:img|source|picture|details|a) [^<>]*+>?)|\\*\\*(?![/\\w]*+[/.]\\w)|~~|^#++ |^\\[(?:[ xX]|![A-Z]++)\\] ?");
  private static final Pattern MENTIONS =
      Pattern.compile(
          "^(?:(?i:hi|hey|hello|cc),? )?(?:(?:@[\\w-]++(?:\\[bot\\])?[,:]?|`@[\\w-]++`[,:]) ++){1,5}+(?:[-–—] )?(?!(?:is|was|has|and|said|wrote|annotation)\\b)");
  private static final Pattern QUOTATION =
      Pattern.compile("[\"“][^\"“”]{20,}+[\"”]\\.?|On .{10,100} wrote:");

  private static final Pattern ASIDE = Pattern.compile("\\(.*\\)\\.?|https?://\\S++|See \\S++");
  private static final Pattern VAGUE =
      Pattern.compile(
          "There(?:'s| is) (?:an?|one) (?:\\w+ )?(?:issue|problem|bug) (?:here|(?:with|in) [^.]{1,50})\\.");
  private static final Pattern PRONOUN = Pattern.compile("(?:it|they|this|that)\\b");
  private static final Pattern PLAIN_WORD = Pattern.compile("[a-z']++ ");

  private Titles() {}

  /** Returns "" if the point has no words to show. */
  public static String of(Point point, String login) {
    String parsed =
        point.title().isBlank() ? Inline.firstSentence(point.body()) : Inline.title(point.title());
    String title = clean(parsed);
    String opening = Inline.head(point.body(), SEARCHED);
    boolean fromBody = isOpeningOf(opening, parsed);
    boolean stock =
        !hasWords(title)
            || Headings.STOCK.matcher(title).matches()
            || Banners.isBanner(Documents.standard().line(title), login);
    if (fromBody || stock) {
      List<String> sentences =
          sentencesOf(opening).stream()
              .dropWhile(sentence -> Banners.isBanner(Documents.standard().line(sentence), login))
              .toList();
      return pointAmong(sentences)
          .or(
              () ->
                  point.suggestion() != null || !hasWords(title) ? ofCode(point) : Optional.empty())
          .or(
              () ->
                  sentences.isEmpty() || !fromBody
                      ? Optional.empty()
                      : Optional.of(from(sentences, 0)))
          .orElse(hasWords(title) ? title : "");
    }
    if (isLeadIn(title) && !title.contains(";")) {
      List<String> sentences = sentencesOf(opening);
      return requestFrom(sentences, 0).orElse(title);
    }
    return isTopic(title, opening)
        ? pointAmong(sentencesOf(opening))
            .map(sentence -> Inline.title(title.replaceFirst("[.:]$", "") + ": " + sentence))
            .orElse(title)
        : title;
  }

  private static Optional<String> pointAmong(List<String> sentences) {
    int first = 0;
    while (first < sentences.size() && isLeadIn(sentences.get(first))) {
      first++;
    }
    if (first == sentences.size()) {
      return Optional.empty();
    }
    // After praise, a reviewer often describes the code before the point comes.
    Optional<String> request =
        first == 0 && !Intent.describesChange(Clauses.normalise(sentences.get(0)))
            ? Optional.empty()
            : requestFrom(sentences, first);
    return Optional.of(request.orElse(from(sentences, first)));
  }

  private static Optional<String> requestFrom(List<String> sentences, int start) {
    for (int at = start; at < sentences.size(); at++) {
      String sentence = sentences.get(at);
      if ((Intent.of(sentence) == Intent.REQUEST && !isLeadIn(sentence))
          || Intent.isQuestion(sentence)
          || Requests.TURN.matcher(Clauses.normalise(sentence)).lookingAt()) {
        return Optional.of(from(sentences, at));
      }
    }
    return Optional.empty();
  }

  /** A very short sentence takes the next one with it. */
  private static String from(List<String> sentences, int at) {
    String sentence = afterPraise(sentences.get(at));
    for (int next = at + 1;
        next < sentences.size()
            && (isShort(sentence) || VAGUE.matcher(sentence).matches())
            && !ASIDE.matcher(sentences.get(next)).matches();
        next++) {
      boolean ended = ".:!?,".indexOf(sentence.charAt(sentence.length() - 1)) >= 0;
      sentence += (ended ? " " : ": ") + sentences.get(next);
    }
    return Inline.shortSentence(sentence);
  }

  private static boolean isShort(String sentence) {
    return sentence.chars().allMatch(c -> c < 0x2e80)
        ? sentence.length() < 20 || sentence.split(" ", 3).length < 3
        : sentence.length() < 8;
  }

  /** Cuts "However," or "Nice idea, but" off the sentence. */
  private static String afterPraise(String sentence) {
    String lower = sentence.toLowerCase(Locale.ROOT);
    Matcher turn = Requests.TURN.matcher(CodeSpans.mask(lower));
    if (lower.length() != sentence.length()
        || !turn.find()
        || turn.group().matches(".*\\b(?:one|only|main)\\b.*")) {
      return sentence;
    }
    String before = sentence.substring(0, turn.start());
    String rest = sentence.substring(turn.end());
    boolean standsAlone =
        before.isEmpty() || (isLeadIn(before) && !PRONOUN.matcher(rest).lookingAt());
    return standsAlone
            && rest.length() >= 12
            && !rest.startsWith("、")
            && !turn.group().contains("`")
        ? capitalised(rest)
        : sentence;
  }

  /** An identifier keeps its case. */
  private static String capitalised(String text) {
    return PLAIN_WORD.matcher(text).lookingAt()
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  private static boolean isLeadIn(String sentence) {
    return Remainder.asksNothing(sentence)
        || Intent.isFavourable(sentence)
        || QUOTATION.matcher(sentence).matches();
  }

  /** "Performance" names a topic, and says nothing about it. */
  private static boolean isTopic(String title, String body) {
    return title.split(" ", 3).length < 3
        && title.chars().allMatch(c -> c < 0x2e80)
        && Tokens.of(body).size() > LONG_BODY_WORDS;
  }

  /** Returns whether the parser had no title, and took a sentence of the body. */
  private static boolean isOpeningOf(String body, String title) {
    List<String> words = Tokens.of(title).stream().limit(8).toList();
    String start = Inline.plain(Inline.head(body, 1500));
    return String.join(" ", Tokens.of(start)).contains(String.join(" ", words))
        && Block.find(Block.parse(body), Block.Kind.PARAGRAPH).stream()
            .limit(5)
            .anyMatch(paragraph -> Inline.firstSentence(paragraph.text()).equals(title));
  }

  private static List<String> sentencesOf(String body) {
    return paragraphs(Block.parse(body))
        .filter(text -> !text.startsWith("|"))
        .map(text -> clean(Inline.plain(Clauses.withoutImages(text))))
        .flatMap(text -> Sentences.of(text).stream())
        .filter(Titles::hasWords)
        .limit(12)
        .toList();
  }

  private static Stream<String> paragraphs(List<Block> blocks) {
    return blocks.stream()
        .filter(block -> !block.is(Block.Kind.QUOTE) || Clauses.isAlert(block))
        .flatMap(
            block ->
                block.is(Block.Kind.PARAGRAPH) || block.is(Block.Kind.HEADING)
                    ? Stream.of(block.text())
                    : paragraphs(block.children()));
  }

  /** Titles a point that is only code by its first changed line. */
  private static Optional<String> ofCode(Point point) {
    String suggestion = point.suggestion();
    if (suggestion != null) {
      return Optional.of(
          firstLineOf(suggestion.lines())
              .map(line -> "Suggested change: " + line)
              .orElse("Suggests deleting these lines"));
    }
    return Block.find(Block.parse(Inline.head(point.body(), SEARCHED)), Block.Kind.CODE).stream()
        .flatMap(
            code ->
                firstLineOf(
                    Stream.concat(
                        code.text()
                            .lines()
                            .filter(line -> line.startsWith("+ "))
                            .map(line -> line.substring(1)),
                        code.text().lines()))
                    .stream())
        .findFirst()
        .map(line -> "Shows this code: " + line);
  }

  private static Optional<String> firstLineOf(Stream<String> lines) {
    List<String> code = lines.filter(line -> !line.isBlank()).toList();
    return code.stream()
        .filter(Titles::hasWords)
        .findFirst()
        .or(() -> code.stream().findFirst())
        .map(line -> CodeSpans.wrap(PlainText.oneLine(line.replace("`", ""), 120)));
  }

  private static String clean(String title) {
    String text = CodeSpans.replace(Clauses.withoutImages(title), MARKUP, markup -> "").strip();
    Matcher mentions = MENTIONS.matcher(text);
    return mentions.lookingAt() ? capitalised(text.substring(mentions.end())) : text;
  }

  private static boolean hasWords(String text) {
    return text.codePoints().anyMatch(Character::isLetterOrDigit);
  }
}
