package dev.prtriage.cli;

import static dev.prtriage.testing.RecordedWrite.Kind.MERGE;
import static dev.prtriage.testing.RecordedWrite.Kind.PUSH;
import static dev.prtriage.testing.RecordedWrite.Kind.REPLY;
import static dev.prtriage.testing.RecordedWrite.Kind.RESOLVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.testing.RecordedWrite;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FinishingTest extends AgentTestBase {
  private static final String LONG = CART.replace("int", "long");

  @Test
  void driveAsksWithTheScreenAndTakesEveryKindOfAnswer() {
    reviewInAClone();

    Run drive = typing("fdA name is a matter of taste.\ry\ny\n", "drive", REF, "--test", "true");

    assertThat(drive.err()).contains("1 of 2", "2 of 2").doesNotContain("are saved");
    assertThat(writes()).containsSubsequence(PUSH, REPLY, REPLY, MERGE);
  }

  @Test
  void quittingADriveSavesTheDecisionsWhereTheyCanBeCarriedOut() {
    reviewInAClone();

    Run drive = typing("fq", "drive", REF, "--test", "true");

    assertThat(drive.code()).isEqualTo(1);
    assertThat(drive.err()).contains("pr-triage walk --plan .git/walk-12.md");
    assertThat(writes()).isEmpty();
    typing("wy\n", "walk", "--plan", ".git/walk-12.md", "--test", "true");
    assertThat(writes()).containsExactly(PUSH, REPLY, RESOLVE);
  }

  @Test
  void driveEndsWhenAllIsAnsweredAndNothingMayBeResolved() {
    reviewInAClone();

    Run drive = typing("frWhich name?\ry\n", "drive", REF, "--test", "true", "--no-resolve");

    assertThat(drive.code()).as(drive.toString()).isZero();
    assertThat(drive.out()).contains("Every finding is answered");
    assertThat(writes()).contains(REPLY).doesNotContain(RESOLVE, MERGE);
  }

  @Test
  void driveResolvesAConflictDespiteTestsThatFailedOnEitherSide() throws Exception {
    conflict();
    agent("coder", "printf '%s' '" + LONG + "' >Cart.java");

    Run drive = run("drive", REF, "--agent", "coder", "--test", "tests", "--yes", "--rounds", "1");

    assertThat(writes()).as(drive.toString()).containsExactly(PUSH);
    assertThat(pull.files()).containsEntry("Cart.java", LONG).containsKey("NEWS");
  }

  @Test
  void driveStopsAtAResolutionThatBreaksAnotherTest() throws Exception {
    conflict();
    agent("coder", "echo broken >Cart.java");

    Run drive = run("drive", REF, "--agent", "coder", "--test", "tests", "--yes");

    assertThat(drive.code()).isEqualTo(1);
    assertThat(words(drive.out())).contains("new failure", "The conflict is not resolved");
    assertThat(writes()).isEmpty();
  }

  @Test
  void driveTakesSeveralInTurnFromAnyBranchAndUpdatesEachFirst() throws Exception {
    forge.pullRequest("acme/shop#11").file("Tax.java", "class Tax {}\n");
    reviewInAClone();
    naming.resolve();
    pull.behind(true);
    git("switch", "main");

    Run drive = typing("y\ny\nfy\ny\n", "drive", "acme/shop#11", REF, "--test", "true");

    assertThat(drive.code()).as(drive.toString()).isZero();
    assertThat(writes())
        .containsSubsequence(MERGE, RecordedWrite.Kind.UPDATE_BRANCH, PUSH, REPLY, MERGE);
    assertThat(git("status")).contains("On branch main", "tree clean");
  }

  @Test
  void driveNamesThePullRequestsThatItDidNotBegin() {
    forge.pullRequest("acme/shop#13").file("Tax.java", "class Tax {}\n");
    reviewInAClone();

    Run drive = run("drive", REF, "acme/shop#13", "--yes", "--format", "json");

    assertThat(drive.code()).isEqualTo(1);
    assertThat(drive.err()).contains("Not begun: acme/shop#13");
    assertThat(drive.out()).startsWith("[").contains("needs_person");
    assertThat(writes()).isEmpty();
  }

  @Test
  void aForkIsLandedOnceWithOurFixAndItsAuthorsCreditAndOnlyWhenReady() throws Exception {
    fixAForkThatTakesNoPush();
    String before = git("ls-remote", "origin", "main");

    Run early = run("land", REF, "--test", "true", "--yes");
    assertThat(words(early.err())).contains("Not landed", id(naming)).doesNotContain(id(overflow));
    naming.resolve();
    assertThat(run("land", REF, "--test", "true").out()).contains("+  long total;");
    assertThat(run("land", REF, "--test", "grep -q int Cart.java", "--yes").err())
        .contains("new failure");
    assertThat(git("ls-remote", "origin", "main")).isEqualTo(before);
    assertThat(writes()).isEmpty();

    Run land = run("land", REF, "--test", "true", "--yes");
    Run again = run("land", REF, "--test", "true", "--yes");

    assertThat(List.of(land, again)).allMatch(run -> run.code() == 0);
    assertThat(git("show", "origin/main")).contains("Co-authored-by: Dana", "long total;");
    assertThat(git("rev-list", "--count", "origin/main")).isEqualTo("2");
    assertThat(forge.writes()).hasSize(2);
    assertThat(forge.writes().get(0).text())
        .contains("https://", "/acme/shop/commit/" + git("rev-parse", "origin/main"));
    assertThat(pull.details().state()).isEqualTo(PullRequest.Lifecycle.CLOSED);
    assertThat(git("status")).contains("On branch feature", "tree clean");
  }

  @Test
  void aLandingStopsAtAFailedCheckAndAtANewObjection() throws Exception {
    fixAForkThatTakesNoPush();
    naming.resolve();

    pull.check("build", CheckRun.Result.FAILED);
    assertThat(words(run("land", REF, "--yes").err())).contains("Not passed: build");
    pull.check("build", CheckRun.Result.PASSED);
    overflow.reply("alice", "A long is not enough. Please use a BigDecimal.");
    assertThat(words(run("land", REF, "--yes").err())).contains("1 open finding");
    assertThat(writes()).isEmpty();
  }

  @Test
  void aLandingStopsAtAnObjectionInADuplicatesThread() throws Exception {
    fixAForkThatTakesNoPush();
    naming.resolve();
    pull.thread("carol", "Cart.java", 2, "The total overflows for large carts. Use a long.")
        .reply("carol", "On second thought, a long is not enough either.");

    assertThat(words(run("land", REF, "--yes").err())).contains("1 open finding");
    assertThat(writes()).isEmpty();
  }

  @Test
  void aPrototypeAddsFilesAndItsCommentHasTheTradeOffsEvenIfALaterCallPostsIt() throws Exception {
    reviewInAClone();
    agent(
        "coder",
        "echo 'class Money {}' >Money.java\n"
            + answering(
                "| | Now | Prototype |\n|---|---|---|\n| Speed @carol | <b>fast | slow |\n\nFIXED: Adds a type."));
    String[] fix = {
      "fix",
      REF,
      "--agent",
      "coder",
      "--test",
      "true",
      "--yes",
      "--signature",
      "Sent by Kim",
      "--prototype",
      "money",
      "--task",
      "Use a type for money"
    };
    forge.refuseNext(RecordedWrite.Kind.COMMENT, ErrorCode.REFUSED);

    assertThat(run(fix).code()).isEqualTo(2);
    assertThat(run(fix).code()).isZero();

    assertThat(calls("coder")).hasSize(1);
    assertThat(git("show", "origin/money:Money.java")).isEqualTo("class Money {}");
    assertThat(forge.writes())
        .singleElement()
        .extracting(RecordedWrite::text)
        .asString()
        .contains("| | Now | Prototype |\n|---|---|---|\n| Speed")
        .containsOnlyOnce("Sent by Kim")
        .doesNotContain("@carol", "<b>");
  }

  @Test
  void aPrototypeAddsNoWorkflow() throws Exception {
    reviewInAClone();
    agent("coder", "mkdir -p .github/workflows; echo 'on: push' >.github/workflows/new.yml");

    Run fix =
        run(
            "fix",
            REF,
            "--agent",
            "coder",
            "--test",
            "true",
            "--yes",
            "--prototype",
            "ci",
            "--task",
            "Try it");

    assertThat(fix.code()).isEqualTo(2);
    assertThat(git("ls-remote", "origin", "ci")).isEmpty();
  }

  /** One test always fails, one fails on the base, and one fails for a broken file. */
  private void conflict() throws Exception {
    folder = pull.cloneInto(folder);
    git("switch", "main");
    write("Cart.java", CART.replace("int", "short"));
    write("NEWS", "Small carts.\n");
    git("add", ".");
    git("commit", "-m", "Shrink the total");
    git("push");
    git("switch", "feature");
    pull.conflict(true);
    agent(
        "tests",
        """
        failed() { echo "<testcase classname='Cart' name='$1'><failure/></testcase>"; }
        mkdir -p target/surefire-reports
        { echo '<testsuite>'; failed old; [ -f NEWS ] && failed news
          grep -q broken Cart.java && failed broken; echo '</testsuite>'
        } >target/surefire-reports/TEST-Cart.xml
        exit 1""");
  }

  private void fixAForkThatTakesNoPush() throws Exception {
    pull.edit(details -> details.fromFork(true));
    reviewInAClone();
    Path remote = folder.resolveSibling("remote.git");
    Files.createDirectories(remote.resolve("hooks"));
    RecipeTestBase.script(remote.resolve("hooks/update"), "#!/bin/sh\ntest $1 = refs/heads/main\n");
    git("config", "url." + remote + ".insteadOf", "git@forge.test:acme/shop.git");
    git("remote", "set-url", "origin", "git@forge.test:acme/shop.git");

    Run fix = run("fix", REF, "--id", id(overflow), "--test", "true", "--yes");

    assertThat(words(fix.out())).contains("You can land the pull request");
  }

  private String git(String... arguments) throws Exception {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
    Process git =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(git.waitFor()).as(output).isZero();
    return output.strip();
  }
}
