package dev.prtriage.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.prtriage.forge.CodeReader;
import dev.prtriage.forge.CodeRequest;
import dev.prtriage.forge.ForgeSession;
import dev.prtriage.model.PullRequest;
import dev.prtriage.snapshot.ChangedFile;
import dev.prtriage.snapshot.Code;
import dev.prtriage.snapshot.Diff;
import dev.prtriage.snapshot.FileContent;
import dev.prtriage.snapshot.RepoPath;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Reading files, folders and the diff. */
abstract class CodeContract extends ContractPart {
  CodeContract(ForgeContract.Fixture fixture) {
    super(fixture);
  }

  @Test
  void readsEachFileAtItsOwnCommit() {
    String later = "class Cart {}\r\n// Größe\r\n";
    RepoPath before = new RepoPath(firstCommit, CART);
    RepoPath after = new RepoPath(fixture.push(Map.of(CART, later)), CART);

    Code code = read(CodeRequest.builder().addFiles(before, after));

    assertEquals(Map.of(before, text(CART_TEXT), after, text(later)), code.files());
    assertNull(code.diff());
  }

  @Test
  void aPathStaysTextWhateverItHolds() {
    for (String path :
        List.of(
            "a b/c+d.txt", "50%/#1?.md", "dir/\"quoted\"\\.txt", "文档/说明.md", ".github/a%2Fb.yml")) {
      RepoPath file = new RepoPath(fixture.push(Map.of(path, "found\n")), path);

      assertEquals(
          Map.of(file, text("found\n")), read(CodeRequest.builder().addFiles(file)).files());
    }
  }

  @Test
  void whatTheForgeDoesNotHaveIsMissingAndNoFailure() {
    List<RepoPath> absent =
        List.of(
            new RepoPath(firstCommit, "src/Gone.java"),
            new RepoPath(firstCommit, "../../../user"),
            new RepoPath(firstCommit, ".."),
            new RepoPath("0".repeat(40), CART));

    Code code = read(CodeRequest.builder().files(absent));

    for (RepoPath file : absent) {
      assertEquals(
          new FileContent(FileContent.Kind.MISSING, ""), code.files().get(file), file.toString());
    }
    assertEquals(List.of(), code.skippedSources());
  }

  @Test
  void aBinaryFileIsUnreadableAndNoFailure() {
    RepoPath logo = new RepoPath(fixture.push(Map.of("logo.png", "PNG\0\0")), "logo.png");

    Code code = read(CodeRequest.builder().addFiles(logo));

    assertEquals(Map.of(logo, new FileContent(FileContent.Kind.UNREADABLE, "")), code.files());
    assertEquals(List.of(), code.skippedSources());
  }

  @Test
  void listsOnlyTheFilesDirectlyInAFolder() {
    String head = fixture.push(Map.of("src/Item.java", "\n", "src/tax/Vat.java", "\n"));
    RepoPath source = new RepoPath(head, "src");
    RepoPath nowhere = new RepoPath(head, "nowhere");

    Code code = read(CodeRequest.builder().addFolders(source, nowhere));

    assertEquals(
        Map.of(source, List.of(CART, "src/Item.java"), nowhere, List.of()), code.folders());
  }

  @Test
  void readsALongDiffToItsEnd() {
    Map<String, String> added = new TreeMap<>();
    IntStream.range(0, Math.min(120, longList()))
        .forEach(i -> added.put("gen/" + i + ".txt", "new\n"));
    fixture.push(added);

    Diff diff = Objects.requireNonNull(read(CodeRequest.builder().diff(true)).diff(), "the diff");

    assertTrue(diff.complete(), "the diff is complete");
    assertEquals(
        added.keySet(),
        diff.files().stream()
            .filter(file -> file.kind() == ChangedFile.Kind.ADDED)
            .map(ChangedFile::path)
            .filter(path -> path.startsWith("gen/"))
            .collect(Collectors.toSet()));
  }

  @Test
  void aFailedReadIsNamedAndNeverPassesForAMissingFile() {
    PullRequest pullRequest = read().pullRequest();
    CodeReader reader = ability(ForgeSession::code);
    fixture.failReads();

    Code code =
        reader.read(
            pullRequest,
            CodeRequest.builder()
                .addFiles(new RepoPath(firstCommit, CART))
                .addFolders(new RepoPath(firstCommit, "src"))
                .diff(true)
                .build());

    assertNotEquals(List.of(), code.skippedSources());
    assertEquals(Code.builder().skippedSources(code.skippedSources()).build(), code);
  }

  private Code read(CodeRequest.Builder request) {
    return ability(ForgeSession::code).read(read().pullRequest(), request.build());
  }

  private static FileContent text(String text) {
    return new FileContent(FileContent.Kind.TEXT, text);
  }
}
