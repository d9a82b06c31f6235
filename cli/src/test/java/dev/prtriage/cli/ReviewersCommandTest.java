package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.model.ErrorCode;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReviewersCommandTest extends CommandTestBase {
  @Test
  void printsBarsMarkdownOrJson() {
    review();
    overflow.reply(pull.details().author(), "Done.").resolve();

    assertThat(run("reviewers", "acme/shop").out()).containsPattern("alice +█+ 100%\\* fixed");
    assertThat(run("reviewers", "acme/shop", "--format", "markdown").out())
        .contains("| alice | 1 | 1 | 1 |");
    Run json = run("reviewers", "--repo", "acme/shop", "--last", "1", "--format", "json");
    assertThat(json.out()).contains("\"fix_reported\": 1", "\"waiting\": 1");
    assertThat(json.code()).isZero();
    assertThat(writes()).isEmpty();
  }

  @Test
  void countsWhatWasAnsweredWithTheCommands() {
    review();
    run("dismiss", id(overflow), "Fixed widths are enough here.", "--pr", REF, "--yes");
    run("resolve", id(naming), "--pr", REF, "--yes");

    assertThat(run("reviewers", "acme/shop").out())
        .containsSubsequence("alice", "1 dismissed", "bob", "1 other");
  }

  @Test
  void addsUpTheKindsThatAJudgeNames() throws IOException {
    overflow = pull.thread("alice", "Cart.java", 2, "The total overflows for large carts.");
    write(
        "answer.json",
        """
        [{"id": "%s", "verdict": "false_positive", "confidence": 95, "reason": "Limits.java caps it.",
          "kind": "missed_another_file"}]
        """
            .formatted(id(overflow)));
    String judge = "sh -c 'cat >/dev/null; cat " + folder.resolve("answer.json") + "'";

    assertThat(run("reviewers", "acme/shop", "--agent", judge).out())
        .contains("False positives: 1 missed another file.");
  }

  @Test
  void aFailedReadOrABadCountIsAnError() {
    assertThat(run("reviewers", "acme/shop", "--last", "0").err()).contains("at least 1");

    forge.failReads(ErrorCode.UNAUTHORIZED);
    Run failed = run("reviewers", "acme/shop");
    assertThat(failed.code()).isEqualTo(2);
    assertThat(failed.out()).isEmpty();
  }
}
