package dev.prtriage.plan;

import java.util.EnumSet;
import java.util.Set;

/** The fields of a plan file. Each name is one word, so that re-wrapping cannot split it. */
enum Field {
  FORMAT("Format"),
  URL("URL"),
  HEAD("Head"),
  UNREAD("Unread"),
  PLACE("Place"),
  REVIEWERS("Reviewers"),
  LINK("Link"),
  WHY("Why"),
  DECISION("Decision"),
  REPLY("Reply"),
  SEVERITY("Severity"),
  HINT("Hint"),
  GROUP("Group"),
  SEEN("Seen"),
  DO("Do"),
  FILES("Files"),
  BRANCH("Branch");

  static final Set<Field> OF_ENTRY = EnumSet.range(PLACE, SEEN);
  static final Set<Field> OF_TASK = EnumSet.of(DO, FILES, GROUP, BRANCH);

  private final String label;

  Field(String label) {
    this.label = label;
  }

  @Override
  public String toString() {
    return label;
  }
}
