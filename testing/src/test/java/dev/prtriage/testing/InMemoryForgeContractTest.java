package dev.prtriage.testing;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PrRef;
import dev.prtriage.snapshot.Comment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;

class InMemoryForgeContractTest extends ForgeContract {
  @Override
  protected Fixture openPullRequest() {
    InMemoryForge forge = new InMemoryForge();
    InMemoryPullRequest pull = forge.pullRequest("acme/shop#12");
    Map<String, InMemoryThread> threads = new HashMap<>();
    List.of("alice", "bob", "carol").forEach(forge::grantWriteAccess);
    return new FullFixture() {
      @Override
      public Forge adapter() {
        return forge.adapter("github");
      }

      @Override
      public PrRef ref() {
        return pull.ref();
      }

      @Override
      public String push(Map<String, String> files) {
        return pull.push(files);
      }

      @Override
      public String thread(String login, String path, int startLine, int endLine, String body) {
        InMemoryThread thread = pull.thread(login, path, startLine, endLine, body);
        threads.put(thread.id(), thread);
        return thread.id();
      }

      @Override
      public void reply(String commentId, String login, String body) {
        threads.get(commentId).reply(login, body);
      }

      @Override
      public void resolve(String commentId) {
        threads.get(commentId).resolve();
      }

      @Override
      public void comment(String login, String body) {
        pull.comment(login, body);
      }

      @Override
      public void failReads() {
        forge.failReads(ErrorCode.SERVER_ERROR);
      }

      @Override
      public void loseNextAnswer() {
        forge.loseAnyAnswer = true;
      }

      @Override
      public void review(String login, Comment.ReviewState verdict, String body) {
        pull.review(login, verdict, body);
      }

      @Override
      public void check(String name, CheckRun.Result result) {
        pull.state().gate.check(name, result);
      }

      @Override
      public void branch(String name) {
        // Any name is a branch here.
      }

      @Override
      public int issue(String login, String title, String body) {
        return forge.issue("acme/shop", login, title, body);
      }

      @Override
      public void failRequests(IntPredicate which, ServerFault fault) {
        AtomicInteger number = new AtomicInteger();
        ErrorCode code =
            switch (fault) {
              case BAD_GATEWAY -> ErrorCode.SERVER_ERROR;
              case DROPPED_CONNECTION, CUT_ANSWER -> ErrorCode.UNREACHABLE;
              case RATE_LIMIT -> ErrorCode.RATE_LIMITED;
              case BAD_TOKEN -> ErrorCode.UNAUTHORIZED;
              case LOGIN_PAGE -> ErrorCode.BAD_RESPONSE;
            };
        forge.beforeRequest =
            () -> {
              if (which.test(number.incrementAndGet())) {
                throw new ForgeException(code, "The test had this request fail.");
              }
            };
      }
    };
  }
}
