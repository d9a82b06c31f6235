package dev.prtriage.internal.diff;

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
public final class SourceFile {
  private static final String BOM = "\uFEFF";

  private final Charset charset;
  private final String bom;

  /** Each with its own ending, because files mix them. */
  private final List<String> lines = new ArrayList<>();

  private boolean encodable = true;

  private SourceFile(Charset charset, String text) {
    this.charset = charset;
    this.bom = text.startsWith(BOM) ? BOM : "";
    for (int start = bom.length(), end; start < text.length(); start = end) {
      int newline = text.indexOf('\n', start);
      end = newline < 0 ? text.length() : newline + 1;
      lines.add(text.substring(start, end));
    }
  }

  public static SourceFile decode(byte[] bytes) {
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
  public boolean holds(int startLine, List<String> expected) {
    return startLine >= 1
        && startLine - 1 <= lines.size() - expected.size()
        && IntStream.range(0, expected.size())
            .allMatch(
                i -> comparable(lines.get(startLine - 1 + i)).equals(comparable(expected.get(i))));
  }

  /** Returns the first line of each place where these lines stand. */
  public List<Integer> find(List<String> expected) {
    return IntStream.rangeClosed(1, lines.size())
        .filter(line -> holds(line, expected))
        .boxed()
        .toList();
  }

  /** Returns whether a longer passage that takes in these lines stands there already. */
  public boolean surrounds(int startLine, int count, List<String> passage) {
    return passage.size() > count
        && IntStream.rangeClosed(startLine + count - passage.size(), startLine)
            .anyMatch(line -> holds(line, passage));
  }

  public int size() {
    return lines.size();
  }

  /** Returns the lines without their endings. */
  public List<String> lines() {
    return IntStream.rangeClosed(1, size()).mapToObj(this::line).toList();
  }

  /** Returns a line, counted from 1, without its ending. */
  public String line(int number) {
    String line = lines.get(number - 1);
    return line.substring(0, line.length() - ending(line).length());
  }

  /** Replaces lines. With a count of 0, it inserts before {@code startLine}. */
  public void replace(int startLine, int count, List<String> replacement) {
    int from = startLine - 1;
    List<String> old = lines.subList(from, from + count);
    // Only the characters that the reviewer saw in these lines are known to be decoded right.
    String seen = String.join("", old);
    if (charset.equals(StandardCharsets.ISO_8859_1)
        && String.join("", replacement).chars().anyMatch(c -> c > 0x7F && seen.indexOf(c) < 0)) {
      encodable = false;
    }
    if (replacement.isEmpty()) {
      old.clear();
      return;
    }
    String ending = endingNear(from);
    String last = count > 0 ? ending(old.get(count - 1)) : ending;
    old.clear();
    if (from > 0 && ending(lines.get(from - 1)).isEmpty()) {
      lines.set(from - 1, lines.get(from - 1) + ending);
      last = "";
    }
    for (int i = 0; i < replacement.size(); i++) {
      lines.add(from + i, replacement.get(i) + (i == replacement.size() - 1 ? last : ending));
    }
  }

  /** Returns the bytes, or empty if the encoding is unknown and matters for the new lines. */
  public Optional<byte[]> encode() {
    return encodable
        ? Optional.of((bom + String.join("", lines)).getBytes(charset))
        : Optional.empty();
  }

  private String endingNear(int index) {
    for (int i = Math.min(index, lines.size() - 1); i >= 0; i--) {
      if (!ending(lines.get(i)).isEmpty()) {
        return ending(lines.get(i));
      }
    }
    return "\n";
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
