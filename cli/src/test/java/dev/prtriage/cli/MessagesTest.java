package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads every sentence in the sources as the command line would print it. */
class MessagesTest {
  private static final List<String> MODULES =
      List.of(
          "core",
          "cli",
          "http-support",
          "git-adapter",
          "github-adapter",
          "gitlab-adapter",
          "gitea-adapter");

  /** How the sentences begin that only a Java caller can get. */
  private static final List<String> FOR_JAVA_ONLY =
      List.of(
          "The environment names no pull request.",
          "maxExamples is from",
          "labelNames cannot map",
          "graphQlUrl and apiUrl");

  /** Comments, characters and text blocks are matched only so that their quotes are passed over. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)//[^\n]*+|/\\*.*?\\*/|'(?:\\\\.|[^'])++'|\"\"\".*?\"\"\"|\"((?:\\\\.|[^\"\\\\]++)*+)\"");

  /** A variable between two parts of a sentence. */
  private static final Pattern VALUE = Pattern.compile("\"\\s*\\+\\s*\\w+\\s*\\+\\s*\"");

  private static final Pattern SENTENCE = Pattern.compile("^[^{]*[a-z] [a-z]+ [^{]*$");
  private static final Pattern JAVA =
      Pattern.compile(
          "\\w\\(\\)|\\wOptions\\b|\\bclient\\.[a-z]|\\b[Bb]uilder\\b|\\b[A-Z]\\w+\\.[a-z]\\w+\\(|(?<![\\w.\\\\])[a-z]{2,}[A-Z][a-z]");
  private static final Pattern ADVISED_FLAG = Pattern.compile("(?<=\\b[Aa]dd )--[a-z-]+");

  private static final List<String> sentences = new ArrayList<>();

  @BeforeAll
  static void readSources() throws IOException {
    for (String module : MODULES) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          TOKEN
              .matcher(VALUE.matcher(Files.readString(file)).replaceAll("0"))
              .results()
              .map(token -> token.group(1))
              .filter(text -> text != null && SENTENCE.matcher(text).find())
              .filter(text -> !file.endsWith("Remedies.java"))
              .map(Remedies::withFlags)
              .forEach(sentences::add);
        }
      }
    }
  }

  @Test
  void noneGivesAdviceAboutJava() {
    assertThat(sentences.stream().filter(JAVA.asPredicate()))
        .as("Word it for both readers, or as \"Set fooBar in FixOptions\" for the flag --foo-bar")
        .isNotEmpty()
        .allMatch(text -> FOR_JAVA_ONLY.stream().anyMatch(text::startsWith));
  }

  @Test
  void everyFlagThatOneAdvisesExists() {
    List<String> flags =
        Stream.of(Subcommand.values())
            .flatMap(one -> Arguments.parser(one).getCommandSpec().optionsMap().keySet().stream())
            .toList();

    assertThat(
            sentences.stream()
                .flatMap(text -> ADVISED_FLAG.matcher(text).results())
                .map(MatchResult::group))
        .contains("--allow-closed")
        .isSubsetOf(flags);
  }
}
