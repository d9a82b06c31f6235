package dev.prtriage.cli;

import dev.prtriage.model.Document;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** The choice between text for people and JSON for programs. */
class Output {
  enum Format {
    TEXT,
    JSON;

    @Override
    public String toString() {
      return Spelling.nameOf(this);
    }
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 700,
      description = "text (the default) or json.")
  Format format = Format.TEXT;

  final void print(Session session, Document document, Function<Style, String> text) {
    Terminal terminal = session.terminal();
    terminal.print(
        format == Format.JSON
            ? Remedies.withFlagsInJson(document.toJson())
            : text.apply(terminal.style()));
  }
}
