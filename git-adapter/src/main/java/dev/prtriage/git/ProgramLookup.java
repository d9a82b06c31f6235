package dev.prtriage.git;

import dev.prtriage.fix.CheckoutException;
import dev.prtriage.model.ErrorCode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds a program as a shell would, but ignores relative PATH entries, which lead into the
 * checkout.
 */
final class ProgramLookup {
  static final boolean WINDOWS = File.separatorChar == '\\';

  private ProgramLookup() {}

  /**
   * Returns the program's file: on the environment's PATH, or from the folder if it has a slash.
   */
  static String locate(String program, Path folder, Map<String, String> environment) {
    boolean hasFolder = program.contains("/") || program.contains(File.separator);
    Stream<Path> folders = hasFolder ? Stream.of(folder) : searchPath(environment);
    List<String> endings =
        WINDOWS && !program.matches("(?i).*\\.(exe|cmd|bat)")
            ? List.of(".exe", ".cmd", ".bat")
            : List.of("");
    return folders
        .flatMap(
            each -> endings.stream().flatMap(ending -> path(program + ending)).map(each::resolve))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(file -> file.toAbsolutePath().toString())
        .orElseThrow(
            () ->
                new CheckoutException(
                    ErrorCode.PROGRAM_MISSING,
                    "The program \""
                        + program
                        + "\" was not found, or may not be run. Install it, or name it by its full path. A program's name holds no arguments."));
  }

  private static Stream<Path> searchPath(Map<String, String> environment) {
    String value =
        environment.getOrDefault("PATH", environment.getOrDefault("Path", System.getenv("PATH")));
    return Stream.ofNullable(value)
        .flatMap(list -> Stream.of(list.split(File.pathSeparator)))
        .flatMap(ProgramLookup::path)
        .filter(Path::isAbsolute);
  }

  private static Stream<Path> path(String text) {
    try {
      return Stream.of(Path.of(text));
    } catch (InvalidPathException e) {
      return Stream.empty();
    }
  }
}
