package dev.prtriage.contract;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.Forge;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.PrRef;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.testing.ForgeContract;
import dev.prtriage.testing.ServerFault;
import dev.prtriage.testing.ServerLimit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Runs the published contract on the loopback server. */
record FakeForgeFixture(FakeForge forge, Supplier<Forge> adapters)
    implements ForgeContract.FullFixture {
  FakeForgeFixture {
    forge.repository().writers.addAll(List.of("alice", "bob", "carol"));
  }

  @Override
  public Set<ServerLimit> limits() {
    return forge.dialect() == Dialect.GITLAB ? Set.of(ServerLimit.NO_REVIEW_BODIES) : Set.of();
  }

  @Override
  public Forge adapter() {
    return adapters.get();
  }

  @Override
  public PrRef ref() {
    return forge.ref();
  }

  @Override
  public Map<String, String> environment() {
    return forge.environment();
  }

  @Override
  public String push(Map<String, String> files) {
    return forge.pullRequest().push(files);
  }

  @Override
  public String thread(String login, String path, int startLine, int endLine, String body) {
    return Long.toString(
        forge.pullRequest().thread(login, path, startLine, endLine, body).root().id);
  }

  @Override
  public void reply(String commentId, String login, String body) {
    find(commentId).reply(login, body);
  }

  @Override
  public void resolve(String commentId) {
    find(commentId).resolved = true;
  }

  @Override
  public void comment(String login, String body) {
    forge.pullRequest().comment(login, body);
  }

  @Override
  public void review(String login, Comment.ReviewState verdict, String body) {
    forge.pullRequest().review(login, verdict, body);
  }

  @Override
  public void check(String name, CheckRun.Result result) {
    forge.pullRequest().gate.check(name, result);
  }

  @Override
  public void branch(String name) {
    // Any name is a branch here.
  }

  @Override
  public int issue(String login, String title, String body) {
    return forge.repository().openIssue(login, title, body).key.number();
  }

  @Override
  public void failRequests(IntPredicate which, ServerFault fault) {
    AtomicInteger number = new AtomicInteger();
    Predicate<FakeRequest> met = request -> which.test(number.incrementAndGet());
    forge.faults().clear();
    switch (fault) {
      case BAD_GATEWAY -> forge.faults().always(met, Fault.HTML_502);
      case DROPPED_CONNECTION -> forge.faults().always(met, Fault.DROP_BEFORE);
      case CUT_ANSWER -> forge.faults().always(met, Fault.TRUNCATED_BODY);
      case RATE_LIMIT -> forge.faults().always(met, Fault.SECONDARY_RATE_LIMIT);
      case BAD_TOKEN ->
          forge.faults().replace(met, request -> FakeResponse.error(401, "401 Unauthorized"));
      case LOGIN_PAGE -> forge.faults().replace(met, request -> FakeResponse.html(200, "Sign in"));
    }
  }

  @Override
  public void failReads() {
    forge.faults().always(request -> true, Fault.HTML_502);
  }

  @Override
  public void loseNextAnswer() {
    forge.faults().atWrite(1, Fault.HTML_502_AFTER);
  }

  @Override
  public void close() {
    forge.close();
  }

  private FakeThread find(String commentId) {
    return forge.pullRequest().threads.stream()
        .filter(thread -> thread.root().id == Long.parseLong(commentId))
        .findFirst()
        .orElseThrow();
  }
}
