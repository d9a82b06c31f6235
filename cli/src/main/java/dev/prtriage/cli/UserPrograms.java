package dev.prtriage.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Starts the user's editor and browser. Their variables are shell lines, as they are for git. */
record UserPrograms(Invocation invocation) {
  /** These take "file:line", where the others take "+line file". */
  private static final Pattern LINE_AFTER_FILE =
      Pattern.compile("(?:^|/)(?:(code|codium|cursor)|subl|zed|hx)(?:\\s|$)");

  /** The arguments never become part of the line, so no shell reads them. */
  ProcessBuilder shell(String line, String... arguments) {
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", line, "sh"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(invocation.folder().toAbsolutePath().toFile());
    builder.environment().clear();
    builder.environment().putAll(invocation.environment());
    return builder;
  }

  /** Opens a file of the checkout. A comment names the path, so it may not lead anywhere else. */
  void editFile(String path, int line) {
    Path file;
    try {
      Path root = invocation.checkout().root().toRealPath();
      file = root.resolve(path).toRealPath();
      if (!file.startsWith(root) || file.startsWith(root.resolve(".git"))) {
        throw new IllegalArgumentException(path + " leads out of the checkout's files.");
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "This checkout has no " + path + ". Check out the pull request's branch.", e);
    }
    var known = LINE_AFTER_FILE.matcher(editor());
    if (!known.find()) {
      runEditor("+" + line, file.toString());
    } else if (known.group(1) != null) {
      runEditor("--goto", file + ":" + line);
    } else {
      runEditor(file + ":" + line);
    }
  }

  String editText(String draft) {
    try {
      Path file = Files.writeString(Files.createTempFile("pr-triage-reply", ".md"), draft);
      runEditor(file.toString());
      String text = invocation.readText(file.toString());
      Files.delete(file);
      return text;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot make a file for the editor: " + e.getMessage(), e);
    }
  }

  void browse(String url) {
    if (!url.matches("https?://\\S+")) {
      throw new IllegalArgumentException("This finding has no link.");
    }
    String usual = System.getProperty("os.name").startsWith("Mac") ? "open" : "xdg-open";
    // In the background, because a browser that was not running yet does not return.
    String line =
        "b=${BROWSER:-%s}; command -v \"${b%%%% *}\" >/dev/null || exit; $b \"$1\" >/dev/null 2>&1 &";
    run(shell(line.formatted(usual), url), "No browser was found. Set BROWSER, or open " + url);
  }

  private String editor() {
    String visual = invocation.variable("VISUAL");
    String editor = visual.isBlank() ? invocation.variable("EDITOR") : visual;
    return editor.isBlank() ? "vi" : editor;
  }

  private void runEditor(String... arguments) {
    // Standard output may be a file, which holds the document alone.
    run(
        shell(editor() + " \"$@\" >&2", arguments).inheritIO(),
        "The editor \"" + editor() + "\" failed. Set EDITOR to another.");
  }

  private static void run(ProcessBuilder program, String failure) {
    try {
      if (program.start().onExit().join().exitValue() != 0) {
        throw new IllegalStateException(failure);
      }
    } catch (IOException e) {
      throw new IllegalStateException(failure, e);
    }
  }
}
