package dev.prtriage.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.Fault;
import dev.prtriage.forge.FeedbackWriter;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ReviewThread;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replying, commenting, resolving and reacting. */
abstract class WritingContract extends ContractPart {
  private static final String TEXT = "Fixed \"this\" \\ and $that. ✨\n\n<!-- hidden -->";

  private final FakeThread thread;
  private final PullRequest pullRequest;
  private final List<ReviewThread> threads;
  private final FeedbackWriter writer;

  WritingContract(HttpForgeContract contract) {
    super(contract);
    thread = pr.thread("alice", CART, 2, "Make it private.");
    pr.thread("bob", CART, 3, "Rename it.");
    Snapshot snapshot = read();
    pullRequest = snapshot.pullRequest();
    threads = snapshot.threads();
    writer = session().writer();
  }

  @Test
  void oneThreadThatCannotBeResolvedStopsNoOther() {
    pr.threads.remove(thread);

    assertThat(writer.resolve(pullRequest, threads)).containsOnlyKeys(threads.get(0).id());
    assertThat(pr.threads.get(0).resolved).isTrue();
  }

  @Test
  void aResolveThatIsNotAllowedIsAKnownFailure() {
    forge.viewer().mayWrite = false;

    assertThat(writer.resolve(pullRequest, threads).values())
        .extracting(ForgeException::code, ForgeException::isOutcomeUnknown)
        .containsExactly(tuple(ErrorCode.FORBIDDEN, false), tuple(ErrorCode.FORBIDDEN, false));
  }

  @Test
  void aReplyToADeletedThreadIsAKnownFailure() {
    pr.threads.remove(thread);

    assertThatThrownBy(() -> writer.reply(pullRequest, threads.get(0), TEXT))
        .isInstanceOfSatisfying(
            ForgeException.class, failure -> assertThat(failure.isOutcomeUnknown()).isFalse());
    assertThat(forge.writes()).isEmpty();
  }

  @Test
  void reactsOnceAndSaysWhenItWasAlreadyThere() {
    assertThat(writer.react(pullRequest, threads.get(0).root(), true)).isTrue();
    assertThat(writer.react(pullRequest, threads.get(0).root(), true)).isFalse();
    assertThat(writer.react(pullRequest, threads.get(1).root(), false)).isTrue();

    assertThat(forge.writes()).extracting(FakeWrite::text).containsExactly("+1", "-1");
  }

  @Test
  void findsOnlyCommitsOfThePullRequest() {
    String first = pr.headSha();
    IntStream.range(0, 110).forEach(i -> pr.push(Map.of("n.txt", "" + i)));
    FeedbackWriter later = session().writer();

    assertThat(List.of(first, first.substring(0, 7), pr.headSha()))
        .allMatch(commit -> later.containsCommit(pullRequest, commit));
    assertThat(List.of(pr.baseSha, "0123456", ""))
        .noneMatch(commit -> later.containsCommit(pullRequest, commit));
  }

  @Test
  void needsNoPauseOnLoopback() {
    assertThat(writer.spacing()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void aDisturbedReplyIsSentOnceAndItsOutcomeIsNotMisstated(Fault fault) {
    assertSentOnceAndTrulyReported(fault, () -> writer.reply(pullRequest, threads.get(0), TEXT));
  }

  @ParameterizedTest
  @EnumSource
  void aDisturbedResolveIsSentOnceAndItsOutcomeIsNotMisstated(Fault fault) {
    assertSentOnceAndTrulyReported(
        fault,
        () ->
            writer
                .resolve(pullRequest, threads.subList(0, 1))
                .values()
                .forEach(
                    failure -> {
                      throw failure;
                    }));
  }

  private void assertSentOnceAndTrulyReported(Fault fault, Runnable write) {
    forge.faults().atWrite(1, fault);

    assertThatThrownBy(write::run)
        .isInstanceOfSatisfying(
            ForgeException.class,
            failure -> {
              assertThat(failure.isOutcomeUnknown() || forge.writes().isEmpty())
                  .as("a write that was carried out is not called undone")
                  .isTrue();
              assertThat(failure.retryAt() != null)
                  .isEqualTo(
                      fault == Fault.PRIMARY_RATE_LIMIT || fault == Fault.SECONDARY_RATE_LIMIT);
            });
    assertThat(forge.requests()).filteredOn(FakeRequest::isWrite).hasSize(1);
  }
}
