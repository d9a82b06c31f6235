package dev.prtriage.gitlab;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.http.Addresses;
import dev.prtriage.http.Endpoint;
import dev.prtriage.http.ForgeSettings;
import dev.prtriage.http.HttpApi;
import dev.prtriage.http.Token;
import dev.prtriage.http.Transport;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * GitLab.com, or a self-managed GitLab. It is immutable and safe across threads.
 *
 * <p>By default the site is the one in {@code CI_API_V4_URL}, else {@code GITLAB_HOST}, else
 * GitLab.com, and its token is {@code GITLAB_TOKEN}, else the one that {@code glab} holds for that
 * host. A token needs the scope {@code read_api} to read and {@code api} to write. It goes to its
 * own site only, whatever a reference names.
 *
 * <pre>{@code
 * TriageClient client = Triage.builder()
 *     .forge(GitLab.builder().siteUrl("https://git.example.com").token(token).build())
 *     .build();
 * }</pre>
 */
public final class GitLab implements Forge {
  static final String NAME = "gitlab";

  /** GitLab limits requests a minute and not at once. */
  private static final int REQUESTS_AT_ONCE = 20;

  /** GitLab.com takes 60 notes a minute. */
  private static final Duration WRITE_SPACING = Duration.ofSeconds(1);

  private static final GitLabSites SITES = new GitLabSites();

  private final ForgeSettings settings;
  private final Transport transport;
  private final GlabTokens glabTokens = new GlabTokens();

  /** Makes the adapter with every default, as {@link ServiceLoader} does. */
  public GitLab() {
    this(builder());
  }

  private GitLab(Builder builder) {
    settings =
        new ForgeSettings(
            builder.siteUrl,
            builder.apiUrl,
            builder.token,
            builder.httpClient,
            builder.allowPlainHttp,
            builder.writeSpacing);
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
  public Set<String> tokenVariables() {
    return Set.copyOf(SITES.tokenVariables());
  }

  @Override
  public void release() {
    transport.release();
  }

  @Override
  public ForgeSession open(RepoRef repo, CallContext context) {
    GitLabApi api = api(repo, context);
    return new GitLabSession(api, settings.spacing(api.http().endpoint().site(), WRITE_SPACING));
  }

  @Override
  public Optional<List<PullRequest>> myPullRequests(CallContext context) {
    return Optional.of(api(ForgeSettings.anyRepository(NAME), context))
        .filter(api -> api.http().endpoint().token() != null)
        .map(api -> new GitLabPullRequestReader(api).mine());
  }

  private GitLabApi api(RepoRef repo, CallContext context) {
    Endpoint endpoint =
        glabTokens.complete(settings.endpoint(repo, context.environment(), SITES), context);
    HttpApi http = transport.open(endpoint, new GitLabDialect(endpoint), context);
    return new GitLabApi(http, Project.of(repo, endpoint));
  }

  /**
   * Returns the merge request of a merge request pipeline, or the open one of a branch pipeline.
   *
   * @throws IllegalStateException if the branch has several, or the job's variables are malformed
   */
  @Override
  public Optional<PrRef> currentPullRequest(Map<String, String> environment) {
    return CiJob.mergeRequest(environment);
  }

  /** Sets up a {@link GitLab}. Not thread-safe. */
  public static final class Builder {
    private @Nullable HttpUrl siteUrl;
    private @Nullable HttpUrl apiUrl;
    private @Nullable Token token;
    private @Nullable OkHttpClient httpClient;
    private boolean allowPlainHttp;
    private @Nullable Duration writeSpacing;

    private Builder() {}

    /**
     * Sets where people browse the site, with its path prefix if it has one, such as {@code
     * https://example.com/gitlab}. The default follows from the API's address.
     *
     * @throws IllegalArgumentException if it is no plain http(s) address
     */
    public Builder siteUrl(String url) {
      siteUrl = Addresses.parse(url, "siteUrl");
      return this;
    }

    /**
     * Sets the API's address. The default is {@code /api/v4} below the site.
     *
     * @throws IllegalArgumentException if it is no plain http(s) address
     */
    public Builder apiUrl(String url) {
      apiUrl = Addresses.parse(url, "apiUrl");
      return this;
    }

    /**
     * Sets a personal, project, group or OAuth token; a CI job's token cannot read discussions.
     * White space around it is dropped. The default is {@code GITLAB_TOKEN}, if the environment
     * names the same site.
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

    /**
     * Sets the pause between writes. The default is one second, and none on loopback.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Builder writeSpacing(Duration spacing) {
      writeSpacing = ForgeSettings.checkedSpacing(spacing);
      return this;
    }

    /** Returns the adapter. Later changes to this builder do not reach it. */
    public GitLab build() {
      return new GitLab(this);
    }
  }
}
