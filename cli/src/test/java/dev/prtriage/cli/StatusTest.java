package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.Triage;
import dev.prtriage.TriageBuilder;
import dev.prtriage.forge.CallContext;
import dev.prtriage.forge.Forge;
import dev.prtriage.forge.ForgeException;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.PullRequest;
import dev.prtriage.model.RepoRef;
import dev.prtriage.testing.InMemoryForge;
import dev.prtriage.testing.InMemoryPullRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StatusTest extends CommandTestBase {
  private Supplier<TriageBuilder> builder = forge::triage;

  @Override
  TriageBuilder builder() {
    return builder.get();
  }

  @BeforeEach
  void setUp() {
    review();
    mine(REF, "Round totals");
    mine("acme/gifts#3", "Wrap gifts");
    mine("acme/web/till!7", "Print receipts").requireApprovals(1);
    forge.pullRequest("acme/gifts#4");
    forge.clock().advance(Duration.ofHours(1));
  }

  @Test
  void showsMyPullRequestsOnEveryForgeByWhoseTurnItIs() {
    Run run = run("status");

    assertThat(run.out())
        .isEqualTo(
            """
            Your turn (2)
              acme/gifts#3 Wrap gifts
                Nothing open. Next: merge.
              acme/shop#12 Round totals
                2 open: 1 major, 1 minor. Next: address findings.

            Waiting for reviewers (1)
              acme/web/till!7 Print receipts
                Nothing open. Next: wait for people.
            """);
    assertThat(run.code()).isZero();
    assertThat(writes()).isEmpty();
  }

  @Test
  void namedRepositoriesNarrowItAndEachIsListedOnce() {
    assertThat(run("status", "acme/gifts", "acme/gifts").out())
        .containsOnlyOnce("#3")
        .doesNotContain("#4", "#12");
    assertThat(run("status", "acme/empty").out()).isEqualTo("You have no open pull request.\n");
  }

  @Test
  void oneFailureSpoilsNoOtherRow() {
    builder = () -> bare().forge(new Locked(forge.adapter("github"), "acme/gifts"));

    Run all = run("status");
    Run named = run("status", "acme/gifts", "acme/shop");

    assertThat(all.out())
        .contains("2 open", "Not fully read (1)", "Wrap gifts", "findings are unknown. Locked.");
    assertThat(named.out()).contains("2 open", "Not listed: acme/gifts. Locked.");
    assertThat(List.of(all.code(), named.code())).containsOnly(2);
    assertThat(run("status", "--format", "json").out())
        .contains("\"status\": \"partial\"", "\"open_findings\": null", "\"open_findings\": 2");
  }

  @Test
  void aFailedListingOrNoTokenIsNeverAnEmptyList() {
    forge.failReads(ErrorCode.SERVER_ERROR);
    Run failed = run("status", "--format", "json");
    builder = this::bare;
    Run tokenless = run("status");

    assertThat(failed.out()).contains("\"pull_requests\": null");
    assertThat(tokenless.out()).isEmpty();
    assertThat(tokenless.err()).contains("No forge has a token");
    assertThat(List.of(failed.code(), tokenless.code())).containsOnly(2);
  }

  @Test
  void meIsTheTokensAccount() throws IOException {
    assertThat(run("prs", "acme/gifts", "--author", "@me").out()).hasLineCount(1).startsWith("#3 ");
    assertThat(run("prs", "acme/gifts", "--author", "@dana").out())
        .hasLineCount(1)
        .startsWith("#4 ");

    pull.thread(InMemoryForge.VIEWER, "Cart.java", 1, "This class leaks its connection.");
    pull.edit(details -> details.author("dana"));
    assertThat(run("list", REF, "--where", "reviewer:@me").out())
        .contains("leaks")
        .doesNotContain("overflows");
    assertThat(run("list", REF, "--bot", "@me=house", "--reviewer", "house").out())
        .contains("leaks")
        .doesNotContain("overflows");

    write(
        "rules.json",
        """
        {"schema_version": "1.0.0",
         "rules": [{"when": {"reviewer": "@me"}, "severity": "critical", "reason": "Mine."}]}
        """);
    assertThat(run("list", REF, "--rules", "rules.json", "-s", "critical").out())
        .contains("leaks")
        .doesNotContain("overflows");
  }

  private InMemoryPullRequest mine(String reference, String title) {
    return forge
        .pullRequest(reference)
        .edit(details -> details.author(InMemoryForge.VIEWER).title(title));
  }

  private TriageBuilder bare() {
    return Triage.builder().environment(Map.of()).clock(forge.clock(), forge.clock());
  }

  /** A forge on which one repository cannot be read. */
  private record Locked(Forge forge, String path) implements Forge {
    @Override
    public String name() {
      return forge.name();
    }

    @Override
    public Optional<List<PullRequest>> myPullRequests(CallContext context) {
      return forge.myPullRequests(context);
    }

    @Override
    public ForgeSession open(RepoRef repo, CallContext context) {
      if (repo.path().equals(path)) {
        throw new ForgeException(ErrorCode.FORBIDDEN, "Locked.");
      }
      return forge.open(repo, context);
    }
  }
}
