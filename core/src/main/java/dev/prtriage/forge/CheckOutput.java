package dev.prtriage.forge;

import java.util.List;

/**
 * What a check reports beyond its summary.
 *
 * @param text its detail page, in Markdown, or ""
 * @param annotations its remarks on lines of code
 * @since 0.2.0
 */
public record CheckOutput(String text, List<CheckAnnotation> annotations) {
  /** The output of a check that reports nothing more. */
  public static final CheckOutput NONE = new CheckOutput("", List.of());

  /** Copies the list. */
  public CheckOutput {
    annotations = List.copyOf(annotations);
  }

  /**
   * One remark of a check.
   *
   * @param path the file, from the repository's root
   * @param line its first line, or 0 if it names none
   * @param message what it says
   */
  public record CheckAnnotation(String path, int line, String message) {}
}
