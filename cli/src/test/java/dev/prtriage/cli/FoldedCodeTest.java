package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The code that a bot folds away under "Code Suggestion". */
class FoldedCodeTest extends CommandTestBase {
  private static final String COMMENT =
      """
      **The total can overflow**

      A large cart passes the range of the field, so widen it.

      <details>
      <summary>%s</summary>%s</details>

      <details>
      <summary>AI Fix Prompt</summary>

      ```text
      Widen the field.
      ```

      </details>
      """;

  @BeforeEach
  void setUp() {
    folder = pull.cloneInto(folder);
  }

  private String comment(String title, String fold) {
    String body = COMMENT.formatted(title, fold.replace("↵", "\n"));
    return id(pull.thread("codespect-io[bot]", "Cart.java", 2, body));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
      Code Suggestion § ↵↵```suggestion↵  long total;↵```↵
      🧩 Code Suggestion § ↵```suggestion↵  long total;↵```↵
      Code Suggestion § ↵↵```diff↵-  int total;↵+  long total;↵```↵
      """)
  void aReplacementIsShownInThePlanAndApplied(String title, String fold) {
    String id = comment(title, fold);

    assertThat(run("plan", REF).out()).containsOnlyOnce("long total;");
    assertThat(run("fix", REF, "--id", id, "--test", "git --version", "--yes").code()).isZero();
    assertThat(pull.files().get("Cart.java")).isEqualTo(CART.replace("int", "long"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
      Code Suggestion § ↵↵```java↵long total;↵```↵
      🧩 Code Suggestion § ↵↵```↵long total;↵```↵↵
      """)
  void otherCodeIsShownInThePlanAndGivenToTheAgent(String title, String fold) throws IOException {
    String id = comment(title, fold);
    String agent = "sh -c 'cat >" + folder.resolveSibling("prompt.txt") + "'";

    assertThat(run("plan", REF).out()).contains("long total;");
    run("fix", REF, "--id", id, "--agent", agent, "--test", "git --version", "--yes");
    assertThat(read("../prompt.txt")).contains("long total;");
    assertThat(writes()).isEmpty();
  }
}
