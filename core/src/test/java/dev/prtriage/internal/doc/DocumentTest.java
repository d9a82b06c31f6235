package dev.prtriage.internal.doc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.internal.cues.Cue;
import dev.prtriage.internal.cues.Token;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentTest {
  private static final Set<Cue> FRIENDLY = Set.of(Cue.PRAISE, Cue.THANKS, Cue.FILLER);
  private final Documents documents = Documents.standard();

  @Test
  void tokensUndoContractionsAndStandForCodeLinksAndCommits() {
    Sentence sentence =
        documents.line("@kim it’s non-blocking, `a b` can't be 1000000 in abc1234 良い");

    assertThat(sentence.tokens().stream().map(Token::key))
        .containsExactly(
            "<mention> it is non blocking <code> can not be <number> in <commit> 良 い".split(" "));
    assertThat(sentence.clauses()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "It looks good, PRAISE, true",
    "I don't think it looks good, PRAISE, false",
    "If it looks good, PRAISE, false",
    "It is not fast but it looks good, PRAISE, true",
    "There is a leak, FAULT, true",
    "It has no obvious leak, FAULT, false",
    "Fixes the leak, FAULT, false",
    "If it is empty it crashes, MALFUNCTION, true",
    "Use a set, ORDER, true",
    "Use of a set is common, ORDER, false"
  })
  void earlierWordsCancelAClaim(String text, Cue cue, boolean stands) {
    assertThat(documents.of(text).has(cue)).isEqualTo(stands);
  }

  @Test
  void onlyKnownWordsAreCovered() {
    assertThat(documents.of("**Looks good** to me, thanks @kim! :+1:").isCoveredBy(FRIENDLY))
        .isTrue();
    assertThat(documents.of("The key looks good.").isCoveredBy(FRIENDLY)).isFalse();
    assertThat(documents.of("LGTM\n\n```\nx\n```").isCoveredBy(FRIENDLY)).isFalse();
  }

  @Test
  void logsDoNotCountTowardsTheLimit() {
    String log = "12:00:01 INFO loaded\n".repeat(10_000);

    assertThat(documents.of(log + "Please look.").sentences()).hasSize(1);
    assertThat(documents.of("```\n" + log + "```\nPlease look.").isCut()).isFalse();
    assertThat(documents.of("LGTM. ".repeat(20_000)).isCoveredBy(FRIENDLY)).isFalse();
  }
}
