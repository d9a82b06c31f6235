package dev.prtriage.result;

import dev.prtriage.internal.envelope.EnvelopeJson;
import dev.prtriage.internal.envelope.FindingJson;
import dev.prtriage.internal.json.JsonObject;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Failure;
import dev.prtriage.model.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Findings as JSON Lines, in pieces that a receiver can take. Immutable. */
public final class Packets {
  private final List<String> all = new ArrayList<>();
  private final Map<String, Integer> oversized = new LinkedHashMap<>();

  Packets(TriageResult result, PacketOptions options) {
    List<String> lines = new ArrayList<>();
    Failure error = result.error();
    if (error != null) {
      lines.add(errorLine(result, error, options));
    }
    for (Finding finding : result.hasFailed() ? List.<Finding>of() : result.findings()) {
      if (finding.isOpen() || !options.openOnly()) {
        String line = line(result, finding);
        int size = PlainText.utf8Length(line);
        if (size > options.maxBytes()) {
          oversized.put(finding.id(), size);
        } else {
          lines.add(line);
        }
      }
    }
    for (int start = 0, end = 0; start < lines.size(); start = end) {
      long room = options.maxBytes();
      do {
        room -= PlainText.utf8Length(lines.get(end++));
      } while (end < lines.size()
          && end - start < options.maxLines()
          && PlainText.utf8Length(lines.get(end)) <= room);
      all.add(String.join("", lines.subList(start, end)));
    }
  }

  /**
   * Returns the packets, in the findings' order. A line is a finding as in the envelope, after the
   * keys {@code status} and {@code pull_request}. If the result is not ok, the very first line has
   * no {@code id} and says what went wrong, so a failed run gives one packet.
   */
  public List<String> all() {
    return Collections.unmodifiableList(all);
  }

  /** Returns the id of each finding that fits no packet, with the bytes that it needs. */
  public Map<String, Integer> oversized() {
    return Collections.unmodifiableMap(oversized);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Packets that
        && all.equals(that.all)
        && oversized.equals(that.oversized);
  }

  @Override
  public int hashCode() {
    return Objects.hash(all, oversized);
  }

  @Override
  public String toString() {
    return PlainText.count(all.size(), "packet") + ", oversized " + oversized;
  }

  private static String errorLine(TriageResult result, Failure error, PacketOptions options) {
    String ref = result.pullRequest().ref().shortForm();
    String whole = line(EnvelopeJson.write(result.envelope()).put("pull_request", ref));
    if (PlainText.utf8Length(whole) <= options.maxBytes()) {
      return whole;
    }
    JsonObject brief =
        new JsonObject()
            .put("code", error.code())
            .put("message", "Too long for a packet; see the envelope.");
    return line(new JsonObject().put("status", result.status()).put("error", brief));
  }

  private static String line(TriageResult result, Finding finding) {
    String ref = result.pullRequest().ref().shortForm();
    JsonObject head = new JsonObject().put("status", result.status()).put("pull_request", ref);
    return line(head.putAll(FindingJson.write(finding)));
  }

  private static String line(JsonObject json) {
    return PlainText.printableJson(json.toLine()) + "\n";
  }
}
