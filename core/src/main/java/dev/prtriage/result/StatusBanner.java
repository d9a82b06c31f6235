package dev.prtriage.result;

import dev.prtriage.internal.text.PlainText;
import dev.prtriage.model.Document;
import dev.prtriage.model.ErrorCode;
import dev.prtriage.model.Failure;
import dev.prtriage.model.ReviewerStatus;
import dev.prtriage.model.ReviewerStatus.Kind;
import dev.prtriage.model.SkippedSource;
import dev.prtriage.model.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What every view says, in single clean lines, so that its list cannot mislead. */
final class StatusBanner {
  private static final Set<Kind> MISSING =
      Set.of(Kind.PENDING, Kind.DID_NOT_REVIEW, Kind.TIMED_OUT);
  private static final int MAX_ITEMS = 20;
  private static final int MAX_LENGTH = 600;

  private StatusBanner() {}

  /** Returns the status and what it means, or "" for a result that is ok. */
  static String headline(Document result) {
    Failure error = result.error();
    String meaning =
        result.status() == Status.PARTIAL
            ? "not everything was read, so findings may be missing."
            : "the run failed, so the findings are unknown.";
    String status = result.status().toString().toUpperCase(Locale.ROOT);
    return error == null ? "" : status + " (" + error.code() + "): " + meaning;
  }

  /** Returns the error and what was not read; nothing for a result that is ok. */
  static List<String> details(Document result) {
    Failure error = result.error();
    List<SkippedSource> skipped = result.envelope().skippedSources();
    List<String> details = new ArrayList<>();
    if (error != null && (skipped.isEmpty() || error.code() != ErrorCode.INCOMPLETE)) {
      details.add(error.message());
    }
    skipped.forEach(one -> details.add("Not read: " + one.source() + ". " + one.reason()));
    return bounded(details);
  }

  /** Returns the headline and the details as lines of plain text, or "". */
  static String text(TriageResult result) {
    return ViewPhrases.line("", headline(result)) + ViewPhrases.lines("- ", details(result));
  }

  /** Returns the {@link #caveats} as lines of plain text, or "". */
  static String notes(TriageResult result) {
    return ViewPhrases.lines("Note: ", caveats(result));
  }

  /** Returns what else could make a short list mislead: missing reviews, and warnings. */
  static List<String> caveats(TriageResult result) {
    List<String> caveats = new ArrayList<>();
    for (ReviewerStatus status : result.reviewers()) {
      if (MISSING.contains(status.kind())) {
        caveats.add(status.reviewer() + ": " + ReviewerRow.review(status, result) + ".");
      }
    }
    caveats.addAll(result.warnings());
    return bounded(caveats);
  }

  private static List<String> bounded(List<String> lines) {
    return ViewPhrases.firstOf(
        lines,
        MAX_ITEMS,
        line -> PlainText.oneLine(line, MAX_LENGTH),
        "And %s more, listed in the JSON."::formatted);
  }
}
