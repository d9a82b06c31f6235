package dev.prtriage.cli;

import dev.prtriage.model.Severity;
import dev.prtriage.result.Clusters;
import dev.prtriage.result.Packets;
import dev.prtriage.result.TerminalOptions;
import dev.prtriage.result.TriageResult;
import java.util.LinkedHashMap;
import java.util.Map;

/** The views of a result that {@code --format} names. */
enum ResultFormat {
  TERMINAL,
  COMPACT,
  JSON,
  REPORT,
  CHECKLISTS,
  CLUSTERS,
  PACKETS,
  SARIF,
  CODE_QUALITY,
  ANNOTATIONS,
  LINES;

  /** A list that is longer than so many screens is cut down to titles. */
  private static final int SCREENS_IN_FULL = 3;

  /** Returns the view as one text. */
  String render(TriageResult result, Terminal terminal, ViewOptions options) {
    return switch (this) {
      case TERMINAL ->
          result.toTerminal(
              TerminalOptions.builder()
                  .width(terminal.width())
                  .foldAbove(options.all || options.narrowed ? 0 : terminal.height())
                  .shortenAbove(options.all ? 0 : SCREENS_IN_FULL * terminal.height())
                  .order(options.order)
                  .color(terminal.style().color())
                  .build());
      case COMPACT ->
          options.maxBytes == null ? result.toCompact() : result.toCompact(options.maxBytes);
      case JSON -> result.toJson();
      case REPORT -> result.toReport();
      case CHECKLISTS, CLUSTERS -> String.join("\n", files(result, options).values());
      case PACKETS -> String.join("", files(result, options).values());
      case LINES -> result.toLines(options.order);
      case SARIF -> result.toSarif();
      case CODE_QUALITY -> result.toCodeQuality();
      case ANNOTATIONS -> result.toAnnotations(Severity.MAJOR);
    };
  }

  /** Returns the view as files, by name. */
  Map<String, String> files(TriageResult result, ViewOptions options) {
    return switch (this) {
      case CHECKLISTS -> result.toChecklists();
      case CLUSTERS -> briefs(result);
      case PACKETS -> packets(result.toPackets(options.packets()));
      default ->
          throw new IllegalArgumentException(
              "--dir is for the formats checklists, clusters and packets. To save "
                  + this
                  + ", redirect the output.");
    };
  }

  private static Map<String, String> briefs(TriageResult result) {
    Clusters clusters = result.toClusters();
    Map<String, String> files = new LinkedHashMap<>();
    files.put("clusters.md", clusters.overview());
    if (!result.hasFailed()) {
      clusters.all().forEach(one -> files.put("brief-" + one.id() + ".md", one.brief()));
    }
    return files;
  }

  private static Map<String, String> packets(Packets packets) {
    Map<String, String> files = new LinkedHashMap<>();
    packets.all().forEach(text -> files.put("packet-%03d.jsonl".formatted(files.size() + 1), text));
    return files;
  }

  @Override
  public String toString() {
    return Spelling.nameOf(this);
  }
}
