package dev.prtriage.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.prtriage.model.Finding;
import dev.prtriage.model.Severity;
import dev.prtriage.model.Status;
import dev.prtriage.result.TriageResult;
import dev.prtriage.testing.Snapshots;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserParserTest {
  private record Named(String reviewer, Function<ParserInput, ParsedComment> read)
      implements ReviewerParser {
    @Override
    public ParsedComment parse(ParserInput input) {
      return read.apply(input);
    }
  }

  /** Claims by content, and is found as a service. */
  public static final class Installed implements ReviewerParser {
    @Override
    public String reviewer() {
      return "house";
    }

    @Override
    public boolean recognises(ParserInput input) {
      return input.body().startsWith("HOUSE");
    }

    @Override
    public ParsedComment parse(ParserInput input) {
      return ParsedComment.of(Point.builder().body("Close it.").at("a.py:5-3").build());
    }
  }

  private static TriageResult triage(ReviewerParser parser, String login, String body) {
    return Snapshots.client()
        .parser(parser)
        .build()
        .replay(Snapshots.snapshot().addReviews(Snapshots.review(1, login, body)).build());
  }

  @Test
  void aParserOfTheSameNameReplacesOurs() {
    String body = "Hey - I've left some high level feedback:\n\n- Close the file";
    ReviewerParser mine =
        new Named("sourcery", input -> ParsedComment.of(Point.builder().title("Mine").build()));
    ReviewerParser declines = new Named("sourcery", input -> ParsedComment.of(List.of()));

    assertThat(Parsing.points(triage(mine, "sourcery-ai[bot]", body)))
        .containsExactly("minor - Mine");
    assertThat(triage(declines, "sourcery-ai[bot]", body).findings())
        .singleElement()
        .matches(finding -> finding.unclear() && finding.body().contains("Close the file"));
  }

  @Test
  void aParserThatThrowsCostsNoFinding() {
    TriageResult result =
        triage(
            new Named(
                "house",
                input -> {
                  throw new IllegalStateException("oops");
                }),
            "house[bot]",
            "Close the file.");

    assertThat(result.findings()).extracting(Finding::title).containsExactly("Close the file.");
    assertThat(result.warnings()).singleElement().asString().contains("Named", "review 1", "oops");
    assertThat(result.toGate(Severity.CRITICAL).exitCode()).isEqualTo(2);
  }

  @Test
  void aParserThatReadsNoneOfWhatIsStatedLosesNothing() {
    TriageResult result =
        triage(
            new Named("house", input -> ParsedComment.builder().statedCount(2).build()),
            "house[bot]",
            "## Coverage Report");

    assertThat(result.findings()).hasSize(1);
    assertThat(result.envelope().status()).isEqualTo(Status.PARTIAL);
  }

  @Test
  void aParserIsFoundAsAService(@TempDir Path jar) throws IOException {
    Files.writeString(
        Files.createDirectories(jar.resolve("META-INF/services"))
            .resolve(ReviewerParser.class.getName()),
        Installed.class.getName());
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(loader);

      assertThat(Parsing.review("github-actions[bot]", "HOUSE").findings())
          .extracting(Finding::reviewer, Finding::title, Finding::startLine, Finding::endLine)
          .containsExactly(tuple("house", "Close it.", 3, 5));
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  @Test
  void blocksNestByDetailsAndLeaveCodeAlone() {
    List<Block> blocks =
        Block.parse(
            "<details><summary><b>A</b></summary>\n```html\n</details> <!-- no -->\n```\n- b <!-- yes -->\n</details>\nc");

    assertThat(blocks)
        .extracting(Block::kind, Block::plainText)
        .containsExactly(tuple(Block.Kind.DETAILS, "A"), tuple(Block.Kind.PARAGRAPH, "c"));
    assertThat(Block.find(blocks, Block.Kind.HIDDEN))
        .extracting(Block::text)
        .containsExactly("yes");
    assertThat(blocks.get(0).text()).isEqualTo("```html\n</details> <!-- no -->\n```\n\n- b");
  }
}
