package dev.prtriage.result;

import dev.prtriage.internal.text.MarkdownText;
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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What every view says first about a result that is not ok. Both parts are single clean lines.
 *
 * @param headline the status, and what it means for the reader
 * @param details the error, and what was not read
 */
record StatusBanner(String headline, List<String> details) {
  private static final Set<Kind> MISSING =
      Set.of(Kind.PENDING, Kind.DID_NOT_REVIEW, Kind.TIMED_OUT);
  private static final int MAX_ITEMS = 20;
  private static final int MAX_LENGTH = 600;

  /** Returns null for a result that is ok. */
  static @Nullable StatusBanner of(Document result) {
    Failure error = result.error();
    if (error == null) {
      return null;
    }
    List<String> details = new ArrayList<>();
    List<SkippedSource> skipped = result.envelope().skippedSources();
    if (skipped.isEmpty() || error.code() != ErrorCode.INCOMPLETE) {
      details.add(error.message());
    }
    skipped.forEach(one -> details.add("Not read: " + one.source() + ". " + one.reason()));
    String meaning =
        result.status() == Status.PARTIAL
            ? "not everything was read, so findings may be missing."
            : "the run failed, so the findings are unknown.";
    String status = result.status().toString().toUpperCase(Locale.ROOT);
    return new StatusBanner(status + " (" + error.code() + "): " + meaning, bounded(details));
  }

  /** Returns the banner as lines of plain text, or "". */
  static String text(TriageResult result) {
    StatusBanner banner = of(result);
    if (banner == null) {
      return "";
    }
    StringBuilder out = new StringBuilder(banner.headline()).append('\n');
    banner.details().forEach(line -> out.append("- ").append(ViewPhrases.plain(line)).append('\n'));
    return out.toString();
  }

  /** Returns the banner as a Markdown block and a blank line, or "". */
  static String markdown(Document result) {
    StatusBanner banner = of(result);
    if (banner == null) {
      return "";
    }
    StringBuilder out = new StringBuilder("> **" + banner.headline() + "**\n>\n");
    banner.details().forEach(line -> out.append("> - " + MarkdownText.inline(line) + "\n"));
    return out.append('\n').toString();
  }

  /** Returns the {@link #caveats} as lines of plain text, or "". */
  static String notes(TriageResult result) {
    return caveats(result).stream()
        .map(line -> "Note: " + ViewPhrases.plain(line) + "\n")
        .collect(Collectors.joining());
  }

  /** Returns what else could make a short list mislead: missing reviews, and warnings. */
  static List<String> caveats(TriageResult result) {
    List<String> caveats = new ArrayList<>();
    for (ReviewerStatus status : result.reviewers()) {
      if (MISSING.contains(status.kind())) {
        caveats.add(
            status.reviewer() + ": " + ViewPhrases.review(status, result.pullRequest()) + ".");
      }
    }
    caveats.addAll(result.warnings());
    return bounded(caveats);
  }

  private static List<String> bounded(List<String> lines) {
    return ViewPhrases.firstOf(lines, MAX_ITEMS, n -> "And " + n + " more, listed in the JSON.")
        .stream()
        .map(line -> PlainText.oneLine(line, MAX_LENGTH))
        .toList();
  }
}
