package dev.prtriage.git;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.fix.CommandRun;
import dev.prtriage.model.RepoRef;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFilesTest {
  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      pom.xml          | x | mvn --batch-mode --fail-at-end test
      build.gradle.kts | x | gradle --continue cleanTest test
      package.json     | {"scripts": {"test": "jest"}} | npm test
      package.json     | {"workspaces": ["a"]} | npm test --workspaces --if-present
      package.json     | {"scripts": {"test": "echo no test specified"}} | ''
      Shop.sln         | x | dotnet test ./Shop.sln
      Cargo.toml       | x | cargo test --workspace --no-fail-fast
      go.mod           | x | go test ./...
      test_cart.py     | x | pytest --continue-on-collection-errors --junitxml=.pytest_cache/junit.xml
      Makefile         | check: all | make check
      Makefile         | test := x | ''
      """)
  void theTestCommandFollowsFromTheFiles(String name, String text, String command)
      throws IOException {
    Files.writeString(root.resolve(name), text);

    assertThat(String.join(" ", new TestCommands(root).detect())).isEqualTo(command);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void onlyReportsOfThisRunCount(String charset) throws IOException {
    Files.writeString(
        root.resolve("old.xml"),
        "<testsuite><testcase name='stale'><failure/></testcase></testsuite>");
    TestReports reports = new TestReports(root);
    Files.writeString(
        root.resolve("other.xml"), "<project><testcase name='no'><failure/></testcase></project>");
    Files.writeString(
        root.resolve("new.xml"),
        """
        <?xml version="1.0" encoding="%s"?><testsuites><testsuite>
        <testcase classname="C" name="café"><failure>%c[31m</failure></testcase>
        <testcase classname="C" name="flaky"><flakyFailure/></testcase>
        <testcase classname="C" name="off"><skipped/></testcase></testsuite></testsuites>
        """
            .formatted(charset, 27),
        Charset.forName(charset));

    CommandRun run = reports.addNewTo(CommandRun.builder().exitCode(0).build());

    assertThat(run.failedTests()).containsExactly("C.café");
    assertThat(run.testCount()).isEqualTo(2);
    assertThat(run.passed()).isFalse();
  }

  @Test
  void aReportCannotReadAFileAndOneThatBreaksOffIsNoPass() throws IOException {
    Path entities = Files.writeString(root.resolve("entities"), "<!ENTITY e 'leaked'>");
    Path hostile =
        Files.writeString(
            root.resolve("a.xml"),
            "<!DOCTYPE testsuite SYSTEM '"
                + entities.toUri()
                + "'><testsuite><testcase name='&e;'><failure/></testcase></testsuite>");
    Path cut = Files.writeString(root.resolve("b.xml"), "<testsuite><testcase name='a'/><testc");

    assertThat(JUnitReport.read(hostile).failed())
        .singleElement()
        .asString()
        .doesNotContain("leaked");
    assertThat(JUnitReport.read(cut).failed()).containsExactly("(unreadable report b.xml)");
  }

  @ParameterizedTest
  @CsvSource({
    "https://user:secret@github.com/acme/shop.git, https://github.com/acme/shop",
    "git@github.com-work:acme/shop.git, https://github.com/acme/shop",
    "ssh://git@ssh.github.com:443/acme/shop, https://github.com/acme/shop",
    "ssh://git@git.example.com:2222/a/b/c.git/, https://git.example.com/a/b/c",
    "http://git.example.com:8080/gitlab/a/b.git, http://git.example.com:8080/gitlab/a/b",
    "/srv/git/shop.git, null",
    "C:/git/shop, null",
    "file:///srv/acme/shop, null"
  })
  void aRemotesAddressNamesItsRepository(String url, String site) {
    assertThat(String.valueOf(RemoteAddress.of("origin", url).site())).isEqualTo(site);
  }

  @Test
  void aForkIsReachedTheSameWayAsItsOriginal() {
    RemoteAddress origin = RemoteAddress.of("origin", "git@git.example.com:acme/shop.git");

    assertThat(origin.sibling(RepoRef.parse("pre/acme/shop"), RepoRef.parse("pre/dana/shop")).url())
        .isEqualTo("git@git.example.com:dana/shop.git");
  }
}
