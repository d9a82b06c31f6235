package dev.prtriage.github;

import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.snapshot.Snapshot;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;

/** Gives each test a new GitHub, with one file in its pull request. */
abstract class GitHubFixture {
  static final String CART = "src/Cart.java";

  @AutoClose final FakeForge forge = FakeForge.start(Dialect.GITHUB);
  final FakePullRequest pr =
      forge
          .pullRequest()
          .file(
              CART,
              IntStream.rangeClosed(1, 60)
                  .mapToObj(i -> "line " + i + "\n")
                  .collect(Collectors.joining()));

  static Predicate<FakeRequest> operation(String name) {
    return request -> request.operation().equals(name);
  }

  ForgeSession session() {
    return new GitHub().open(forge.repoRef(), forge.callContext());
  }

  Snapshot read() {
    return session().feedback().read(pr.number);
  }

  /** Changes the text of the answers to a query. */
  void edit(String operation, UnaryOperator<String> change) {
    forge
        .faults()
        .rewrite(
            operation(operation),
            answer -> FakeResponse.jsonText(200, change.apply(answer.body())));
  }

  static String withError(String answer, String type, String path) {
    return "{\"errors\":[{\"type\":\"%s\",\"message\":\"No.\",\"path\":[\"%s\"]}],%s"
        .formatted(type, path.replace(".", "\",\""), answer.substring(1));
  }

  List<String> addThreads(int count) {
    List<String> points = IntStream.range(0, count).mapToObj(i -> "Point " + i).toList();
    points.forEach(point -> pr.thread("alice", CART, 1, point));
    return points;
  }

  static List<String> points(Snapshot snapshot) {
    return snapshot.threads().stream().map(thread -> thread.root().body()).toList();
  }
}
