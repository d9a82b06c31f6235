package dev.prtriage.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathKindTest {
  @ParameterizedTest
  @CsvSource({
    ".github/workflows/build.yml, CI",
    "web/AGENTS.md, AGENT",
    "requirements-dev.txt, BUILD",
    "requirements/dev.txt, CODE",
    "docs/requirements.md, DOCUMENT",
    "site/intro.mdx, DOCUMENT",
    "tests/README.md, DOCUMENT",
    "src/CartTest.java, TEST",
    "src/Latest.java, CODE",
    "go.sum, LOCK",
    "db/migrate/001_carts.rb, MIGRATION",
    "api/cart.pb.go, GENERATED",
    "deploy/values.yaml, CONFIG"
  })
  void theFirstKindThatFitsCounts(String path, PathKind kind) {
    assertThat(PathKind.of(path)).isEqualTo(kind);
  }

  @Test
  void documentsThatCanRunCodeAreNotPlainText() {
    assertThat(PathKind.isPlainText("README.md")).isTrue();
    assertThat(PathKind.isPlainText("site/intro.mdx")).isFalse();
    assertThat(PathKind.isPlainText("CLAUDE.md")).isFalse();
  }
}
