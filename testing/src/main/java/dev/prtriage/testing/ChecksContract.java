package dev.prtriage.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.prtriage.forge.CheckOutput;
import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.CheckRun.Result;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.forge.MergeState;
import dev.prtriage.forge.MergeStateReader;
import dev.prtriage.merge.Blocker;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reading checks, and the readiness that follows from them. */
abstract class ChecksContract extends FullContractPart {
  ChecksContract(ForgeContract.Fixture fixture) {
    super(fixture);
  }

  @Test
  void readsEachResultOfTheHead() {
    Map<String, Result> results =
        Map.of("build", Result.PASSED, "lint ✨", Result.FAILED, "e2e / linux", Result.PENDING);
    results.forEach(full()::check);

    MergeState state = mergeState();

    assertEquals(
        results,
        state.checks().stream().collect(Collectors.toMap(CheckRun::name, CheckRun::result)));
    assertEquals(firstCommit, state.pullRequest().headSha());
    assertEquals(List.of(), state.skippedSources());
  }

  @Test
  void aCheckThatSaidNothingHasNoLogAndNoOutput() {
    full().check("build", Result.FAILED);
    MergeState state = mergeState();
    MergeStateReader reader = ability(ForgeSession::mergeState);
    CheckRun check = state.checks().get(0);

    assertEquals("", reader.log(state.pullRequest(), check).orElse(""));
    assertEquals(CheckOutput.NONE, reader.output(state.pullRequest(), check));
  }

  @Test
  void aFailureOnALaterPageBlocks() {
    IntStream.range(0, longList())
        .forEach(
            i -> full().check("job " + i, i == longList() - 2 ? Result.FAILED : Result.PASSED));

    assertEquals(longList(), mergeState().checks().size());
    assertTrue(blockers().contains(Blocker.Kind.CHECKS_FAILING), "the failed check blocks");
  }

  @Test
  void theNewestAttemptCounts() {
    full().check("build", Result.FAILED);
    full().check("build", Result.PASSED);

    await("the pull request is ready", () -> blockers().isEmpty());
  }

  @Test
  void aCheckOfAnEarlierHeadDoesNotPassForThisOne() {
    full().check("build", Result.PASSED);
    fixture.push(Map.of("notes.txt", "More.\n"));

    assertTrue(
        mergeState().checks().stream().noneMatch(check -> check.result() == Result.PASSED),
        "nothing has passed on the new head");
  }

  @Test
  void aFailedReadNeverHidesAFailedCheck() {
    full().check("build", Result.FAILED);
    int count = countRequests(this::mergeState);

    for (int each = 1; each <= count; each++) {
      int first = each;
      full().failRequests(number -> number >= first, ServerFault.BAD_GATEWAY);

      MergeState state;
      try {
        state = mergeState();
      } catch (ForgeException reported) {
        continue;
      }
      assertTrue(
          !state.skippedSources().isEmpty()
              || state.checks().stream().anyMatch(check -> check.result() == Result.FAILED),
          "a failure from request " + first + " on is named");
    }
  }

  private List<Blocker.Kind> blockers() {
    ability(ForgeSession::mergeState);
    return client().readiness(fixture.ref()).blockers().stream().map(Blocker::kind).toList();
  }
}
