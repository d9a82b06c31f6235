package dev.prtriage.forge;

import java.util.List;

/**
 * Labels, comments on and closes issues. Every method sends its write once, and may throw {@link
 * ForgeException}.
 */
public interface BacklogWriter {
  /** Creates a label. */
  void createLabel(String name);

  /**
   * Adds labels and keeps the others. The caller makes sure that they exist, because forges create
   * a missing one in silence.
   */
  void addLabels(IssueKey key, List<String> labels);

  /** Posts a comment on an issue, exactly as given. */
  void comment(int issue, String body);

  /** Closes an issue as not planned. */
  void close(int issue);
}
