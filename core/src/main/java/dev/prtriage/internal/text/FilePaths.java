package dev.prtriage.internal.text;

import java.util.stream.Stream;

/** Paths as git spells them: from the repository's root, with forward slashes. */
public final class FilePaths {
  private FilePaths() {}

  /** Whether git could hold such a path. One taken from a comment may be anything. */
  public static boolean isInRepository(String path) {
    return path.length() <= 1024
        && path.chars().noneMatch(Character::isISOControl)
        && Stream.of(path.split("/", -1))
            .noneMatch(name -> name.isEmpty() || name.equals(".") || name.equals(".."));
  }

  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Returns the folder that holds it; "" is the root. */
  public static String folder(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  /** Returns the last dot of the name and what follows it, or "". */
  public static String extension(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') ? path.substring(dot) : "";
  }
}
