package dev.prtriage.internal.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineDiffTest {
  @Test
  void anInsertedBlockStaysInOnePiece() {
    List<String> before = List.of("a() {", "}", "c() {", "}");
    List<String> after = List.of("a() {", "}", "b() {", "}", "c() {", "}");

    assertThat(LineDiff.between(before, after, line -> line))
        .containsExactly(new Patch.Change(3, List.of(), 3, List.of("b() {", "}")));
  }

  @Test
  void theKeyDecidesWhichLinesAreTheSame() {
    assertThat(LineDiff.between(List.of("a", "b"), List.of("  a", "\tb"), String::strip)).isEmpty();
  }

  @Test
  void theChangesTurnAnyFileIntoTheOtherAndTheirHunksNumberEveryLineRightly() {
    Random random = new Random(17);
    for (int round = 0; round < 400; round++) {
      int variety = 2 + random.nextInt(200);
      List<String> before = lines(random, variety);
      List<String> after = lines(random, variety);
      List<String> patched = new ArrayList<>(before);

      for (Patch.Change change : LineDiff.between(before, after, line -> line)) {
        List<String> stretch =
            patched.subList(change.newStart() - 1, change.newStart() - 1 + change.removed().size());
        assertThat(stretch).isEqualTo(change.removed());
        stretch.clear();
        stretch.addAll(change.added());

        String hunk = Hunk.format(before, after, change, random.nextInt(40), random.nextInt(40));
        for (Patch.Line line : Patch.parse(hunk).lines()) {
          assertThat(!line.isOn(true) || before.get(line.oldNumber() - 1).equals(line.text()))
              .isTrue();
          assertThat(!line.isOn(false) || after.get(line.newNumber() - 1).equals(line.text()))
              .isTrue();
        }
      }

      assertThat(patched).isEqualTo(after);
    }
  }

  private static List<String> lines(Random random, int variety) {
    return IntStream.range(0, random.nextInt(80))
        .mapToObj(i -> "l" + random.nextInt(variety))
        .toList();
  }
}
