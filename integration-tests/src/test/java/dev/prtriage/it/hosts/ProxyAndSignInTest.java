package dev.prtriage.it.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageClient;
import dev.prtriage.fake.Dialect;
import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.OnEachForge;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.github.GitHub;
import dev.prtriage.gitlab.GitLab;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The proxy is on loopback, and is the only way to the made-up host. */
class ProxyAndSignInTest {
  private static final String PASSWORD =
      "Basic " + Base64.getEncoder().encodeToString("me:p@ss".getBytes(StandardCharsets.UTF_8));

  @OnEachForge
  void readsAndWritesGoThroughAProxyWithItsPassword(FakeForge forge) {
    forge.pullRequest().comment("alice", "Please add a test for refunds.");
    forge
        .faults()
        .replace(
            request -> !request.header("Proxy-Authorization").equals(PASSWORD),
            request -> FakeResponse.text(407, ""));
    Forge adapter =
        forge.dialect() == Dialect.GITHUB
            ? GitHub.builder()
                .apiUrl("http://forge.test")
                .token(FakeForge.TOKEN)
                .allowPlainHttp()
                .build()
            : GitLab.builder()
                .siteUrl("http://forge.test")
                .token(FakeForge.TOKEN)
                .allowPlainHttp()
                .build();
    ForgeSession session =
        adapter.open(
            forge.repoRef(),
            forge.callContext().toBuilder()
                .environment(Map.of("http_proxy", forge.origin().replace("//", "//me:p%40ss@")))
                .build());

    Snapshot snapshot = session.feedback().read(12);
    session.writer().comment(snapshot.pullRequest(), "Done.");

    assertThat(snapshot.conversation()).hasSize(1);
    assertThat(forge.writes()).hasSize(1);
    assertThat(forge.requests()).allMatch(request -> request.header("Host").equals("forge.test"));
  }

  @OnEachForge
  void aTunnelGetsThePasswordAndNeverTheTokenAndItsRefusalIsExplained(FakeForge forge) {
    forge.faults().replace(request -> true, request -> FakeResponse.text(407, ""));
    Map<String, String> environment =
        new HashMap<>(forge.dialect().environment("https://forge.test", FakeForge.TOKEN));
    environment.put("HTTPS_PROXY", forge.origin().replace("//", "//me:p%40ss@"));

    TriageResult result = forge.triage().environment(environment).build().run(forge.ref());

    assertThat(result.error().message())
        .contains("refused the password", "HTTPS_PROXY")
        .doesNotContain("p@ss", "p%40ss");
    assertThat(forge.requests())
        .isNotEmpty()
        .allSatisfy(
            request -> {
              assertThat(request.method()).isEqualTo("CONNECT");
              assertThat(request.header("Proxy-Authorization")).isEqualTo(PASSWORD);
              assertThat(request.header("Authorization")).isEmpty();
            });
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void glabsTokenIsUsedOnlyForTheHostThatItIsStoredFor(@TempDir Path bin) throws IOException {
    try (FakeForge own = FakeForge.start(Dialect.GITLAB);
        FakeForge other = FakeForge.start(Dialect.GITLAB)) {
      // As the real one does, it answers for any host with a variable, or a token under no host.
      Path glab =
          Files.writeString(
              bin.resolve("glab"),
              "#!/bin/sh\n[ -n \"$OAUTH_TOKEN\" ] && echo \"$OAUTH_TOKEN\" && exit\n[ \"http://$5\" = "
                  + own.origin()
                  + " ] && echo "
                  + FakeForge.TOKEN
                  + " || echo hostless\n");
      assertThat(glab.toFile().setExecutable(true)).isTrue();
      TriageClient client =
          own.triage()
              .environment(
                  Map.of(
                      "PATH",
                      bin.toString(),
                      "GITLAB_HOST",
                      own.origin(),
                      "OAUTH_TOKEN",
                      "unrelated"))
              .build();

      assertThat(client.run(own.ref()).status()).isEqualTo(Status.OK);
      client.run(RepoRef.of("gitlab", other.origin(), "acme/shop").pullRequest(12));
      assertThat(other.requests())
          .isNotEmpty()
          .allMatch(request -> request.header("Authorization").isEmpty());
    }
  }
}
