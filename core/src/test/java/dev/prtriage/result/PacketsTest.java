package dev.prtriage.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.prtriage.internal.json.Json;
import dev.prtriage.model.Agent;
import dev.prtriage.model.Envelope;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PacketsTest {
  private static final List<String> PIECES =
      List.of("a", "é", "漢", "😀", "\"", "\n", "\u202E", "\u0001");

  @Test
  void noPacketPassesItsLimitsAndEveryFindingIsWholeInOneOrReported() {
    Random random = new Random(6);
    int reported = 0;
    int packed = 0;
    for (int round = 0; round < 100; round++) {
      TriageResult result = randomResult(random);
      PacketOptions options =
          PacketOptions.builder()
              .maxBytes(256 + random.nextInt(5000))
              .maxLines(1 + random.nextInt(5))
              .build();
      Packets packets = result.toPackets(options);
      List<String> ids = new ArrayList<>(packets.oversized().keySet());
      for (String packet : packets.all()) {
        assertThat(packet.getBytes(StandardCharsets.UTF_8).length).isBetween(1, options.maxBytes());
        assertThat(packet.lines()).hasSizeLessThanOrEqualTo(options.maxLines());
        for (Json line : packet.lines().map(Json::parse).filter(json -> json.has("id")).toList()) {
          ids.add(line.get("id").text());
          assertThat(line.get("body").text())
              .isEqualTo(result.finding(line.get("id").text()).orElseThrow().body());
          packed++;
        }
      }
      assertThat(ids)
          .containsExactlyInAnyOrderElementsOf(
              result.findings().stream().map(Finding::id).toList());
      assertThat(packets.oversized().values()).allMatch(size -> size > options.maxBytes());
      reported += packets.oversized().size();
    }
    assertThat(List.of(packed, reported)).allMatch(count -> count > 100);
  }

  @Test
  void anOversizedFindingFitsAPacketOfTheReportedSize() {
    int size =
        Results.sample()
            .toPackets(PacketOptions.builder().maxBytes(1000).build())
            .oversized()
            .get("a0000001");
    assertThat(
            Results.sample().toPackets(PacketOptions.builder().maxBytes(size).build()).oversized())
        .isEmpty();
  }

  @Test
  void theDefaultIsTwoHundredLinesAndACapKeepsAQuarterFree() {
    List<Finding> findings =
        IntStream.range(0, 201)
            .mapToObj(i -> Results.finding(i, Severity.MINOR, "a", "T").build())
            .toList();
    PacketOptions options = PacketOptions.forReceiverCap(1_000_000);
    assertThat(options.maxBytes()).isEqualTo(750_000);
    assertThat(Results.of(findings).toPackets(options).all())
        .extracting(packet -> packet.lines().count())
        .containsExactly(200L, 1L);
  }

  @Test
  void openOnlyLeavesOutResolvedFindingsAndDuplicates() {
    assertThat(
            Results.sample()
                .toPackets(PacketOptions.builder().openOnly(true).build())
                .all()
                .get(0)
                .lines())
        .hasSize(6);
  }

  @Test
  void theSmallestPacketStillSaysThatTheRunFailed() {
    Failure failure = new Failure(ErrorCode.TIMEOUT, "long ".repeat(100));
    TriageResult failed =
        Results.failed(ErrorCode.TIMEOUT).toBuilder()
            .envelope(Envelope.failed(Agent.UNKNOWN, Results.READ_AT, failure))
            .build();
    assertThat(failed.toPackets(PacketOptions.builder().maxBytes(256).build()).all())
        .singleElement()
        .asString()
        .startsWith("{\"status\":\"error\"");
    assertThatThrownBy(() -> PacketOptions.builder().maxBytes(255).build())
        .hasMessageContaining("256 bytes");
  }

  private static TriageResult randomResult(Random random) {
    List<Finding> findings = new ArrayList<>();
    for (int i = random.nextInt(15); i > 0; i--) {
      StringBuilder body = new StringBuilder();
      random
          .ints(random.nextInt(600), 0, PIECES.size())
          .forEach(piece -> body.append(PIECES.get(piece)));
      findings.add(Results.finding(i, Severity.MINOR, "a", "題").body(body.toString()).build());
    }
    return random.nextBoolean() ? Results.of(findings) : Results.partial(Results.of(findings));
  }
}
