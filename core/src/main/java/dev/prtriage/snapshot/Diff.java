package dev.prtriage.snapshot;

import java.util.List;

/**
 * What a pull request changes, as the forge sees it.
 *
 * @param files the changed files
 * @param complete false if the forge cut the list, so that a missing file may still be changed
 */
public record Diff(List<ChangedFile> files, boolean complete) {
  /** Copies the list. */
  public Diff {
    files = List.copyOf(files);
  }
}
