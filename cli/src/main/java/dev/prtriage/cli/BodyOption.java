package dev.prtriage.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a comment's or a description's text. */
final class BodyOption {
  @Option(
      names = {"-b", "--body"},
      paramLabel = "TEXT",
      order = 20,
      description = "The text, in Markdown.")
  @Nullable String text;

  @Option(
      names = {"-F", "--body-file"},
      paramLabel = "FILE",
      order = 21,
      description = "Read the text from a file, or - for standard input.")
  @Nullable String file;

  Optional<String> read(Invocation invocation) {
    if (text != null && file != null) {
      throw new IllegalArgumentException("Give either --body or --body-file, not both.");
    }
    return file != null ? Optional.of(invocation.readText(file)) : Optional.ofNullable(text);
  }

  String require(Invocation invocation) {
    return read(invocation)
        .orElseThrow(
            () -> new IllegalArgumentException("Give the text with --body or --body-file."));
  }
}
