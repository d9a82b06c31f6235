package dev.prtriage.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import java.util.List;
import java.util.Random;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;

class UntrustedTextTest {
  private static final List<String> PIECES =
      List.of(
          "`", "``", "```", "\n", "\r", " ", "a", "1.", "#", "- ", "*", "_", "[x](y)", "<b>", "\\",
          " @bob", "<!--", "::", "/", "##[", "\u001b", "\u200B", "|", "~~~", "=", "![", "😀");

  @Test
  void cleaningRemovesEscapesAndInvisibleCharactersButKeepsEveryScript() {
    assertThat(
            PlainText.clean(
                "\u001b[31mred\u001b]0;title\u0007\u009b2J\u202E\u0000\r\n\t日本👩\u200D💻"))
        .isEqualTo("red\n\t日本👩\u200D💻");
  }

  @Test
  void aLogCommandCannotBeAssembledFromWhatCleaningRemoves() {
    assertThat(PlainText.clean("#\u0000#\u200B[error]")).isEqualTo("## [error]");
  }

  @Test
  void shorteningShowsItselfAndNeverSplitsACodePoint() {
    assertThat(PlainText.shorten("😀😀😀😀", 3)).isEqualTo("😀😀…");
    assertThat(PlainText.shorten("😀😀😀", 3)).isEqualTo("😀😀😀");
    assertThat(PlainText.oneLine("the quick\nbrown fox jumps", 19)).isEqualTo("the quick brown…");
  }

  @Test
  void defusingLeavesMailAddressesAndInnerSlashesAlone() {
    assertThat(Triggers.defuse("a@b.org says /merge\r /merge @bob\n:::x").replace('\u200B', '·'))
        .isEqualTo("a@b.org says /merge\r ·/merge @·bob\n: ::x");
  }

  @Test
  void onlyPlainWebAddressesBecomeLinks() {
    assertThat(MarkdownText.link("x", "https://a.test/b#c_1"))
        .isEqualTo("[x](https://a.test/b#c_1)");
    assertThat(MarkdownText.link("x", "javascript:alert(1)")).isEqualTo("x");
    assertThat(MarkdownText.link("x", "https://a.test/) @bob")).isEqualTo("x");
  }

  @Test
  void aBareAddressCannotSwallowTheEscapeAfterIt() {
    assertThat(MarkdownText.inline("http://a.test/<b> www.a.test"))
        .isEqualTo("http\\://a.test/\\<b\\> www\\.a.test");
  }

  @Test
  void noTextBecomesMarkupOrATrigger() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      String text = "";
      for (int piece = random.nextInt(8); piece >= 0; piece--) {
        text += PIECES.get(random.nextInt(PIECES.size()));
      }
      assertThat(tags(MarkdownText.escape(text))).as(text).isIn("", "<p></p>");
      assertThat(tags(MarkdownText.inline(text))).as(text).matches("|<p>(<code></code>)*</p>");
      assertThat(tags(MarkdownText.fence("", text) + "\nend"))
          .as(text)
          .isEqualTo("<pre><code></code></pre><p></p>");
      assertThat(MarkdownText.inline(text) + "\n" + Triggers.defuse(text))
          .doesNotContain("@bob", "<!--", "##[")
          .doesNotContainPattern("(?m)^ *(::|/)");
      assertThat(Triggers.defuse(Triggers.defuse(text))).isEqualTo(Triggers.defuse(text));
      String json = PlainText.printableJson(new JsonObject().put("text", text).toLine());
      assertThat(json).doesNotContain("##[", "\u200B");
      assertThat(Json.parse(json).get("text").text()).isEqualTo(text);
    }
  }

  @Test
  void aMegabyteOfAnyOnePieceIsHandled() {
    for (String piece : List.of("\u001b]", "\u001b[1", "` ", " ", "&#0")) {
      assertThat(MarkdownText.inline(piece.repeat(1_000_000 / piece.length()) + "!end"))
          .endsWith("nd");
    }
  }

  private static String tags(String markdown) {
    String html = HtmlRenderer.builder().build().render(Parser.builder().build().parse(markdown));
    return html.replaceAll(">[^<]*", ">");
  }
}
