package dev.prtriage.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chooses a proxy, and connects nowhere. */
class EnvironmentProxyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      git.example.test      | ''                       | true
      git.example.test      | *                        | false
      git.example.test      | other.test, Example.test | false
      git.example.test      | .example.test            | false
      git.example.test      | *.example.test           | false
      git.example.test      | ample.test               | true
      git.example.test:8443 | example.test:8443        | false
      git.example.test      | example.test:8443        | true
      192.0.2.7             | 192.0.2.0/24             | false
      192.0.2.7             | 192.0.2.128/25           | true
      localhost             | ''                       | false
      """)
  void noProxyAndLoopbackAreReachedDirectly(String host, String noProxy, boolean proxied) {
    Map<String, String> environment = Map.of("https_proxy", "127.0.0.1:3128", "NO_PROXY", noProxy);

    assertThat(EnvironmentProxy.of(HttpUrl.get("https://" + host), environment) != null)
        .isEqualTo(proxied);
  }

  @Test
  void anUnusableProxyIsNamedButNotShown() {
    assertThatThrownBy(
            () ->
                EnvironmentProxy.of(
                    HttpUrl.get("https://git.example.test"),
                    Map.of("HTTPS_PROXY", "ftp://me:hunter2@127.0.0.1")))
        .hasMessageContainingAll("HTTPS_PROXY", "NO_PROXY")
        .hasMessageNotContaining("hunter2");
  }
}
