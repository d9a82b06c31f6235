package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ArgumentsTest extends CommandTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          gaet | Did you mean gate?
          --format json list | The command comes before
          list --formt json | Did you mean --format?
          list acme/shop#12 --format yaml | takes one of terminal, compact
          list 'acme shop twelve' | owner/repo#12
          list | in no git checkout
          list 12 | A number alone
          list --from missing.json | missing.json
          list acme/shop#12 --timeout soon | 90s, 15m or 2h
          list acme/shop#12 --dir out | --dir is for the formats
          gate acme/shop#12 --severity high | critical, major
          gate acme/shop#12 --config missing | does not exist
          dismiss a1b2 not needed | Put quotes around
          dismiss a1b2 | and then the text
          merge acme/shop#12 --squash --rebase | only one of
          fix acme/shop#12 | Run the command in a clone
          list acme/shop#12 --agent 'a > b' | sh -c
          """)
  void aMistakeNamesItsRemedyWithNoStackTrace(String line, String remedy) {
    Run run = run(CommandWords.split(line).toArray(String[]::new));

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("pr-triage: ").contains(remedy).doesNotContain("Exception");
  }

  @Test
  void aTokenIsRefusedAndNotRepeated() {
    assertThat(run("list", REF, "--token=ghp_secret").err())
        .contains("GH_TOKEN")
        .doesNotContain("ghp_secret");
  }

  @ParameterizedTest
  @EnumSource(Subcommand.class)
  void everyCommandHasHelpWithExamplesAndIsCompleted(Subcommand command) {
    Run help = run(command.toString(), "--help");

    assertThat(help.code()).isZero();
    assertThat(help.out()).contains("Examples:");
    assertThat(help.out().lines()).allMatch(line -> line.length() <= 80);
    assertThat(run("--help").out()).contains("\n  " + command + " ");
  }

  @Test
  void theCompletionScriptKnowsCommandsOptionsAndValues() {
    assertThat(run("completion").out()).contains("follow-up", "--trust-writers", "code-quality");
  }

  @Test
  void aFlagBeatsACommandsSettingWhichBeatsAGeneralOne() throws IOException {
    review();
    write(
        "team.conf",
        "\uFEFF# Ours\r\nseverity = minor\r\ngate.severity =\u00A0critical\r\ntrust-writers = True\r\nsquash = true\r\n");

    assertThat(run("gate", REF, "--config", "team.conf").code()).isZero();
    assertThat(run("gate", REF, "--config", "team.conf", "-s", "major").code()).isEqualTo(1);
    environment.put("PR_TRIAGE_CONFIG", "team.conf");
    assertThat(run("gate", REF).code()).isZero();
  }

  @Test
  void phrasesComeFromAFlagOrASetting() throws IOException {
    pull.comment("dana", "Akkoord!");
    write("dutch.phrases", "pr-triage phrases 1\nPRAISE: akkoord");
    write("team.conf", "phrases = dutch.phrases");
    write("bad.phrases", "pr-triage phrases 1\nakkoord");

    assertThat(run("list", REF).out()).contains("Akkoord!");
    assertThat(run("list", REF, "--phrases", "dutch.phrases").out()).doesNotContain("Akkoord!");
    assertThat(run("list", REF, "--config", "team.conf").out()).doesNotContain("Akkoord!");
    assertThat(run("list", REF, "--phrases", "bad.phrases").err()).contains("bad.phrases, line 2");
  }

  @Test
  void aBotsProfileComesFromAFlagOrASetting() throws IOException {
    pull.comment("house", "- src/Cart.java:2 | must | The total can overflow.");
    write(
        "house.profile",
        "version = 1\nname = house\nmajor = must\n[findings]\nentry = - {place} | {severity} | {text}");
    write("team.conf", "bot-profile = house.profile");
    write("bad.profile", "version = 1\nname house");

    assertThat(run("gate", REF, "-s", "major").code()).isZero();
    assertThat(run("gate", REF, "-s", "major", "--bot-profile", "house.profile").code()).isOne();
    assertThat(run("gate", REF, "-s", "major", "--config", "team.conf").code()).isOne();
    assertThat(run("gate", REF, "--bot-profile", "bad.profile").err())
        .contains("bad.profile, line 2: Write key = value");
  }

  @ParameterizedTest
  @CsvSource({
    "yes = true, Give it as a flag",
    "severty = minor, Did you mean --severity",
    "severity, name = value"
  })
  void aSettingThatIsWrongOrApprovesIsRefused(String line, String remedy) throws IOException {
    write("team.conf", "\n" + line);

    assertThat(run("gate", REF, "--config", "team.conf").err()).contains("line 2", remedy);
  }
}
