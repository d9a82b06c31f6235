package dev.prtriage.fake;

import dev.prtriage.Triage;
import dev.prtriage.TriageBuilder;
import dev.prtriage.forge.CallContext;
import dev.prtriage.internal.fake.FakePullRequest;
import dev.prtriage.internal.fake.FakeRepository;
import dev.prtriage.internal.fake.FakeSite;
import dev.prtriage.internal.fake.FakeWrite;
import dev.prtriage.internal.fake.Viewer;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.testing.FakeClock;
import dev.prtriage.testing.InMemoryForge;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;

/**
 * A loopback server that shows one repository of an {@link InMemoryForge} in one forge's API.
 *
 * <pre>{@code
 * try (FakeForge forge = FakeForge.start(Dialect.GITLAB)) {
 *   forge.pullRequest().thread("alice", "src/Cart.java", 3, "This can be null.");
 *   forge.faults().atRequest(1, Fault.HTML_502);
 *   TriageResult result = forge.triage().build().run(forge.ref());
 * }
 * }</pre>
 *
 * <p>To add a route, add a line to the {@code addTo} of its class in {@code github} or {@code
 * gitlab}, and change the state through {@link Viewer}, which logs the write.
 *
 * <p>Routes run one at a time. A test changes the state between its calls, or from a {@link
 * Faults#before} hook.
 */
public final class FakeForge implements AutoCloseable {
  public static final String TOKEN = "fake-secret-token";

  private final MockWebServer server = new MockWebServer();
  private final Dialect dialect;
  private final InMemoryForge memory = new InMemoryForge();
  private final FakeClock clock = memory.clock();
  private final FakeRepository repository;
  private final Router router = new Router();
  private final Faults faults = new Faults(this);
  private final List<FakeRequest> requests = new CopyOnWriteArrayList<>();

  private FakeForge(Dialect dialect) {
    this.dialect = dialect;
    FakeSite site = ((FakeSite.Front) memory.adapter(dialect.name())).site();
    site.useServerIdsAndTimes(clock::advance);
    repository = site.repository(RepoRef.of(dialect.name(), null, "acme/shop"));
  }

  /** Starts a forge that holds acme/shop, with pull request 12 open and no feedback on it. */
  public static FakeForge start(Dialect dialect) {
    FakeForge forge = new FakeForge(dialect);
    forge.repository.open(12).title = "Add a cart";
    forge.install(dialect.routes());
    forge.listen();
    return forge;
  }

  /** Adds routes. They take precedence over those that were there. */
  public <R extends Routes> R install(R routes) {
    routes.addTo(router, this);
    return routes;
  }

  /** Returns a builder whose environment and clock lead to this forge and nowhere else. */
  public TriageBuilder triage() {
    return Triage.builder().environment(environment()).clock(clock, clock);
  }

  /** Returns the variables that point every adapter here. The caller may change the map. */
  public Map<String, String> environment() {
    Map<String, String> environment = new HashMap<>();
    Dialect.BUILT_IN.forEach(each -> environment.putAll(each.environment(origin(), TOKEN)));
    environment.putAll(dialect.environment(origin(), TOKEN));
    return environment;
  }

  /** Returns the context of one call, for tests that use an adapter directly. */
  public CallContext callContext() {
    return CallContext.builder()
        .environment(environment())
        .clock(clock)
        .sleeper(clock)
        .deadline(clock.instant().plusSeconds(60))
        .build();
  }

  /** Returns the scheme, host and port. */
  public String origin() {
    return "http://127.0.0.1:" + server.getPort();
  }

  /** Returns the short reference of {@link #pullRequest()}. */
  public PrRef ref() {
    return repoRef().pullRequest(pullRequest().number);
  }

  public RepoRef repoRef() {
    return RepoRef.of(dialect.name(), null, repository.path);
  }

  /** Returns the pull request that is there from the start. */
  public FakePullRequest pullRequest() {
    return repository.pullRequests.get(12);
  }

  /** Returns the forge behind the server, whose adapter shows the same state. */
  public InMemoryForge inMemory() {
    return memory;
  }

  public Dialect dialect() {
    return dialect;
  }

  public FakeRepository repository() {
    return repository;
  }

  public Viewer viewer() {
    return repository.viewer;
  }

  public FakeClock clock() {
    return clock;
  }

  public Faults faults() {
    return faults;
  }

  /** Returns every request that arrived, carried out or not. The caller may clear the list. */
  public List<FakeRequest> requests() {
    return requests;
  }

  /** Returns the writes that were carried out, in order. The caller may clear the list. */
  public List<FakeWrite> writes() {
    return viewer().writes;
  }

  /** Answers a request as if no fault were set. */
  public synchronized FakeResponse carryOut(FakeRequest request) {
    if (!request.header("Authorization").endsWith(" " + TOKEN)) {
      return FakeResponse.error(401, "401 Unauthorized");
    }
    return router.answer(request);
  }

  private void listen() {
    server.setServerSocketFactory(new PromptSockets());
    server.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest recorded) {
            FakeRequest request = FakeRequest.of(recorded);
            requests.add(request);
            return faults.answer(request).toMockResponse();
          }
        });
    try {
      server.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    server.close();
  }

  @Override
  public String toString() {
    return dialect.name();
  }
}
