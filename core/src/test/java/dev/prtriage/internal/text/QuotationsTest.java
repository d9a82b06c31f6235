package dev.prtriage.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuotationsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "> Quoted.\n\n",
        "> Quoted.\r\n\r\n",
        "- An item\n\n",
        "```\n<pre>\n```\n",
        "~~~\ncode\n~~~\n",
        "Use `<code>` here.\n",
        "<details>\n\nFolded.\n\n</details>\n\n",
        ">>>\nQuoted.\n>>>\n\n",
        "<!-- note -->\n",
        "Thanks.\n  "
      })
  void whatFollowsTheEndOfAQuotationIsTheWritersOwn(String before) {
    assertThat(Quotations.in(before + "Mine").get(before.length())).isFalse();
  }

  @Test
  void aQuotationMayHaveAnyNumberOfLines() {
    String text = "> Quoted.\n" + "More.\n".repeat(150_000);

    assertThat(Quotations.in(text).get(text.length() - 2)).isTrue();
  }
}
