package dev.prtriage.gitea;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PrRef;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Sites, tokens and CI jobs. */
class SettingsTest extends MockServerTestBase {
  @Test
  void theTokenGoesToItsOwnSite() {
    assertThat(client().run(PrRef.parse("gitea:acme/shop#12")).openFindings()).hasSize(1);

    assertThat(authorizations()).containsExactly("Bearer secret");
  }

  @Test
  void aSiteThatOnlyALinkNamesGetsNoTokenAndTheErrorSaysHowToGiveIt() {
    environment.remove("GITEA_URL");
    routes.remove("GET " + PULL);

    assertThat(client().run(ref()).error().message()).contains("GITEA_URL=" + server.url("/"));
    assertThat(authorizations()).containsExactly("null");
  }

  @Test
  void aLinkWithAPathPrefixWorksWithAndWithoutSettings() {
    prefix = "/git";
    environment.put("GITEA_URL", server.url(prefix).toString());
    TriageResult configured = client().run(ref());
    assertThat(client().run(configured.pullRequest().ref()).openFindings()).hasSize(1);
    assertThat(authorizations()).containsExactly("Bearer secret");

    environment.clear();

    assertThat(client().run(client().run(ref()).pullRequest().ref()).openFindings()).hasSize(1);
  }

  @Test
  void aShortReferenceNeedsASite() {
    environment.remove("GITEA_URL");

    assertThat(client().run(PrRef.parse("gitea:acme/shop#12")).error().code())
        .isEqualTo(ErrorCode.MISCONFIGURED);
  }

  @Test
  void itServesOnlyItsOwnSite() {
    assertThat(new Gitea().serves(ref().repo(), environment)).isTrue();
    assertThat(new Gitea().serves(ref().repo(), Map.of())).isFalse();
  }

  @Test
  void aJobOfGiteaActionsNamesItsPullRequestAndSite() {
    environment.put("GITHUB_SERVER_URL", environment.remove("GITEA_URL"));
    environment.putAll(
        Map.of(
            "GITEA_ACTIONS",
            "true",
            "GITHUB_REPOSITORY",
            "acme/shop",
            "GITHUB_REF",
            "refs/pull/12/head"));

    assertThat(
            client().run(new Gitea().currentPullRequest(environment).orElseThrow()).openFindings())
        .hasSize(1);
    assertThat(authorizations()).containsExactly("Bearer secret");
  }

  @Test
  void itsWorkflowsAreCiFiles() {
    assertThat(List.of(".gitea/workflows/ci.yml", ".forgejo/workflows/ci.yml", ".gitea/README.md"))
        .map(new Gitea()::isCiFile)
        .containsExactly(true, true, false);
  }

  @Test
  void theBacklogIsUnsupported() {
    assertThat(client().backlog(ref().repo()).error().code()).isEqualTo(ErrorCode.UNSUPPORTED);
  }

  private List<String> authorizations() {
    return requests.stream()
        .map(request -> String.valueOf(request.getHeaders().get("Authorization")))
        .distinct()
        .toList();
  }
}
