package dev.prtriage.internal.workflow.merge;

import dev.prtriage.forge.CheckRun;
import dev.prtriage.internal.marker.Marker;
import dev.prtriage.model.Finding;

/** The keys by which a round knows what the round before it dealt with. */
final class WorkKeys {
  private WorkKeys() {}

  /** The same for as long as nobody raises the point in another comment. */
  static String key(Finding finding) {
    return finding.id() + "+" + finding.duplicateSources().size();
  }

  /** The same when the point comes back in a new comment. */
  static String keyOfWords(Finding finding) {
    return Marker.digestOfWords(finding.path() + " " + finding.title());
  }

  static String key(CheckRun check) {
    return keyOfCheck(check.name());
  }

  static String keyOfCheck(String name) {
    return "check " + name;
  }
}
