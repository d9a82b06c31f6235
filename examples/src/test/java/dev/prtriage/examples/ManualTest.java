package dev.prtriage.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the README and the docs true to the code. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern SNIPPET = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LOCAL_LINK =
      Pattern.compile("\\]\\((?!https?:)([\\w./-]+)(?:#[\\w-]+)?\\)");
  private static final Pattern ANCHOR_LINK =
      Pattern.compile("\\]\\((?!https?:)([\\w./-]*)#([^)]*)\\)");
  private static final Pattern FENCED = Pattern.compile("(?ms)^(`{3,}).*?^\\1$");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

  static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(top, docs)
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyJavaSnippetIsCompiledInThisModule(Path page) throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        sources.append(withoutSpace(Files.readString(file)));
      }
    }
    assertThat(
            SNIPPET
                .matcher(Files.readString(page))
                .results()
                .map(snippet -> snippet.group(1))
                .filter(snippet -> sources.indexOf(withoutSpace(snippet)) < 0))
        .as("snippets of %s that are in no source file", page)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLocalLinkLeadsToAFile(Path page) throws IOException {
    assertThat(
            LOCAL_LINK
                .matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1)))
                .filter(Files::notExists))
        .as("dead links of %s", page)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyAnchorLeadsToAHeading(Path page) throws IOException {
    for (MatchResult link : ANCHOR_LINK.matcher(prose(page)).results().toList()) {
      Path linked = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(anchors(linked))
          .as("anchors of %s, to which %s links", linked, page)
          .contains(link.group(2));
    }
  }

  /** The anchors that GitHub and GitLab give to a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return FENCED.matcher(Files.readString(page)).replaceAll("");
  }

  private static String withoutSpace(String code) {
    return code.replaceAll("\\s+", "");
  }
}
