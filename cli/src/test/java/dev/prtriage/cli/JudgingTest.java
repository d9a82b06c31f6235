package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.model.Action;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.FalsePositiveKind;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Verdict;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.RecordedWrite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgingTest extends AgentTestBase {
  private static final String BOT = "house-review[bot]";
  private static final String PASSING = "git --version";
  private static final String VALID =
      answering("{\"verdict\": \"valid\", \"confidence\": 90, \"reason\": \"It overflows.\"}");
  private static final String WRONG =
      answering(
          """
          {"verdict": "false_positive", "confidence": 95, "reason": "Limits caps the total.",
           "false_positive_kind": "missed another file", "experiment": "java Limits.java printed 100"}
          """);
  private static final String LOOK_AROUND = "ls -A >\"$0.saw\"; echo spoilt >Cart.java\n";

  private void botReviews() {
    overflow =
        pull.thread(
            BOT,
            "Cart.java",
            2,
            "Minor: the total overflows. Use a long.\n```suggestion\n  long total;\n```");
  }

  private void botReviewsInAClone() {
    pull.baseFile("Limits.java", "class Limits {}\n").check("build", CheckRun.Result.PASSED);
    folder = pull.cloneInto(folder);
    botReviews();
  }

  private List<Finding> listed(String... options) {
    Run list =
        run(
            Stream.concat(Stream.of("list", REF, "--format", "json"), Stream.of(options))
                .toArray(String[]::new));
    assertThat(list.code()).as(list.err()).isZero();
    return TriageResult.fromJson(list.out()).findings();
  }

  @Test
  void theJudgeReadsAThrowawayCopyOfTheHeadAndSaysWhatItRan() throws IOException {
    botReviewsInAClone();
    write("Notes.txt", "Not committed.");
    agent("judge", LOOK_AROUND + WRONG);

    Finding judged = listed("--agent", "judge").get(0);

    assertThat(atHome("judge.saw").lines())
        .contains("Cart.java", "Limits.java")
        .doesNotContain(".git", "Notes.txt");
    assertThat(read("Cart.java")).isEqualTo(CART);
    assertThat(atHome("judge.prompts")).contains("You may run the code there");
    assertThat(judged.falsePositiveKind()).isEqualTo(FalsePositiveKind.MISSED_ANOTHER_FILE);
    assertThat(run("show", judged.id(), "--pr", REF, "--agent", "judge").out())
        .contains("java Limits.java printed 100");
  }

  @Test
  void aJudgeThatIsCalledFromAGitHookIsNotLedToTheRepository() throws IOException {
    botReviewsInAClone();
    environment.put("GIT_DIR", folder.resolve(".git").toString());
    environment.put("GIT_WORK_TREE", folder.toString());
    agent("judge", "env >\"$0.saw\"\n" + VALID);

    listed("--agent", "judge");

    assertThat(atHome("judge.saw")).contains("HOME=").doesNotContain("GIT_DIR", "GIT_WORK_TREE");
  }

  @Test
  void anotherBaseBranchNeedsANewVerdict() throws IOException {
    botReviews();
    agent("judge", WRONG);

    listed("--agent", "judge");
    pull.edit(details -> details.baseBranch("release"));
    listed("--agent", "judge");

    assertThat(calls("judge")).hasSize(2);
  }

  @Test
  void aForkGetsAnEmptyFolderUntilItsCommitIsTrusted() throws IOException {
    botReviewsInAClone();
    pull.edit(details -> details.fromFork(true));
    agent("judge", LOOK_AROUND + VALID);
    String head = pull.details().headSha();

    assertThat(words(run("list", REF, "--agent", "judge", "--trust-commit", "0000000").err()))
        .contains("from a fork", "--trust-commit " + head);
    assertThat(atHome("judge.saw")).isEmpty();

    listed("--agent", "judge", "--trust-commit", head.substring(0, 8));
    assertThat(atHome("judge.saw")).contains("Limits.java");
  }

  @Test
  void aBranchThatTheScreenHoldsBackGetsAnEmptyFolder() throws IOException {
    botReviewsInAClone();
    pull.push(Map.of(".claude/settings.json", "{}\n"));
    agent("judge", LOOK_AROUND + VALID);

    assertThat(words(run("list", REF, "--agent", "judge").err()))
        .contains("empty folder", ".claude/settings.json");
    assertThat(atHome("judge.saw")).isEmpty();
  }

  @Test
  void thePromptNumbersLinesListsFilesAndGivesEachHunkOnce() throws IOException {
    botReviews();
    pull.thread(BOT, "Cart.java", 3, "Minor: please rename this field to say what it holds.");
    pull.push(
        Map.of(
            "Cart.java",
            "class Cart {\n  int sum;\n  String n;\n}\n" + "// More.\n".repeat(40),
            "Till.java",
            "class Till {}\n"));
    agent("judge", VALID);

    run("list", REF, "--agent", "judge");

    assertThat(atHome("judge.prompts"))
        .contains(
            "3:   String n;",
            "Till.java (added)",
            "as under finding",
            "[cut: 16 more lines of this hunk]")
        .containsOnlyOnce("-  int total;")
        .doesNotContain("could not follow the commented lines");
  }

  @Test
  void aJudgeThatFailsIsQuotedAndNothingIsPushed() throws IOException {
    botReviewsInAClone();
    agent("judge", "echo 'Not signed in.' >&2; exit 1");

    for (String command : List.of("fix", "drive")) {
      Run run = run(command, REF, "--agent", "judge", "--test", PASSING, "--yes");
      assertThat(run.code()).isEqualTo(2);
      assertThat(words(run.err())).contains("Not signed in.").doesNotContain("Exception");
    }
    Run plan = run("plan", REF, "--agent", "judge");
    assertThat(plan.code()).isEqualTo(2);
    assertThat(plan.out()).contains("**Decision:** leave");
    assertThat(writes()).isEmpty();
    assertThat(calls("judge")).hasSize(3);
  }

  @Test
  void aVerdictIsPaidForOnceUntilWhatItRestsOnChanges() throws IOException {
    botReviewsInAClone();
    agent("judge", WRONG);

    List<Finding> first = listed("--agent", "judge");
    assertThat(listed("--agent", "judge")).isEqualTo(first);
    assertThat(run("plan", REF, "--agent", "judge").out()).contains("Limits caps the total.");
    run("fix", REF, "--agent", "judge", "--test", PASSING, "--yes");
    assertThat(writes()).isEmpty();
    assertThat(calls("judge")).hasSize(1);

    overflow.reply(BOT, "It also overflows for refunds.");
    listed("--agent", "judge");
    pull.push(Map.of("Till.java", "class Till {}\n"));
    listed("--agent", "judge");
    listed("--agent", "judge --deep");
    listed("--agent", "judge", "--no-cache");
    assertThat(calls("judge")).hasSize(5);
  }

  @Test
  void theCacheIsPrivateBoundedAndSurvivesDamage() throws IOException {
    botReviews();
    agent("judge", VALID);
    Path cache = Files.createDirectories(home.resolve(".cache/pr-triage/verdicts"));
    for (int i = 0; i < 2_010; i++) {
      assertThat(Files.createFile(cache.resolve(i + ".answer")).toFile().setLastModified(1000))
          .isTrue();
    }

    listed("--agent", "judge");

    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(cache)))
        .isEqualTo("rwx------");
    try (Stream<Path> files = Files.list(cache)) {
      List<Path> kept = files.toList();
      assertThat(kept).hasSize(2_000);
      for (Path file : kept) {
        Files.writeString(file, "{\"id\":");
      }
    }
    assertThat(listed("--agent", "judge").get(0).verdict()).isEqualTo(Verdict.VALID);
    assertThat(calls("judge")).hasSize(2);
  }

  @Test
  void aSecondLookSettlesWhatTheFirstLeftUnclear() throws IOException {
    botReviews();
    agent(
        "quick",
        "case $prompt in *'a second look'*)\n"
            + WRONG
            + "\n;; *) echo '{\"verdict\": \"unclear\"}';; esac");
    agent("deep", VALID);

    assertThat(listed("--agent", "quick").get(0).verdict()).isEqualTo(Verdict.UNCLEAR);
    assertThat(listed("--agent", "quick", "--second-look").get(0).verdict())
        .isEqualTo(Verdict.FALSE_POSITIVE);
    assertThat(listed("--agent", "quick", "--second-judge", "deep").get(0).verdict())
        .isEqualTo(Verdict.VALID);
    assertThat(run("list", REF, "--second-look").err()).contains("--agent");
  }

  @Test
  void policiesSiblingsAndConventionsAreFlagsAndSettings() throws IOException {
    String query = "    return db.query(\"SELECT * FROM carts WHERE id = \" + cartId);\n";
    pull.file("Carts.java", query)
        .file("Orders.java", query)
        .baseFile("STYLE.md", "Prefer records.\n");
    pull.thread(BOT, "Carts.java", 1, "Major: this reads every column, which is slow. Name them.");
    pull.thread(BOT, "Cart.java", 3, "Nit: please rename this field.");
    write(
        "settings",
        "fix-major = true\nacknowledge-nitpicks = true\nsiblings = true\nconventions = STYLE.md\n");
    agent("judge", VALID);

    assertThat(listed()).extracting(Finding::action).containsExactly(Action.ASK, Action.FIX);
    assertThat(listed("--fix-major", "--acknowledge-nitpicks"))
        .extracting(Finding::action)
        .containsExactly(Action.FIX, Action.DISMISS);
    assertThat(
            listed("--config", "settings", "--judge", "judge").get(0).has(Evidence.Kind.SIBLINGS))
        .isTrue();
    assertThat(atHome("judge.prompts")).contains("Prefer records.");
  }

  /** Each stand-in refuses, or litters, as its agent does without the named argument. */
  @ParameterizedTest
  @CsvSource({
    "claude,acceptEdits",
    "codex,--skip-git-repo-check",
    "gemini,--skip-trust",
    "aider,--chat-history-file"
  })
  void anAgentsNameIsALineThatJudgesAndFixes(String name, String needed) throws IOException {
    folder = pull.cloneInto(folder);
    pull.thread(BOT, "Cart.java", 3, "Minor: please rename this field to say what it holds.");
    environment.put("CLAUDECODE", "1");
    agent(
        name,
        """
        [ -z "$CLAUDECODE" ] || exit 1
        case "$*" in *%s*) ;; *) exit 1;; esac
        if [ -d .git ]; then sed 's/ n;/ name;/' Cart.java >"$0.new"; cat "$0.new" >Cart.java; exit; fi
        %s
        """
            .formatted(needed, VALID));

    Run fix = run("fix", REF, "--agent", name, "--test", PASSING, "--yes");

    assertThat(fix.code()).as(fix.toString()).isZero();
    assertThat(pull.files().get("Cart.java")).contains("String name;");
  }

  @Test
  void oneAgentJudgesAndAnotherFixes() throws IOException {
    folder = pull.cloneInto(folder);
    pull.thread(BOT, "Cart.java", 3, "Minor: please rename this field to say what it holds.");
    agent("judge", VALID);
    agent("fixer", "echo '// Named.' >>Cart.java");

    run("fix", REF, "--judge", "judge", "--agent", "fixer", "--test", PASSING, "--yes");

    assertThat(atHome("judge.prompts")).contains("Judge whether");
    assertThat(atHome("fixer.prompts")).doesNotContain("Judge whether");
    assertThat(pull.files().get("Cart.java")).contains("// Named.");
  }

  @Test
  void theKindOfAFalsePositiveOutlivesItsDismissal() throws IOException {
    botReviews();
    agent("judge", WRONG);

    run("plan", REF, "--agent", "judge", "-o", "plan.md");
    assertThat(run("apply", "plan.md", "--yes").code()).isZero();

    assertThat(overflow.isResolved()).isTrue();
    assertThat(listed().get(0).falsePositiveKind())
        .isEqualTo(FalsePositiveKind.MISSED_ANOTHER_FILE);
  }

  @Test
  void aDisprovedClaimIsDoubtedForAnotherReviewerAlsoOnceItIsDismissed() {
    pull.thread(
        BOT,
        "Cart.java",
        2,
        "Minor: the total should be an integer, in whole cents.\n```suggestion\n  int total;\n```");
    String same =
        id(
            pull.thread(
                "second[bot]",
                "Cart.java",
                2,
                "Minor: floats drift when summed. Please switch to an integer."));
    String other =
        id(pull.thread("third[bot]", "Cart.java", 2, "Minor: please make the total private."));

    for (int round = 0; round < 2; round++) {
      Map<String, Action> actions =
          listed().stream().collect(Collectors.toMap(Finding::id, Finding::action));
      assertThat(actions).containsEntry(same, Action.ASK).containsEntry(other, Action.FIX);
      run("dismiss", "--where", "action:dismiss", "It is one already.", "--pr", REF, "--yes");
    }
    assertThat(writes()).contains(RecordedWrite.Kind.RESOLVE);
  }
}
