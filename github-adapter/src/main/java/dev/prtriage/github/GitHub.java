package dev.prtriage.github;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.Endpoint;
import dev.prtriage.http.ForgeSettings;
import dev.prtriage.http.HttpApi;
import dev.prtriage.http.Site;
import dev.prtriage.http.Token;
import dev.prtriage.http.Transport;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.snapshot.Snapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * The adapter for GitHub.com, GitHub Enterprise Server and ghe.com. A client finds it by itself;
 * build one only to change a setting. It is safe across threads, and all its calls share
 * connections and one view of the rate limit.
 *
 * <pre>{@code
 * GitHub github = GitHub.builder().siteUrl("https://git.example.com").token(token).build();
 * TriageClient client = Triage.builder().forge(github).build();
 * }</pre>
 *
 * <p>A token goes only to the site that it was given for. A reference to any other site is read
 * with the token that {@code gh} holds for that host, or else with none.
 */
public final class GitHub implements Forge {
  static final String NAME = "github";
  static final int REQUESTS_AT_ONCE = 16;
  private static final Duration WRITE_SPACING = Duration.ofSeconds(1);

  private final ForgeSettings settings;
  private final @Nullable HttpUrl graphQlUrl;
  private final GitHubSites sites = new GitHubSites();
  private final HostTokens hostTokens = new HostTokens();
  private final @Nullable AppTokens app;
  private final Transport transport;

  /** Makes an adapter that takes its addresses and token from the environment. */
  public GitHub() {
    this(new Builder());
  }

  private GitHub(Builder builder) {
    settings = builder.settings();
    graphQlUrl = builder.graphQlUrl;
    app = builder.appKey == null ? null : new AppTokens(builder.appKey);
    transport = new Transport(settings, REQUESTS_AT_ONCE);
  }

  /** Returns a builder in which every setting has its default. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public boolean serves(RepoRef repo, Map<String, String> environment) {
    return settings.serves(repo, environment, sites);
  }

  @Override
  public Set<String> tokenVariables() {
    return Set.copyOf(sites.tokenVariables());
  }

  @Override
  public void release() {
    transport.release();
  }

  @Override
  public ForgeSession open(RepoRef repo, CallContext context) {
    GitHubApi api = api(repo, context);
    return new GitHubSession(api, settings.spacing(api.rest().endpoint().site(), WRITE_SPACING));
  }

  @Override
  public Optional<List<PullRequest>> myPullRequests(CallContext context) {
    return Optional.of(api(ForgeSettings.anyRepository(NAME), context))
        .filter(GitHubApi::hasToken)
        .map(api -> new GitHubPullRequestReader(api).mine());
  }

  private GitHubApi api(RepoRef repo, CallContext context) {
    Endpoint rest = signIn(repo, context);
    Site site = rest.site();
    Endpoint graphQl =
        new Endpoint(
            new Site(site.web(), graphQlUrl(site, context.environment())),
            rest.token(),
            rest.configured());
    GitHubDialect dialect = new GitHubDialect();
    return new GitHubApi(
        transport.open(rest, dialect, context),
        transport.open(graphQl, dialect, context),
        RepoRef.of(NAME, rest.originFor(repo), repo.path()));
  }

  private Endpoint signIn(RepoRef repo, CallContext context) {
    Endpoint endpoint = settings.endpoint(repo, context.environment(), sites);
    if (app == null || !serves(repo, context.environment())) {
      return hostTokens.complete(endpoint, context);
    }
    HttpApi asApp =
        transport.open(
            endpoint.withToken(app.appToken(context.clock())), new GitHubDialect(), context);
    return endpoint.withToken(app.installationTokens(asApp).in(repo));
  }

  private HttpUrl graphQlUrl(Site site, Map<String, String> environment) {
    if (graphQlUrl != null && Addresses.sameOrigin(graphQlUrl, site.api())) {
      return graphQlUrl;
    }
    boolean fromBuilder = settings.siteUrl() != null || settings.apiUrl() != null;
    return fromBuilder ? GitHubSites.graphQlOf(site.api()) : sites.graphQlOf(site, environment);
  }

  @Override
  public Optional<PrRef> currentPullRequest(Map<String, String> environment) {
    return ActionsJob.pullRequest(environment);
  }

  @Override
  public Optional<Snapshot> readSaved(List<String> texts, Instant readAt) {
    return SavedResponseReader.read(texts, readAt);
  }

  /**
   * Sets up a {@link GitHub}. It is not thread-safe. A malformed value throws {@link
   * IllegalArgumentException}.
   */
  public static final class Builder {
    private @Nullable HttpUrl siteUrl;
    private @Nullable HttpUrl apiUrl;
    private @Nullable HttpUrl graphQlUrl;
    private @Nullable Token token;
    private @Nullable AppKey appKey;
    private @Nullable OkHttpClient httpClient;
    private boolean allowPlainHttp;
    private @Nullable Duration writeSpacing;

    private Builder() {}

    /**
     * Sets the site that people browse, such as {@code https://git.example.com}. Short references
     * mean this site, and the API addresses follow from it. The default is the environment's, else
     * GitHub.com.
     */
    public Builder siteUrl(String url) {
      siteUrl = Addresses.parse(url, "siteUrl");
      return this;
    }

    /**
     * Sets the base of the REST API. The default follows from the site, else is {@code
     * GITHUB_API_URL}.
     */
    public Builder apiUrl(String url) {
      apiUrl = Addresses.parse(url, "apiUrl");
      return this;
    }

    /**
     * Sets the GraphQL address, which must be on the REST API's host. The default follows from that
     * API's address, else is {@code GITHUB_GRAPHQL_URL}.
     */
    public Builder graphQlUrl(String url) {
      graphQlUrl = Addresses.parse(url, "graphQlUrl");
      return this;
    }

    /**
     * Sets the token for this adapter's site; white space around it is ignored. The default is
     * {@code GH_TOKEN} or {@code GITHUB_TOKEN} where the environment is set up for the same site,
     * then {@code gh auth token}.
     */
    public Builder token(String token) {
      this.token = Token.of(token);
      return this;
    }

    /**
     * Sets the source of a token that expires, in place of {@link #token}. It is asked before each
     * request, from any thread, so it should keep its token while that is valid.
     */
    public Builder tokenSupplier(Supplier<String> supplier) {
      token = Token.from(supplier);
      return this;
    }

    /**
     * As {@link #tokenSupplier}, for a service that has a token for each repository. The source is
     * asked only about repositories on this adapter's site.
     *
     * @since 0.3.0
     */
    public Builder tokenForRepository(Function<RepoRef, String> source) {
      token = Token.forEachRepository(source);
      return this;
    }

    /**
     * Signs in as a GitHub App, in place of any token. The adapter finds the installation of each
     * repository on its site, and keeps that installation's token until it is about to expire.
     *
     * @param id the App ID or the Client ID
     * @param privateKey the text of the {@code .pem} file that GitHub hands out, or that key in
     *     PKCS#8
     * @since 0.3.0
     */
    public Builder app(String id, String privateKey) {
      appKey =
          new AppKey(
              Objects.requireNonNull(id, "id"), Objects.requireNonNull(privateKey, "privateKey"));
      return this;
    }

    /**
     * Sets the client whose proxy, certificates, interceptors and connections are used. The adapter
     * follows redirects itself, and never lets the client send a write again.
     */
    public Builder httpClient(OkHttpClient client) {
      httpClient = Objects.requireNonNull(client, "client");
      return this;
    }

    /**
     * Allows plain HTTP to hosts other than loopback, where anyone on the way can read the token.
     */
    public Builder allowPlainHttp() {
      allowPlainHttp = true;
      return this;
    }

    /**
     * Sets the pause between writes. The default is one second, as GitHub asks, and none on
     * loopback.
     */
    public Builder writeSpacing(Duration spacing) {
      writeSpacing = ForgeSettings.checkedSpacing(spacing);
      return this;
    }

    /**
     * Returns the adapter. It sends no request.
     *
     * @throws IllegalArgumentException if the GraphQL and REST addresses are on different hosts
     */
    public GitHub build() {
      return new GitHub(this);
    }

    private ForgeSettings settings() {
      HttpUrl api =
          apiUrl == null && graphQlUrl != null ? GitHubSites.apiBeside(graphQlUrl) : apiUrl;
      if (api != null && graphQlUrl != null && !Addresses.sameOrigin(api, graphQlUrl)) {
        throw new IllegalArgumentException(
            "graphQlUrl and apiUrl share one token, so they must be on the same host.");
      }
      return new ForgeSettings(siteUrl, api, token, httpClient, allowPlainHttp, writeSpacing);
    }
  }
}
