package dev.prtriage.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.fake.Fault;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading files, folders and the diff. */
abstract class CodeContract extends ContractPart {
  CodeContract(ForgeContract contract) {
    super(contract);
  }

  @Test
  void readsEachFileAtItsOwnCommit() {
    RepoPath before = atHead(CART);
    pr.push(Map.of(CART, "class Cart {}\r\n// Größe\r\n"));

    Code code = read(CodeRequest.builder().addFiles(before, atHead(CART)));

    assertThat(code.files())
        .isEqualTo(
            Map.of(before, text(CART_TEXT), atHead(CART), text("class Cart {}\r\n// Größe\r\n")));
    assertThat(code.diff()).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b/c+d.txt",
        "50%/#1?.md",
        "dir/\"quoted\"\\.txt",
        "文档/说明.md",
        ".github/a%2Fb.yml"
      })
  void aPathStaysTextWhateverItHolds(String path) {
    pr.file(path, "found\n");

    assertThat(read(CodeRequest.builder().addFiles(atHead(path))).files())
        .containsEntry(atHead(path), text("found\n"));
  }

  @Test
  void whatTheForgeDoesNotHaveIsMissingAndNoFailure() {
    List<RepoPath> absent =
        List.of(
            atHead("src/Gone.java"),
            atHead("../../../user"),
            atHead(".."),
            new RepoPath("0".repeat(40), CART));

    Code code = read(CodeRequest.builder().files(absent));

    assertThat(code.files().values())
        .extracting(FileContent::kind)
        .hasSameSizeAs(absent)
        .containsOnly(FileContent.Kind.MISSING);
    assertThat(code.skippedSources()).isEmpty();
  }

  @Test
  void binaryAndOversizedFilesAreUnreadableAndNoFailure() {
    pr.file("logo.png", "PNG\0\0").file("bundle.js", "x".repeat(1_100_000));

    Code code = read(CodeRequest.builder().addFiles(atHead("logo.png"), atHead("bundle.js")));

    assertThat(code.files().values())
        .extracting(FileContent::kind)
        .containsExactly(FileContent.Kind.UNREADABLE, FileContent.Kind.UNREADABLE);
    assertThat(code.skippedSources()).isEmpty();
  }

  @Test
  void listsOnlyTheFilesDirectlyInAFolder() {
    pr.file("src/Item.java", "").file("src/tax/Vat.java", "").file("README.md", "");

    Code code =
        read(CodeRequest.builder().addFolders(atHead("src"), atHead(""), atHead("nowhere")));

    assertThat(code.folders())
        .isEqualTo(
            Map.of(
                atHead("src"),
                List.of(CART, "src/Item.java"),
                atHead(""),
                List.of("README.md"),
                atHead("nowhere"),
                List.of()));
  }

  @Test
  void readsWhatThePullRequestChanges() {
    pr.baseFile("Edited.md", "one\ntwo\n")
        .file("Edited.md", "one\n2\n")
        .baseFile("Old.md", "old\n")
        .file("logo.png", "PNG\0");

    Diff diff = read(CodeRequest.builder().diff(true)).diff();

    assertThat(diff.complete()).isTrue();
    assertThat(diff.files())
        .extracting(ChangedFile::path, ChangedFile::kind)
        .containsExactly(
            tuple("Edited.md", ChangedFile.Kind.MODIFIED),
            tuple("Old.md", ChangedFile.Kind.REMOVED),
            tuple("logo.png", ChangedFile.Kind.ADDED),
            tuple(CART, ChangedFile.Kind.ADDED));
    assertThat(diff.files().get(0).patch()).startsWith("@@ -2,1 +2,1 @@\n-two\n+2");
    assertThat(diff.files().get(2).patch()).isNull();
  }

  @Test
  void readsALongDiffToItsEnd() {
    IntStream.range(0, 120).forEach(i -> pr.file("gen/" + i + ".txt", "new\n"));

    assertThat(read(CodeRequest.builder().diff(true)).diff().files()).hasSize(121);
  }

  @Test
  void aFailedReadIsNamedAndNeverPassesForAMissingFile() {
    PullRequest pullRequest = read().pullRequest();
    forge.faults().always(request -> true, Fault.HTML_502);

    Code code =
        session()
            .code()
            .read(
                pullRequest,
                CodeRequest.builder()
                    .addFiles(atHead(CART))
                    .addFolders(atHead("src"))
                    .diff(true)
                    .build());

    assertThat(code.skippedSources()).isNotEmpty();
    assertThat(code).isEqualTo(Code.builder().skippedSources(code.skippedSources()).build());
  }

  private Code read(CodeRequest.Builder request) {
    return session().code().read(read().pullRequest(), request.build());
  }

  private RepoPath atHead(String path) {
    return new RepoPath(pr.headSha(), path);
  }

  private static FileContent text(String text) {
    return new FileContent(FileContent.Kind.TEXT, text);
  }
}
