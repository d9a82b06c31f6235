package dev.prtriage.http;

import static dev.prtriage.http.Server.START;
import static dev.prtriage.http.Server.failureOf;
import static dev.prtriage.http.Server.ok;
import static dev.prtriage.http.Server.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.forge.ForgeException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import mockwebserver3.MockResponse;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RateLimitsTest {
  @AutoClose private final Server server = new Server();

  @Test
  void aShortLimitIsWaitedOut() {
    server.answers(status(429).setHeader("Retry-After", 5), ok());

    assertThat(server.read()).isEqualTo("read");
    assertThat(server.sleeps).containsExactly(Duration.ofSeconds(5));
  }

  @Test
  void aNewTokenForEachRequestIsNoWayAroundTheWait() {
    server.answers(status(429).setHeader("Retry-After", 5), ok());
    AtomicInteger issued = new AtomicInteger();

    server.read(
        server.call(Token.from(() -> "token-" + issued.incrementAndGet()), Duration.ofMinutes(1)));

    assertThat(server.sleeps).containsExactly(Duration.ofSeconds(5));
  }

  @Test
  void aResetTimeIsReadOnTheServersClock() {
    server.answers(
        spent(status(429), 3_610).setHeader("Date", "Thu, 01 Jan 2026 01:00:00 GMT"), ok());

    assertThat(server.read()).isEqualTo("read");
    assertThat(server.sleeps).containsExactly(Duration.ofSeconds(10));
  }

  @Test
  void aLimitThatNamesNoTimeCostsAMinuteAndThenTwo() {
    server.answers(status(429), status(429), ok());

    assertThat(server.read(server.call(null, Duration.ofMinutes(10)))).isEqualTo("read");
    assertThat(server.sleeps).containsExactly(Duration.ofMinutes(1), Duration.ofMinutes(2));
  }

  @Test
  void whatOneCallLearnsKeepsOthersWithThatTokenFromAsking() {
    server.answers(spent(ok(), 1_800), ok());
    server.read();

    ForgeException failure = failureOf(server::read);

    assertThat(failure.retryAt()).isEqualTo(START.plusSeconds(1_800));
    assertThat(failure).hasMessageContaining("2026-01-01T00:30:00Z");
    assertThat(server.mock.getRequestCount()).isOne();
    assertThat(server.read(server.call(Token.of("another-token"), Duration.ofMinutes(1))))
        .isEqualTo("read");
  }

  @Test
  void aThrottledWriteHoldsBackWritesButNotReads() {
    server.answers(status(429).setHeader("Retry-After", 30), ok(), ok());

    assertThat(failureOf(server::write))
        .extracting(ForgeException::retryAt, ForgeException::isOutcomeUnknown)
        .containsExactly(START.plusSeconds(30), false);
    server.read();
    assertThat(server.sleeps).isEmpty();
    server.write();
    assertThat(server.sleeps).containsExactly(Duration.ofSeconds(30));
  }

  @Test
  void requestsRunSideBySideUpToTheCapThatAllCallsShare() {
    CountDownLatch together = new CountDownLatch(4);
    AtomicInteger running = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    server.mock.setDispatcher(
        new mockwebserver3.Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) throws InterruptedException {
            most.accumulateAndGet(running.incrementAndGet(), Math::max);
            together.countDown();
            together.await();
            running.decrementAndGet();
            return ok().build();
          }
        });
    List<Integer> calls = IntStream.range(0, 12).boxed().toList();

    assertThat(ParallelReads.map(calls, 12, call -> server.read() + call))
        .isEqualTo(calls.stream().map(call -> "read" + call).toList());
    assertThat(most).hasValue(4);
    assertThat(Thread.getAllStackTraces().keySet())
        .filteredOn(thread -> thread.getName().equals("pr-triage-http"))
        .isNotEmpty()
        .allMatch(Thread::isDaemon);
  }

  private static MockResponse.Builder spent(MockResponse.Builder response, int resetInSeconds) {
    return response
        .setHeader("X-RateLimit-Remaining", 0)
        .setHeader("X-RateLimit-Reset", START.getEpochSecond() + resetInSeconds);
  }
}
