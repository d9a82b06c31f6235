package dev.prtriage.internal.steps.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A real source file under random edits, which knows where each of its first lines went. */
final class EditedFile {
  /** The origin is the line's first number, or 0 for a new line. */
  private record Line(int origin, String text) {}

  private final List<Line> lines = new ArrayList<>();
  private String ending = "\n";

  EditedFile(List<String> original, List<String> donor, Random random) {
    original.forEach(text -> lines.add(new Line(lines.size() + 1, text)));
    for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
      edit(donor, random);
    }
  }

  private void edit(List<String> donor, Random random) {
    switch (random.nextInt(6)) {
      case 0 ->
          insert(block(donor, 8, random).stream().map(text -> new Line(0, text)).toList(), random);
      case 1 -> block(lines, 5, random).clear();
      case 2 ->
          block(lines, 30, random)
              .replaceAll(line -> new Line(line.origin(), "\t" + line.text().strip()));
      case 3 -> {
        List<Line> block = block(lines, 20, random);
        List<Line> moved = List.copyOf(block);
        block.clear();
        insert(moved, random);
      }
      case 4 -> insert(List.of(new Line(0, block(lines, 1, random).get(0).text())), random);
      default -> ending = "\r\n";
    }
  }

  private static <T> List<T> block(List<T> of, int longest, Random random) {
    int start = random.nextInt(of.size());
    return of.subList(start, Math.min(of.size(), start + 1 + random.nextInt(longest)));
  }

  private void insert(List<Line> block, Random random) {
    lines.addAll(random.nextInt(lines.size() + 1), block);
  }

  String text() {
    return lines.stream().map(line -> line.text() + ending).collect(Collectors.joining());
  }

  /** Returns a line's new number, or 0 if it was deleted. */
  int placeOf(int origin) {
    return IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).origin() == origin)
            .findFirst()
            .orElse(-1)
        + 1;
  }
}
