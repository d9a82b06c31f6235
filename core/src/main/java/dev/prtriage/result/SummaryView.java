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
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The summary comment. It holds no time, and nothing that posting it changes, so the same findings
 * give the same text.
 */
final class SummaryView {
  private static final int MAX_FINDINGS = 200;
  private static final int MAX_REASONS = 1000;
  private static final int SHORT_COMMIT = 7;

  private final TriageResult result;
  private final Gate gate;
  private final Severity floor;

  private final @Nullable SnapshotIndex comments;
  private final boolean allPublic;

  SummaryView(TriageResult result, Gate gate, Severity floor) {
    Snapshot snapshot = result.snapshot();
    this.result = result;
    this.gate = gate;
    this.floor = floor;

    this.comments = snapshot == null ? null : new SnapshotIndex(snapshot);
    this.allPublic =
        snapshot != null && SnapshotIndex.allComments(snapshot).noneMatch(Comment::internal);
  }

  String render(int maxLength) {
    for (int shown = Math.min(MAX_FINDINGS, result.index().open().size());
        ;
        shown = shown * 3 / 4) {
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
    List<Finding> open = result.index().open();
    List<Finding> blocking = gate.blocking();
    List<Finding> others = open.stream().filter(one -> !one.severity().isAtLeast(floor)).toList();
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
    if (!open.isEmpty()) {
      out.block(
          "To clear a finding, resolve its thread, or comment `/triage dismiss ID why` or `/triage fixed ID COMMIT` on a line of its own; `/triage defer ID why` clears only one that has no thread. That counts from the accounts that this project trusts.");
    }
    return out.toString();
  }

  private List<String> lines(List<Finding> findings, int max) {
    return ViewPhrases.firstOf(
        findings, max, this::line, rest -> rest + " more, which `pr-triage list` shows");
  }

  private String line(Finding finding) {
    String start = Markdown.id(finding) + " **" + finding.severity() + "**";
    if (!isPublic(finding)) {
      return start + ViewPhrases.DOT + "its comment is internal, or gone";
    }
    String place = finding.path() == null ? "" : Markdown.place(finding);
    String by =
        MarkdownText.escape(allPublic ? ViewPhrases.reviewers(finding) : finding.reviewer());
    String standing =
        switch (Section.Part.of(finding)) {
          case REMARKS -> "_probably asks for nothing_";
          case LIKELY_FIXED -> "_likely fixed_";
          default -> finding.state() == State.PENDING ? "_answered_" : "";
        };
    // A number such as "acme/shop#3" would leave a cross-reference there. This invisible break
    // is one that cleaning the text keeps.
    String title = Markdown.title(finding).replaceAll("[#!](?=\\d)", "$0\u200C");
    return ViewPhrases.join(ViewPhrases.DOT, start, title, place, by, standing);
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
    Statistics all = result.statistics();
    Map<String, Integer> setAside = new TreeMap<>();
    for (SetAside aside : result.setAside()) {
      // What follows a colon differs for each comment, and may quote an internal one.
      String reason = aside.reason().split(":", 2)[0];
      if (!reason.equals(SetAside.OWN_COMMENT)) {
        setAside.merge("set aside as " + reason, 1, Integer::sum);
      }
    }
    String counts =
        ViewPhrases.join(
            ", ",
            all.resolved() == 0 ? "" : all.resolved() + " resolved",
            all.duplicates() == 0 ? "" : PlainText.count(all.duplicates(), "duplicate"),
            MarkdownText.inline(PlainText.shorten(ViewPhrases.counts(setAside), MAX_REASONS)));
    return counts.isEmpty() ? "" : "Not listed: " + counts + ".";
  }
}
