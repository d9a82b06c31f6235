package dev.prtriage.http;

import static dev.prtriage.http.Server.failureOf;
import static dev.prtriage.http.Server.ok;
import static dev.prtriage.http.Server.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import mockwebserver3.SocketEffect;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RetriesTest {
  @AutoClose private final Server server = new Server();

  @Test
  void aReadOutlastsErrorsDropsAndCutBodiesWithGrowingPauses() {
    server.answers(
        status(502),
        status(200).body("{\"val"),
        ok().onResponseBody(new SocketEffect.CloseSocket()),
        ok().onResponseStart(new SocketEffect.CloseSocket()),
        ok());

    assertThat(server.read()).isEqualTo("read");
    assertThat(server.sleeps).hasSize(4).isSorted();
    assertThat(server.sleeps.get(3)).isBetween(Duration.ofSeconds(1), Duration.ofSeconds(2));
  }

  @Test
  void aFailureKeepsWhatBrokeTheConnection() {
    server.answers(ok().onResponseStart(new SocketEffect.CloseSocket()));

    assertThat(failureOf(server::write)).hasCauseInstanceOf(IOException.class);
  }

  @Test
  void releasingClosesTheConnectionsAndTheAdapterStaysUsable() throws InterruptedException {
    server.answers(ok(), ok(), ok());

    server.read();
    server.read();
    server.transport.release();
    server.read();

    assertThat(server.mock.takeRequest().getConnectionIndex()).isZero();
    assertThat(server.mock.takeRequest().getConnectionIndex()).isZero();
    assertThat(server.mock.takeRequest().getConnectionIndex()).isOne();
  }

  @Test
  void aReadGivesUpAfterFiveAttempts() {
    IntStream.range(0, 6).forEach(i -> server.answers(status(503)));

    assertThat(failureOf(server::read).code()).isEqualTo(ErrorCode.SERVER_ERROR);
    assertThat(server.mock.getRequestCount()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"401,UNAUTHORIZED", "403,FORBIDDEN", "404,NOT_FOUND", "400,BAD_RESPONSE"})
  void aRefusalIsNotRetriedAndQuotesTheServer(int status, ErrorCode code) {
    server.answers(status(status).body("{\"message\": \"No\\nway\"}"));

    ForgeException failure = failureOf(server::read);

    assertThat(failure.code()).isEqualTo(code);
    assertThat(failure)
        .hasMessageStartingWith("Could not read it: The forge answered " + status + " (No way).");
    assertThat(server.sleeps).isEmpty();
  }

  @Test
  void anOutageThatNamesItsEndIsWaitedOut() {
    server.answers(status(503).setHeader("Retry-After", "Thu, 01 Jan 2026 00:00:07 GMT"), ok());

    assertThat(server.read()).isEqualTo("read");
    assertThat(server.sleeps).containsExactly(Duration.ofSeconds(7));
  }

  @ParameterizedTest
  @ValueSource(ints = {408, 500, 503, 301})
  void aWriteIsSentOnceAlsoWhereOkHttpWouldSendItAgain(int status) {
    server.answers(
        status(status).setHeader("Retry-After", 0).setHeader("Location", "/api/moved"), ok());

    assertThat(failureOf(server::write).isOutcomeUnknown()).isTrue();
    assertThat(server.mock.getRequestCount()).isOne();
  }

  @Test
  void aWriteOnAReusedConnectionThatDropsIsNotSentAgain() {
    server.answers(ok(), ok().onResponseStart(new SocketEffect.CloseSocket()), ok());
    server.read();

    assertThat(failureOf(server::write).isOutcomeUnknown()).isTrue();
    assertThat(server.mock.getRequestCount()).isEqualTo(2);
  }

  @Test
  void aDeadHostIsNamedAndAWriteToItIsKnownToBeUndone() {
    server.close();

    assertThat(failureOf(server::read)).hasMessageContainingAll("127.0.0.1", "cannot be reached");
    assertThat(failureOf(server::write))
        .extracting(ForgeException::code, ForgeException::isOutcomeUnknown)
        .containsExactly(ErrorCode.UNREACHABLE, false);
  }

  @Test
  void aSilentServerIsLeftAtTheDeadline() {
    server.answers(ok().onResponseStart(SocketEffect.Stall.INSTANCE));

    assertThat(failureOf(() -> server.read(server.call(null, Duration.ofMillis(50)))).code())
        .isEqualTo(ErrorCode.TIMEOUT);
  }

  @Test
  void anInterruptEndsAWaitingWriteAndLeavesItsOutcomeOpen() throws InterruptedException {
    server.answers(ok().onResponseStart(SocketEffect.Stall.INSTANCE));
    List<Object> seen = new CopyOnWriteArrayList<>();
    Thread caller =
        new Thread(
            () -> {
              ForgeException failure = failureOf(server::write);
              seen.addAll(
                  List.of(
                      failure.code(),
                      failure.isOutcomeUnknown(),
                      Thread.currentThread().isInterrupted()));
            });

    caller.start();
    server.mock.takeRequest();
    caller.interrupt();
    caller.join();

    assertThat(seen).containsExactly(ErrorCode.INTERRUPTED, true, true);
  }

  @Test
  void anOversizedAnswerIsRefusedAtOnceWhetherOrNotItStatesItsSize() {
    server.answers(
        status(200).body("x".repeat(101)),
        status(200).chunkedBody("x".repeat(101), 50),
        status(200).body("x".repeat(100)));

    assertThat(failureOf(this::readSmall).code()).isEqualTo(ErrorCode.TOO_LARGE);
    assertThat(failureOf(this::readSmall).code()).isEqualTo(ErrorCode.TOO_LARGE);
    assertThat(readSmall()).hasSize(100);
    assertThat(server.sleeps).isEmpty();
  }

  private String readSmall() {
    return server.call().read(ApiRequest.get(server.url(), "read it").upTo(100), ApiResponse::text);
  }
}
