package dev.prtriage.internal.reviewers;

import dev.prtriage.model.SetAside;

/** What a comment is, where a text in it tells that. */
public enum Mark {
  /** A review's own words, which may name what no thread does. */
  SUMMARY(Key.SUMMARY, SetAside.SUMMARY),
  /** A summary that is only there to describe the change. */
  DESCRIPTION(Key.DESCRIPTION, SetAside.SUMMARY),
  /** A description that the bot keeps current, under its notices too. */
  WALKTHROUGH(Key.WALKTHROUGH, SetAside.WALKTHROUGH),
  REPLY(Key.REPLY, SetAside.REPLY),
  PROGRESS_REPORT(Key.PROGRESS_REPORT, SetAside.PROGRESS_REPORT),
  STATUS_REPORT(Key.STATUS_REPORT, SetAside.STATUS_REPORT),
  CI_REPORT(Key.CI_REPORT, SetAside.CI_REPORT),
  QUALITY_GATE(Key.QUALITY_GATE, SetAside.QUALITY_GATE),
  GREETING(Key.GREETING, SetAside.GREETING),
  ADVERTISEMENT(Key.ADVERTISEMENT, SetAside.ADVERTISEMENT),
  NOTICE(Key.NOTICE, SetAside.NOTICE);

  final Key key;
  private final String reason;

  Mark(Key key, String reason) {
    this.key = key;
    this.reason = reason;
  }

  /** Returns the reason to set such a comment aside with. */
  public String reason() {
    return reason;
  }

  /** Returns whether such a comment speaks of the code, and so may name a defect. */
  public boolean isAboutCode() {
    return compareTo(PROGRESS_REPORT) <= 0;
  }
}
