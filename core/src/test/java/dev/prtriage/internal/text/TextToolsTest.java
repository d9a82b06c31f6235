package dev.prtriage.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextToolsTest {
  @Test
  void onlyAFenceOfTheSameSignAndLengthClosesABlock() {
    String text = "a\n````md\n```\nfixed\n```\n````\nb\n~~~\n```\n~~~\nc";

    assertThat(Tokens.of(MarkdownScanner.only(MarkdownScanner.Kind.PROSE, text)))
        .containsExactly("a", "b", "c");
  }

  @Test
  void aCommentMarkInCodeHidesNothing() {
    String text = "Use `<!--` here <!-- note --> and\r\n```\r\n<!--\r\n```\r\nthere -->";

    assertThat(MarkdownScanner.only(MarkdownScanner.Kind.HIDDEN, text)).isEqualTo(" note ");
  }

  @Test
  void aBlockThatNothingClosesSaysSo() {
    assertThat(MarkdownScanner.scan("a\n```\nb"))
        .filteredOn(part -> !part.closed())
        .extracting(part -> part.text().strip())
        .containsExactly("b");
  }

  @Test
  void codeSpansMayHoldBackticks() {
    assertThat(CodeSpans.in("``a ` b`` and \\`no and `c`, then ` alone"))
        .containsExactly("a ` b", "c");
  }

  @Test
  void sentencesDoNotEndInCodeOrAbbreviations() {
    assertThat(Sentences.of("Call `a. b`, e.g. twice. **Why?** Hm... no\n好。对"))
        .containsExactly("Call `a. b`, e.g. twice.", "**Why?**", "Hm... no", "好。", "对");
  }

  @Test
  void wordsAndLoginsIgnoreCase() {
    assertThat(Tokens.of("Größe, 2x 👍 OK")).containsExactly("größe", "2x", "ok");
    assertThat(Logins.bare(" Lint-App[bot]")).isEqualTo("lint-app");
  }
}
