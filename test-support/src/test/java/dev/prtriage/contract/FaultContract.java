package dev.prtriage.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeForge;
import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.RepoRef;
import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Comment;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A whole run, with its feedback on two pages and its code, while requests go wrong. */
abstract class FaultContract extends ContractPart {
  FaultContract(HttpForgeContract contract) {
    super(contract);
    pr.thread("alice", CART, 2, "The total overflows; use a long.");
    pr.push(Map.of(CART, CART_TEXT.replace("int total", "long total")));
    IntStream.range(0, 100).forEach(i -> pr.comment("dana", ""));
    pr.thread("bob", CART, 4, "Adding does nothing yet.").reply(forge.viewer().login, "True.");
    pr.review("carol", Comment.ReviewState.CHANGES_REQUESTED, "Please add a test.");
  }

  @ParameterizedTest
  @EnumSource
  void aFaultAtAnyRequestChangesNothingOrIsReported(Fault fault) {
    TriageResult undisturbed = run(forge.ref());
    assertThat(undisturbed.envelope().status()).isEqualTo(Status.OK);
    assertThat(undisturbed.snapshot().threads()).hasSize(2);

    for (String signature : requestsSoFar()) {
      forge.faults().clear();
      forge.faults().once(request -> request.signature().equals(signature), fault);

      TriageResult result = run(forge.ref());

      assertThat(forge.faults().fired()).as(signature).isOne();
      if (fault.isPassing() || result.envelope().status() == Status.OK) {
        assertThat(timeless(result)).as(signature).isEqualTo(timeless(undisturbed));
      }
    }
  }

  @Test
  void aRequestThatKeepsFailingIsNamedAndTheRunIsNotOk() {
    run(forge.ref());

    for (String signature : requestsSoFar()) {
      forge.faults().clear();
      // Once it has failed, so does any smaller request that is sent in its place.
      forge
          .faults()
          .always(
              request ->
                  request.signature().replace("per_page=30", "per_page=100").equals(signature)
                      || (request.isGraphQl() && forge.faults().fired() > 0),
              Fault.HTML_502);

      Envelope envelope = run(forge.ref()).envelope();

      assertThat(envelope.status()).as(signature).isIn(Status.PARTIAL, Status.ERROR);
      assertThat(envelope.error() + " " + envelope.skippedSources()).as(signature).contains("502");
    }
  }

  @Test
  void aLoginPageIsAnErrorAndNoEmptyList() {
    forge.faults().replace(request -> true, request -> FakeResponse.html(200, "Sign in"));

    Failure error = run(forge.ref()).envelope().error();

    assertThat(error.code()).isEqualTo(ErrorCode.BAD_RESPONSE);
    assertThat(error.message()).contains("login page");
  }

  @Test
  void aLimitThatLiftsAfterTheDeadlineSaysWhen() {
    Instant now = forge.clock().instant();
    Instant reset = now.plus(Duration.ofMinutes(30));
    forge
        .faults()
        .replace(request -> true, request -> forge.dialect().quotaUsedUp(request, now, reset));

    Failure error = run(forge.ref()).envelope().error();

    assertThat(error.code()).isEqualTo(ErrorCode.RATE_LIMITED);
    assertThat(error.message()).contains(reset.toString());
    assertThat(forge.clock().sleeps()).isEmpty();
  }

  @Test
  void aRefusalThatEchoesTheTokenDoesNotPassItOn() {
    forge
        .faults()
        .replace(
            request -> true,
            request -> FakeResponse.error(401, "Bad " + request.header("Authorization")));

    TriageResult result = run(forge.ref());

    assertThat(result.envelope().error().code()).isEqualTo(ErrorCode.UNAUTHORIZED);
    assertThat(result.toJson() + result).doesNotContain(FakeForge.TOKEN);
  }

  @Test
  void aSiteThatOnlyAReferenceNamesGetsNoToken() {
    try (FakeForge other = FakeForge.start(forge.dialect())) {
      TriageResult result =
          run(RepoRef.of(forge.dialect().name(), other.origin(), "acme/shop").pullRequest(12));

      assertThat(result.envelope().status()).isEqualTo(Status.ERROR);
      assertThat(other.requests())
          .noneMatch(
              request -> request.headers().toMultimap().toString().contains(FakeForge.TOKEN));
      assertThat(forge.requests()).isEmpty();
    }
  }

  private List<String> requestsSoFar() {
    return forge.requests().stream().map(FakeRequest::signature).distinct().toList();
  }

  private static List<Object> timeless(TriageResult result) {
    assertThat(result.envelope().error()).isNull();
    return List.of(
        result.findings(),
        result.setAside(),
        result.snapshot().toBuilder().readAt(Instant.EPOCH).build());
  }
}
