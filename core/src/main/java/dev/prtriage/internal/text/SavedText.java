package dev.prtriage.internal.text;

import dev.prtriage.internal.util.InputLimits;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Decodes files as editors and shells save them: UTF-8 or UTF-16, with or without a BOM. */
public final class SavedText {
  private SavedText() {}

  /**
   * Decodes a file whose first character is ASCII or a byte-order mark.
   *
   * @param name what to call the file in an error
   * @throws IllegalArgumentException for a file past the size limit, and for a legacy code page,
   *     which cannot be guessed safely
   */
  public static String decode(byte[] bytes, String name) {
    InputLimits.checkSize(bytes.length, name);
    Charset charset = charsetOf(bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    // Checked piece by piece, because decoding strictly at once takes twice the memory.
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer scratch = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(input, scratch.clear(), true);
    } while (result.isOverflow());
    if (result.isError()) {
      throw new IllegalArgumentException(
          "%s is not valid %s at byte %s. Save it as UTF-8 and try again."
              .formatted(name, charset, input.position()));
    }
    return withoutBom(new String(bytes, charset));
  }

  public static String withoutBom(String text) {
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return text.substring(start);
  }

  /** Splits text into lines as git counts them, without their LF or CRLF and without a BOM. */
  public static List<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    for (int start = text.startsWith("\uFEFF") ? 1 : 0; start < text.length(); ) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed;
      lines.add(text.substring(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end));
      start = end + 1;
    }
    return lines;
  }

  /** Tells UTF-16 from UTF-8 by the first two bytes. */
  public static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = Byte.toUnsignedInt(bytes[0]);
    int second = Byte.toUnsignedInt(bytes[1]);
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }
}
