package dev.prtriage.testing;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.prtriage.Triage;
import dev.prtriage.TriageClient;
import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;

/** Gives each test of the contract a pull request with one file. */
abstract class ContractPart {
  static final String CART = "src/Cart.java";
  static final String CART_TEXT = "class Cart {\n  int total;\n  int count;\n  void add() {}\n}\n";

  final ForgeContract.Fixture fixture;
  final String firstCommit;
  private final FakeClock clock = new FakeClock();

  ContractPart(ForgeContract.Fixture fixture) {
    this.fixture = fixture;
    firstCommit = fixture.push(Map.of(CART, CART_TEXT));
  }

  @AfterEach
  void closeFixture() {
    fixture.close();
  }

  ForgeSession session() {
    return fixture.adapter().open(fixture.ref().repo(), context());
  }

  CallContext context() {
    return CallContext.builder()
        .environment(fixture.environment())
        .clock(clock)
        .sleeper(clock)
        .deadline(clock.instant().plusSeconds(60))
        .build();
  }

  /** Returns an ability, or skips the test if the adapter does not offer it. */
  <T> T ability(Function<ForgeSession, T> ability) {
    try {
      return ability.apply(session());
    } catch (ForgeException e) {
      assumeTrue(e.code() != ErrorCode.UNSUPPORTED, e.failure().message());
      throw e;
    }
  }

  /** Calls a method that an adapter need not have, or skips the test if it has not. */
  void optionally(Runnable call) {
    ability(
        session -> {
          call.run();
          return true;
        });
  }

  boolean has(ServerLimit limit) {
    return fixture instanceof ForgeContract.FullFixture full && full.limits().contains(limit);
  }

  void skipIf(ServerLimit limit) {
    assumeFalse(has(limit), "The server has the limit " + limit + ".");
  }

  int longList() {
    return fixture instanceof ForgeContract.FullFixture full ? full.longList() : 205;
  }

  /** Returns the first line of a thread that was opened on these lines. */
  int startOf(int startLine, int endLine) {
    return has(ServerLimit.NO_LINE_RANGES) ? endLine : startLine;
  }

  Snapshot read() {
    return session().feedback().read(fixture.ref().number());
  }

  TriageClient client() {
    return Triage.builder()
        .environment(fixture.environment())
        .clock(clock, clock)
        .forge(fixture.adapter())
        .build();
  }

  static List<String> bodies(List<Comment> comments) {
    return comments.stream().map(Comment::body).toList();
  }
}
