package dev.prtriage.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.internal.diff.SourceFile;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProposedDiffTest {
  private static final String CART =
      """
      import math

      def total(items):
          amount = 0
          for item in items:
              amount += item.price
          return amount

      def count(items):
          amount = 0
          return len(items)
      """;
  private static final String ROUND = "-    return amount\n+    return round(amount)\n";
  private static final String ROUNDED = CART.replace("return amount", "return round(amount)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        ROUND,
        "         amount += item.price\n" + ROUND + "\n",
        "        amount += item.price\n" + ROUND,
        "--- a/src/cart.py\n+++ b/src/cart.py\n@@ -90,1 +90,1 @@\n" + ROUND,
        "@@\n def total(items):\n@@\n" + ROUND,
        "-     return amount\n+     return round(amount)\n",
        "-return amount\n+return round(amount)\n"
      })
  void appliesADiffHoweverItIsLaidOut(String diff) {
    assertThat(apply(CART, 7, fenced(diff))).isEqualTo(ROUNDED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "...",
        "# ... existing checks ...",
        "// rest of the method",
        "/* ... */",
        "# validate as above ...",
        "check(...)",
        "if (empty) { ... }",
        "limits = [/* your limits */];",
        "<!-- other rows unchanged -->",
        "# TODO: handle refunds",
        "key = <your-key>",
        "…"
      })
  void leavesASketchAlone(String line) {
    assertThat(apply(CART, 7, fenced(ROUND + "+    " + line + "\n"))).contains("is a sketch");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "...options,",
        "f(...args)",
        "log(\"Loading...\")",
        "void add(Item... items) {",
        "# Round once, at the end."
      })
  void takesDotsThatAreCodeForCode(String line) {
    assertThat(apply(CART, 7, fenced(ROUND + "+    " + line + "\n")))
        .contains("\n    " + line + "\n");
  }

  @Test
  void declinesWhatHasNoSinglePlace() {
    assertThat(apply(CART, 4, fenced("-    amount = 0\n+    amount = 1\n")))
        .contains("several places");
    assertThat(apply(CART, 7, fenced("-    return total\n+    return 0\n")))
        .contains("not in the file");
    assertThat(apply(CART, 7, fenced(" def total(items):\n ...\n" + ROUND)))
        .contains("not in the file");
    assertThat(apply(CART, 7, fenced("+    pass\n"))).contains("not in the file");
    assertThat(apply(CART + "pass\n".repeat(40), 50, fenced(ROUND)))
        .contains("far from the finding");
    assertThat(apply(CART, 7, fenced(ROUND + "@@\n" + ROUND))).contains("twice");
    assertThat(apply(CART, 1, fenced("+import math\n \n def total(items):\n"))).contains("already");
  }

  @Test
  void declinesWhatMayNotBeTheWholeFix() {
    assertThat(apply(CART, 7, fenced(ROUND) + "Or:\n" + fenced(ROUND))).contains("alternatives");
    assertThat(apply(CART, 7, fenced("--- a/gift.py\n+++ b/gift.py\n" + ROUND)))
        .contains("another file");
    assertThat(apply(CART, 7, fenced(ROUND) + "Also applies to: 11-11")).contains("only some");
    assertThat(apply(CART, 7, fenced(ROUND) + "The same goes for count.")).contains("only some");
    assertThat(apply(CART, 7, fenced(ROUND + "+    `@cache`\n"))).contains("backticks");
    assertThat(apply(CART, 7, fenced(ROUND) + "And add:\n```py\ndef round(): pass\n```"))
        .contains("more code");
    assertThat(apply(CART, 7, "```diff\n" + ROUND)).contains("sketch");
  }

  @Test
  void aSecondHunkMayBeFarAwayAndCoverAnotherNamedPlace() {
    String gap = "pass\n".repeat(40);
    String diff = "-import math\n+import decimal\n@@\n" + ROUND;

    assertThat(
            apply(
                CART.replace("math\n", "math\n" + gap), 47, fenced(diff) + "Also applies to: 1-1"))
        .isEqualTo(ROUNDED.replace("math\n", "decimal\n" + gap));
  }

  @ParameterizedTest
  @ValueSource(strings = {"+    log(amount)", "+   log(amount)"})
  void indentsAnInsertionWhoseContextLacksItsSign(String added) {
    assertThat(apply(CART, 7, fenced(added + "\n    return amount\n")))
        .isEqualTo(CART.replace("    return amount", "    log(amount)\n    return amount"));
  }

  @Test
  void aRandomEditComesOutExactlyWithTheFilesLineEndings() {
    Random random = new Random(19);
    for (int round = 0; round < 300; round++) {
      List<String> after = new ArrayList<>();
      List<String> before = new ArrayList<>();
      StringBuilder diff = new StringBuilder();
      for (int i = 0; i < 8; i++) {
        String line = "  ".repeat(random.nextInt(3)) + "call" + i + "();";
        char sign =
            i == 2
                ? '-'
                : i == 5 ? '+' : i == 6 ? ' ' : " +-".charAt(random.nextInt(i == 7 ? 2 : 3));
        diff.append(sign).append(line).append('\n');
        if (sign != '+') {
          before.add(line);
        }
        if (sign != '-') {
          after.add(line);
        }
      }
      String ending = random.nextBoolean() ? "\n" : "\r\n";
      String last = random.nextBoolean() ? ending : "";

      assertThat(apply(String.join(ending, before) + last, 1, fenced(diff.toString())))
          .as(diff.toString())
          .isEqualTo(String.join(ending, after) + last);
    }
  }

  private static String fenced(String diff) {
    return "```diff\n" + diff + "```\n\n";
  }

  /** Returns the edited file, or why the diff was declined. */
  private static String apply(String text, int line, String body) {
    Finding finding =
        Finding.builder()
            .id("a1b2c3d4")
            .reviewer("alice")
            .author("alice")
            .source(Source.builder().kind(Source.Kind.THREAD).commentId("1").build())
            .severity(Severity.MINOR)
            .title("Round it")
            .body(body)
            .startLine(line)
            .endLine(line)
            .build();
    SourceFile file = SourceFile.decode(text.getBytes(StandardCharsets.UTF_8));
    FixAttempt attempt = ProposedDiff.apply(finding, "src/cart.py", file);
    String result = new String(file.encode().orElseThrow(), StandardCharsets.UTF_8);
    assertThat(attempt.isEdited()).isEqualTo(!result.equals(text));
    return attempt.isEdited() ? result : attempt.detail();
  }
}
