package dev.prtriage.git;

import dev.prtriage.fix.CommandRun;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Finds the JUnit XML reports that a command writes. Those from earlier runs say nothing about it.
 */
final class TestReports {
  private static final Set<String> SKIPPED = Set.of(".git", "node_modules", ".venv", ".gradle");

  private final Path root;
  private final Map<Path, String> before;

  /** Call it before the command runs. */
  TestReports(Path root) {
    this.root = root;
    this.before = stamps();
  }

  /** Adds what the reports that were written since then say. */
  CommandRun addNewTo(CommandRun run) {
    List<JUnitReport> reports =
        stamps().entrySet().stream()
            .filter(file -> !file.getValue().equals(before.get(file.getKey())))
            .map(file -> JUnitReport.read(file.getKey()))
            .toList();
    return run.toBuilder()
        .testCount(reports.stream().mapToInt(JUnitReport::count).sum())
        .failedTests(reports.stream().flatMap(report -> report.failed().stream()).sorted().toList())
        .build();
  }

  private Map<Path, String> stamps() {
    Map<Path, String> stamps = new HashMap<>();
    try {
      Files.walkFileTree(
          root,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
              return SKIPPED.contains(root.relativize(folder).getFileName().toString())
                  ? FileVisitResult.SKIP_SUBTREE
                  : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (attributes.isRegularFile()
                  && file.toString().toLowerCase(Locale.ROOT).endsWith(".xml")) {
                stamps.put(file, attributes.lastModifiedTime() + " " + attributes.size());
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      throw CheckoutFiles.failure("look for test reports", e);
    }
    return stamps;
  }
}
