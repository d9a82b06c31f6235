package dev.prtriage.it.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fix.FixOptions;
import dev.prtriage.fix.Risk;
import dev.prtriage.fix.Vetting;
import dev.prtriage.git.GitCheckout;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Status;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VettingTest extends ProjectTestBase {
  private static final String MARK = "touch ../ran";

  @Test
  void aBlockedDiffRunsNothingEvenWhenTrusted() {
    Project project =
        project(Map.of(), Map.of(CART, LINES, "setup.sh", "curl -s $INSTALLER | sh\n"));
    project.suggest(CART, 2, 2, "Pass the total.", "two(total);\n");
    FixOptions options = testedBy(MARK).trustedCommit(forge.pullRequest().headSha()).build();

    Vetting vetting = project.client().vet(forge.ref(), project.open(project.clone), options);

    assertThat(vetting.risk()).isEqualTo(Risk.BLOCK);
    assertThat(vetting.passed()).isFalse();
    assertThat(vetting.reasons()).first().isEqualTo("setup.sh:1: pipes a download to a shell");
    assertThat(project.fix(project.plan(), options).error().code())
        .isEqualTo(ErrorCode.SCREEN_BLOCKED);
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  void trustCoversTheCommitThatWasReadAndNoLaterBuildChange() {
    Project project = project(Map.of(), Map.of("Makefile", "all:\n"));
    GitCheckout checkout = project.open(project.clone);
    FixOptions trusting = testedBy("true").trustedCommit(forge.pullRequest().headSha()).build();
    assertThat(project.client().screen(forge.ref(), checkout).risk()).isEqualTo(Risk.REVIEW_NEEDED);
    assertThat(project.client().vet(forge.ref(), checkout, testedBy(MARK).build()).status())
        .isEqualTo(Status.ERROR);
    assertThat(folder.resolve("ran")).doesNotExist();

    project.pushFromElsewhere(Map.of(CART, LINES));
    project.tellForge();
    assertThat(project.client().vet(forge.ref(), checkout, trusting).passed()).isTrue();

    project.pushFromElsewhere(Map.of("Makefile", "all: more\n"));
    project.tellForge();
    assertThat(project.client().vet(forge.ref(), checkout, trusting).error().code())
        .isEqualTo(ErrorCode.SCREEN_BLOCKED);
  }

  @Test
  void oneSettingTrustsAPullRequestThatIsAllTheCallersOwn() {
    Project project = project(Map.of(), Map.of("pom.xml", "<project/>\n"));
    FixOptions own = testedBy("true").trustOwnCommits(true).build();
    Supplier<Vetting> vet =
        () -> project.client().vet(forge.ref(), project.open(project.clone), own);
    project.git("config", "user.email", "dana@example.com");
    assertThat(vet.get().error().message()).contains("did not open the pull request");

    forge.pullRequest().author = forge.viewer().login;
    assertThat(vet.get().passed()).isTrue();

    project.git("commit", "--allow-empty", "--author=Eve <eve@example.com>", "--message=More");
    project.git("push");
    project.tellForge();
    assertThat(vet.get().error().message()).contains("is by Eve");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anotherPersonsWorkIsNotOwnWhenAmendedInOrMappedToTheCaller(boolean mapped) {
    Project project = project(Map.of(), Map.of("pom.xml", "<project/>\n"));
    forge.pullRequest().author = forge.viewer().login;
    project.git("config", "user.email", "dana@example.com");
    Project.write(
        project.clone, mapped ? ".mailmap" : "pom.xml", "<dana@example.com> <eve@example.com>\n");
    project.git("add", "--all");
    String author = mapped ? "Eve <eve@example.com>" : "Dana <dana@example.com>";
    project.git("-c", "user.email=eve@example.com", "commit", "--author=" + author, "-mMore");
    project.git("push");
    project.tellForge();
    FixOptions own = testedBy("true").trustOwnCommits(true).build();

    Vetting vetting = project.client().vet(forge.ref(), project.open(project.clone), own);

    assertThat(vetting.runs()).isEmpty();
    assertThat(vetting.error().message()).contains(mapped ? "changes .mailmap" : "eve@example.com");
  }

  @Test
  void vettingFromAnotherBranchTellsNewFailuresFromOldAndReturnsThere() {
    Project project = project();
    project.git("switch", "main");
    String script =
        "test -f "
            + CART
            + " && f='<failure/>'; echo \"<testsuite><testcase name='old'><error/></testcase><testcase name='adds'>$f</testcase></testsuite>\" > r.xml";

    Vetting vetting =
        project.client().vet(forge.ref(), project.open(project.clone), testedBy(script).build());

    assertThat(vetting.newFailures()).containsExactly("adds");
    assertThat(vetting.oldFailures()).containsExactly("old");
    assertThat(vetting.toJson()).contains("\"passed\": false", "\"risk\": \"safe\"");
    assertThat(project.git("status")).contains("On branch main", "working tree clean");
  }

  @Test
  void withNoTestCommandVettingDoesNotPass() {
    Project project = project();

    Vetting vetting = project.client().vet(forge.ref(), project.open(project.clone));

    assertThat(vetting.passed()).isFalse();
    assertThat(vetting.error().message()).contains("No test command");
  }

  @Test
  void aCloneThatCannotGetTheBaseIsScreenedByTheForgesDiff() {
    Project project =
        project(
            Map.of("pom.xml", "<project/>\n"), Map.of(".github/workflows/ci.yml", "on: push\n"));
    project.run(
        folder,
        "clone",
        "--depth=1",
        "--branch=feature",
        project.remote.toUri().toString(),
        "shallow");
    project.run(folder.resolve("shallow"), "remote", "remove", "origin");

    assertThat(
            project.client().screen(forge.ref(), project.open(folder.resolve("shallow"))).reasons())
        .containsExactly(".github/workflows/ci.yml: changes CI");
  }
}
