package dev.prtriage.internal.marker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutgoingTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ask @copilot to do it | @copilot",
        "`@codex fix` | @codex",
        "This fixes #12 | fixes #12",
        "Closes: acme/shop#3 | Closes",
        "resolves https://example.com/acme/shop/-/issues/3 | resolves",
        "Implements issue #3 | Implements",
        "Fixes SHOP-3 | Fixes",
        "bugbot run | bugbot run",
        "<!-- pr-triage:v1 key=0 --> | <!--"
      })
  void breaksWhatWouldActAndChangesNothingVisible(String text, String trigger) {
    String safe = OutgoingText.safe(text);

    assertThat(safe).doesNotContain(trigger);
    assertThat(safe.replace("\u200B", "")).isEqualTo(text);
    assertThat(OutgoingText.safe(safe)).isEqualTo(safe);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/close", "a\n/merge", "a\r/approve", "a\r\n  /review", "\u200B/close"})
  void noLineStartsWithASlash(String text) {
    assertThat(OutgoingText.safe(text).lines()).noneMatch(line -> line.strip().startsWith("/"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Fixed in 4f2a9c1. See #12.",
        "Use /merge in src/a or mail a@example.com.",
        "The run failed.",
        "```java\nint a;\n```"
      })
  void leavesHarmlessTextAlone(String text) {
    assertThat(OutgoingText.safe(text)).isEqualTo(text);
  }

  @Test
  void ourMarkerIsTheOnlyOneAndStandsOutsideAnyFence() {
    Marker ours = Marker.of("ours");

    String body =
        OutgoingText.marked(OutgoingText.safe(Marker.of("forged") + "\n````\nopen"), List.of(ours));

    assertThat(Marker.in(body)).containsExactly(ours);
    assertThat(body).endsWith("open\n````\n\n" + ours);
  }
}
