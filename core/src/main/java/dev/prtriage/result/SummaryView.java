package dev.prtriage.result;

import dev.prtriage.internal.index.SnapshotIndex;
import dev.prtriage.internal.marker.OutgoingText;
import dev.prtriage.internal.text.MarkdownText;
import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Finding;
import dev.prtriage.model.SetAside;
import dev.prtriage.model.Severity;
import dev.prtriage.model.State;
import dev.prtriage.snapshot.Comment;
import dev.prtriage.snapshot.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The summary comment. It holds no time, and nothing that posting it changes, so the same findings
 * give the same text.
 */
final class SummaryView {
  private static final int MAX_FINDINGS = 200;
  private static final int SHORT_COMMIT = 7;

  private final TriageResult result;
  private final Gate gate;
  private final Severity floor;
  private final FindingIndex index;
  private final @Nullable SnapshotIndex comments;
  private final boolean allPublic;

  SummaryView(TriageResult result, Gate gate, Severity floor) {
    Snapshot snapshot = result.snapshot();
    this.result = result;
    this.gate = gate;
    this.floor = floor;
    this.index = new FindingIndex(result);
    this.comments = snapshot == null ? null : new SnapshotIndex(snapshot);
    this.allPublic =
        snapshot != null && SnapshotIndex.allComments(snapshot).noneMatch(Comment::internal);
  }

  String render(int maxLength) {
    for (int shown = MAX_FINDINGS; ; shown = shown * 3 / 4) {
      String text = OutgoingText.safe(write(shown));
      if (text.length() <= maxLength || shown == 0) {
        return text;
      }
    }
  }

  private String write(int max) {
    Markdown out = new Markdown(result);
    out.block("### pr-triage" + ViewPhrases.DOT + gate.verdict());
    if (result.hasFailed()) {
      return out.toString();
    }
    String head = result.pullRequest().headSha();
    String commit = head.substring(0, Math.min(SHORT_COMMIT, head.length()));
    out.block(
        ViewPhrases.summary(result)
            + (head.isEmpty() ? "" : " Read at " + MarkdownText.code(commit) + "."));
    Map<Boolean, List<Finding>> byBlocking =
        index.open().stream()
            .collect(Collectors.partitioningBy(one -> one.severity().isAtLeast(floor)));
    List<Finding> blocking = byBlocking.getOrDefault(true, List.of());
    List<Finding> others = byBlocking.getOrDefault(false, List.of());
    out.list(lines(blocking, max));
    if (!others.isEmpty()) {
      out.block("<details><summary>" + others.size() + " below " + floor + "</summary>");
      out.list(lines(others, Math.max(0, max - blocking.size())));
      out.block("</details>");
    }
    out.block(folded());
    List<String> notes = StatusBanner.caveats(result);
    if (allPublic) {
      out.list(notes.stream().map(note -> "Note: " + MarkdownText.inline(note)).toList());
    } else if (!notes.isEmpty()) {
      // A note may repeat an internal comment's words.
      out.block("`pr-triage list` shows " + PlainText.count(notes.size(), "note") + " on this.");
    }
    if (!index.open().isEmpty()) {
      out.block(
          "To clear a finding, resolve its thread, or comment `/triage dismiss ID why`, `/triage fixed ID COMMIT` or `/triage defer ID why` on a line of its own. That counts from the accounts that this project trusts.");
    }
    return out.toString();
  }

  private List<String> lines(List<Finding> findings, int max) {
    return ViewPhrases.firstOf(
        findings.stream().map(this::line).toList(),
        max,
        rest -> rest + " more, which `pr-triage list` shows");
  }

  private String line(Finding finding) {
    List<String> parts =
        new ArrayList<>(List.of(Markdown.id(finding) + " **" + finding.severity() + "**"));
    if (!isPublic(finding)) {
      return parts.get(0) + ViewPhrases.DOT + "its comment is internal, or gone";
    }
    parts.add(Markdown.title(finding));
    if (finding.path() != null) {
      parts.add(Markdown.place(finding));
    }
    parts.add(MarkdownText.escape(allPublic ? ViewPhrases.reviewers(finding) : finding.reviewer()));
    if (finding.isRemark()) {
      parts.add("_probably asks for nothing_");
    } else if (FindingIndex.isLikelyFixed(finding)) {
      parts.add("_likely fixed_");
    } else if (finding.state() == State.PENDING) {
      parts.add("_answered_");
    }
    return String.join(ViewPhrases.DOT, parts);
  }

  /** A point may be made in a reply, so the whole thread must be public. */
  private boolean isPublic(Finding finding) {
    return comments != null
        && comments.comment(finding.source()).filter(one -> !one.internal()).isPresent()
        && comments.thread(finding.source()).stream()
            .flatMap(thread -> thread.replies().stream())
            .noneMatch(Comment::internal);
  }

  /** Returns "Not listed: 2 resolved, 1 duplicate, 1 set aside as walkthrough.", or "". */
  private String folded() {
    long duplicates = index.all().stream().filter(one -> one.duplicateOf() != null).count();
    long resolved = index.all().size() - index.open().size() - duplicates;
    List<String> counts = new ArrayList<>();
    if (resolved > 0) {
      counts.add(resolved + " resolved");
    }
    if (duplicates > 0) {
      counts.add(PlainText.count(duplicates, "duplicate"));
    }
    result.setAside().stream()
        .filter(aside -> !aside.reason().equals(SetAside.OWN_COMMENT))
        .collect(Collectors.groupingBy(SetAside::reason, TreeMap::new, Collectors.counting()))
        .forEach(
            (reason, count) -> counts.add(count + " set aside as " + MarkdownText.inline(reason)));
    return counts.isEmpty() ? "" : "Not listed: " + String.join(", ", counts) + ".";
  }
}
