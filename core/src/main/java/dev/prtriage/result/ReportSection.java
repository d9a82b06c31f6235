package dev.prtriage.result;

import dev.prtriage.model.Finding;
import dev.prtriage.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The parts of a report, in order. Each open finding is in exactly one. */
enum ReportSection {
  FIX("To fix"),
  ASK("Needs a person"),
  DISMISS("To dismiss"),
  WAIT("Waiting for the reviewer");

  /** Shown under a finding that needs a person and has no evidence. */
  static final String NO_EVIDENCE = "No check found anything for or against it.";

  static final String NOT_CHECKED = "It was not compared with the code.";

  private final String heading;

  ReportSection(String heading) {
    this.heading = heading;
  }

  /** Returns the sections that have findings. */
  static Map<ReportSection, List<Finding>> split(List<Finding> open) {
    return new TreeMap<>(FindingIndex.group(open, ReportSection::of));
  }

  String heading(List<Finding> findings) {
    return heading + " (" + findings.size() + ")";
  }

  /** Returns whether the reader needs the comment itself, not only its title. */
  boolean quotesComment() {
    return this == FIX || this == ASK;
  }

  /** Returns how many code points of the comment to quote. */
  int quoteLength() {
    return this == ASK ? 600 : 240;
  }

  /** Returns the evidence, without the sentence that is already shown as the reason. */
  List<String> checks(Finding finding) {
    List<String> checks = new ArrayList<>();
    finding.evidence().forEach(fact -> checks.add(ViewPhrases.sentence(fact.detail())));
    Verdict verdict = finding.verdict();
    if (verdict != null) {
      checks.add(
          "Judged " + ViewPhrases.words(verdict) + ", confidence " + finding.confidence() + ".");
    }
    if (checks.isEmpty() && this == ASK) {
      checks.add(finding.code() == null ? NOT_CHECKED : NO_EVIDENCE);
    }
    checks.remove(ViewPhrases.sentence(finding.reason()));
    return checks;
  }

  private static ReportSection of(Finding finding) {
    return switch (finding.action()) {
      case FIX -> FIX;
      case ASK, NONE -> ASK;
      case DISMISS -> DISMISS;
      case WAIT -> WAIT;
    };
  }
}
