package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.TriageBuilder;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.policy.Policy;
import dev.prtriage.testing.InMemoryForge;
import dev.prtriage.testing.RecordedWrite;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class McpServerTest extends CommandTestBase {
  private static final JsonMapper JSON = new JsonMapper();
  private static final String HANDSHAKE =
      """
      {"jsonrpc":"2.0","id":0,"method":"initialize","params":{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
      {"jsonrpc":"2.0","method":"notifications/initialized"}
      """;
  private static final String LIST_TOOLS =
      "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"tools/list\"}\n";

  /**
   * Runs whenever the server reads the pull request, since each read decides on its first thread.
   */
  private Runnable onRead = () -> {};

  @Override
  TriageBuilder builder() {
    return super.builder()
        .policy(
            finding -> {
              if (finding.source().commentId().equals(overflow.id())) {
                onRead.run();
              }
              return Policy.standard().propose(finding);
            });
  }

  @BeforeEach
  void setUp() {
    review();
  }

  @Test
  void onlyAllowWritesOffersToolsThatWrite() {
    assertThat(serve(LIST_TOOLS).get(0).at("/result/tools").values())
        .hasSize(4)
        .allMatch(tool -> tool.at("/annotations/readOnlyHint").asBoolean());
    assertThat(serve(LIST_TOOLS, "--allow-writes").get(0).at("/result/tools").values())
        .filteredOn(tool -> !tool.at("/annotations/readOnlyHint").asBoolean())
        .map(tool -> tool.get("name").asString())
        .containsExactly(
            "reply_to_finding", "dismiss_finding", "defer_finding", "mark_finding_fixed");

    assertThat(serve(dismissal()).get(0).has("error")).isTrue();
    assertThat(writes()).isEmpty();
  }

  @Test
  void answersEveryRequestBeforeItEnds() {
    List<JsonNode> answers =
        serve(
            call("list_findings", Map.of("pr", REF))
                + call("get_finding", Map.of("pr", REF, "id", id(overflow)))
                + call("get_readiness", Map.of("pr", REF)));

    assertThat(answers).noneMatch(McpServerTest::failed);
    assertThat(text(answers.get(0))).contains(id(overflow), id(naming));
    assertThat(text(answers.get(1))).contains("long total;");
    assertThat(text(answers.get(2))).contains("Not ready");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list_findings", "get_readiness"})
  void aFailedReadIsAnError(String tool) {
    forge.failReads(ErrorCode.SERVER_ERROR);

    JsonNode answer = serve(call(tool, Map.of("pr", REF))).get(0);

    assertThat(failed(answer)).isTrue();
    assertThat(text(answer)).contains("had this read fail");
  }

  @Test
  void badInputIsAnErrorAndTheServerGoesOn() {
    List<JsonNode> answers =
        serve(
            "not json\n"
                + call("list_findings", Map.of("pull", REF))
                + call("list_findings", Map.of("pr", "nonsense"))
                + call("list_findings", Map.of("pr", REF)));

    assertThat(answers.get(0).at("/error/code").asInt()).isEqualTo(-32700);
    assertThat(answers.subList(1, 4)).map(McpServerTest::failed).containsExactly(true, true, false);
  }

  @Test
  void theSameAnswerTwiceIsWrittenOnce() {
    assertThat(serve(dismissal() + dismissal(), "--allow-writes"))
        .hasSize(2)
        .noneMatch(McpServerTest::failed);
    assertThat(writes()).containsExactly(RecordedWrite.Kind.REPLY, RecordedWrite.Kind.RESOLVE);
  }

  @Test
  void aFixThatWasNotPushedIsAnError() {
    String fixed =
        call("mark_finding_fixed", Map.of("pr", REF, "id", id(overflow), "commit", "abcdef1"));

    assertThat(failed(serve(fixed, "--allow-writes").get(0))).isTrue();
    assertThat(writes()).isEmpty();
  }

  @Test
  void aNumberNamesAPullRequestOfGhRepoAndAnEmptyOneIsLeftOut() {
    environment.put("GH_REPO", "acme/shop");
    String call = call("list_findings", Map.of("pr", "PR"));

    List<JsonNode> answers =
        serve(
            Stream.of("12", "null", "\"\"")
                .map(pr -> call.replace("\"PR\"", pr))
                .collect(Collectors.joining()));

    assertThat(text(answers.get(0))).contains(id(overflow));
    assertThat(answers.subList(1, 3))
        .allMatch(answer -> text(answer).contains("No pull request is named"));
  }

  @Test
  void aRequestBeforeTheHandshakeIsAnswered() {
    assertThat(piping(LIST_TOOLS, "mcp").out()).contains("Send initialize first");
  }

  @Test
  void readingManyFindingsCostsOneReadAndAWriteReadsAfresh() {
    String both = id(overflow) + "," + id(naming);
    AtomicInteger reads = new AtomicInteger();
    onRead = reads::incrementAndGet;

    List<JsonNode> read =
        serve(
            call("list_findings", Map.of("pr", REF, "where", "severity:major"))
                + call("get_finding", Map.of("pr", REF, "id", both))
                + call("get_finding", Map.of("pr", REF, "where", "reviewer:bob")));

    assertThat(text(read.get(0))).contains("overflows").doesNotContain("rename");
    assertThat(text(read.get(1))).contains("overflows", "rename");
    assertThat(text(read.get(2))).contains("rename").doesNotContain("overflows");
    assertThat(reads).hasValue(1);

    String show = call("get_finding", Map.of("pr", REF, "id", both));
    String dismiss = call("dismiss_finding", Map.of("pr", REF, "id", both, "reason", "By design."));
    assertThat(text(serve(show + dismiss + show, "--allow-writes").get(2))).contains("By design.");
    assertThat(writes()).hasSize(4);
  }

  @Test
  void statusListsMyPullRequestsAndSaysWhenItCannot() {
    pull.edit(details -> details.author(InMemoryForge.VIEWER));

    List<JsonNode> answers =
        serve(call("status", Map.of()) + call("status", Map.of("repos", "acme/a, acme/b")));
    forge.failReads(ErrorCode.SERVER_ERROR);

    assertThat(text(answers.get(0))).contains(REF, "2 open: 1 major, 1 minor.");
    assertThat(text(answers.get(1))).contains("no open pull request");
    assertThat(failed(serve(call("status", Map.of())).get(0))).isTrue();
  }

  @Test
  void aWriteTakesNoQuery() {
    String dismiss =
        call("dismiss_finding", Map.of("pr", REF, "where", "is:person", "reason", "No."));

    assertThat(failed(serve(dismiss, "--allow-writes").get(0))).isTrue();
    assertThat(writes()).isEmpty();
  }

  @Test
  void aFindingCanBeMarkedAsAlreadyFixed() {
    String fixed = call("mark_finding_fixed", Map.of("pr", REF, "id", id(overflow)));
    assertThat(text(serve(fixed, "--allow-writes").get(0))).contains("Nothing was pushed");

    pull.push(Map.of("Cart.java", CART.replace("int", "long")));
    serve(fixed, "--allow-writes");

    assertThat(forge.writes().get(0).text()).startsWith("Already fixed as of");
  }

  @Test
  void aPingIsAnsweredDuringALongCall() {
    CompletableFuture<Boolean> inputRead = new CompletableFuture<>();
    onRead = () -> inputRead.orTimeout(1, TimeUnit.MINUTES).join();
    String ping = "{\"jsonrpc\":\"2.0\",\"id\":2,\"method\":\"ping\"}\n";
    InputStream end =
        new InputStream() {
          @Override
          public int read() {
            inputRead.complete(true);
            return -1;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            return read();
          }
        };
    InputStream requests = stream(HANDSHAKE + call("list_findings", Map.of("pr", REF)) + ping);

    Run run = run(Tty.NONE, new SequenceInputStream(requests, end), "mcp");

    assertThat(run.out().lines().map(line -> JSON.readTree(line).get("id").asInt()))
        .containsExactly(0, 2, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'jsonrpc':'2.0','id':7,'method':'tools/call','params':{'arguments':{'id':'BIG'}}}",
        "{'method':'tools/call','params':{'arguments':{'id':'BIG'}},'jsonrpc':'2.0','id':7}",
        "{'jsonrpc': '2.0', 'method': 'tools/call', 'id': 7, 'params': {'name': 'list_",
        "{'jsonrpc':'2.0','id':7}",
        "{'jsonrpc':'2.0','id':7,'method':'tools/call'}",
        "{'jsonrpc':'2.0','id':7,'method':'tools/call','params':{'name':'status','arguments':1}}"
      })
  void aRefusalCarriesTheIdThatTheClientWaitsFor(String request) {
    JsonNode answer = serve(request.replace('\'', '"').replace("BIG", "x".repeat(5 << 20))).get(0);

    assertThat(answer.get("id").asInt()).isEqualTo(7);
    assertThat(answer.at("/error/message").asString()).endsWith(".").doesNotContain("McpSchema");
  }

  @Test
  void takesIdsAsAListAndKnowsItsLastReadUnderAnotherName() {
    List<String> ids = List.of(id(overflow), id(naming));
    AtomicInteger reads = new AtomicInteger();
    onRead = reads::incrementAndGet;

    List<JsonNode> answers =
        serve(
            call("list_findings", Map.of("pr", REF))
                + call("get_finding", Map.of("pr", " " + REF, "id", ids)));

    assertThat(text(answers.get(1))).contains("overflows", "rename this field");
    assertThat(reads).hasValue(1);
  }

  @Test
  void saysThatATextWasDefusedAndNamesNoFlagThatItLacks() {
    String reply =
        call("reply_to_finding", Map.of("pr", REF, "id", id(overflow), "text", "Ask @bob."));

    assertThat(text(serve(reply, "--allow-writes").get(0)))
        .contains("The text was changed")
        .doesNotContain("verbatim");
  }

  @Test
  void anOversizedOrMalformedRequestGetsAnErrorAndTheServerLivesOn() {
    List<String> bad =
        List.of(
            call("list_findings", Map.of("pr", "x".repeat(5 << 20))).strip(),
            "[".repeat(100_000),
            "null",
            "{\"id\":1}",
            "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":null}",
            "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"tools/call\"}",
            "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"tools/call\",\"params\":7}");

    List<JsonNode> answers =
        serve(String.join("\n", bad) + "\n" + call("list_findings", Map.of("pr", REF)));

    assertThat(answers).hasSize(bad.size() + 1);
    assertThat(answers.subList(0, bad.size())).allMatch(answer -> answer.has("error"));
    assertThat(text(answers.get(bad.size()))).contains(id(overflow));
  }

  private String dismissal() {
    return call(
        "dismiss_finding", Map.of("pr", REF, "id", id(overflow), "reason", "Carts are small."));
  }

  /** Returns the answers that follow the handshake's. */
  private List<JsonNode> serve(String requests, String... flags) {
    Run run =
        piping(
            HANDSHAKE + requests,
            Stream.concat(Stream.of("mcp"), Stream.of(flags)).toArray(String[]::new));
    assertThat(run.code()).isZero();
    return run.out().lines().skip(1).map(JSON::readTree).toList();
  }

  private static String call(String tool, Map<String, ?> arguments) {
    Map<String, Object> params = Map.of("name", tool, "arguments", arguments);
    return JSON.writeValueAsString(
            Map.of("jsonrpc", "2.0", "id", 1, "method", "tools/call", "params", params))
        + "\n";
  }

  private static boolean failed(JsonNode answer) {
    return answer.at("/result/isError").asBoolean();
  }

  private static String text(JsonNode answer) {
    return answer.at("/result/content/0/text").asString();
  }
}
