package dev.prtriage.fix;

import dev.prtriage.internal.text.SavedText;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A text file whose lines can be replaced while every other byte stays. */
final class SourceFile {
  private static final String BOM = "\uFEFF";

  private final Charset charset;
  private final String bom;

  /** Each with its own ending, because files mix them. */
  private final List<String> lines = new ArrayList<>();

  private SourceFile(Charset charset, String text) {
    this.charset = charset;
    this.bom = text.startsWith(BOM) ? BOM : "";
    for (int start = bom.length(), end; start < text.length(); start = end) {
      int newline = text.indexOf('\n', start);
      end = newline < 0 ? text.length() : newline + 1;
      lines.add(text.substring(start, end));
    }
  }

  static SourceFile decode(byte[] bytes) {
    Charset charset = SavedText.charsetOf(bytes);
    try {
      return new SourceFile(
          charset, charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      // The code page is unknown, but Latin-1 carries any byte through unchanged.
      return new SourceFile(
          StandardCharsets.ISO_8859_1, new String(bytes, StandardCharsets.ISO_8859_1));
    }
  }

  /** Returns whether these lines stand at {@code startLine}, trailing blanks aside. */
  boolean holds(int startLine, List<String> expected) {
    return startLine >= 1
        && startLine - 1 <= lines.size() - expected.size()
        && IntStream.range(0, expected.size())
            .allMatch(
                i -> comparable(lines.get(startLine - 1 + i)).equals(comparable(expected.get(i))));
  }

  /** Returns the first line of each place where these lines stand. */
  List<Integer> find(List<String> expected) {
    return IntStream.rangeClosed(1, lines.size())
        .filter(line -> holds(line, expected))
        .boxed()
        .toList();
  }

  /** Returns whether a longer passage that takes in these lines stands there already. */
  boolean surrounds(int startLine, int count, List<String> passage) {
    return passage.size() > count
        && IntStream.rangeClosed(startLine + count - passage.size(), startLine)
            .anyMatch(line -> holds(line, passage));
  }

  /** Returns the edited file, or empty if its encoding is unknown and matters for the new lines. */
  Optional<byte[]> replace(int startLine, int count, List<String> replacement) {
    int from = startLine - 1;
    int to = from + count;
    // Only the characters that the reviewer saw in these lines are known to be decoded right.
    String seen = String.join("", lines.subList(from, to));
    if (charset.equals(StandardCharsets.ISO_8859_1)
        && String.join("", replacement).chars().anyMatch(c -> c > 0x7F && seen.indexOf(c) < 0)) {
      return Optional.empty();
    }
    StringBuilder text = new StringBuilder(bom);
    lines.subList(0, from).forEach(text::append);
    if (!replacement.isEmpty()) {
      text.append(String.join(endingNear(from), replacement)).append(ending(lines.get(to - 1)));
    }
    lines.subList(to, lines.size()).forEach(text::append);
    return Optional.of(text.toString().getBytes(charset));
  }

  private String endingNear(int index) {
    String own = ending(lines.get(index));
    if (!own.isEmpty()) {
      return own;
    }
    return index > 0 ? ending(lines.get(index - 1)) : "\n";
  }

  private static String ending(String line) {
    if (line.endsWith("\r\n")) {
      return "\r\n";
    }
    return line.endsWith("\n") ? "\n" : "";
  }

  private static String comparable(String line) {
    return SavedText.withoutBom(line).stripTrailing();
  }
}
