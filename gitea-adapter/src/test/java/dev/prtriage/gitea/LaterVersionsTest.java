package dev.prtriage.gitea;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.internal.json.Json;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Status;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.result.TriageResult;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The calls that Gitea 1.25 lacks. No server that has them was run, so a mock stands in. */
class LaterVersionsTest extends MockServerTestBase {
  private static final String RESOLVE = "pulls/comments/{id}/resolve";
  private static final String UNRESOLVE = "pulls/comments/{id}/unresolve";
  private static final String REPLY = "pulls/{index}/comments/{id}/replies";
  private static final String ADD_TO_REVIEW = "pulls/{index}/reviews/{id}/comments";
  private static final Decision DISMISS = Decision.dismiss("Totals are capped.");

  @Test
  void repliesInTheConversationResolvesItAndOpensItAgain() {
    offer(RESOLVE, UNRESOLVE, REPLY);

    assertThat(apply(DISMISS).error()).isNull();
    assertThat(run().isClean()).isTrue();
    assertThat(apply(Decision.unresolve()).error()).isNull();

    assertThat(writes())
        .startsWith(PULL + "/comments/7/replies", REPO + "/pulls/comments/7/resolve")
        .contains(REPO + "/pulls/comments/7/unresolve");
    assertThat(run().openFindings()).hasSize(1);
  }

  @Test
  void aServerThatCanOnlyResolveGetsItsReplyAsAReview() {
    offer(RESOLVE);
    routes.put(
        "POST " + PULL + "/reviews",
        request -> {
          get(PULL + "/reviews", List.of(review(5), review(6)).toString());
          get(
              PULL + "/reviews/6/comments",
              "[" + onLine(8, "me", bodyOf(sent(request).get("comments").items().get(0))) + "]");
          return json(review(6));
        });

    assertThat(apply(DISMISS).error()).isNull();

    assertThat(writes()).containsExactly(PULL + "/reviews", REPO + "/pulls/comments/7/resolve");
  }

  @Test
  void aServerThatAddsToAReviewGetsTheReplyThereAndTheConversationStaysOpen() {
    offer(ADD_TO_REVIEW);

    Receipt receipt = apply(DISMISS);

    assertThat(receipt.error()).isNull();
    assertThat(receipt.toJson()).contains("stays open on the page");
    assertThat(writes()).containsExactly(PULL + "/reviews/5/comments");
    assertThat(run().isClean()).isTrue();
  }

  @Test
  void aConversationWithASecondPointIsNotResolvedForTheFirst() {
    offer(RESOLVE, REPLY);
    onLines.add(onLine(6, "alice", "'Make this field private.'"));

    assertThat(apply(DISMISS).error()).isNull();

    assertThat(writes()).containsExactly(PULL + "/comments/7/replies");
    assertThat(run().openFindings())
        .extracting(Finding::title)
        .containsExactly("Make this field private.");
  }

  @Test
  void aServerWithoutBatchesIsAskedForEachFile() {
    routes.remove("GET " + REPO + "/file-contents");
    get(REPO + "/contents/Cart.java", "{'type': 'file', 'content': 'aW50IHRvdGFsOwo='}");

    assertThat(run().findings().get(0).code().text()).contains("int total;");
  }

  @Test
  void aServerThatHidesItsCallsIsTakenToHaveNone() {
    routes.remove("GET /swagger.v1.json");

    assertThat(run().status()).isEqualTo(Status.OK);
    assertThat(run().findings().get(0).source().threadId()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[]", "null"})
  void aReviewThatLacksTheCommentsThatItCountsIsNotClean(String answer) {
    get(PULL + "/reviews/5/comments", answer);

    assertThat(run().status()).isEqualTo(Status.PARTIAL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{'context': 'b', 'status': 'success'}"})
  void checksWhoseLastPageIsEmptyOrRepeatsOneAreNotTakenForAll(String secondPage) {
    String firstPage =
        "{'context': 'a', 'status': 'success'}, {'context': 'b', 'status': 'success'}";
    routes.put(
        "GET " + REPO + "/commits/" + HEAD + "/status",
        request -> {
          boolean first = "1".equals(request.getUrl().queryParameter("page"));
          return json("{'statuses': [" + (first ? firstPage : secondPage) + "]}")
              .newBuilder()
              .addHeader("X-Total-Count", 3)
              .build();
        });

    assertThat(client().readiness(ref()).toJson()).contains("gave 2 of the 3 checks");
  }

  @Test
  void aListThatTheServerCapsIsNotTakenForWhole() {
    routes.put(
        "GET " + REPO + "/issues/12/comments",
        request -> json("[]").newBuilder().addHeader("X-Total-Count", 3).build());

    assertThat(run().status()).isEqualTo(Status.PARTIAL);
    assertThat(run().error().code()).isEqualTo(ErrorCode.INCOMPLETE);
  }

  private void offer(String... calls) {
    get(
        "/swagger.v1.json",
        Stream.of(calls)
            .map(call -> "'/repos/{owner}/{repo}/" + call + "': {'post': {}}")
            .collect(Collectors.joining(", ", "{'paths': {", "}}")));
    routes.put("POST " + PULL + "/comments/7/replies", this::store);
    routes.put("POST " + PULL + "/reviews/5/comments", this::store);
    String open = onLines.get(0);
    routes.put(
        "POST " + REPO + "/pulls/comments/7/resolve",
        request -> replaceFirst("{'resolver': {'id': 1}, " + open.substring(1)));
    routes.put("POST " + REPO + "/pulls/comments/7/unresolve", request -> replaceFirst(open));
  }

  private MockResponse replaceFirst(String comment) {
    onLines.set(0, comment);
    return status(204);
  }

  private MockResponse store(RecordedRequest request) {
    String reply = onLine(10 + onLines.size(), "me", bodyOf(sent(request)));
    onLines.add(reply);
    return json(reply);
  }

  private static Json sent(RecordedRequest request) {
    return Json.parse(request.getBody().utf8());
  }

  private static String bodyOf(Json comment) {
    String line = new JsonObject().put("", comment.get("body").text()).toLine();
    return line.substring(line.indexOf(':') + 1, line.lastIndexOf('}')).replace("'", "\\u0027");
  }

  private TriageResult run() {
    return client().run(ref());
  }

  private Receipt apply(Decision decision) {
    TriageResult result = run();
    Finding finding =
        result.findings().stream()
            .filter(one -> one.source().commentId().equals("7"))
            .findFirst()
            .orElseThrow();
    return client().apply(Plan.empty(result).decide(finding.id(), decision).approve());
  }

  private List<String> writes() {
    return requests.stream()
        .filter(request -> !request.getMethod().equals("GET"))
        .map(request -> request.getUrl().encodedPath())
        .toList();
  }
}
