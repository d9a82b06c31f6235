package dev.prtriage.cli;

import static dev.prtriage.testing.RecordedWrite.Kind.DELETE_BRANCH;
import static dev.prtriage.testing.RecordedWrite.Kind.MERGE;
import static dev.prtriage.testing.RecordedWrite.Kind.PUSH;
import static dev.prtriage.testing.RecordedWrite.Kind.REPLY;
import static dev.prtriage.testing.RecordedWrite.Kind.RESOLVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.forge.CheckRun;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WorkingTest extends CommandTestBase {
  private static final String PASSING = "git --version";

  @BeforeEach
  void setUp() {
    pull.check("build", CheckRun.Result.PASSED);
    reviewInAClone();
  }

  @Test
  void aFixIsShownAndThenTestedPushedAndAnswered() {
    assertThat(run("fix", REF, "--id", id(overflow), "--test", PASSING).out())
        .contains("+  long total;");
    assertThat(writes()).isEmpty();

    assertThat(run("fix", REF, "--id", id(overflow), "--test", PASSING, "--yes").code()).isZero();
    assertThat(writes()).containsExactly(PUSH, REPLY, RESOLVE);
    assertThat(pull.files().get("Cart.java")).contains("long total;");
  }

  @Test
  void fixAnswersWhatAnEarlierRunPushedAndShowsWhatIsDebated() throws Exception {
    pull.thread("bob", "Cart.java", 1, "Make it final.\n```suggestion\nfinal class Cart {\n```")
        .reply("carol", "We subclass it in the shop.");
    run("fix", REF, "--id", id(overflow), "--test", PASSING, "--no-push", "--yes");
    assertThat(
            new ProcessBuilder("git", "push", "--quiet")
                .directory(folder.toFile())
                .start()
                .waitFor())
        .isZero();

    Run again = run("fix", REF, "--test", PASSING, "--yes");

    assertThat(words(again.out())).contains("carol: We subclass it in the shop.");
    assertThat(writes()).containsExactly(PUSH, REPLY, RESOLVE);
    assertThat(run("fix", REF, "--test", PASSING, "--yes").code()).isZero();
    assertThat(writes()).hasSize(3);
  }

  @Test
  void aFixIsNotPushedWhenItFailsTheTests() {
    Run fix =
        run("fix", REF, "--id", id(overflow), "--test", "grep -q 'int total' Cart.java", "--yes");

    assertThat(fix.code()).isEqualTo(2);
    assertThat(writes()).isEmpty();
  }

  @Test
  void anAgentsEditsArePushedOnlyAfterASecondYes() {
    String agent = "sh -c 'cat >/dev/null; sed -i.old s/n\\;/name\\;/ Cart.java; rm Cart.java.old'";

    Run fix = typing("y\nn\n", "fix", REF, "--id", id(naming), "--agent", agent, "--test", PASSING);

    assertThat(fix.err()).containsSubsequence("Go ahead?", "String name;", "Push 1 commit");
    assertThat(fix.code()).isEqualTo(2);
    assertThat(writes()).isEmpty();
  }

  @Test
  void aNamedFindingThatCannotBeFixedFails() {
    Run fix = run("fix", REF, "--id", id(naming), "--test", PASSING, "--yes");

    assertThat(fix.code()).isEqualTo(2);
    assertThat(fix.err()).contains(id(naming) + " is not fixed");
  }

  @Test
  void remediesNameFlagsAndNotJavaOptions() {
    assertThat(words(run("fix", REF, "--id", id(naming), "--yes").out()))
        .contains("Name one with --test.", "Name a coding agent with --agent");
    assertThat(run("fixed", id(naming), "0123abc", "--pr", REF, "--yes").err())
        .contains("Push it, then run the command again.");
    assertThat(run("fix", REF, "--test", "sleep 60", "--test-timeout", "1s", "--yes").err())
        .contains("Raise --test-timeout.");

    run("close", REF, "--yes");
    assertThat(run("dismiss", id(naming), "No.", "--pr", REF, "--yes").err())
        .contains("Add --allow-closed");
  }

  @Test
  void aScreenThatAsksForAReviewNamesTheFlagsThatGiveIt() {
    pull.push(Map.of(".github/workflows/ci.yml", "on: push\n"));

    Run vet = run("vet", REF, "--test", PASSING);

    assertThat(words(vet.out() + vet.err()))
        .contains("then add --trust-commit " + pull.details().headSha(), "--trust-own does")
        .doesNotContain("FixOptions", "trustOwnCommits");
  }

  private static String words(String wrapped) {
    return wrapped.replaceAll("\\s+", " ");
  }

  @Test
  void vetAnswersWithItsExitCode() {
    assertThat(run("vet", REF, "--test", PASSING).code()).isZero();
    assertThat(run("vet", REF, "--test", "test ! -f Cart.java").code()).isEqualTo(1);
  }

  @Test
  void mergesOnlyWhatIsReadyApprovedAndAtTheExpectedHead() {
    assertThat(run("merge", REF, "--yes").err()).contains("not ready");
    overflow.resolve();
    naming.resolve();
    assertThat(run("merge", REF).err()).contains("--yes");
    assertThat(run("merge", REF, "--yes", "--match-head", "0000000").err()).contains("the head is");
    assertThat(writes()).isEmpty();

    assertThat(run("merge", REF, "--squash", "--delete-branch", "--yes").code()).isZero();
    assertThat(run("merge", REF, "--yes").code()).isZero();
    assertThat(writes()).containsExactly(MERGE, DELETE_BRANCH);
    assertThat(forge.writes().get(0).text()).isEqualTo("squash");
  }

  @Test
  void driveOnlyShowsWithoutYesAndWithItFixesAndMerges() {
    naming.resolve();

    assertThat(run("drive", REF, "--test", PASSING).code()).isEqualTo(2);
    assertThat(writes()).isEmpty();

    Run drive = typing("fy\ny\n", "drive", REF, "--test", PASSING);

    assertThat(drive.code()).as(drive.toString()).isZero();
    assertThat(drive.err()).containsSubsequence("1 of 1", "long total;", "Carry out round 1?");
    assertThat(writes()).containsSubsequence(PUSH, REPLY, RESOLVE, MERGE);
  }

  @Test
  void driveOffersToCloseWhatIsLikelyFixed() {
    naming.resolve();
    pull.push(Map.of("Cart.java", CART.replace("int total", "long total = 0L")));

    Run drive = typing("xy\nn\n", "drive", REF);

    assertThat(drive.err()).containsSubsequence("1 of 1", "Merge it?");
    assertThat(writes()).contains(RESOLVE).doesNotContain(MERGE);
  }

  @Test
  void driveStopsAtReadyWhenToldNotToMerge() {
    overflow.resolve();
    naming.resolve();

    assertThat(run("drive", REF, "--yes", "--no-merge").code()).isZero();
    assertThat(writes()).isEmpty();
  }
}
