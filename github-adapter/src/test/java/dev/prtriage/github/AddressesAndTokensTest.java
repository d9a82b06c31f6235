package dev.prtriage.github;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.PrRef;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import okhttp3.ConnectionSpec;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sees where requests would go. The client answers them itself, and opens no connection. */
class AddressesAndTokensTest {
  private static final String ENTERPRISE = "https://git.example.test/acme/shop/pull/12";

  private final List<Request> requests = new CopyOnWriteArrayList<>();
  private final Map<String, String> environment = new HashMap<>(Map.of("GH_TOKEN", "ambient"));
  private final GitHub.Builder github =
      GitHub.builder()
          .httpClient(
              new OkHttpClient.Builder()
                  .connectionSpecs(List.of(ConnectionSpec.CLEARTEXT))
                  .dns(
                      host -> {
                        throw new UnknownHostException(host);
                      })
                  .addInterceptor(chain -> notFound(chain.request()))
                  .build());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "acme/shop#12",
        "https://github.com/acme/shop/pull/12",
        "http://github.com/acme/shop/pull/12"
      })
  void theEnvironmentsTokenBelongsToThePublicSite(String ref) {
    environment.put("GITHUB_TOKEN", "second");

    assertThat(sent(ref)).containsExactly("https://api.github.com/graphql ambient");
  }

  @ParameterizedTest
  @CsvSource({
    "GITHUB_API_URL, https://git.example.test/api/v3/, https://git.example.test/api/graphql",
    "GITHUB_API_URL, https://api.acme.ghe.com, https://api.acme.ghe.com/graphql",
    "GITHUB_SERVER_URL, https://acme.ghe.com, https://api.acme.ghe.com/graphql",
    "GITHUB_GRAPHQL_URL, https://git.example.test/api/graphql, https://git.example.test/api/graphql"
  })
  void anyOfTheAddressVariablesMovesShortReferencesAndTheToken(
      String variable, String value, String graphQl) {
    environment.put(variable, value);

    assertThat(sent("acme/shop#12")).containsExactly(graphQl + " ambient");
    assertThat(sent("https://github.com/acme/shop/pull/12"))
        .allMatch(line -> line.matches("https://api.github.com/repos/\\S+ none"));
  }

  @Test
  void aSiteThatOnlyAReferenceNamesGetsNoneOfTheTokens() {
    environment.put("GH_ENTERPRISE_TOKEN", "enterprise");
    github.token("given");

    assertThat(sent(ENTERPRISE))
        .contains("https://git.example.test/api/v3/repos/acme/shop/pulls/12 none")
        .allMatch(line -> line.endsWith(" none"));
  }

  @Test
  void theBuildersSiteGetsTheBuildersTokenAndNeverTheEnvironments() {
    github.siteUrl("https://git.example.test");
    assertThat(sent("acme/shop#12")).allMatch(line -> line.endsWith(" none"));

    github.token("given");
    assertThat(sent(ENTERPRISE)).containsExactly("https://git.example.test/api/graphql given");
    assertThat(sent("https://github.com/acme/shop/pull/12"))
        .containsExactly("https://api.github.com/graphql ambient");
  }

  @Test
  void aLoopbackAddressStandsInForThePublicSite() {
    github.apiUrl("http://127.0.0.1:9");

    assertThat(sent("https://github.com/acme/shop/pull/12"))
        .containsExactly("http://127.0.0.1:9/graphql ambient");
  }

  @Test
  void theEnterpriseTokenGoesToTheHostNamedWithIt() {
    environment.putAll(Map.of("GH_ENTERPRISE_TOKEN", "enterprise", "GH_HOST", "git.example.test"));
    github.allowPlainHttp();

    assertThat(sent(ENTERPRISE)).containsExactly("https://git.example.test/api/graphql enterprise");
    assertThat(sent("https://other.example.test/acme/shop/pull/12"))
        .allMatch(line -> line.endsWith(" none"));
    assertThat(sent(ENTERPRISE.replace("https", "http")))
        .allMatch(line -> line.startsWith("https://git.example.test/"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void ghIsAskedLastAndOnlyForTheHostsOwnToken(@TempDir Path bin) throws IOException {
    Path gh =
        Files.writeString(
            bin.resolve("gh"),
            "#!/bin/sh\n[ \"$4\" = other.example.test ] && exit 1\necho \"${GH_TOKEN:-stored-for-$4}\"\n");
    assertThat(gh.toFile().setExecutable(true)).isTrue();
    environment.put("PATH", bin.toString());

    assertThat(sent("acme/shop#12")).containsExactly("https://api.github.com/graphql ambient");
    assertThat(sent(ENTERPRISE))
        .containsExactly("https://git.example.test/api/graphql stored-for-git.example.test");
    assertThat(sent("https://other.example.test/acme/shop/pull/12"))
        .allMatch(line -> line.endsWith(" none"));
    environment.put("GH_TOKEN", " ");
    assertThat(sent("acme/shop#12"))
        .containsExactly("https://api.github.com/graphql stored-for-github.com");
  }

  @Test
  void plainHttpToARemoteHostNeedsPermission() {
    github.siteUrl("http://git.example.test").token("given");
    assertThat(run("acme/shop#12").code()).isEqualTo(ErrorCode.MISCONFIGURED);
    assertThat(requests).isEmpty();

    github.allowPlainHttp();
    assertThat(sent("acme/shop#12")).containsExactly("http://git.example.test/api/graphql given");
  }

  @Test
  void anUnusableAddressIsNamedButNotShown() {
    environment.put("GITHUB_API_URL", "https://me:hunter2@git.example.test");

    assertThat(run("acme/shop#12").message()).contains("GITHUB_API_URL").doesNotContain("hunter2");
    assertThatThrownBy(() -> github.apiUrl("git.example.test"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("apiUrl");
    assertThatThrownBy(
            () -> github.apiUrl("https://a.test").graphQlUrl("https://b.test/graphql").build())
        .hasMessageContaining("same host");
  }

  @Test
  void aPrivateRepositoryWithoutATokenSaysHowToGiveOne() {
    environment.clear();

    assertThat(run("acme/shop#12").message()).contains("acme/shop#12", "GH_TOKEN", "gh auth login");
  }

  @Test
  void theTokenOfAGheComSiteThatGhIsPointedAtStaysThere() {
    environment.put("GH_HOST", "acme.ghe.com");

    assertThat(sent("acme/shop#12")).containsExactly("https://api.acme.ghe.com/graphql ambient");
    assertThat(sent("https://github.com/acme/shop/pull/12"))
        .allMatch(request -> request.endsWith(" none"));
  }

  @Test
  void anEnterpriseServerInGhHostIsTheDefaultAndGetsOnlyItsOwnToken() {
    environment.put("GH_HOST", "git.example.test");
    assertThat(sent("acme/shop#12"))
        .allMatch(line -> line.startsWith("https://git.example.test/") && line.endsWith(" none"));

    environment.put("GH_ENTERPRISE_TOKEN", "enterprise");
    assertThat(sent("acme/shop#12"))
        .containsExactly("https://git.example.test/api/graphql enterprise");
    assertThat(sent("https://github.com/acme/shop/pull/12"))
        .containsExactly("https://api.github.com/graphql ambient");

    github.token("given");
    assertThat(sent("acme/shop#12")).containsExactly("https://api.github.com/graphql given");
  }

  /** Calls the adapter itself: a client could pick the installed one, which does connect. */
  private Failure run(String reference) {
    PrRef ref = PrRef.parse(reference);
    CallContext context =
        CallContext.builder()
            .environment(environment)
            .clock(Clock.systemUTC())
            .sleeper(wait -> {})
            .deadline(Instant.now().plusSeconds(60))
            .build();
    return assertThrows(
            ForgeException.class,
            () -> github.build().open(ref.repo(), context).feedback().read(ref.number()))
        .failure();
  }

  /** Returns the address and the token of each request that a run on the reference sends. */
  private List<String> sent(String ref) {
    int before = requests.size();
    run(ref);
    List<String> sent =
        requests.stream()
            .skip(before)
            // A run that fails leaves its side requests behind; they would count for the next.
            .filter(request -> request.url().query() == null)
            .map(
                request ->
                    request.url()
                        + " "
                        + Objects.requireNonNullElse(request.header("Authorization"), "none")
                            .replace("Bearer ", ""))
            .toList();
    assertThat(sent).isNotEmpty();
    return sent;
  }

  private Response notFound(Request request) {
    requests.add(request);
    return new Response.Builder()
        .request(request)
        .protocol(Protocol.HTTP_1_1)
        .code(404)
        .message("")
        .body(ResponseBody.EMPTY)
        .build();
  }
}
