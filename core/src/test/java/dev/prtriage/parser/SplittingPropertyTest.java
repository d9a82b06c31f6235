package dev.prtriage.parser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Splitting drops no text, whatever the layout and the wording. */
class SplittingPropertyTest {
  private static final int COMMENTS = 300;
  private static final List<String> HEADINGS =
      List.of(
          "Issues",
          "Strengths",
          "Summary",
          "Performance",
          "Minor suggestions",
          "Storage",
          "Questions",
          "Conclusion",
          "🔴 Critical",
          "1. Naming",
          "2. Rounding of totals",
          "Notes");
  private static final List<String> HEADING_FORMS = List.of("## %s", "### %s", "#### %s", "**%s**");
  private static final List<String> SENTENCES =
      List.of(
          "Please close the %s.",
          "The %s is never released.",
          "The %s gets two rows per retry.",
          "Is the %s still used?",
          "nit: rename %s.",
          "`a.py:3` reads the %s twice.",
          "However, the %s grows.",
          "Der Wert %s stimmt nicht.");

  /** A sentence, known by a word of its own, and the heading that it stands under. */
  private record Sentence(String word, String heading) {}

  @ParameterizedTest
  @ValueSource(strings = {"dana", "never-seen[bot]"})
  void everySentenceIsInAFindingOrInAPartThatWasSetAside(String login) {
    int inFindings = 0;
    int all = 0;
    for (int seed = 0; seed < COMMENTS; seed++) {
      List<Sentence> sentences = new ArrayList<>();
      String body = comment(new Random(seed), sentences);

      TriageResult result = Parsing.review(login, body);

      String found =
          result.findings().stream()
              .map(one -> one.title() + "\n" + one.body())
              .collect(Collectors.joining("\n"));
      String reasons = String.join("\n", Parsing.reasons(result));
      List<Sentence> rest = sentences.stream().filter(one -> !found.contains(one.word())).toList();
      assertThat(result.status()).isEqualTo(Status.OK);
      assertThat(rest)
          .as("seed %d:%n%s%nset aside: %s", seed, body, reasons)
          .allMatch(
              one -> result.findings().isEmpty() ? !reasons.isBlank() : isNamedIn(reasons, one));
      all += sentences.size();
      inFindings += sentences.size() - rest.size();
    }
    // None of the sentences is praise, so setting them all aside must not pass.
    assertThat(inFindings).isGreaterThan(all * 4 / 5);
  }

  /** A part is named by its heading, or else by its first words. */
  private static boolean isNamedIn(String reasons, Sentence sentence) {
    return sentence.heading().isEmpty()
        ? reasons.contains("opening")
        : reasons.contains('"' + sentence.heading() + '"');
  }

  private static String comment(Random random, List<Sentence> sentences) {
    StringBuilder body = new StringBuilder();
    String heading = random.nextBoolean() ? "Code review" : "";
    body.append(heading.isEmpty() ? "" : "# Code review\n\n");
    for (int parts = 1 + random.nextInt(5); parts > 0; parts--) {
      boolean folds = false;
      if (random.nextInt(4) > 0) {
        heading = pick(random, HEADINGS);
        folds = random.nextInt(6) == 0;
        String form = folds ? "<details><summary>%s</summary>" : pick(random, HEADING_FORMS);
        body.append(form.formatted(heading)).append("\n\n");
      }
      String bullet = pick(random, List.of("", "", "- ", "1. ", "- [ ] "));
      for (int lines = 1 + random.nextInt(3); lines > 0; lines--) {
        body.append(bullet);
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
          String word =
              (heading.isEmpty() ? "opening" : "w")
                  + (char) ('a' + sentences.size() / 6)
                  + (char) ('a' + sentences.size() % 6)
                  + "q";
          sentences.add(new Sentence(word, heading));
          body.append(pick(random, SENTENCES).formatted(word)).append(count > 1 ? " " : "");
        }
        body.append(bullet.isEmpty() ? "\n\n" : "\n");
      }
      body.append(folds ? "\n</details>\n\n" : "\n");
    }
    return body.toString();
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
