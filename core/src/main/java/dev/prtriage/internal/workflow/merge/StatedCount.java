package dev.prtriage.internal.workflow.merge;

import dev.prtriage.internal.text.Sentences;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads how many findings a check's output says that it has. A wrong guess only holds a merge. */
final class StatedCount {
  private static final List<String> NUMBERS =
      List.of(
          "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
  private static final Pattern SEVERITY_COUNTS =
      Pattern.compile("<!-- ?[\\w-]{1,40}-severity: ?(\\{[^}]{0,300}+})");
  private static final Pattern DIGITS = Pattern.compile(": ?(\\d{1,4})");

  private static final String NUMBER =
      "(\\d{1,4}|one|two|three|four|five|six|seven|eight|nine|ten)";
  private static final String FAULTS =
      "(?:issue|bug|finding|problem|comment|suggestion|concern|defect|vulnerabilit(?:y|ie))s?";

  /** A number of findings, in group 1 or 2. */
  private static final Pattern FINDINGS =
      Pattern.compile(
          "(?<![\\w#.:/-])"
              + NUMBER
              + "\\**+ (?:(?!(?:and|with|no|for|of|in|to|files?|lines?)\\b)[a-z-]{2,20}+ ){0,2}"
              + FAULTS
              + "\\b|\\b"
              + FAULTS
              + "(?: [a-z]{2,12}+)?\\**+(?::\\**+ | \\()(\\d{1,4})\\b");

  /** Words that make a count one of settled or earlier findings. */
  private static final Pattern NOT_NEW =
      Pattern.compile(
          "\\b(?:(?:un)?resolved|fixed|addressed|dismissed|suppressed|ignored|filtered|previous(?:ly)?|earlier)\\b");

  private StatedCount() {}

  /** Returns the highest count that the text states, because it may state one several times. */
  static int in(String text) {
    IntStream inMarkup =
        SEVERITY_COUNTS
            .matcher(text)
            .results()
            .mapToInt(
                counts ->
                    DIGITS
                        .matcher(counts.group(1))
                        .results()
                        .mapToInt(one -> Integer.parseInt(one.group(1)))
                        .sum());
    IntStream inWords =
        Sentences.of(text.toLowerCase(Locale.ROOT)).stream()
            .flatMap(sentence -> Stream.of(sentence.split("[,;]|\\band\\b|\\((?=\\d+ )", -1)))
            .filter(clause -> !NOT_NEW.matcher(clause).find())
            .flatMap(clause -> FINDINGS.matcher(clause).results())
            .map(count -> Objects.requireNonNullElse(count.group(1), count.group(2)))
            .mapToInt(
                number ->
                    NUMBERS.contains(number) ? NUMBERS.indexOf(number) : Integer.parseInt(number));
    return IntStream.concat(inMarkup, inWords).max().orElse(0);
  }
}
