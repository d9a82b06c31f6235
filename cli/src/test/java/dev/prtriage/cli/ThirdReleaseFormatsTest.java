package dev.prtriage.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.backlog.BacklogPlan;
import dev.prtriage.merge.DriveReport;
import dev.prtriage.merge.Readiness;
import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.plan.Decision;
import dev.prtriage.plan.Plan;
import dev.prtriage.plan.Receipt;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Opens a sample of each format that release 0.3.0 stores. The samples are never edited. */
class ThirdReleaseFormatsTest extends CommandTestBase {
  private static final Path SAMPLES =
      Path.of("../core/src/test/resources/formats/release-0.3.0").toAbsolutePath();

  @Test
  void eachJsonDocumentOpensWhole() throws IOException {
    Map<String, UnaryOperator<String>> readers =
        Map.of(
            "result", json -> TriageResult.fromJson(json).toJson(),
            "snapshot", json -> Snapshot.fromJson(json).toJson(),
            "receipt", json -> Receipt.fromJson(json).toJson(),
            "readiness", json -> Readiness.fromJson(json).toJson(),
            "drive-report", json -> DriveReport.fromJson(json).toJson());
    JsonMapper mapper = new JsonMapper();
    for (var reader : readers.entrySet()) {
      String json = stored(reader.getKey() + "-1.2.0.json");
      assertHolds(mapper.readTree(reader.getValue().apply(json)), mapper.readTree(json));
    }
  }

  @Test
  void theMarkersAndCommandsInASnapshotStillAnswerItsFindings() throws IOException {
    Snapshot snapshot = Snapshot.fromJson(stored("snapshot-1.2.0.json"));

    assertThat(forge.triage().trustWriters(true).build().replay(snapshot).findings())
        .extracting(Finding::id, one -> String.valueOf(one.answer()), Finding::isOpen)
        .containsExactlyInAnyOrder(
            tuple("9f338926", "reopened", true),
            tuple("c0287067", "null", true),
            tuple("7a0c14fe", "fixed", false),
            tuple("966e1a10", "resolved", false),
            tuple("1eea99d6", "deferred", false),
            tuple("91f5838b", "fixed", false));
  }

  @Test
  void thePlansKeepTheirDecisions() throws IOException {
    assertThat(Plan.fromMarkdown(stored("plan-3.md")).entries())
        .extracting(entry -> entry.id(), entry -> entry.decision())
        .containsExactly(
            tuple("c0287067", Decision.resolve()), tuple("966e1a10", Decision.unresolve()));
    assertThat(BacklogPlan.fromMarkdown(stored("backlog-plan-1.md")).changes().values())
        .flatMap(change -> change.labels())
        .containsExactlyInAnyOrder("bug", "needs-categorization");
  }

  @Test
  void aProfileAndAPhraseFileStillRead() {
    pull.comment("house-review", "## House review\n\n- Cart.java:2 | must | The total overflows.");
    pull.comment("anna", "Ziet er heel goed uit, bedankt.");

    TriageResult result =
        forge
            .triage()
            .botProfile(SAMPLES.resolve("profile-1.profile"))
            .phrases(SAMPLES.resolve("phrases-1.phrases"))
            .build()
            .run(pull.ref());

    assertThat(result.findings())
        .extracting(Finding::reviewer, Finding::severity)
        .containsExactly(tuple("house-bot", Severity.MAJOR));
  }

  @Test
  void aSettingsFileStillSets() {
    pull.thread("bob", "Cart.java", 3, "Minor: please rename this field.");

    assertThat(run("gate", REF).code()).isZero();
    assertThat(run("gate", REF, "--config", SAMPLES.resolve("settings.conf").toString()).code())
        .isEqualTo(1);
  }

  /** A later release may add keys and raise the minor version, and change nothing else. */
  private static void assertHolds(JsonNode now, JsonNode stored) {
    if (stored.isObject()) {
      stored.propertyNames().stream()
          .filter(key -> !key.equals("schema_version"))
          .forEach(key -> assertHolds(now.path(key), stored.get(key)));
    } else if (stored.isArray()) {
      assertThat(now.size()).isEqualTo(stored.size());
      for (int i = 0; i < stored.size(); i++) {
        assertHolds(now.get(i), stored.get(i));
      }
    } else {
      assertThat(now.toString()).isEqualTo(stored.toString());
    }
  }

  private static String stored(String name) throws IOException {
    return Files.readString(SAMPLES.resolve(name));
  }
}
