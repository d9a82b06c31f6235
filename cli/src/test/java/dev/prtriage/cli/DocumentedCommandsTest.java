package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the skill, the manual and the help true to the commands. */
class DocumentedCommandsTest extends CommandTestBase {
  private static final Path ROOT = Path.of("..");
  private static final Path SKILL = ROOT.resolve("skills/pr-triage/SKILL.md");

  /** A command at the start of a line or after a prompt, up to what only a shell would read. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?m)(?:^ *+(?:\\$ )?|&& )(?:bin/)?pr-triage ((?:'[^']*'|\"[^\"]*\"|(?! #| &&)[^|<>\\n])+)");

  private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```(?:sh|console)\n.*?```");
  private static final Pattern OPTION = Pattern.compile("(?<=`)--[a-z-]+");
  private static final List<String> ALL_OPTIONS = allOptions();

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(SKILL), docs.filter(page -> page.toString().endsWith(".md")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyOptionOfAPageExists(Path page) throws IOException {
    assertThat(find(OPTION, Files.readString(page))).isSubsetOf(ALL_OPTIONS);
  }

  @Test
  void theCommandsOfTheSkillParse() throws IOException {
    assertCommandsParse(String.join("\n", find(SHELL_BLOCK, Files.readString(SKILL))));
  }

  @ParameterizedTest
  @EnumSource(Subcommand.class)
  void theExamplesOfTheHelpParse(Subcommand command) {
    assertCommandsParse(
        String.join("\n", Arguments.parser(command).getCommandSpec().usageMessage().footer()));
  }

  @Test
  void theSkillHasTheFrontMatterOfTheAgentSkillsFormat() throws IOException {
    assertThat(Files.readString(SKILL))
        .containsPattern(
            "\\A---\nname: "
                + SKILL.getParent().getFileName()
                + "\ndescription: [^:\n]{1,1024}\n(?:.+\n)*---\n");
  }

  private static void assertCommandsParse(String text) {
    assertThat(COMMAND.matcher(text).results().map(found -> CommandWords.split(found.group(1))))
        .isNotEmpty()
        .allSatisfy(
            words ->
                assertThatCode(
                        () ->
                            Arguments.parse(
                                Subcommand.named(words.get(0)), words.subList(1, words.size())))
                    .doesNotThrowAnyException());
  }

  private static List<String> allOptions() {
    return Stream.of(Subcommand.values())
        .flatMap(
            command -> Arguments.parser(command).getCommandSpec().optionsMap().keySet().stream())
        .toList();
  }

  private static List<String> find(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
