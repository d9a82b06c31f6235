package dev.prtriage.testing;

import dev.prtriage.forge.Forge;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PrRef;
import java.util.HashMap;
import java.util.Map;

class InMemoryForgeContractTest extends ForgeContract {
  @Override
  protected Fixture openPullRequest() {
    InMemoryForge forge = new InMemoryForge();
    InMemoryPullRequest pull = forge.pullRequest("acme/shop#12");
    Map<String, InMemoryThread> threads = new HashMap<>();
    return new Fixture() {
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
        forge.loseNextAnswer(RecordedWrite.Kind.REPLY);
      }
    };
  }
}
