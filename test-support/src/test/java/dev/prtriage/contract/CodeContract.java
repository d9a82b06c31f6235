package dev.prtriage.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.forge.CodeRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Reading files, folders and the diff. */
abstract class CodeContract extends ContractPart {
  CodeContract(HttpForgeContract contract) {
    super(contract);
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

  private Code read(CodeRequest.Builder request) {
    return session().code().read(read().pullRequest(), request.build());
  }

  private RepoPath atHead(String path) {
    return new RepoPath(pr.headSha(), path);
  }
}
