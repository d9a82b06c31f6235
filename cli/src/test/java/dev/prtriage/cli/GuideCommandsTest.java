package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.testing.InMemoryForge;
import dev.prtriage.testing.InMemoryThread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each shell block of the manual in a fresh clone of one reviewed pull request.
 *
 * <p>A command must succeed, unless its comment says "exits with N". After "$ " it must also print
 * the lines below it. Without that prompt it runs on a terminal, where the user agrees. The ids
 * that the pages show stand for those of this pull request.
 */
class GuideCommandsTest extends AgentTestBase {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("(?s)```(?:sh|console)\n(.*?)```");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)(?:^(\\$ )?|&& )(?:bin/)?pr-triage (.+?)(?: +#(.*)| (?=&&)|$)");
  private static final Pattern EXIT_CODE = Pattern.compile("exits with (\\d)");

  /** Finds no fault in a diff, calls each finding valid, and declines to fix. */
  private static final String AGENT =
      """
      case $prompt in
        *'"points"'*) echo '{"points": []}' ;;
        *DECLINED*) echo 'DECLINED: This is only a script.' ;;
        *) printf '%s' "$prompt" | grep -o '"id":"[0-9a-f]*"' |
             sed 's/.*/{&, "verdict": "valid", "confidence": 90, "reason": "It holds."}/' ;;
      esac
      """;

  private InMemoryThread question;

  static List<Named<String>> blocks() throws IOException {
    List<Named<String>> blocks = new ArrayList<>();
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs).toList()) {
        for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
          Matcher first = COMMAND.matcher(block.group(1));
          if (first.find()) {
            blocks.add(Named.of(page.getFileName() + ": " + first.group(2), block.group(1)));
          }
        }
      }
    }
    return blocks;
  }

  @ParameterizedTest
  @MethodSource("blocks")
  void doesWhatThePageSays(String asWritten) throws Exception {
    setTheScene(asWritten);
    String block =
        asWritten
            .replace("3aba2fbc", id(overflow))
            .replace("5c290848", id(naming))
            .replace("d96acfed", id(question))
            .replace("4f2a9c1", pull.details().headSha().substring(0, 7));

    for (MatchResult command : COMMAND.matcher(block).results().toList()) {
      String[] words = CommandWords.split(command.group(2)).toArray(String[]::new);
      boolean showsOutput = command.group(1) != null;
      Run run = showsOutput ? run(words) : typing(keysFor(words[0]), words);

      Matcher exitCode = EXIT_CODE.matcher(String.valueOf(command.group(3)));
      assertThat(run.code())
          .as("%s gave %s", command.group(), run)
          .isEqualTo(exitCode.find() ? Integer.parseInt(exitCode.group(1)) : 0);
      if (showsOutput) {
        String shown = block.substring(command.end() + 1).split("(?m)^\\$ ", 2)[0];
        assertThat(run.out() + run.err()).as(command.group()).isEqualTo(shown);
      }
    }
  }

  private static String keysFor(String command) {
    return (command.equals("walk") ? "ccc" : "") + "y\n".repeat(5);
  }

  private void setTheScene(String block) throws Exception {
    pull.edit(details -> details.title("Add a cart").fromFork(block.contains("pr-triage land")));
    if (block.contains("pr-triage status")) {
      pull.edit(details -> details.author(InMemoryForge.VIEWER));
    }
    folder = pull.baseFile("Makefile", "test:\n").cloneInto(folder);
    giveTheRemoteAnAddress();
    overflow =
        pull.thread(
            "bob",
            "Cart.java",
            2,
            "The total overflows for large carts. Use a long.\n```suggestion\n  long total;\n```");
    naming =
        pull.thread("coderabbitai[bot]", "Cart.java", 3, "Nit: Rename `n` to say what it holds.");
    question = pull.thread("alice", "Cart.java", 1, "Are the prices whole numbers?");
    forge.issue("acme/shop", "dana", "Checkout crashes with an empty cart", "Steps: pay.");
    for (String name : List.of("claude", "codex")) {
      agent(name, AGENT);
    }
    RecipeTestBase.script(home.resolve("make"), "#!/bin/sh\n");

    if (Stream.of("merge", "drive", "land").anyMatch(one -> block.contains("pr-triage " + one))) {
      naming.resolve();
      question.resolve();
    }
    if (block.contains("pr-triage merge")) {
      overflow.resolve();
    }
    if (block.contains("pr-triage land")) {
      refusePushesButToTheBase();
    }
    for (String file : List.of("house-bot.profile", "dutch.phrases")) {
      if (block.contains(file)) {
        Files.copy(ROOT.resolve("examples/profiles").resolve(file), folder.resolve(file));
      }
    }
  }

  /**
   * A pull request is found by its remote's address, while git itself is sent to the local folder.
   */
  private void giveTheRemoteAnAddress() throws IOException {
    String local = folder.resolveSibling("remote.git").toString();
    String address = "git@github.com:acme/shop.git";
    write(
        ".git/config",
        read(".git/config").replace(local, address)
            + "[url \"%s\"]\n\tinsteadOf = %s\n".formatted(local, address));
  }

  private void refusePushesButToTheBase() throws IOException {
    Path hooks = Files.createDirectories(folder.resolveSibling("remote.git").resolve("hooks"));
    RecipeTestBase.script(hooks.resolve("update"), "#!/bin/sh\ntest $1 = refs/heads/main\n");
  }
}
