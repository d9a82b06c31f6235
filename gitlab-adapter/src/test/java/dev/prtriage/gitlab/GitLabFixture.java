package dev.prtriage.gitlab;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;

/** A fake GitLab for each test, and ways to answer with JSON of the real service's shape. */
abstract class GitLabFixture {
  final FakeForge forge = FakeForge.start(Dialect.GITLAB);
  final FakePullRequest pr = forge.pullRequest();

  @AfterEach
  void stopForge() {
    forge.close();
  }

  ForgeSession session() {
    return new GitLab().open(forge.repoRef(), forge.callContext());
  }

  Snapshot read() {
    return session().feedback().read(pr.number);
  }

  TriageResult run() {
    return forge.triage().build().run(forge.ref());
  }

  /** Answers with this as the only page. HEAD stands for the head's id. */
  void serve(String pathEnd, String json) {
    forge
        .faults()
        .replace(
            endingIn(pathEnd),
            request ->
                FakeResponse.jsonText(200, json.replace("HEAD", pr.headSha()))
                    .header("x-next-page", ""));
  }

  static Predicate<FakeRequest> endingIn(String pathEnd) {
    return request -> request.url().encodedPath().endsWith(pathEnd);
  }
}
