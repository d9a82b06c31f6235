package dev.prtriage.internal.steps.parse.prose;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import dev.prtriage.internal.doc.Clause;
import dev.prtriage.internal.doc.Document;
import dev.prtriage.internal.doc.Documents;
import dev.prtriage.internal.doc.Sentence;
import dev.prtriage.internal.markdown.Inline;
import dev.prtriage.internal.text.CodeSpans;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.parser.Block;
import dev.prtriage.parser.Point;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the title that a reader sees: the point, and no stock heading, picture, quotation,
 * mention, praise or description. Ids do not depend on it.
 */
public final class Titles {
  private static final int SEARCHED_SENTENCES = 12;
  private static final int LONG_BODY = 120;
  private static final Pattern MARKUP =
      Pattern.compile(
          "<(?:/?(?:picture|details|summary|sub|sup)>|(?:img|source|picture|details|a) [^<>]*+>?)|\\*\\*(?![/\\w]*+[/.]\\w)|~~|^#++ |^\\[(?:[ xX]|![A-Z]++)\\] ?");
  private static final Pattern MENTIONS =
      Pattern.compile(
          "^(?:(?i:hi|hey|hello|cc),? )?(?:(?:@[\\w-]++(?:\\[bot\\])?[,:]?|`@[\\w-]++`[,:]) ++){1,5}+(?:[-–—] )?(?!(?:is|was|has|and|said|wrote|annotation)\\b)");
  private static final Pattern QUOTATION =
      Pattern.compile("[\"“][^\"“”]{20,}+[\"”]\\.?|On .{10,100} wrote:");

  private final Point point;
  private final String login;
  private final Documents documents;
  private final Document body;

  private Titles(Point point, String login, Documents documents) {
    this.point = point;
    this.login = login;
    this.documents = documents;
    body = documents.of(point.body());
  }

  /** Returns "" if the point has no words to show. */
  public static String of(Point point, String login, Documents documents) {
    return new Titles(point, login, documents).choose();
  }

  private String choose() {
    String parsed =
        point.title().isBlank() ? Inline.firstSentence(point.body()) : Inline.title(point.title());
    String title = clean(parsed);
    Sentence words = documents.line(title);
    boolean fromBody = isOpeningOfBody(parsed);
    if (fromBody || !hasWords(title) || Guesses.isStock(words) || isBanner(words)) {
      List<Sentence> sentences = sentences().dropWhile(this::isBanner).toList();
      return pointAmong(sentences)
          .or(() -> point.suggestion() != null || !hasWords(title) ? ofCode() : Optional.empty())
          .or(
              () ->
                  sentences.stream()
                      .filter(one -> !Guesses.isStock(one))
                      .findFirst()
                      .map(one -> from(sentences, sentences.indexOf(one))))
          .orElse(hasWords(title) ? title : "");
    }
    if ((isLeadIn(words) || Guesses.describes(words)) && !title.contains(";")) {
      return requestFrom(sentences().toList(), 0).orElse(title);
    }
    // "Performance" names a topic, and says nothing about it.
    boolean isTopic =
        title.split(" ", 3).length < 3 && !isSpaceless(title) && body.length() > LONG_BODY;
    return (isTopic ? pointAmong(sentences().toList()) : Optional.<String>empty())
        .map(sentence -> Inline.title(title.replaceFirst("[.:]$", "") + ": " + sentence))
        .orElse(words.opensWith(Cue.DROPPED_TURN) && point.unclear() ? afterPraise(words) : title);
  }

  private Optional<String> pointAmong(List<Sentence> sentences) {
    int first = 0;
    while (first < sentences.size() && isLeadIn(sentences.get(first))) {
      first++;
    }
    if (first == sentences.size()) {
      return Optional.empty();
    }
    // After praise, a reviewer often describes the code before the point comes.
    Sentence opening = sentences.get(first);

    Optional<String> request =
        first > 0 || confirms(opening) || Guesses.describes(opening)
            ? requestFrom(sentences, first)
            : Optional.empty();
    int start = first;
    return request
        .or(
            () ->
                IntStream.range(start, sentences.size())
                    .filter(at -> !Guesses.isIdle(sentences.get(at)))
                    .mapToObj(at -> from(sentences, at))
                    .findFirst())
        .or(() -> Optional.of(from(sentences, start)));
  }

  private Optional<String> requestFrom(List<Sentence> sentences, int start) {
    for (int at = start; at < sentences.size(); at++) {
      Sentence sentence = sentences.get(at);
      if (isPoint(sentence) || sentence.has(Cue.QUESTION) || sentence.opensWith(Cue.TURN)) {
        return Optional.of(from(sentences, at));
      }
    }
    return Optional.empty();
  }

  /** "The test correctly shows …" does. Late in a sentence, the word is about what should be. */
  private static boolean confirms(Sentence sentence) {
    return sentence.states(Cue.CORRECT)
        && !sentence.states(Cue.TURN)
        && sentence.clauses().get(0).matches().stream()
            .anyMatch(match -> match.cue() == Cue.CORRECT && match.start() < 5);
  }

  /** Praise may have a word of fault, as in "Correctly handles a missing file". */
  private static boolean isPoint(Sentence sentence) {
    return (Guesses.isRequest(sentence) || SecuritySignal.of(sentence) == SecuritySignal.DEFECT)
        && !isLeadIn(sentence)
        && (!sentence.has(Cue.GOODWILL)
            || sentence.asks()
            || sentence.states(Cue.TURN)
            || sentence.states(Cue.MALFUNCTION)
            || sentence.has(Cue.ATTACK));
  }

  /** A very short sentence takes the next one with it. */
  private String from(List<Sentence> sentences, int at) {
    String title = afterPraise(sentences.get(at));
    boolean vague = sentences.get(at).has(Cue.VAGUE) && title.length() < 80;
    for (int next = at + 1; next < sentences.size(); next++) {
      String more = sentences.get(next).text();
      boolean goesOn = sentences.get(next - 1).isBrokenOff();
      boolean isAside = more.startsWith("(") || more.startsWith("http") || more.startsWith("See ");
      if (!goesOn && (isAside || !(vague || isShort(title)))) {
        break;
      }
      title +=
          (goesOn || ".:!?,".indexOf(title.charAt(title.length() - 1)) >= 0 ? " " : ": ") + more;
      vague = false;
    }
    return Inline.shortSentence(title);
  }

  private static boolean isShort(String sentence) {
    return isSpaceless(sentence)
        ? sentence.length() < 8
        : sentence.length() < 20 || sentence.split(" ", 3).length < 3;
  }

  private static boolean isSpaceless(String text) {
    return text.chars().anyMatch(c -> c >= 0x2e80);
  }

  /** Cuts "However," or "Nice idea, but" off the sentence. */
  private String afterPraise(Sentence sentence) {
    String text = sentence.text();
    for (Clause clause : sentence.clauses()) {
      if (clause.opensWith(Cue.DROPPED_TURN)) {
        Token turn = clause.tokens().get(clause.tokens().get(0).key().equals("that") ? 1 : 0);
        String before = text.substring(0, clause.tokens().get(0).start());
        String rest = text.substring(turn.end()).replaceFirst("^[,:]? ", "");
        boolean standsAlone =
            before.isEmpty()
                || (isLeadIn(documents.line(before))
                    && !documents.line(rest).opensWith(Cue.PRONOUN));
        return standsAlone && rest.length() >= 12 ? capitalised(rest) : text;
      }
    }
    return text;
  }

  /** An identifier keeps its case. */
  private static String capitalised(String text) {
    int space = text.indexOf(' ');
    return space > 0 && text.chars().limit(space).allMatch(c -> (c >= 'a' && c <= 'z') || c == '\'')
        ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
        : text;
  }

  private static boolean isLeadIn(Sentence sentence) {
    return Harmless.isLeadIn(sentence)
        || sentence.isCoveredBy(Set.of(Cue.WORK_DONE))
        || Guesses.praises(sentence)
        || Guesses.isStock(sentence)
        || QUOTATION.matcher(sentence.text()).matches();
  }

  private boolean isBanner(Sentence sentence) {
    return Banners.isBanner(sentence, login);
  }

  /** Returns whether the parser had no title, and took a sentence of the body. */
  private boolean isOpeningOfBody(String title) {
    String word = title.split("[ \\\\`*]", 2)[0];
    return Block.find(body.blocks(), Block.Kind.PARAGRAPH).stream()
        .limit(5)
        .map(Block::text)
        .anyMatch(
            text ->
                Inline.head(text, 200).contains(word) && Inline.firstSentence(text).equals(title));
  }

  private Stream<Sentence> sentences() {
    return body.sentences().stream()
        .filter(sentence -> !sentence.isTableRow())
        .map(
            sentence -> {
              String text = clean(sentence.text());
              return text.equals(sentence.text()) ? sentence : documents.line(text);
            })
        .filter(sentence -> hasWords(sentence.text()))
        .limit(SEARCHED_SENTENCES);
  }

  /** Titles a point that is only code by its first changed line. */
  private Optional<String> ofCode() {
    String suggestion = point.suggestion();
    if (suggestion != null) {
      return Optional.of(
          firstLineOf(suggestion.lines())
              .map(line -> "Suggested change: " + line)
              .orElse("Suggests deleting these lines"));
    }
    return Block.find(body.blocks(), Block.Kind.CODE).stream()
        .map(Block::text)
        .flatMap(
            code -> {
              Stream<String> added =
                  code.lines().filter(line -> line.startsWith("+ ")).map(line -> line.substring(1));
              return firstLineOf(Stream.concat(added, code.lines())).stream();
            })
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
    String text = Inline.withoutImages(title);
    if (text.chars().anyMatch(c -> "<*~#[".indexOf(c) >= 0)) {
      text = CodeSpans.replace(text, MARKUP, markup -> "").strip();
    }
    Matcher mentions = MENTIONS.matcher(text);
    return mentions.lookingAt() ? capitalised(text.substring(mentions.end())) : text;
  }

  private static boolean hasWords(String text) {
    return text.codePoints().anyMatch(Character::isLetterOrDigit);
  }
}
