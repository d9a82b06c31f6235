package dev.prtriage.result;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.FindingJson;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fills packets line by line. */
final class PacketView {
  private final PacketOptions options;
  private final List<String> packets = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private long bytes;

  private PacketView(PacketOptions options) {
    this.options = options;
  }

  static Packets render(TriageResult result, PacketOptions options) {
    PacketView view = new PacketView(options);
    Failure error = result.error();
    if (error != null) {
      view.addNotice(result, error);
    }
    Map<String, Integer> oversized = new LinkedHashMap<>();
    for (Finding finding : result.hasFailed() ? List.<Finding>of() : result.findings()) {
      if (finding.isOpen() || !options.openOnly()) {
        String line = line(result, finding);
        if (!view.add(line)) {
          oversized.put(finding.id(), PlainText.utf8Length(line));
        }
      }
    }
    view.flush();
    return new Packets(view.packets, oversized);
  }

  private void addNotice(TriageResult result, Failure error) {
    JsonObject whole =
        EnvelopeJson.write(result.envelope())
            .put("pull_request", result.pullRequest().ref().shortForm());
    if (!add(line(whole))) {
      JsonObject brief =
          new JsonObject()
              .put("code", error.code())
              .put("message", "Too long for a packet; see the envelope.");
      add(line(new JsonObject().put("status", result.status()).put("error", brief)));
    }
  }

  /** Returns false, and adds nothing, if the line fits no packet. */
  private boolean add(String line) {
    int size = PlainText.utf8Length(line);
    if (size > options.maxBytes()) {
      return false;
    }
    if (bytes + size > options.maxBytes() || lines.size() == options.maxLines()) {
      flush();
    }
    lines.add(line);
    bytes += size;
    return true;
  }

  private void flush() {
    if (!lines.isEmpty()) {
      packets.add(String.join("", lines));
      lines.clear();
      bytes = 0;
    }
  }

  private static String line(TriageResult result, Finding finding) {
    String head =
        new JsonObject()
            .put("status", result.status())
            .put("pull_request", result.pullRequest().ref().shortForm())
            .toLine();
    // Two objects become one: the head loses its closing brace, the finding its opening one.
    return head.substring(0, head.length() - 1)
        + ","
        + line(FindingJson.write(finding)).substring(1);
  }

  private static String line(JsonObject json) {
    return PlainText.printableJson(json.toLine()) + "\n";
  }
}
