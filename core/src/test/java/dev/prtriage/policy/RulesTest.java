package dev.prtriage.policy;

import static dev.prtriage.model.Evidence.Kind.RULE;
import static dev.prtriage.policy.ReviewedProject.BOT;
import static dev.prtriage.policy.ReviewedProject.PATH;
import static dev.prtriage.policy.ReviewedProject.detail;
import static dev.prtriage.testing.Snapshots.HEAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  private static final Path SAMPLE = Path.of("src/test/resources/formats/rules-1.0.0.json");
  private static final String POINT = "Critical: the lookup can return a negative amount.";
  private final ReviewedProject project = new ReviewedProject();

  private static Rule.Builder dismiss() {
    return Rule.builder().action(Action.DISMISS).reason("The cart is frozen.");
  }

  @Test
  void aRuleOutranksACriticalFindingAndGivesItsReason() {
    project.comment(6, 6, POINT).client.rules(Rules.of(dismiss().addPaths("src/**").build()));

    Finding finding = project.finding();

    assertThat(tuple(finding.severity(), finding.action(), finding.reason()))
        .isEqualTo(tuple(Severity.CRITICAL, Action.DISMISS, "The cart is frozen."));
    assertThat(detail(finding, RULE)).contains("The cart is frozen.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "Prefer `var` over a written type.|prefer var over|true",
        "Prefer `var` over a written type.|prefer `var` over|true",
        "Prefer var over a written type.|prefer `var` over|false",
        "A magic\u00a0number hides the rate.|magic number|true",
        "A magic&nbsp;**number** hides the _tax_ rate.|magic number hides the tax rate|true",
        "See the [style guide](https://example.com/g) here.|the style guide here|true",
        "See the [style guide](https://example.com/g) here.|example.com/g|true",
        "Le re\u0301sume\u0301 est vide.|résumé|true",
        "Le résumé est vide.|re\u0301sume\u0301|true",
        "Don’t repeat the rate.|don't repeat|true",
        "Rename `tax_rate_eu` here.|taxrateeu|false"
      })
  void aPhraseMatchesTheTextAsWrittenOrAsDisplayed(String text, String phrase, boolean matches) {
    project.comment(6, 6, text).client.rules(Rules.of(dismiss().addTexts(phrase).build()));

    assertThat(project.finding().has(RULE)).isEqualTo(matches);
  }

  @Test
  void everyConditionMustHold() {
    project
        .comment(6, 6, POINT)
        .client
        .rules(
            Rules.of(
                dismiss().addPaths("src/**").addTexts("docstring").build(),
                dismiss().addTexts("NEGATIVE").addSeverities(Severity.MINOR).build(),
                dismiss().addTexts("NEGATIVE").addCategories(Category.DOCS).build(),
                dismiss().addTexts("NEGATIVE").addReviewers("other").build()));

    assertThat(project.evidence()).isEmpty();
  }

  @Test
  void theFirstSeverityAndTheFirstActionApply() {
    Rule.Builder any = Rule.builder().addTexts("NEGATIVE");
    project
        .comment(6, 6, POINT)
        .client
        .rules(
            Rules.of(
                any.newSeverity(Severity.MINOR).reason("First.").build(),
                any.newSeverity(Severity.MAJOR).action(Action.ASK).reason("Second.").build(),
                dismiss().addReviewers(BOT).build()));

    Finding finding = project.finding();

    assertThat(
            tuple(
                finding.severity(), finding.reviewerSeverity(), finding.action(), finding.reason()))
        .isEqualTo(tuple(Severity.MINOR, Severity.CRITICAL, Action.ASK, "Second."));
  }

  @Test
  void mutingOneReviewerDoesNotMuteAnotherWhoFoundTheSame() {
    project.comment(6, 6, POINT).thread("other[bot]", HEAD, Snapshots.anchor(PATH, 6, 6), POINT);
    project.client.rules(Rules.of(dismiss().addReviewers(BOT).build()));
    assertThat(project.finding().action()).isEqualTo(Action.ASK);

    project.client.rules(Rules.of(dismiss().addReviewers("LINT", "other[bot]").build()));

    assertThat(project.finding().action()).isEqualTo(Action.DISMISS);
  }

  @Test
  void anAnsweredFindingWaitsWhateverARuleSays() {
    project.thread(
        BOT,
        HEAD,
        Snapshots.anchor(PATH, 6, 6),
        POINT,
        Snapshots.reply(50, Snapshots.AUTHOR, "It cannot: see the schema."));
    project.client.rules(Rules.of(dismiss().addPaths("*.java").build()));

    assertThat(project.finding().action()).isEqualTo(Action.WAIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "*.sql db/a.sql true",
        "/*.sql db/a.sql false",
        "db/*.sql db/old/a.sql false",
        "db/**/*.sql db/a.sql true",
        "db/** db/old/a.sql true",
        "db/** src/db/a.sql false",
        "db/* db/old/a.sql false",
        "db/ src/db/a.sql true",
        "db/ src/db false",
        "./db/old db/old/a.sql true",
        "db dbx/a.sql false",
        "*.{ts,tsx} a.tsx true",
        "a?.c ab.c true",
        "app/[id]/* app/[id]/page.tsx true"
      })
  void pathsMatchAsInGitignore(String pattern, String path, boolean matches) {
    project
        .thread(BOT, HEAD, Snapshots.anchor(path, 1, 1), POINT)
        .client
        .rules(Rules.of(dismiss().addPaths(pattern).build()));

    assertThat(project.finding().has(RULE)).isEqualTo(matches);
  }

  @Test
  void theStoredSampleOpensAndSurvivesARoundTrip() throws IOException {
    Rules rules = Rules.fromJson(Files.readString(SAMPLE));

    assertThat(rules.toList())
        .hasSize(3)
        .first()
        .isEqualTo(
            Rule.builder()
                .addPaths("db/migrations/**")
                .action(Action.DISMISS)
                .reason("We never edit a migration that has run.")
                .build());
    assertThat(Rules.fromJson(rules.toJson())).isEqualTo(rules);
  }

  @Test
  void aFileSavedAsUtf16IsRead(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("rules.json"), Files.readString(SAMPLE), StandardCharsets.UTF_16);

    project
        .thread(BOT, HEAD, Snapshots.anchor("db/migrations/1.sql", 1, 1), POINT)
        .client
        .rules(file);

    assertThat(project.finding().action()).isEqualTo(Action.DISMISS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1.0.0|2.0.0|$.schema_version is \"2.0.0\". This release reads rules of version 1.x",
        "\"rules\"|\"rulez\"|$.rules is missing",
        "\"text\"|\"txt\"|$.rules[2].when.txt is not a known key. Valid keys: path, reviewer, category, severity, text, bots_only.",
        "\"ask\"|\"fix\"|$.rules[1].action is \"fix\". Valid values: dismiss, ask.",
        "\"bug\"|\"bugs\"|$.rules[1].when.category[0] is \"bugs\". Valid values: security, bug,",
        "\"docstring\"|[]|$.rules[2].when.text is empty",
        "\"docstring\"|null|$.rules[2].when.text is empty",
        "\"path\": \"db/migrations/**\"||$.rules[0] is not valid. A rule needs a condition",
        "*.sql|*.{sql|$.rules[1] is not valid. \"*.{sql\" is no path pattern",
        "\"ask\",|\"ask\"|Line 12: The JSON is malformed: expected a comma"
      })
  void aMistakeNamesItsPlaceAndTheValidValues(
      String right, String wrong, String message, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("rules.json"),
            Files.readString(SAMPLE).replace(right, wrong == null ? "" : wrong));

    assertThatThrownBy(() -> project.client.rules(file))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("rules.json", message);
  }
}
