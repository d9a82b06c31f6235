package dev.prtriage.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A real git repository that stands in for the forge's, so that a checkout can push to it. */
final class BareRepository {
  private final Path folder;

  /** One commit with all its files. */
  record Tree(String id, Map<String, String> files, String message) {}

  BareRepository(Path folder) {
    this.folder = folder.toAbsolutePath();
    try {
      Files.createDirectories(this.folder);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot create " + folder + ".", e);
    }
    git("", "init", "--quiet", "--bare", "--template=");
  }

  /** Commits these files on a branch, and returns the commit's id. */
  String commit(
      String branch,
      @Nullable String parent,
      Map<String, String> files,
      String message,
      Instant time) {
    StringBuilder input = new StringBuilder("commit refs/heads/" + branch + "\n");
    input.append("committer Dana <dana@example.com> " + time.getEpochSecond());
    input.append(" +0000\n").append(data(message));
    input.append(parent == null ? "" : "from " + parent + "\n").append("deleteall\n");
    files.forEach(
        (path, text) -> input.append("M 100644 inline " + quoted(path) + "\n" + data(text)));
    git(input.toString(), "fast-import", "--quiet");
    return git("", "rev-parse", "refs/heads/" + branch).strip();
  }

  /** Makes a clone on the branch, in which commits need nothing of the machine's settings. */
  void cloneTo(Path clone, String branch) {
    git(
        "",
        "clone",
        "--quiet",
        "--template=",
        "--branch=" + branch,
        "--config=user.name=" + InMemoryForge.VIEWER,
        "--config=user.email=" + InMemoryForge.VIEWER + "@example.com",
        "--config=commit.gpgSign=false",
        "--config=core.autocrlf=false",
        "--config=core.hooksPath=.git/hooks",
        folder.toString(),
        clone.toAbsolutePath().toString());
  }

  /** Returns the commits that the branch has gained after a known one, oldest first. */
  List<Tree> commitsAfter(String known, String branch) {
    // A test may remove its temporary folder before it looks at the writes.
    if (Files.notExists(folder)) {
      return List.of();
    }
    return git("", "rev-list", "--reverse", "--first-parent", known + "..refs/heads/" + branch)
        .lines()
        .map(id -> new Tree(id, files(id), git("", "log", "-1", "--format=%B", id).strip()))
        .toList();
  }

  private Map<String, String> files(String commit) {
    return Stream.of(git("", "ls-tree", "-r", "-z", "--name-only", commit).split("\0"))
        .filter(path -> !path.isEmpty())
        .collect(
            Collectors.toMap(path -> path, path -> git("", "cat-file", "-p", commit + ":" + path)));
  }

  private static String data(String text) {
    return "data " + text.getBytes(StandardCharsets.UTF_8).length + "\n" + text + "\n";
  }

  private static String quoted(String path) {
    return '"' + path.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  private String git(String input, String... arguments) {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(arguments)).toList();
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // Inside a git hook, these variables would point at the user's own repository.
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_NOSYSTEM", "1");
    builder.environment().put("GIT_CONFIG_GLOBAL", folder.resolve("no-settings").toString());
    try {
      Process process = builder.start();
      try (OutputStream stdin = process.getOutputStream()) {
        stdin.write(input.getBytes(StandardCharsets.UTF_8));
      }
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed: " + output.strip());
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot run git. A clone needs it on the PATH.", e);
    }
  }
}
