package dev.prtriage.cli;

import static dev.prtriage.real.GiteaPullRequest.BRANCH;
import static dev.prtriage.real.GiteaServer.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.real.NeedsGitea;
import dev.prtriage.snapshot.Comment.ReviewState;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The whole life of a pull request on a real Gitea, through the command line. */
@NeedsGitea
class GiteaLifeTest extends GiteaTestBase {
  private static final String KODY =
      """
      ![Bug](https://img.shields.io/badge/Bug-B71C1C) ![high](https://img.shields.io/badge/severity_level-high-FF3D3D)

      The total overflows for large carts.
      ```suggestion
        long total;
      ```
      <!-- kody-codereview -->""";
  private static final String REVIEWDOG =
      """
      ⚠️ <sub>reported by [reviewdog](https://x.test) :dog:</sub><br>The class has no Javadoc.
      <!-- __reviewdog__:QQ== -->""";
  private static final String PR_AGENT =
      """
      ## PR Code Suggestions ✨

      <table><tr><td>General</td><td>

      <details><summary>Add a constructor that checks its arguments</summary>

      ___

      **Any caller can make an empty cart.**

      [Cart.java [4-4]](https://x.test)

      <details><summary>Suggestion importance[1-10]: 7</summary>

      Why: safety

      </details></details></td></tr></table>""";

  @Test
  void fromReviewToMerge() throws IOException {
    real.protect(
        new JsonObject()
            .put("required_approvals", 1)
            .put("block_on_rejected_reviews", true)
            .put("enable_status_check", true)
            .put("status_check_contexts", List.of("ci/*")));
    checkOut();
    isReviewed();
    isAnswered();
    isFixed();
    isRewritten();
    becomesReady();
    isMerged();
  }

  private void checkOut() throws IOException {
    environment.put("HOME", folder.toString());
    environment.put("GIT_CONFIG_NOSYSTEM", "1");
    git("clone", "--branch", BRANCH, real.cloneUrl(), "shop");
    folder = folder.resolve("shop");
    git("config", "user.name", "Me");
    git("config", "user.email", "me@example.invalid");
    git("config", "http.extraHeader", "Authorization: token " + environment.get("GITEA_TOKEN"));
  }

  private void isReviewed() {
    real.thread("alice", "Cart.java", 3, 3, "Blocker: rename this field to say what it holds.");
    real.review("bob", ReviewState.CHANGES_REQUESTED, "Nit: mention carts in the changelog.");
    real.thread("helper", "Cart.java", 2, 2, KODY);
    real.thread("linter", "Cart.java", 1, 1, REVIEWDOG);
    real.comment("agent", PR_AGENT);

    assertThat(open())
        .filteredOn(finding -> finding.path() != null)
        .extracting(Finding::reviewer, Finding::severity, Finding::endLine)
        .containsExactly(
            tuple("alice", Severity.CRITICAL, 3),
            tuple("kody", Severity.MAJOR, 2),
            tuple("qodo", Severity.MEDIUM, 4),
            tuple("reviewdog", Severity.MINOR, 1));
    assertThat(succeed("list")).as("found by its branch").contains("The total overflows");
    assertThat(run("gate").code()).isEqualTo(1);
  }

  private void isAnswered() {
    assertThat(succeed("dismiss", idOf("reviewdog"), "It is internal.", "--yes"))
        .contains("stays open on the page");
    succeed("dismiss", idOf("bob"), "The changelog is generated.", "--yes");
    String answer = "/triage dismiss " + idOf("qodo") + " Carts start empty.";
    real.server.reader("rita");
    real.comment("rita", answer);
    assertThat(open()).as("a reader's answer").extracting(Finding::reviewer).contains("qodo");
    real.server
        .admin()
        .send(
            "DELETE",
            real.repo + "/issues/comments/" + comments().get(2).get("id").text(),
            new JsonObject());

    real.comment("dana", answer);

    assertThat(open()).extracting(Finding::reviewer).containsExactly("alice", "kody");
    succeed("publish", "--status", "--yes");
  }

  private void isFixed() throws IOException {
    succeed("fix", "--id", idOf("kody"), "--test", "sh -c 'test -z \"$GITEA_TOKEN\"'", "--yes");

    assertThat(git("show", headOnServer() + ":Cart.java")).contains("long total;");
    assertThat(open()).extracting(Finding::reviewer).containsExactly("alice");
  }

  /** Squashes the branch, with a line above the one that Alice means. */
  private void isRewritten() throws IOException {
    String id = idOf("alice");
    write("Cart.java", "// A cart.\n" + read("Cart.java"));
    git("reset", "--soft", "origin/main");
    git("commit", "--all", "--message", "Add a cart");
    git("push", "--force", "origin", BRANCH);

    assertThat(open()).extracting(Finding::id, Finding::endLine).containsExactly(tuple(id, 4));

    write("Cart.java", read("Cart.java").replace("String n;", "String owner;"));
    git("commit", "--all", "--message", "Name the owner");
    git("push", "origin", BRANCH);
    await(
        "the pull request has the commit",
        () -> real.server.admin().get(real.repo + "/pulls/1/commits").items().size() == 2);
    succeed("fixed", id, headOnServer(), "--yes");

    assertThat(open()).isEmpty();
  }

  private void becomesReady() {
    assertThat(blockers()).contains("changes_requested", "checks_pending");
    real.check("ci/build", CheckRun.Result.FAILED);
    real.review("bob", ReviewState.APPROVED, "");
    await("only the check blocks", () -> blockers().equals(List.of("checks_failing")));
    assertThat(trusting("merge", "--quiet-period", "0s", "--yes").code()).isNotZero();
    assertThat(real.json().get("merged").flag()).isFalse();

    real.check("ci/build", CheckRun.Result.PASSED);

    assertThat(blockers()).isEmpty();
    String mine = environment.put("GITEA_TOKEN", real.server.writer("dana").token());
    assertThat(succeed("status", real.ref().repo().toString())).contains("Add a cart");
    environment.put("GITEA_TOKEN", mine);
    succeed("publish", "--status", "--yes");
    assertThat(comments())
        .as("a dismissal and one summary")
        .filteredOn(one -> one.get("user").get("login").text().equals("me"))
        .hasSize(2);
  }

  private void isMerged() throws IOException {
    succeed("merge", "--squash", "--delete-branch", "--quiet-period", "0s", "--yes");

    assertThat(git("ls-remote", "--heads", "origin")).doesNotContain(BRANCH);
    git("fetch", "origin");
    assertThat(git("show", "origin/main:Cart.java")).contains("long total;", "String owner;");
    assertThat(result().isClean()).isTrue();
    assertThat(result().pullRequest().headBranch()).isEqualTo(BRANCH);
    assertThat(succeed("reviewers")).contains("kody", "reviewdog");
  }

  private List<String> blockers() {
    Run run = trusting("ready", "--quiet-period", "0s", "--format", "json");
    return Json.parse(run.out()).get("blockers").each(blocker -> blocker.get("kind").text());
  }

  private List<Json> comments() {
    return real.server.admin().get(real.repo + "/issues/1/comments").items();
  }

  private String idOf(String reviewer) {
    return open().stream()
        .filter(one -> one.reviewer().equals(reviewer))
        .findFirst()
        .orElseThrow()
        .id();
  }

  private String headOnServer() {
    return real.json().get("head").get("sha").text();
  }

  private String git(String... args) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(args)).toList());
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process git = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(git.getInputStream().readAllBytes(), UTF_8);
    assertThat(git.onExit().join().exitValue()).as(output).isZero();
    return output;
  }
}
