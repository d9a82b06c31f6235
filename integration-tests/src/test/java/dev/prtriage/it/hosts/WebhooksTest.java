package dev.prtriage.it.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.gitea.GiteaWebhook;
import dev.prtriage.github.GitHubWebhook;
import dev.prtriage.gitlab.GitLabWebhook;
import dev.prtriage.model.PrRef;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import okio.ByteString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a delivery to the pull request to read again. The events' quotes are written as '. */
class WebhooksTest {
  private static final String SECRET = "a secret of 32 bytes, no more...";
  private static final String SHOP = "https://git.example.com/acme/shop";
  private static final String PROJECT = "'project':{'web_url':'" + SHOP + "'}";

  private final GitHubWebhook github = GitHubWebhook.withSecret(SECRET + "\n");
  private final GitLabWebhook gitlab = GitLabWebhook.withSecret(SECRET);
  private final GiteaWebhook gitea = GiteaWebhook.withSecret(SECRET);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'pull_request':{'number':12,'title':'Größe ✨'}",
        "'issue':{'number':12,'pull_request':{}}",
        "'check_suite':{'pull_requests':[{'number':12}]}"
      })
  void gitHubsEventsNameThePullRequestAsJsonOrAsAForm(String part) {
    assertThat(fromGitHub(event(part))).contains(PrRef.parse(SHOP + "/pull/12"));
    assertThat(fromGitHub(form(event(part)))).contains(PrRef.parse(SHOP + "/pull/12"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"'pull_request':{'number':12}", "'issue':{'number':12,'pull_request':{}}"})
  void giteasEventsNameThePullRequestAsJsonOrAsAForm(String part) {
    Map<String, String> headers = Map.of("X-Gitea-Signature", sign(event(part)).hex());

    assertThat(gitea.pullRequest(headers::get, bytes(event(part))))
        .contains(PrRef.parse(SHOP + "/pulls/12"));
    assertThat(gitea.pullRequest(headers::get, bytes(form(event(part)))))
        .contains(PrRef.parse(SHOP + "/pulls/12"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'object_kind':'merge_request','object_attributes':{'iid':12}," + PROJECT + "}",
        "{'object_kind':'note','object_attributes':{'id':5},'merge_request':{'iid':12},"
            + PROJECT
            + "}",
        "{'object_kind':'pipeline','object_attributes':{'iid':3},'project':{'web_url':'https://git.example.com/dana/shop'},'merge_request':{'iid':12,'url':'"
            + SHOP
            + "/-/merge_requests/12'}}"
      })
  void gitLabsEventsNameTheMergeRequest(String event) {
    assertThat(fromGitLab(event)).contains(PrRef.parse(SHOP + "/-/merge_requests/12"));
  }

  @Test
  void anEventOfNoPullRequestGivesNothing() {
    String issue = event("'issue':{'number':12,'pull_request':null}");

    assertThat(fromGitHub("{'zen':'A ping.'}")).isEmpty();
    assertThat(fromGitHub(issue)).isEmpty();
    assertThat(gitea.pullRequest(name -> sign(issue).hex(), bytes(issue))).isEmpty();
    assertThat(fromGitLab("{'object_kind':'issue','object_attributes':{'iid':12}}")).isEmpty();
    assertThat(fromGitLab("{'object_kind':'pipeline','merge_request':null}")).isEmpty();
  }

  @Test
  void aWrongOrMissingProofIsRefusedBeforeTheBodyIsRead() {
    for (String proof :
        new String[] {null, "", sign("other").hex(), "sha256=" + sign("other").hex()}) {
      assertThatThrownBy(() -> github.pullRequest(name -> proof, bytes("<html>")))
          .isInstanceOf(SecurityException.class);
      assertThatThrownBy(() -> gitlab.pullRequest(name -> proof, bytes("<html>")))
          .isInstanceOf(SecurityException.class);
      assertThatThrownBy(() -> gitea.pullRequest(name -> proof, bytes("payload=%zz")))
          .isInstanceOf(SecurityException.class);
      assertThatThrownBy(() -> gitea.pullRequest(name -> proof, bytes("<html>")))
          .isInstanceOf(SecurityException.class);
    }
  }

  @Test
  void gitLabsSigningTokenNeedsASignatureOfThisVeryBody() {
    String token = "whsec_" + Base64.getEncoder().encodeToString(SECRET.getBytes(UTF_8));
    GitLabWebhook webhook = GitLabWebhook.withSecret(token);
    String event = "{'merge_request':{'iid':12}," + PROJECT + "}";
    Map<String, String> headers =
        Map.of(
            "webhook-id",
            "d1",
            "webhook-timestamp",
            "1700000000",
            "X-Gitlab-Token",
            token,
            "webhook-signature",
            "v1,older v1," + sign("d1.1700000000." + event).base64());

    assertThat(webhook.pullRequest(headers::get, bytes(event))).isPresent();
    assertThatThrownBy(() -> webhook.pullRequest(headers::get, bytes(event.replace("12", "13"))))
        .isInstanceOf(SecurityException.class);
  }

  @Test
  void aBlankSecretAndAMalformedEventAreMistakes() {
    assertThatIllegalArgumentException().isThrownBy(() -> GitHubWebhook.withSecret(" "));
    assertThatIllegalArgumentException().isThrownBy(() -> GitLabWebhook.withSecret("whsec_"));
    assertThatIllegalArgumentException().isThrownBy(() -> fromGitHub("{'pull_request':"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> fromGitHub("{'pull_request':{'number':12}}"));
  }

  private Optional<PrRef> fromGitHub(String body) {
    return github.pullRequest(
        Map.of("x-hub-signature-256", "sha256=" + sign(body).hex())::get, bytes(body));
  }

  private Optional<PrRef> fromGitLab(String body) {
    return gitlab.pullRequest(Map.of("X-Gitlab-Token", SECRET)::get, bytes(body));
  }

  private static String event(String part) {
    return "{" + part + ",'repository':{'id':1,'html_url':'" + SHOP + "'}}";
  }

  private static String form(String event) {
    return "payload=" + URLEncoder.encode(event.replace('\'', '"'), UTF_8);
  }

  private static byte[] bytes(String event) {
    return event.replace('\'', '"').getBytes(UTF_8);
  }

  private static ByteString sign(String text) {
    return ByteString.of(bytes(text)).hmacSha256(ByteString.encodeUtf8(SECRET));
  }
}
