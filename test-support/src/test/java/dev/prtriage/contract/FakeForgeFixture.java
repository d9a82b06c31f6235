package dev.prtriage.contract;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.Fault;
import dev.prtriage.forge.Forge;
import dev.prtriage.internal.fake.FakeThread;
import dev.prtriage.model.PrRef;
import dev.prtriage.testing.ForgeContract;
import java.util.Map;
import java.util.function.Supplier;

/** Runs the published contract on the loopback server. */
record FakeForgeFixture(FakeForge forge, Supplier<Forge> adapters)
    implements ForgeContract.Fixture {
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
