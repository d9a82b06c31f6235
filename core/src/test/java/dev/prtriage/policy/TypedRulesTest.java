package dev.prtriage.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.model.Action;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A rules file as a person types it. */
class TypedRulesTest {
  private static final String FILE =
      """
      // The team's standing decisions.
      {
        "schema_version": "1.0.0",
        /* Keep the most specific
           rule first. */
        "rules": [
          {
            "when": {"path": ["vendor/**", "gen/*/**",], "text": "http://old #1"}, # both count
            "action": "dismiss",
            "reason": "Not our code, \\"so\\" /* we leave it */",
          },
        ],
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void commentsAndTrailingCommasAreReadAndTextsStayWhole(String lineEnd) {
    assertThat(Rules.fromJson("\uFEFF" + FILE.replace("\n", lineEnd)).toList())
        .containsExactly(
            Rule.builder()
                .addPaths("vendor/**", "gen/*/**")
                .addTexts("http://old #1")
                .action(Action.DISMISS)
                .reason("Not our code, \"so\" /* we leave it */")
                .build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          "action": "dismiss",|"action": "dismiss", "when": {},|Line 9: The key "when" is on line 8
          "dismiss"|"drop"|Line 9: $.rules[0].action is "drop"
          "dismiss"|dismiss|Line 9: The JSON is malformed: expected a value
          "dismiss"|“dismiss”|Line 9: The JSON is malformed: expected a value
          "action"|'action'|Line 9: The JSON is malformed: expected a key
          "action":|"action"|Line 9: The JSON is malformed: expected a colon
          "dismiss",|"dismiss",,|Line 9: The JSON is malformed: expected a key
          "action": "dismiss",|~~|Line 7: $.rules[0] is not valid
          "path"|"paths"|Line 8: $.rules[0].when.paths is not a known key
          vendor/**|vendor\\dist|Line 8: This text lacks its closing quote, or has a lone backslash
          "1.0.0"|"2.0.0"|Line 3: $.schema_version is "2.0.0"
          "reason"|// "reason"|Line 7: $.rules[0].reason is missing
          """)
  void everyMistakeNamesItsLine(String right, String wrong, String message) {
    for (String lineEnd : new String[] {"\n", "\r\n"}) {
      assertThatThrownBy(() -> Rules.fromJson(FILE.replace(right, wrong).replace("\n", lineEnd)))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith(message);
    }
  }

  @Test
  void aFileThatIsCutOffAnywhereIsRefusedWithALine() {
    for (int length = 0; length < FILE.strip().length(); length++) {
      String start = FILE.substring(0, length);
      assertThatThrownBy(() -> Rules.fromJson(start))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith("Line ");
    }
  }

  @Test
  void aMentionNamesTheReviewer() {
    ReviewedProject project = new ReviewedProject();
    Rule rule =
        Rule.builder()
            .addReviewers("@" + ReviewedProject.BOT)
            .action(Action.DISMISS)
            .reason("Muted.")
            .build();
    project.comment(6, 6, "The lookup can return a negative amount.").client.rules(Rules.of(rule));

    assertThat(project.finding().reason()).isEqualTo("Muted.");
  }
}
