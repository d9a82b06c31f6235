package dev.prtriage.gitlab;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Faults;
import dev.prtriage.fake.gitlab.GitLabJson;
import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class GitLabAddressesTest extends GitLabFixture {
  private final List<HttpUrl> asked = new CopyOnWriteArrayList<>();

  /** Stands in for any site: it notes each address, and sends the request to the fake instead. */
  private final OkHttpClient toTheFake =
      new OkHttpClient.Builder()
          .addInterceptor(
              chain -> {
                HttpUrl url = chain.request().url();
                asked.add(url);
                String route = url.toString().substring(url.toString().indexOf("/api/v4"));
                return chain.proceed(
                    chain.request().newBuilder().url(forge.origin() + route).build());
              })
          .build();

  GitLabAddressesTest() {
    forge.repository().path = "org/team/shop";
  }

  @ParameterizedTest
  @CsvSource({
    "org/team/shop!12, , , https://gitlab.com",
    "https://gitlab.com/org/team/shop/merge_requests/12, , , https://gitlab.com",
    "org/team/shop!12, CI_API_V4_URL, https://git.test/api/v4/, https://git.test",
    "org/team/shop!12, GITLAB_HOST, git.test:8443, https://git.test:8443",
    "org/team/shop!12, CI_API_V4_URL, https://git.test/code/gl/api/v4, https://git.test/code/gl",
    "https://git.test/gl/org/team/shop/-/merge_requests/12/diffs, CI_API_V4_URL, https://git.test/gl/api/v4, https://git.test/gl",
    "org/team/shop!12, GITLAB_HOST, https://git.test/org, https://git.test/org",
  })
  void findsTheProjectOnItsSiteAndGivesAReferenceThatLeadsBack(
      String reference, String variable, String value, String site) {
    Map<String, String> environment = new HashMap<>(Map.of("GITLAB_TOKEN", FakeForge.TOKEN));
    if (variable != null) {
      environment.put(variable, value);
    }

    PrRef ref = run(GitLab.builder(), environment, reference).pullRequest().ref();
    TriageResult again = run(GitLab.builder(), environment, ref.toString());

    assertThat(ref).hasToString(site + "/org/team/shop/-/merge_requests/12");
    assertThat(again.envelope().status()).isEqualTo(Status.OK);
    assertThat(asked)
        .map(HttpUrl::toString)
        .filteredOn(url -> url.endsWith("/12"))
        .hasSize(2)
        .containsOnly(site + "/api/v4/projects/org%2Fteam%2Fshop/merge_requests/12");
  }

  @Test
  void anOldHttpLinkMeansTheSameSiteAndPrefix() {
    GitLab.Builder builder = GitLab.builder().siteUrl("https://git.test/gl").token(FakeForge.TOKEN);

    TriageResult result =
        run(builder, Map.of(), "http://git.test/gl/org/team/shop/merge_requests/12");

    assertThat(result.envelope().status()).isEqualTo(Status.OK);
    assertThat(asked).allMatch(HttpUrl::isHttps);
  }

  @Test
  void theBuildersSettingsNeedNoEnvironment() {
    GitLab.Builder builder =
        GitLab.builder()
            .siteUrl("https://git.test/gl")
            .apiUrl("https://api.git.test/api/v4")
            .tokenSupplier(() -> " " + FakeForge.TOKEN + "\n");

    TriageResult result =
        run(builder, Map.of(), "https://git.test/gl/org/team/shop/-/merge_requests/12");

    assertThat(result.envelope().status()).isEqualTo(Status.OK);
    assertThat(asked).extracting(HttpUrl::host).containsOnly("api.git.test");
  }

  @ParameterizedTest
  @CsvSource({
    "https://other.test/org/team/shop/-/merge_requests/12, UNSET, x",
    "https://gitlab.com/org/team/shop/-/merge_requests/12, CI_API_V4_URL, https://git.test/api/v4",
    "https://gitlab.com/org/team/shop/-/merge_requests/12, GITLAB_HOST, git.test",
  })
  void theEnvironmentsTokenStaysWithItsOwnSite(String reference, String variable, String value) {
    TriageResult result =
        run(GitLab.builder(), Map.of("GITLAB_TOKEN", FakeForge.TOKEN, variable, value), reference);

    assertThat(forge.requests())
        .isNotEmpty()
        .allMatch(request -> request.header("Authorization").isEmpty());
    assertThat(result.envelope().error().message())
        .contains("only a reference names", "CI_API_V4_URL");
  }

  @Test
  void aLoopbackAddressStandsInForThePublicSite() {
    PrRef ref = PrRef.parse("https://gitlab.com/org/team/shop/-/merge_requests/12");

    TriageResult result = run(GitLab.builder(), forge.environment(), ref.toString());

    assertThat(result.pullRequest())
        .extracting(PullRequest::ref, PullRequest::headSha)
        .containsExactly(ref, pr.headSha());
    assertThat(asked).extracting(HttpUrl::host).containsOnly("127.0.0.1");
  }

  @Test
  void aProjectThatMovedIsFollowedAndNamedAnew() {
    forge
        .faults()
        .replace(
            Faults.containing("old%2Fname"),
            request ->
                FakeResponse.text(301, "")
                    .header("Location", request.url().toString().replace("old%2Fname", "4711")));

    TriageResult result = forge.triage().build().run(PrRef.parse("old/name!12"));

    assertThat(result.envelope().status()).isEqualTo(Status.OK);
    assertThat(result.pullRequest().ref().shortForm()).isEqualTo("org/team/shop!12");
  }

  @Test
  void aPublicProjectWithoutATokenSaysThatDiscussionsNeedOne() {
    forge
        .faults()
        .replace(endingIn("/12"), request -> FakeResponse.json(GitLabJson.mergeRequest(forge, pr)));

    Failure error =
        run(GitLab.builder(), Map.of("CI_JOB_TOKEN", FakeForge.TOKEN), "org/team/shop!12")
            .envelope()
            .error();

    assertThat(error.code()).isEqualTo(ErrorCode.UNAUTHORIZED);
    assertThat(error.message()).contains("even on public projects", "GITLAB_TOKEN");
  }

  @Test
  void plainHttpToARemoteHostNeedsAskingFor() {
    GitLab.Builder builder = GitLab.builder().siteUrl("http://git.test").token(FakeForge.TOKEN);

    assertThat(run(builder, Map.of(), "org/team/shop!12").envelope().error().code())
        .isEqualTo(ErrorCode.MISCONFIGURED);
    assertThat(asked).isEmpty();
    assertThat(run(builder.allowPlainHttp(), Map.of(), "org/team/shop!12").envelope().status())
        .isEqualTo(Status.OK);
  }

  @Test
  void writesAreASecondApartUnlessSetOtherwise() {
    GitLab.Builder builder = GitLab.builder().siteUrl("https://git.test").httpClient(toTheFake);

    assertThat(builder.build().open(forge.repoRef(), forge.callContext()).writer().spacing())
        .hasSeconds(1);
    assertThat(
            builder
                .writeSpacing(Duration.ofMillis(200))
                .build()
                .open(forge.repoRef(), forge.callContext())
                .writer()
                .spacing())
        .hasMillis(200);
  }

  @Test
  void servesOnlyItsOwnSite() {
    GitLab gitLab = GitLab.builder().siteUrl("https://git.test").build();

    assertThat(Stream.of("gitlab:a/b", "gitlab:https://git.test/a/b", "https://gitlab.com/a/b"))
        .map(repo -> gitLab.serves(RepoRef.parse(repo), Map.of()))
        .containsExactly(true, true, false);
  }

  private TriageResult run(
      GitLab.Builder gitLab, Map<String, String> environment, String reference) {
    return forge
        .triage()
        .environment(environment)
        .forge(new ForEverySite(gitLab.httpClient(toTheFake).build()))
        .build()
        .run(PrRef.parse(reference));
  }

  /** Leaves no reference to the installed adapter, whose HTTP client would leave this machine. */
  private record ForEverySite(Forge adapter) implements Forge {
    @Override
    public String name() {
      return adapter.name();
    }

    @Override
    public ForgeSession open(RepoRef repo, CallContext context) {
      return adapter.open(repo, context);
    }
  }
}
