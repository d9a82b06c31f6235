package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.model.ErrorCode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReadingTest extends CommandTestBase {
  @BeforeEach
  void setUp() {
    review();
  }

  @Test
  void aLimitedListCountsAllThatIsOpen() {
    pull.thread("carol", "Cart.java", 1, "Minor: make the class final.");

    assertThat(run("list", REF, "--limit", "1").out()).contains("1 chosen of 3 open findings");
  }

  @Test
  void aPipeGetsTheCompactViewAndNothingElse() {
    assertThat(run("list", REF))
        .isEqualTo(new Run(0, forge.triage().build().run(pull.ref()).toCompact(), ""));
    assertThat(writes()).isEmpty();
  }

  @Test
  void aTerminalGetsColourAndItsWidthUnlessTheUserSaysOtherwise() {
    assertThat(typing("", "list", REF).out()).contains("\033[", id(overflow));

    environment.putAll(Map.of("NO_COLOR", "1", "COLUMNS", "50"));
    Run plain = typing("", "list", REF);

    assertThat(plain.out() + plain.err()).doesNotContain("\033");
    assertThat(plain.out().lines())
        .allMatch(line -> line.length() <= 50 || line.strip().startsWith("https://"));
  }

  @ParameterizedTest
  @EnumSource(ResultFormat.class)
  void everyFormatShowsTheFindingsAndAFailedReadIsNeverClean(ResultFormat format) {
    Run read = run("list", REF, "--format", format.toString());
    forge.failReads(ErrorCode.SERVER_ERROR);
    Run failed = run("list", REF, "--format", format.toString());

    assertThat(read.code()).isZero();
    assertThat(read.out()).contains("overflows");
    assertThat(failed.code()).isEqualTo(2);
    assertThat(failed.out()).containsIgnoringCase("error");
    assertThat(failed.err()).contains("had this read fail");
  }

  @Test
  void filtersBySeverityAndReviewer() {
    assertThat(run("list", REF, "-s", "major").out())
        .contains(id(overflow))
        .doesNotContain(id(naming));
    assertThat(run("list", REF, "--reviewer", "bob").out())
        .contains(id(naming))
        .doesNotContain(id(overflow));
  }

  @Test
  void aSavedSnapshotGivesTheSameListOffline() {
    Run live = run("list", REF, "--format", "json", "--save", "saved/pr.json");
    forge.failReads(ErrorCode.UNREACHABLE);

    assertThat(run("list", "--from", "saved/pr.json", "--format", "json")).isEqualTo(live);
    assertThat(run("gate", "--from", "saved/pr.json").code()).isEqualTo(1);
  }

  @Test
  void writesAViewAsFilesAndNamesThem() {
    assertThat(run("list", REF, "--format", "clusters", "--dir", "briefs").out().lines())
        .hasSizeGreaterThan(1)
        .allSatisfy(name -> assertThat(folder.resolve(name)).isNotEmptyFile());
  }

  @Test
  void showsAFindingWithItsRepliesByTheStartOfItsId() {
    overflow.reply("dana", "Carts hold ten items at most.");

    assertThat(run("show", id(overflow).substring(0, 5), "--pr", REF).out())
        .contains("overflows", "ten items at most", "long total;");
    assertThat(run("show", "zzzz", "--pr", REF).err())
        .contains("has no finding", "List its findings");
  }

  @Test
  void aTerminalWrapsAFindingsProseButNotItsCode() {
    String code = "    return " + "price + ".repeat(20) + "0;";
    overflow.reply("dana", "word ".repeat(40) + "\n\n```\n" + code + "\n```");

    assertThat(typing("", "show", id(overflow), "--pr", REF).out())
        .contains(code)
        .doesNotContain("word ".repeat(20), "](https");
  }

  @Test
  void theGateTellsNoFromNotRead() {
    assertThat(run("gate", REF, "--severity", "critical").code()).isZero();
    assertThat(run("gate", REF).code()).isEqualTo(1);
    assertThat(run("gate", "acme/shop#99").code()).isEqualTo(2);
  }

  @Test
  void theCommandThatAFailingGatePrintsClearsIt() {
    String advice =
        run("gate", REF)
            .out()
            .lines()
            .filter(line -> line.contains("pr-triage dismiss"))
            .findFirst()
            .orElseThrow();
    List<String> words = CommandWords.split(advice + " --yes");

    assertThat(run(words.subList(1, words.size()).toArray(String[]::new)).code()).isZero();
    assertThat(run("gate", REF).code()).isZero();
  }

  @Test
  void theGateWritesEveryCiReportFromOneRead() throws IOException {
    write("summary.md", "An earlier step.\n");

    Run gate =
        run(
            "gate",
            REF,
            "--annotations",
            "--summary",
            "summary.md",
            "--sarif",
            "a.sarif",
            "--code-quality",
            "q.json");

    assertThat(gate.out()).startsWith("::error file=Cart.java,line=2").contains("\n::warning ");
    assertThat(read("summary.md"))
        .startsWith("An earlier step.")
        .contains("overflows", "To clear a finding");
    assertThat(read("a.sarif")).contains(id(overflow));
    assertThat(read("q.json")).contains(id(naming));
  }

  @Test
  void readyNamesTheBlockersAndTheNextStep() {
    pull.check("build", CheckRun.Result.PASSED);
    Run blocked = run("ready", REF);
    overflow.resolve();

    assertThat(blocked.code()).isEqualTo(1);
    assertThat(blocked.out()).contains("Not ready", "open findings", "pr-triage list");
    assertThat(run("ready", REF, "--severity", "major").code()).isZero();
  }

  @Test
  void aWaitReportsOnStandardErrorAlone() {
    overflow.resolve();
    naming.resolve();
    pull.check("build", CheckRun.Result.PENDING);
    forge.clock().after(Duration.ofMinutes(5), () -> pull.check("build", CheckRun.Result.PASSED));

    Run ready = run("ready", REF, "--wait", "--format", "json");

    assertThat(ready.code()).isZero();
    assertThat(ready.out()).startsWith("{").contains("\"ready\": true");
    assertThat(ready.err()).contains("Waiting", "build");
  }

  @Test
  void ghRepoMayBeTheAddressOfAnEnterpriseServer() {
    forge
        .pullRequest("https://git.example.com/acme/till/pull/3")
        .comment("alice", "Please add a test.");
    environment.put("GH_REPO", "https://git.example.com/acme/till");

    assertThat(run("list", "3").out()).contains("Please add a test.");
  }

  @Test
  void listsAndViewsPullRequests() {
    assertThat(run("prs", "acme/shop").out()).startsWith("#12 ").contains("Make a change");
    assertThat(run("view", "12", "--repo", "acme/shop").out())
        .contains("feature into main", "Cart.java");
  }
}
