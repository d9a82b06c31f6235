package dev.prtriage.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.fake.github.FakeApp;
import dev.prtriage.github.GitHub;
import dev.prtriage.gitlab.GitLab;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PrRef;
import dev.prtriage.model.RepoRef;
import dev.prtriage.result.TriageResult;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A service signs in as a GitHub App, or brings a token for each repository. */
class ServiceSignInTest {
  private final FakeForge github = FakeForge.start(Dialect.GITHUB);
  private final FakeApp app = new FakeApp(github.clock());

  @AfterEach
  void close() {
    github.close();
  }

  @Test
  void anInstallationsTokenServesAllItsRepositoriesUntilItExpires() {
    TriageClient client = asApp(FakeApp.ID, FakeApp.key());

    assertThat(client.run(github.ref()).error()).isNull();
    github.clock().advance(Duration.ofMinutes(50));
    assertThat(client.run(PrRef.parse("acme/till#1")).error().code())
        .isEqualTo(ErrorCode.NOT_FOUND);
    assertThat(client.run(github.ref()).error()).isNull();
    assertThat(app.tokensGiven).hasValue(1);

    github.clock().advance(Duration.ofMinutes(9));
    assertThat(client.run(github.ref()).error()).isNull();
    assertThat(app.tokensGiven).hasValue(2);
  }

  @Test
  void takesTheKeyInTheFormsThatSecretStoresGiveIt() {
    for (String key :
        List.of(
            FakeApp.keyInPkcs8(),
            FakeApp.key().replace("\n", "\\n"),
            FakeApp.key().replace("\n", "\r\n"),
            FakeApp.key().replace("\n", " "))) {
      assertThat(asApp(FakeApp.ID, key).run(github.ref()).error()).isNull();
    }
  }

  @Test
  void aBadKeyOrIdIsNamedAtOnceAndNeverQuoted() {
    String damaged = FakeApp.key().replaceFirst("\n.{64}\n", "\n");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> asApp(FakeApp.ID, "app.pem"))
        .withMessageContaining("not its name");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> asApp(FakeApp.ID, damaged))
        .withMessageContaining("damaged");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> asApp(FakeApp.key(), FakeApp.ID))
        .withMessageNotContaining("BEGIN");
  }

  @Test
  void aRefusedSignInFailsTheRunAndNamesTheRemedy() {
    TriageResult elsewhere = asApp(FakeApp.ID, FakeApp.key()).run(PrRef.parse("other/shop#1"));
    TriageResult wrongId = asApp("12", FakeApp.key()).run(github.ref());

    assertThat(elsewhere.error().message()).contains("not installed");
    assertThat(wrongId.error().code()).isEqualTo(ErrorCode.UNAUTHORIZED);
    assertThat(wrongId.error().message()).contains("key is this app's");
    assertThat(github.requests()).isEmpty();
  }

  @Test
  void theAppSignsInOnlyOnItsOwnSite() {
    try (FakeForge other = FakeForge.start(Dialect.GITHUB)) {
      asApp(FakeApp.ID, FakeApp.key()).run(PrRef.parse(other.origin() + "/acme/shop/pull/12"));

      assertThat(app.tokensGiven).hasValue(0);
      assertThat(other.requests())
          .isNotEmpty()
          .allMatch(request -> request.header("Authorization").isEmpty());
    }
  }

  @OnEachForge
  void theSupplierIsToldTheRepository(FakeForge forge) {
    Set<String> asked = ConcurrentHashMap.newKeySet();
    Function<RepoRef, String> tokens =
        repo -> {
          asked.add(repo.path());
          return FakeForge.TOKEN;
        };
    TriageClient client =
        forge
            .triage()
            .forge(GitHub.builder().tokenForRepository(tokens).build())
            .forge(GitLab.builder().tokenForRepository(tokens).build())
            .build();

    assertThat(client.run(forge.ref()).error()).isNull();
    assertThat(asked).containsExactly("acme/shop");
  }

  private TriageClient asApp(String id, String key) {
    OkHttpClient http = new OkHttpClient.Builder().addInterceptor(app).build();
    return github.triage().forge(GitHub.builder().app(id, key).httpClient(http).build()).build();
  }
}
