package dev.prtriage.http;

import static dev.prtriage.http.Server.SECRET;
import static dev.prtriage.http.Server.failureOf;
import static dev.prtriage.http.Server.ok;
import static dev.prtriage.http.Server.status;
import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class TokenSafetyTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  @AutoClose private final Server server = new Server();
  @AutoClose private final Server other = new Server();

  @Test
  void whiteSpaceAroundATokenIsIgnored() throws InterruptedException {
    server.answers(ok());

    server.read(server.call(Token.of("\uFEFF " + SECRET + "\r\n"), MINUTE));

    assertThat(authorization(server)).isEqualTo("Bearer " + SECRET);
  }

  @Test
  void anUnusableTokenIsRefusedWithoutShowingIt() {
    Token broken = Token.of(SECRET + "\nmore");
    Token throwing =
        Token.from(
            () -> {
              throw new IllegalStateException(SECRET);
            });

    for (Token token : List.of(broken, throwing, Token.from(() -> null))) {
      ForgeException failure = failureOf(() -> server.read(server.call(token, MINUTE)));

      assertThat(failure.code()).isEqualTo(ErrorCode.UNAUTHORIZED);
      assertThat(failure).hasMessageNotContaining(SECRET).hasNoCause();
    }
    assertThat(server.mock.getRequestCount()).isZero();
    assertThat(server.call().endpoint().toString()).doesNotContain(SECRET);
  }

  @Test
  void aSupplierIsAskedAgainForEachAttempt() throws InterruptedException {
    server.answers(status(502), ok());
    AtomicInteger issued = new AtomicInteger();

    server.read(server.call(Token.from(() -> "token-" + issued.incrementAndGet()), MINUTE));

    assertThat(List.of(authorization(server), authorization(server)))
        .containsExactly("Bearer token-1", "Bearer token-2");
  }

  @Test
  void aTokenThatTheServerEchoesIsHiddenEvenWhereTheQuoteIsCut() {
    server.answers(status(400).body("x".repeat(290) + SECRET));

    assertThat(failureOf(server::read)).hasMessageNotContaining(SECRET.substring(0, 6));
  }

  @Test
  void aRedirectOnTheSameHostKeepsTheTokenAndTheMethod() throws InterruptedException {
    server.answers(status(307).setHeader("Location", "/api/moved"), ok());

    server.write();

    server.mock.takeRequest();
    RecordedRequest moved = server.mock.takeRequest();
    assertThat(
            List.of(moved.getMethod(), moved.getTarget(), moved.getHeaders().get("Authorization")))
        .containsExactly("POST", "/api/moved", "Bearer " + SECRET);
  }

  @Test
  void aRedirectToAnotherHostIsNotFollowed() {
    server.answers(status(302).setHeader("Location", other.url()));

    assertThat(failureOf(server::read).code()).isEqualTo(ErrorCode.BAD_RESPONSE);
    assertThat(other.mock.getRequestCount()).isZero();
  }

  @Test
  void redirectsInACircleEnd() {
    IntStream.range(0, 7).forEach(i -> server.answers(status(302).setHeader("Location", "/api")));

    assertThat(failureOf(server::read)).hasMessageContaining("in circles");
  }

  @Test
  void aLogIsFetchedFromAnotherHostWithoutTheTokenAndOnlyItsEndIsKept()
      throws InterruptedException {
    server.answers(status(302).setHeader("Location", other.url() + "?signature=s"));
    other.answers(status(200).body("x".repeat(200_000) + "the end"));

    assertThat(
            server.call().read(ApiRequest.tail(server.url(), 7, "read the log"), ApiResponse::text))
        .isEqualTo("the end");
    assertThat(authorization(other)).isNull();
  }

  private static String authorization(Server server) throws InterruptedException {
    return server.mock.takeRequest().getHeaders().get("Authorization");
  }
}
