package dev.prtriage.gitea;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.Endpoint;
import dev.prtriage.http.ForgeSettings;
import dev.prtriage.http.Token;
import dev.prtriage.http.Transport;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * The adapter for a Gitea server. It is safe across threads.
 *
 * <p>By default the site is the one in {@code GITEA_URL}, and its token is {@code GITEA_TOKEN}. A
 * token needs the scopes {@code read:user}, {@code read:repository} and {@code read:issue} to read,
 * and {@code write:repository} and {@code write:issue} to write. It goes to its own site only,
 * whatever a reference names.
 *
 * <pre>{@code
 * TriageClient client = Triage.builder()
 *     .forge(Gitea.builder().siteUrl("https://git.example.com").token(token).build())
 *     .build();
 * }</pre>
 *
 * @since 0.3.0
 */
public final class Gitea implements Forge {
  static final String NAME = "gitea";

  /** Gitea has no rate limit, and often runs on a small machine. */
  private static final int REQUESTS_AT_ONCE = 8;

  private static final GiteaSites SITES = new GiteaSites();
  private static final Pattern CI_FILE =
      Pattern.compile("(?is)\\.(?:gitea|forgejo)/(?:workflows|actions)/.*");
  private static final Pattern JOB_REF = Pattern.compile("refs/pull/(\\d{1,9})/(?:head|merge)");

  private final ForgeSettings settings;
  private final Transport transport;
  private final ServerCalls serverCalls = new ServerCalls();

  /** Makes an adapter that takes its address and token from the environment. */
  public Gitea() {
    this(builder());
  }

  private Gitea(Builder builder) {
    settings =
        new ForgeSettings(
            builder.siteUrl, null, builder.token, builder.httpClient, builder.allowPlainHttp, null);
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
    return settings.serves(repo, environment, SITES);
  }

  @Override
  public ForgeSession open(RepoRef repo, CallContext context) {
    return new GiteaSession(api(repo, context));
  }

  @Override
  public Optional<List<PullRequest>> myPullRequests(CallContext context) {
    RepoRef any = ForgeSettings.anyRepository(NAME);
    Endpoint endpoint = settings.endpoint(any, context.environment(), SITES);
    return endpoint.token() == null || endpoint.site().equals(SITES.publicSite())
        ? Optional.empty()
        : Optional.of(new GiteaPullRequestReader(api(any, context)).mine());
  }

  private GiteaApi api(RepoRef repo, CallContext context) {
    Endpoint endpoint = SITES.complete(settings.endpoint(repo, context.environment(), SITES), repo);
    return new GiteaApi(
        transport.open(endpoint, new GiteaDialect(endpoint), context), repo, serverCalls);
  }

  /** Returns the pull request of a job of Gitea Actions, which names it in GitHub's variables. */
  @Override
  public Optional<PrRef> currentPullRequest(Map<String, String> environment) {
    Matcher ref = JOB_REF.matcher(environment.getOrDefault("GITHUB_REF", "").strip());
    String repo = environment.getOrDefault("GITHUB_REPOSITORY", "").strip();
    return GiteaSites.isActionsJob(environment) && ref.matches() && !repo.isEmpty()
        ? Optional.of(RepoRef.of(NAME, null, repo).pullRequest(Integer.parseInt(ref.group(1))))
        : Optional.empty();
  }

  @Override
  public Set<String> tokenVariables() {
    return Set.copyOf(SITES.tokenVariables());
  }

  @Override
  public boolean isCiFile(String path) {
    return CI_FILE.matcher(path).matches();
  }

  @Override
  public void release() {
    transport.release();
  }

  /** Sets up a {@link Gitea}. Not thread-safe. */
  public static final class Builder {
    private @Nullable HttpUrl siteUrl;
    private @Nullable Token token;
    private @Nullable OkHttpClient httpClient;
    private boolean allowPlainHttp;

    private Builder() {}

    /**
     * Sets where people browse the site, with its path prefix if it has one. The default is {@code
     * GITEA_URL}.
     *
     * @throws IllegalArgumentException if it is no plain http(s) address
     */
    public Builder siteUrl(String url) {
      siteUrl = Addresses.parse(url, "siteUrl");
      return this;
    }

    /**
     * Sets an access token. The default is {@code GITEA_TOKEN}, if {@code GITEA_URL} names the same
     * site.
     *
     * @throws IllegalArgumentException if it is blank
     */
    public Builder token(String token) {
      this.token = Token.of(token);
      return this;
    }

    /**
     * Sets the source of a token that expires. It is asked before each request, from any thread.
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

    /** Sets the client whose proxy, certificates, interceptors and connections to use. */
    public Builder httpClient(OkHttpClient client) {
      httpClient = Objects.requireNonNull(client, "client");
      return this;
    }

    /**
     * Allows plain HTTP, which shows the token on the network. By default only loopback may use it.
     */
    public Builder allowPlainHttp() {
      allowPlainHttp = true;
      return this;
    }

    /** Returns the adapter. It sends no request. */
    public Gitea build() {
      return new Gitea(this);
    }
  }
}
