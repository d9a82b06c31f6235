package dev.prtriage.gitlab;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fake.FakeRequest;
import dev.prtriage.fake.FakeResponse;
import dev.prtriage.fake.Fault;
import dev.prtriage.fake.Faults;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.model.Finding;
import dev.prtriage.model.PullRequest;
import dev.prtriage.result.TriageResult;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

final class GitLabFileBatchesTest extends GitLabFixture {
  private static final Predicate<FakeRequest> ONE_FILE = Faults.containing("/repository/files/");

  private final Map<RepoPath, FileContent> expected = new LinkedHashMap<>();

  @Test
  void aHundredCommentedFilesTakeTwelveRequestsAtMost() {
    for (int i = 0; i < 100; i++) {
      pr.file("Part" + i + ".java", "int total" + i + ";\n");
      pr.thread("alice", "Part" + i + ".java", 1, "`total" + i + "` can overflow.");
    }

    TriageResult result = run();

    assertThat(result.findings()).hasSize(100).allMatch(Finding::wasChecked);
    assertThat(forge.requests()).hasSizeLessThanOrEqualTo(12);
    assertThat(forge.requests())
        .filteredOn(FakeRequest::isGraphQl)
        .singleElement()
        .matches(batch -> !batch.body().contains("AGENTS.md"));
  }

  @Test
  void severalCommitsShareARequestWithinTheLimitOnComplexity() {
    addFiles(120);
    for (int i = 0; i < 20; i++) {
      pr.push(Map.of("next.txt", ""));
      add("next.txt", "push " + i + "\n");
    }

    assertReadsAll();
    assertThat(forge.requests()).hasSizeLessThanOrEqualTo(4).allMatch(FakeRequest::isGraphQl);
  }

  @Test
  void eachKindOfFileReadsAsItDoesAlone() {
    addFiles(10);
    add("empty", "");
    add("caf\u00e9 \"$x\"}.md", "na\u00efve \ud83d\ude00\r\n");
    add("logo.png", "PNG\0", FileContent.Kind.UNREADABLE);
    add("big.sql", "x".repeat(512_001), FileContent.Kind.UNREADABLE);
    expected.put(new RepoPath(pr.headSha(), "gone"), new FileContent(FileContent.Kind.MISSING, ""));

    assertReadsAll();
    assertThat(forge.requests()).filteredOn(ONE_FILE).singleElement().asString().contains("gone");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'data': {'project': null}}",
        "{'errors': [{'message': 'Field blobs does not exist on type Repository'}]}",
        "{'data': {'project': {'repository': {'at0': {'nodes': []}}}}}",
        "{'data': {'project': {'repository': {'at0': {'nodes': [null, {'path': '0.txt', 'size': '7'}]}}}}}",
        "{'data': {'project': {'repository': {'at0': {'nodes': [{'path': '0.txt', 'size': 7, 'rawTextBlob': 'fi'}]}}}}}",
        "{'errors': [{'message': 'Timeout'}], 'data': {'project': {'repository': {'at0': {'nodes': [{'path': '0.txt', 'size': '7', 'rawTextBlob': null}]}}}}}"
      })
  void whatAnAnswerLeavesInDoubtIsReadByRest(String answer) {
    addFiles(10);
    forge
        .faults()
        .replace(
            FakeRequest::isGraphQl,
            request -> FakeResponse.jsonText(200, answer.replace('\'', '"')));

    assertReadsAll();
    assertThat(forge.requests()).filteredOn(ONE_FILE).hasSize(10);
  }

  @Test
  void aMissingNodeThatRestCannotConfirmIsNoDeletedFile() {
    addFiles(10);
    RepoPath unknown = new RepoPath(pr.headSha(), "unknown");
    expected.put(unknown, new FileContent(FileContent.Kind.MISSING, ""));
    forge.faults().always(ONE_FILE, Fault.SERVER_ERROR);

    Code code = readCode();

    assertThat(code.files()).hasSize(10).doesNotContainKey(unknown);
    assertThat(code.skippedSources()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {400, 401, 403, 404, 405, 422, 503})
  void aServerThatRefusesGraphQlIsReadByRest(int status) {
    addFiles(10);
    forge.faults().replace(FakeRequest::isGraphQl, request -> FakeResponse.html(status, "No"));

    assertReadsAll();
  }

  @Test
  void aBatchThatOutlastsTheDeadlineIsReported() {
    addFiles(10);
    forge.faults().once(FakeRequest::isGraphQl, Fault.HANG);

    Code code = readCode();

    assertThat(code.files()).isEmpty();
    assertThat(code.skippedSources()).hasSize(10);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HANG")
  void aFaultInABatchChangesNothing(Fault fault) {
    addFiles(10);
    forge.faults().once(FakeRequest::isGraphQl, fault);

    assertReadsAll();
    assertThat(forge.faults().fired()).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "200, Query has complexity of 1421 which exceeds max complexity of 250",
    "200, Max blobs size limit exceeded (21 MiB / 20 MiB).",
    "422, Query too large"
  })
  void aBatchThatIsTooMuchIsHalved(int status, String message) {
    addFiles(40);
    forge
        .faults()
        .replace(
            request -> request.isGraphQl() && request.variables().get("paths0").items().size() > 20,
            request ->
                FakeResponse.jsonText(
                    status, "{\"errors\": [{\"message\": \"" + message + "\"}]}"));

    assertReadsAll();
    assertThat(forge.requests()).hasSize(3).allMatch(FakeRequest::isGraphQl);
  }

  @Test
  void oneHugeFileDoesNotSendTheOthersToRest() {
    addFiles(31);
    add("dump.sql", "x".repeat(5_000_000), FileContent.Kind.UNREADABLE);

    assertReadsAll();
    assertThat(forge.requests()).filteredOn(ONE_FILE).hasSizeLessThanOrEqualTo(2);
  }

  private void addFiles(int count) {
    IntStream.range(0, count).forEach(i -> add(i + ".txt", "file " + i + "\n"));
  }

  private void add(String path, String text) {
    add(path, text, FileContent.Kind.TEXT);
  }

  private void add(String path, String text, FileContent.Kind kind) {
    pr.file(path, text);
    expected.put(
        new RepoPath(pr.headSha(), path),
        new FileContent(kind, kind == FileContent.Kind.TEXT ? text : ""));
  }

  private Code readCode() {
    PullRequest pullRequest = read().pullRequest();
    forge.requests().clear();
    return session()
        .code()
        .read(pullRequest, CodeRequest.builder().files(expected.keySet()).build());
  }

  private void assertReadsAll() {
    Code code = readCode();
    assertThat(code.skippedSources()).isEmpty();
    assertThat(code.files()).isEqualTo(expected);
  }
}
