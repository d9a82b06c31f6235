package dev.prtriage.internal.steps.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.prtriage.internal.diff.LineRange;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Edits frozen copies of some of this module's sources at random, and looks for commented lines in
 * the result.
 */
class EditedSourcesTest {
  private static final List<String> SOURCES =
      List.of(
          "Batch",
          "Journal",
          "Staleness",
          "Briefing",
          "JsonTrees",
          "MoveRunner",
          "CubicParser",
          "Catalogue",
          "DriveOptions",
          "BlockTree",
          "SeenField",
          "DetailView");
  private static final int EDITED_FILES = 3000;
  private static final int COMMENTS_PER_FILE = 4;
  private static final int HUNK_LINES = 10;

  private int surviving;
  private int calledGone;
  private int torn;
  private int found;
  private int misplaced;
  private int deleted;
  private int deletedCalledGone;

  @ParameterizedTest(name = "knowing the reviewed file, not just the lines above: {0}")
  @ValueSource(booleans = {true, false})
  void survivingCodeIsNeverGoneAndIsFoundAtItsNewLines(boolean knowsFile) throws IOException {
    List<List<String>> sources = sources();
    Random random = new Random(5);
    for (int round = 0; round < EDITED_FILES; round++) {
      List<String> source = sources.get(random.nextInt(sources.size()));
      EditedFile edited =
          new EditedFile(source, sources.get(random.nextInt(sources.size())), random);
      CodeLocator locator = new CodeLocator(edited.text());
      CodeLocator origin = new CodeLocator(String.join("\n", source));
      for (int comment = 0; comment < COMMENTS_PER_FILE; comment++) {
        Passage passage = commentedLines(source, random);
        Passage inHunk =
            new Passage(
                passage
                    .before()
                    .subList(
                        Math.max(0, passage.before().size() - HUNK_LINES), passage.before().size()),
                passage.lines(),
                List.of(),
                passage.startLine());
        count(
            passage.range(),
            edited,
            knowsFile ? locator.locate(passage, origin) : locator.locate(inHunk));
      }
    }

    System.out.printf(
        "%s: %d surviving (%d torn apart), %d called gone, %d found (%.2f%%), %d misplaced; %d of %d deleted called gone%n",
        knowsFile ? "from the file" : "from a hunk",
        surviving,
        torn,
        calledGone,
        found,
        100.0 * found / (surviving - torn),
        misplaced,
        deletedCalledGone,
        deleted);
    assertThat(calledGone).isZero();
    assertThat((double) found / (surviving - torn)).isGreaterThanOrEqualTo(0.99);
    assertThat((double) deletedCalledGone / deleted).isGreaterThan(0.6);
  }

  private void count(LineRange range, EditedFile edited, Location location) {
    int[] places = IntStream.rangeClosed(range.start(), range.end()).map(edited::placeOf).toArray();
    int gone = location.match() == Location.Match.GONE ? 1 : 0;
    if (IntStream.of(places).anyMatch(place -> place == 0)) {
      deleted++;
      deletedCalledGone += gone;
      return;
    }
    surviving++;
    calledGone += gone;
    // A move that takes some of the lines far away leaves no right answer.
    if (IntStream.range(1, places.length)
        .anyMatch(i -> places[i] < places[i - 1] || places[i] > places[i - 1] + 21)) {
      torn++;
    } else if (location.isFound()
        && location.lines().equals(new LineRange(places[0], places[places.length - 1]))) {
      found++;
    } else if (location.isFound()) {
      misplaced++;
    }
  }

  /** One to six lines, of which the first and the last are not blank. A lone brace counts. */
  private static Passage commentedLines(List<String> source, Random random) {
    while (true) {
      int from = random.nextInt(source.size());
      int to = Math.min(source.size(), from + 1 + (random.nextBoolean() ? 0 : random.nextInt(6)));
      if (!source.get(from).isBlank() && !source.get(to - 1).isBlank()) {
        return Passage.in(source, from + 1, to);
      }
    }
  }

  private static List<List<String>> sources() throws IOException {
    List<List<String>> sources = new ArrayList<>();
    for (String name : SOURCES) {
      try (InputStream file =
          EditedSourcesTest.class.getResourceAsStream("sources/" + name + ".txt")) {
        sources.add(
            new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList());
      }
    }
    return sources;
  }
}
