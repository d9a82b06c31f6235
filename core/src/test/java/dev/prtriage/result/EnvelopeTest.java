package dev.prtriage.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.JsonSchema;
import dev.prtriage.internal.json.Json;
import dev.prtriage.model.Action;
import dev.prtriage.model.Category;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Evidence;
import dev.prtriage.model.Finding;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Verdict;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
  private static final String SCHEMA_TEXT = Schemas.text("result.schema.json");
  private static final JsonSchema SCHEMA = Schemas.parse(SCHEMA_TEXT);

  private final TriageResult sample = Results.sample();
  private final String json = sample.toJson();

  @Test
  void everyStatusValidatesRoundTripsAndBeginsWithTheSameKeys() {
    for (TriageResult result :
        List.of(
            sample,
            Results.partial(sample),
            Results.of(List.of()),
            Results.failed(ErrorCode.NOT_FOUND),
            Results.failed(ErrorCode.ADAPTER_MISSING))) {
      assertThat(Schemas.violations(SCHEMA, result.toJson())).isEmpty();
      assertThat(TriageResult.fromJson(result.toJson())).isEqualTo(result);
      assertThat(Json.parse(result.toJson()).keys())
          .startsWith("schema_version", "status", "error", "agent", "ts");
    }
  }

  @Test
  void theSchemaRefusesAFailureThatLooksClean() {
    String failed = Results.failed(ErrorCode.TIMEOUT).toJson();
    assertThat(
            List.of(
                failed.replace("\"findings\": null", "\"findings\": []"),
                failed.replace("\"status\": \"error\"", "\"status\": \"ok\""),
                json.replace("\"status\": \"ok\"", "\"status\": \"partial\""),
                json.replace("\"nitpick\",", "\"tiny\",")))
        .allSatisfy(wrong -> assertThat(Schemas.violations(SCHEMA, wrong)).isNotEmpty());
  }

  @Test
  void theSchemaNamesEveryKeyAndValue() {
    Json types = Json.parse(SCHEMA_TEXT).get("$defs");
    Json document = Json.parse(json);
    assertThat(types.get("finding").get("properties").keys())
        .isEqualTo(document.get("findings").items().get(0).keys());
    assertThat(types.get("pull_request").get("properties").keys())
        .isEqualTo(document.get("pull_request").keys());
    assertThat(document.keys()).allMatch(key -> SCHEMA_TEXT.contains('"' + key + '"'));
    Stream.<Object[]>of(
            ErrorCode.values(),
            Evidence.Kind.values(),
            Category.values(),
            Verdict.values(),
            ReviewerStatus.Kind.values())
        .flatMap(Arrays::stream)
        .forEach(value -> assertThat(SCHEMA_TEXT).contains("\"" + value + "\""));
  }

  @Test
  void theStoredSampleOfTheFirstVersionStillOpens() {
    TriageResult stored = TriageResult.fromJson(Schemas.text("/formats/result-1.0.0.json"));
    assertThat(stored.findings()).hasSize(8);
    assertThat(stored.openFindings().get(0).title())
        .isEqualTo("The coupon code goes into SQL unescaped");
  }

  @Test
  void theStoredSampleOfVersion11StillOpens() {
    assertThat(TriageResult.fromJson(Schemas.text("/formats/result-1.1.0.json")).findings())
        .extracting(Finding::id)
        .hasSize(8)
        .contains("a0000008");
  }

  @Test
  void aLaterMinorVersionsKeysAreIgnored() {
    String later =
        json.replace("1.2.0", "1.7.0")
            .replace("\"outdated\":", "\"mood\": {\"a\": [1]}, \"outdated\":");
    assertThat(TriageResult.fromJson(later)).isEqualTo(sample);
    assertThat(Schemas.violations(SCHEMA, later)).isEmpty();
  }

  @Test
  void unknownValuesReadAsWhatHidesTheLeast() {
    String later =
        json.replaceAll(
            "\"(state|severity|action|category|kind|verdict)\": \"\\w+\"", "\"$1\": \"novel\"");
    Finding wasResolved = TriageResult.fromJson(later).finding("a0000007").orElseThrow();
    assertThat(wasResolved.isOpen()).isTrue();
    assertThat(wasResolved.severity()).isEqualTo(Severity.CRITICAL);
    assertThat(wasResolved.action()).isEqualTo(Action.ASK);
    assertThat(TriageResult.fromJson(json.replace("\"ok\"", "\"novel\"")).hasFailed()).isTrue();
  }

  @Test
  void anotherMajorVersionIsRefusedByName() {
    assertThatThrownBy(() -> TriageResult.fromJson(json.replace("1.2.0", "10.0.0")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("10.0.0");
  }

  @Test
  void damagedTextIsRefusedAndNeverReadAsClean() {
    String noFindings =
        Results.of(List.of()).toJson().replace("\"findings\": []", "\"findings\": null");
    for (String damaged :
        List.of("", "[]", "{}", "null", json.substring(0, 900), json + json, noFindings)) {
      assertThatThrownBy(() -> TriageResult.fromJson(damaged))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith("This is not a triage result.");
    }
  }

  @Test
  void aDuplicateWhosePrimaryWasEditedAwayIsOpen() {
    TriageResult edited =
        TriageResult.fromJson(
            Results.of(List.of(sample.finding("a0000008").orElseThrow())).toJson());
    assertThat(edited.openFindings()).extracting(Finding::id).containsExactly("a0000008");
  }

  @Test
  void textAsWindowsSavesItOpens() {
    String saved = "\uFEFF" + json.replace("\n", "\r\n");
    assertThat(TriageResult.fromJson(saved)).isEqualTo(sample);
    assertThat(TriageResult.fromJson(saved.getBytes(StandardCharsets.UTF_16LE))).isEqualTo(sample);
  }
}
