package dev.prtriage.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://github.com/acme/shop/pull/12",
        "https://github.com/acme/shop/pull/12/",
        "https://github.com/acme/shop/pull/12/files",
        "https://github.com/acme/shop/pull/12#discussion_r1",
        "https://github.com/acme/shop/pull/12/files?w=1#diff-abc",
        "HTTPS://GitHub.com/Acme/Shop/PULL/12",
        "  <https://github.com/acme/shop/pull/12>\n",
        "https://www.github.com/acme/shop/pull/12.diff",
        "github.com/acme/shop/pull/12",
        "https://github.com:443/acme/shop/pull/12.",
        "[the fix](https://github.com/acme/shop/pull/12)",
        "\u00a0`https://github.com/acme/shop/pull/12`\u200b"
      })
  void readsAGitHubUrlAsPeoplePasteIt(String pasted) {
    assertThat(PrRef.parse(pasted))
        .isEqualTo(RepoRef.of("github", "https://github.com", "acme/shop").pullRequest(12));
  }

  @ParameterizedTest
  @CsvSource({
    "acme/shop#12, github, , acme/shop",
    "acme.io/shop.js#12, github, , acme.io/shop.js",
    "group/sub/project!12, gitlab, , group/sub/project",
    "group/project!12, gitlab, , group/project",
    "https://git.example.com/acme/shop/pull/12, github, https://git.example.com, acme/shop",
    "http://127.0.0.1:8080/acme/shop/pull/12, github, http://127.0.0.1:8080, acme/shop",
    "https://gitlab.com/a/b/c/-/merge_requests/12/diffs#note_3, gitlab, https://gitlab.com, a/b/c",
    "https://example.com/gitlab/a/b/merge_requests/12, gitlab, https://example.com, gitlab/a/b",
    "https://gitlab.com/a/b/pull/7/-/merge_requests/12, gitlab, https://gitlab.com, a/b/pull/7",
    "https://codeberg.org/acme/shop/pulls/12/files#issuecomment-3, gitea, https://codeberg.org, acme/shop",
    "gitea:https://example.com/git/acme/shop/pulls/12, gitea, https://example.com, git/acme/shop",
    "gitea:https://example.com/acme/shop#12, gitea, https://example.com, acme/shop"
  })
  void keepsTheForgeTheSiteAndTheWholePath(String text, String forge, String origin, String path) {
    PrRef ref = PrRef.parse(text);
    assertThat(ref).isEqualTo(RepoRef.of(forge, origin, path).pullRequest(12));
    assertThat(PrRef.parse(ref.toString())).isEqualTo(ref);
    assertThat(RepoRef.parse(ref.repo().toString())).isEqualTo(ref.repo());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "12",
        "#12",
        "shop#12",
        "acme/shop",
        "acme/shop#0",
        "acme/shop#99999999999",
        "a/b/c#12",
        "../shop#12",
        "acme/sh op#12",
        "https://github.com/acme/shop/issues/12",
        "https://github.com/acme/shop/pull/12x",
        "https://github.com/acme/shop/pulls/12",
        "https://api.github.com/repos/acme/shop/pulls/12",
        "ftp://github.com/acme/shop/pull/12",
        "https://github.com/acme/shop/issues/3#12"
      })
  void refusesAnythingElseAndShowsTheFormsThatWork(String text) {
    assertThatThrownBy(() -> PrRef.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("owner/repo#12")
        .hasMessageContaining("group/project!12");
  }

  @Test
  void neverRepeatsACredentialFromAPastedUrl() {
    assertThatThrownBy(
            () -> PrRef.parse("https://me:hunter2@github.com/acme/shop/pull/12?token=hunter2"))
        .hasMessageContaining("no user or password")
        .hasMessageNotContaining("hunter2");
  }

  @ParameterizedTest
  @CsvSource({
    "acme/shop, github, acme/shop",
    "a/b/c, gitlab, a/b/c",
    "gitlab:a/b, gitlab, a/b",
    "https://github.com/acme/shop.git, github, acme/shop",
    "https://github.com/acme/shop/issues, github, acme/shop",
    "https://example.com/a/b/-/issues, gitlab, a/b",
    "github:https://git.example.com/acme/shop/, github, acme/shop"
  })
  void readsARepository(String text, String forge, String path) {
    assertThat(RepoRef.parse(text))
        .extracting(RepoRef::forge, RepoRef::path)
        .containsExactly(forge, path);
  }

  @Test
  void asksWhichForgeAnUnknownHostRuns() {
    assertThatThrownBy(() -> RepoRef.parse("https://git.example.com/acme/shop"))
        .hasMessageContaining("github:https://git.example.com/owner/repo");
  }
}
