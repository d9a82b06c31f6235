package dev.prtriage.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixTask;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import dev.prtriage.model.Verdict;
import dev.prtriage.policy.Judgement;
import dev.prtriage.policy.ValidationRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  private static final FixTask TASK =
      FixTask.builder().id("a1").brief("Say \"$HOME\"; é\n").build();
  private static final ValidationRequest REQUEST =
      ValidationRequest.builder()
          .pullRequest(PullRequest.builder().ref(PrRef.parse("acme/shop#12")).build())
          .addFindings(
              Finding.builder()
                  .id("a1")
                  .reviewer("alice")
                  .author("alice")
                  .severity(Severity.MAJOR)
                  .title("Can be null")
                  .source(Source.builder().kind(Source.Kind.THREAD).commentId("1").build())
                  .build())
          .build();

  @TempDir Path root;

  private FixAttempt fix(CommandFixer fixer) throws IOException {
    Files.createDirectories(root.resolve(".git"));
    return fixer.fix(TASK, GitCheckout.open(root, Map.of()));
  }

  @Test
  void theBriefCanComeInAFileAndTheAgentCanDecline() throws IOException {
    FixAttempt attempt =
        fix(
            CommandFixer.of(
                "sh",
                "-c",
                "cp \"$0\" brief; echo 'FIXED: draft'; echo '**DECLINED:** It is right.'",
                "{file}"));

    assertThat(Files.readString(root.resolve("brief"))).startsWith(TASK.brief());
    assertThat(attempt.isEdited()).isFalse();
    assertThat(attempt.detail()).endsWith("It is right.");
  }

  @Test
  void theTimeLimitStopsTheWholeTreeAlsoIfItIgnoresTheRequest() {
    CommandFixer stubborn =
        CommandFixer.of("sh", "-c", "trap '' TERM; sleep 600 & echo $! > pid; wait")
            .withTimeout(Duration.ofSeconds(1));

    assertThatThrownBy(() -> fix(stubborn))
        .isInstanceOfSatisfying(
            CheckoutException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.TIMEOUT));

    // An orphan that nobody has reaped yet still has a handle, but no command.
    assertThat(root.resolve("pid"))
        .content()
        .satisfies(
            pid ->
                assertThat(
                        ProcessHandle.of(Long.parseLong(pid.strip()))
                            .flatMap(process -> process.info().command()))
                    .isEmpty());
  }

  @Test
  void aTokenIsWithheldUnderAnyNameAndTheAgentsOwnKeyIsNot() throws IOException {
    Map<String, String> environment =
        Map.of(
            "PATH",
            System.getenv("PATH"),
            "GH_TOKEN",
            "hidden-one",
            "COPY",
            "Bearer hidden-one",
            "CI_JOB_TOKEN",
            "hidden-two",
            "ANY",
            "glpat-" + "hidden".repeat(4),
            "GIT_CONFIG_COUNT",
            "1",
            "GIT_CONFIG_VALUE_0",
            "Authorization: hidden",
            "MODEL_API_KEY",
            "kept");

    fix(CommandFixer.of("sh", "-c", "env > seen").withEnvironment(environment));

    assertThat(root.resolve("seen"))
        .content()
        .contains("MODEL_API_KEY=kept")
        .doesNotContain("hidden", "GIT_CONFIG");
  }

  @Test
  void aValidatorsVerdictsAreReadOutOfProse() {
    String answer =
        "Looking at [{x}].\n```json\n[{\"id\":\"a1\",\"verdict\":\"False-Positive\",\"confidence\":90,\"reason\":\"See a[{0 \\\"]\\\".\"}]\n```\nDone [1].";

    assertThat(
            CommandValidator.of("sh", "-c", "grep -q 'Can be null' && printf %s \"$0\"", answer)
                .validate(REQUEST))
        .containsExactly(Judgement.of("a1", Verdict.FALSE_POSITIVE, 90, "See a[{0 \"]\"."));
  }

  @Test
  void aValidatorReadsACheckoutOnlyAtThePullRequestsHead() throws IOException {
    Files.writeString(root.resolve("answer"), "[{\"verdict\":\"valid\",\"confidence\":80}]");
    Git git = new Git(root, Map.of("PATH", System.getenv("PATH")));
    git.run("init", "-q");
    git.run("-c", "user.name=t", "-c", "user.email=t@t", "commit", "--allow-empty", "-m", "Start");
    CommandValidator validator =
        CommandValidator.of("sh", "-c", "grep -q 'is a checkout' && cat answer")
            .withCheckout(GitCheckout.open(root));
    ValidationRequest atHead =
        REQUEST.toBuilder()
            .pullRequest(REQUEST.pullRequest().toBuilder().headSha(git.head()).build())
            .build();

    assertThat(validator.validate(atHead))
        .containsExactly(Judgement.of("a1", Verdict.VALID, 80, ""));
    assertThatThrownBy(() -> validator.validate(REQUEST))
        .hasMessageContaining("not at the pull request's head");
  }

  @Test
  void aVerdictOnUncommittedChangesIsNotKeptForTheHead(@TempDir Path cache) throws IOException {
    Git git = new Git(root, Map.of("PATH", System.getenv("PATH")));
    git.run("init", "-q");
    git.run("-c", "user.name=t", "-c", "user.email=t@t", "commit", "--allow-empty", "-m", "Start");
    String script =
        "test -f fix && v=already_fixed || v=valid; echo \"{\\\"verdict\\\":\\\"$v\\\"}\"";
    CommandValidator validator =
        CommandValidator.of("sh", "-c", script)
            .withCheckout(GitCheckout.open(root))
            .withCache(cache);
    ValidationRequest atHead =
        REQUEST.toBuilder()
            .pullRequest(REQUEST.pullRequest().toBuilder().headSha(git.head()).build())
            .build();

    Path fix = Files.createFile(root.resolve("fix"));
    assertThat(validator.validate(atHead).get(0).verdict()).isEqualTo(Verdict.ALREADY_FIXED);
    Files.delete(fix);
    assertThat(validator.validate(atHead).get(0).verdict()).isEqualTo(Verdict.VALID);
  }

  @Test
  void aValidatorThatIsMissingOrGivesNoVerdictFails() {
    assertThatThrownBy(() -> CommandValidator.of("no-such-agent").validate(REQUEST))
        .isInstanceOfSatisfying(
            ForgeException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.PROGRAM_MISSING));
    assertThatThrownBy(
            () -> CommandValidator.of("sh", "-c", "echo Please log in").validate(REQUEST))
        .hasMessageContaining("Please log in");
  }
}
