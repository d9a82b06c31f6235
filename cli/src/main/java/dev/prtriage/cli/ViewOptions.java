package dev.prtriage.cli;

import dev.prtriage.result.FindingOrder;
import dev.prtriage.result.PacketOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape a {@link ResultFormat}. */
final class ViewOptions {
  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "severity (the default) or file, for the formats terminal and lines.")
  FindingOrder order = FindingOrder.SEVERITY;

  @Option(names = "--all", description = "Fold and shorten nothing, however long the list is.")
  boolean all;

  @Option(
      names = "--max-bytes",
      paramLabel = "N",
      description = "The size of the compact view, or of each packet.")
  @Nullable Integer maxBytes;

  @Option(names = "--max-lines", paramLabel = "N", description = "The most findings in a packet.")
  int maxLines = PacketOptions.defaults().maxLines();

  @Option(
      names = "--receiver-limit",
      paramLabel = "N",
      description = "The bytes that the packets' receiver takes. Each gets three quarters of that.")
  @Nullable Integer receiverLimit;

  /** Whether the user chose the findings. What was asked for is not folded away. */
  boolean narrowed;

  /** Of two limits on bytes, the lower holds. */
  PacketOptions packets() {
    PacketOptions usual =
        receiverLimit == null
            ? PacketOptions.defaults()
            : PacketOptions.forReceiverCap(receiverLimit);
    PacketOptions.Builder options = usual.toBuilder().maxLines(maxLines);
    if (maxBytes != null && (receiverLimit == null || maxBytes < usual.maxBytes())) {
      options.maxBytes(maxBytes);
    }
    return options.build();
  }
}
