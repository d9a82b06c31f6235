package dev.prtriage.cli;

import static dev.prtriage.testing.RecordedWrite.Kind.MERGE;
import static dev.prtriage.testing.RecordedWrite.Kind.OPEN_ISSUE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class DeferringTest extends CommandTestBase {
  @Test
  void mergeRemindsOfADeferredFindingAndItsIssueCanBeOpenedAfterwards() throws IOException {
    reviewInAClone();
    write(
        ".git/config",
        read(".git/config") + "[remote \"site\"]\nurl = https://github.com/acme/shop.git\n");
    run("resolve", id(overflow), "--yes");
    run("defer", id(naming), "With the next rename.", "--yes");

    assertThat(run("merge", "--yes").err())
        .contains("Deferred: " + id(naming), "pr-triage follow-up --pr '" + REF);
    assertThat(run("follow-up", "--yes").code()).isZero();
    assertThat(run("follow-up", "--pr", REF, "--yes").out()).contains("already done");
    assertThat(writes()).endsWith(MERGE, OPEN_ISSUE);
  }
}
