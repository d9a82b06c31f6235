package dev.prtriage.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.fix.FixAttempt;
import dev.prtriage.fix.FixTask;
import dev.prtriage.fix.Fixer;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckoutFilesTest {
  @TempDir Path folder;
  private GitCheckout checkout;

  @BeforeEach
  void open() throws IOException {
    Files.createDirectories(folder.resolve("clone/.git"));
    checkout = GitCheckout.open(folder.resolve("clone"), Map.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../x",
        "a/../../x",
        "/x",
        "",
        "a//b",
        ".git/config",
        "sub/.GIT/hooks/x",
        ".git./x",
        "link/x",
        "link",
        "a\0b"
      })
  void aPathThatLeavesTheFilesIsRefused(String path) throws IOException {
    Files.createSymbolicLink(checkout.root().resolve("link"), folder);

    assertThatThrownBy(() -> checkout.write(path, new byte[1]))
        .isInstanceOf(CheckoutException.class);
    assertThatThrownBy(() -> checkout.read(path)).isInstanceOf(CheckoutException.class);
    assertThat(folder.resolve("x")).doesNotExist();
  }

  static Stream<Arguments> files() {
    return Stream.of(
        Arguments.of("UTF-8", "a\r\nb\r\nc\n", "a\r\nx\r\ny\r\nc\n"),
        Arguments.of("UTF-8", "\uFEFFé\r\nb", "\uFEFFé\r\nx\r\ny"),
        Arguments.of("UTF-16LE", "\uFEFFé\nb\n", "\uFEFFé\nx\ny\n"),
        Arguments.of("windows-1252", "é€\nb\n", "é€\nx\ny\n"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void aSuggestionKeepsLineEndingsEncodingAndMode(String charset, String before, String after)
      throws IOException {
    Path file = Files.writeString(checkout.root().resolve("f"), before, Charset.forName(charset));
    assertThat(file.toFile().setExecutable(true)).isTrue();

    assertThat(suggest("x\ny").isEdited()).isTrue();

    assertThat(file).isExecutable().hasBinaryContent(after.getBytes(Charset.forName(charset)));
  }

  @Test
  void aLegacyFileGetsNoCharacterWhoseBytesWouldBeAGuess() throws IOException {
    Files.writeString(checkout.root().resolve("f"), "é\nb\n", StandardCharsets.ISO_8859_1);

    assertThat(suggest("ü").detail()).contains("legacy encoding");
  }

  @Test
  void aLegacyFileKeepsTheCharactersThatTheReviewerSawInTheLine() throws IOException {
    Path file =
        Files.writeString(checkout.root().resolve("f"), "a\ncafé\n", StandardCharsets.ISO_8859_1);

    suggest("café", "le café");

    assertThat(file).content(StandardCharsets.ISO_8859_1).isEqualTo("a\nle café\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\nb", "b\nc", "a\nb\nc"})
  void linesThatAreThereAlreadyAreNotAddedAgain(String suggestion) throws IOException {
    Files.writeString(checkout.root().resolve("f"), "a\nb\nc\n");

    assertThat(suggest(suggestion).detail()).contains("already");
  }

  private FixAttempt suggest(String text) {
    return suggest("b", text);
  }

  private FixAttempt suggest(String seen, String text) {
    Finding finding =
        Finding.builder()
            .id("a1")
            .reviewer("alice")
            .author("alice")
            .severity(Severity.MINOR)
            .title("Split")
            .source(Source.builder().kind(Source.Kind.THREAD).commentId("1").build())
            .path("f")
            .startLine(2)
            .endLine(2)
            .reviewedCode(seen)
            .suggestion(text)
            .build();
    return Fixer.suggestions()
        .fix(FixTask.builder().id("a1").brief("").finding(finding).build(), checkout);
  }
}
